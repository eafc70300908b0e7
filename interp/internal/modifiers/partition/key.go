package partition

import (
	"math"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/search"
)

// grouping sorts the items of y by the keys in x.
type grouping func(t *core.Thread, x, y *array.Array) groups

// Key is the adverb /. (slash dot).
func Key(t *core.Thread, value, _ core.Value) core.Value {
	u := newOperand(t, value)
	return withKeyFit(func(group grouping) *core.Verb {
		return &core.Verb{
			Ranks: core.Unbounded, Pure: u.pure(),
			Monad: func(t *core.Thread, y *array.Array) *array.Array { return diagonals(y).series().apply(t, u) },
			Dyad:  func(t *core.Thread, x, y *array.Array) *array.Array { return group(t, x, y).series().apply(t, u) },
			FastMonad: func(t *core.Thread, y *array.Array) *array.Array {
				if u.pureVerb(t) == nil {
					return nil
				}
				return diagonals(y).fastApply(t, u)
			},
			FastDyad: func(t *core.Thread, x, y *array.Array) *array.Array {
				if u.pureVerb(t) == nil {
					return nil
				}
				return group(t, x, y).fastApply(t, u)
			},
		}
	})
}

// KeyWithKeys is the adverb /.., which also gives its operand each key, as the left argument.
func KeyWithKeys(t *core.Thread, value, _ core.Value) core.Value {
	u := newOperand(t, value)
	return withKeyFit(func(group grouping) *core.Verb {
		return &core.Verb{
			Ranks: core.Unbounded, Pure: u.pure(),
			Dyad: func(t *core.Thread, x, y *array.Array) *array.Array { return applyWithKeys(t, u, x, group(t, x, y)) },
		}
	})
}

func applyWithKeys(t *core.Thread, u operand, x *array.Array, g groups) *array.Array {
	if g.count == 0 {
		return onSample(t, []int{0}, noResults, func() *array.Array { return t.Dyad(u[0], x, g.y) })
	}
	items := g.sorted()
	sorted, results := items.runs(), t.NewAssembler(g.count)
	firsts, members := g.firsts(), core.Scatter(items.members)
	for i := results.First(g.role); i < len(firsts); i++ {
		first := firsts[i]
		t.Label(core.Part{Role: g.role, Index: i, Of: g.count, X: itemRegion(x, int(first), 1), Scatter: &members})
		results.Add(t.Dyad(u.at(i), x.Item(int(first)), sorted.y.Items(sorted.at(i))))
	}
	return results.Result()
}

// withKeyFit builds a verb whose fit is the tolerance for comparing keys. The operand does not feel it.
func withKeyFit(build func(grouping) *core.Verb) *core.Verb {
	verb := build(func(t *core.Thread, x, y *array.Array) groups { return byKey(t, x, y, t.Tolerance()) })
	verb.Fit = func(_ *core.Thread, _ *core.Verb, n *array.Array) *core.Verb {
		tolerance := core.NeedTolerance(n)
		return build(func(t *core.Thread, x, y *array.Array) groups { return byKey(t, x, y, tolerance) })
	}
	return verb
}

func byKey(t *core.Thread, x, y *array.Array, tolerance float64) groups {
	if x.Tally() != y.Tally() {
		panic(fault.Length.With("%d keys cannot group %d items", x.Tally(), y.Tally()))
	}
	checkGroupable(x.Tally())
	g := groups{role: "group", keys: x, y: y}
	t.WithTolerance(tolerance, func() *array.Array {
		g.class, g.count = search.Classify(t, x)
		return nil
	})
	return g
}

// diagonals groups the cells of a table by the sum of their row and column.
func diagonals(y *array.Array) groups {
	rows, columns, cell := y.Tally(), 1, []int(nil)
	if y.Rank() > 1 {
		columns, cell = y.Shape()[1], y.Shape()[2:]
	}
	cells := array.Count([]int{rows, columns})
	checkGroupable(cells)
	g := groups{role: "diagonal", y: y.Reshaped(append([]int{cells}, cell...)...), class: make([]int32, 0, cells)}
	if cells == 0 {
		return g
	}
	g.count = rows + columns - 1
	for row := range rows {
		for column := range columns {
			g.class = append(g.class, int32(row+column))
		}
	}
	return g
}

func checkGroupable(items int) {
	array.Reserve(items, 4)
	if items > math.MaxInt32 {
		panic(fault.Limit.With("%d items are too many to group", items))
	}
}
