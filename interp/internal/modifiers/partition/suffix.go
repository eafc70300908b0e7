package partition

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/atomwise"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/scalar"
)

// Suffix is the adverb \. (backslash dot).
func Suffix(t *core.Thread, value, _ core.Value) core.Value {
	u := newOperand(t, value)
	return &core.Verb{
		Ranks: scanRanks, Pure: u.pure(),
		Monad: func(t *core.Thread, y *array.Array) *array.Array {
			// J calls v only once for each item, and programs whose v is slow or has effects rely on it.
			if v := inserted(u[0]); v != nil && len(u) == 1 && !v.Pure && y.Tally() > 0 {
				return insertFromRight(t, v, y)
			}
			if len(u) > 1 && y.Tally() == 0 {
				return array.EmptyList
			}
			pieces := suffixes(y).series()
			pieces.unsampled = nil
			return pieces.apply(t, u)
		},
		Dyad:        func(t *core.Thread, x, y *array.Array) *array.Array { return outfixes(x, y).apply(t, u) },
		FastMonad:   func(t *core.Thread, y *array.Array) *array.Array { return fastSuffix(t, u, y) },
		FastDyad:    func(t *core.Thread, x, y *array.Array) *array.Array { return fastOutfix(t, u, x, y) },
		RankedMonad: rankedScan(u, scalar.Suffix),
	}
}

func suffixes(y *array.Array) runs {
	items := y.Tally()
	return runs{role: "suffix", y: y, count: items, at: func(i int) (int, int) { return i, items - i }}
}

func fastSuffix(t *core.Thread, u operand, y *array.Array) *array.Array {
	v := u.pureInsertion(t)
	if v == nil {
		return suffixes(y).fastScan(t, u.pureVerb(t), func(tine operand) *array.Array { return fastSuffix(t, tine, y) })
	}
	if result := scan(t, scalar.Suffix, v, y, y.Rank()); result != nil || y.Tally() == 0 {
		return result
	}
	if result := appendSuffixes(t, v, y); result != nil {
		return result
	}
	return insertFromRight(t, v, y)
}

// insertFromRight is v/\. y, with the result for each suffix built on that for the next.
func insertFromRight(t *core.Thread, v *core.Verb, y *array.Array) *array.Array {
	if totals := new(atomwise.Closures).Insert(t, v, y, true); totals != nil {
		return totals
	}
	last := y.Tally() - 1
	array.Reserve(y.Tally(), 56)
	totals := append(make([]*array.Array, 0, y.Tally()), y.Item(last))
	done, _ := t.Chain(insertionRole, 0, totals[0], &totals)
	for i := last - 1 - done; i >= 0; i-- {
		totals = append(totals, insertion(t, v, y, i, totals[len(totals)-1]))
	}
	results := t.NewAssembler(len(totals))
	for _, total := range slices.Backward(totals) {
		results.Add(total)
	}
	return results.Result()
}
