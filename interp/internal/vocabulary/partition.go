package vocabulary

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/partition"
)

func partitionRows() []core.Primitive {
	return []core.Primitive{
		{
			Spelling: "/", Monad: "Insert", Dyad: "Table", Adverb: partition.Insert,
			Help: "u/ y puts u between the items of y; x u/ y applies u between each cell of x and all of y.",
		},
		{
			Spelling: `\`, Monad: "Prefix", Dyad: "Infix", Adverb: partition.Prefix,
			Help: `u\ y applies u to each leading run of y; x u\ y to each run of x items, end to end if x is negative.`,
		},
		{
			Spelling: `\.`, Monad: "Suffix", Dyad: "Outfix", Adverb: partition.Suffix,
			Help: `u\. y applies u to each trailing run of y; x u\. y to what is left when each infix is taken out.`,
		},
		{
			Spelling: "/.", Monad: "Oblique", Dyad: "Key", Adverb: partition.Key,
			Help: "u/. y applies u to each diagonal of a table; x u/. y to each group of items of y that share a key in x.",
		},
		{
			Spelling: "/..", Monad: "Key Dyad", Adverb: partition.KeyWithKeys,
			Help: "x u/.. y applies u between each distinct key in x and the items of y that have that key.",
		},
		{
			Spelling: ";.", Monad: "Cut", Conjunction: partition.Cut,
			Help: "u;.n applies u to a subarray (0), to the pieces that frets start (1) or end (2), or to tiles (3).",
		},
		{
			Spelling: ".", Monad: "Determinant", Dyad: "Matrix Product", Conjunction: partition.Dot,
			Help: "u . v y expands a table by minors; x u . v y pairs each row of x with y by v, and reduces that by u.",
		},
		{
			Spelling: "F.", Monad: "Fold Single", Conjunction: partition.FoldSingle(partition.Unlimited),
			Help: "u F. v applies v again and again until Z: stops it, and gives u of the last value.",
		},
		{
			Spelling: "F..", Monad: "Fold Single Forward", Conjunction: partition.FoldSingle(partition.Forward),
			Help: "u F.. v applies v between each item, first to last, and the value so far; it gives u of the last value.",
		},
		{
			Spelling: "F.:", Monad: "Fold Single Reverse", Conjunction: partition.FoldSingle(partition.Reverse),
			Help: "u F.: v applies v between each item, last to first, and the value so far; it gives u of the last value.",
		},
		{
			Spelling: "F:", Monad: "Fold Multiple", Conjunction: partition.FoldMultiple(partition.Unlimited),
			Help: "u F: v applies v again and again until Z: stops it, and gives u of every value.",
		},
		{
			Spelling: "F:.", Monad: "Fold Multiple Forward", Conjunction: partition.FoldMultiple(partition.Forward),
			Help: "u F:. v applies v between each item, first to last, and the value so far; it gives u of every value.",
		},
		{
			Spelling: "F::", Monad: "Fold Multiple Reverse", Conjunction: partition.FoldMultiple(partition.Reverse),
			Help: "u F:: v applies v between each item, last to first, and the value so far; it gives u of every value.",
		},
		{
			Spelling: "Z:", Monad: "Fold Status", Dyad: "Terminate Fold",
			Help: "x Z: 1 stops a fold now (_2) or after this iteration (1), or skips the iteration (_1) or its result (0).",
			Verb: &core.Verb{Ranks: core.Unbounded, Monad: partition.FoldStatus, Dyad: partition.Terminate},
		},
	}
}
