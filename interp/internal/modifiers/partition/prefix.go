package partition

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/scalar"
)

var scanRanks = core.Ranks{Monad: core.Infinite, Left: 0, Right: core.Infinite}

// Prefix is the adverb \.
func Prefix(t *core.Thread, value, _ core.Value) core.Value {
	u := newOperand(t, value)
	return &core.Verb{
		Ranks: scanRanks, Pure: u.pure(),
		Monad:       func(t *core.Thread, y *array.Array) *array.Array { return prefixes(y).apply(t, u) },
		Dyad:        func(t *core.Thread, x, y *array.Array) *array.Array { return infixes(x, y).apply(t, u) },
		FastMonad:   func(t *core.Thread, y *array.Array) *array.Array { return fastPrefix(t, u, y) },
		FastDyad:    func(t *core.Thread, x, y *array.Array) *array.Array { return fastInfix(t, u, x, y) },
		RankedMonad: rankedScan(u, scalar.Prefix),
		RankedDyad: func(t *core.Thread, x, y *array.Array, _, right int) *array.Array {
			return rankedInfix(t, u, x, y, right)
		},
	}
}

func prefixes(y *array.Array) runs {
	return runs{role: "prefix", y: y, count: y.Tally(), at: func(i int) (int, int) { return 0, i + 1 }}
}

// scanKernel applies v/\ or v/\. to the cells of a rank, or declines with nil.
type scanKernel func(t *core.Thread, v *core.Verb, y *array.Array, rank int) *array.Array

func rankedScan(u operand, kernel scanKernel) func(*core.Thread, *array.Array, int) *array.Array {
	return func(t *core.Thread, y *array.Array, rank int) *array.Array {
		if v := u.pureInsertion(t); v != nil {
			return scan(t, kernel, v, y, rank)
		}
		return nil
	}
}

func scan(t *core.Thread, kernel scanKernel, v *core.Verb, y *array.Array, rank int) *array.Array {
	if y.IsEmpty() && isArithmetic(v) {
		return y
	}
	return kernel(t, v, y, rank)
}

func fastPrefix(t *core.Thread, u operand, y *array.Array) *array.Array {
	v := u.pureInsertion(t)
	if v == nil {
		return prefixes(y).fastScan(t, u.pureVerb(t), func(tine operand) *array.Array { return fastPrefix(t, tine, y) })
	}
	if result := scan(t, scalar.Prefix, v, y, y.Rank()); result != nil || y.IsEmpty() || !isAssociative(v) {
		return result
	}
	// Each prefix builds on the one before.
	results, total := array.NewAssembler(y.Tally()), y.Item(0)
	results.Add(total)
	for i := 1; i < y.Tally(); i++ {
		total = t.Dyad(v, total, y.Item(i))
		results.Add(total)
	}
	return results.Result()
}
