package partition

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/scalar"
)

// dot is the operands of u . v.
type dot struct{ u, v *core.Verb }

// Dot is the conjunction . (dot).
func Dot(_ *core.Thread, left, right core.Value) core.Value {
	d := dot{core.NeedVerb(left, "the left operand"), core.NeedVerb(right, "the right operand")}
	verb := &core.Verb{
		Ranks: core.Ranks{Monad: 2, Left: core.Infinite, Right: core.Infinite}, Pure: d.u.Pure && d.v.Pure,
		Dyad: d.product, FastDyad: d.fastProduct, RankedDyad: d.rankedProduct,
	}
	verb.Monad = func(t *core.Thread, y *array.Array) *array.Array { return d.determinant(t, verb, y) }
	verb.FastMonad = func(t *core.Thread, y *array.Array) *array.Array { return d.fastDeterminant(t, verb, y) }
	return verb
}

// product applies u to each result of v between a row of x, which is a list of v's left cells, and all of y.
func (d dot) product(t *core.Thread, x, y *array.Array) *array.Array {
	frame := core.FrameOf(x, leftRank(d.v)+1)
	count, rank := array.Count(frame), x.Rank()-len(frame)
	switch {
	case len(frame) == 0:
		return d.rowProduct(t, x, y, 0, 0)
	case count == 0:
		fills := array.Filled(array.FillOf(x.Type()), x.Shape()[len(frame):]...)
		return t.OnFill(frame, func() *array.Array { return d.rowProduct(t, fills, y, 0, 0) })
	}
	results := t.NewAssembler(frame...)
	for i := range count {
		results.Add(d.rowProduct(t, x.Cell(rank, i), y, i, count))
	}
	return results.Result()
}

func (d dot) rowProduct(t *core.Thread, x, y *array.Array, row, rows int) *array.Array {
	t.Label(core.Part{Role: "pairing", Operand: 2, Index: row, Of: rows})
	terms := t.Dyad(d.v, x, y)
	t.Label(core.Part{Role: "reduction", Operand: 1, Index: row, Of: rows})
	return t.Monad(d.u, terms)
}

func (d dot) fastProduct(t *core.Thread, x, y *array.Array) *array.Array {
	u, v := operand{d.u}.pureInsertion(t), operand{d.v}.pureVerb(t)
	if u == nil || v == nil || leftRank(v) != leftRank(d.v) {
		return nil
	}
	if u.Is("+") && v.Is("*") {
		checkMatrixProduct(x, y)
		if x.Rank() > 0 && y.Tally() == 0 && x.Shape()[x.Rank()-1] == 0 {
			return array.NewFramed(array.Int, core.FrameOf(x, 1), y.ItemShape())
		}
	}
	return scalar.InnerProduct(t, u, v, x, y)
}

// rankedProduct serves cells of x that each meet all of y, since the product takes x row by row anyway.
func (d dot) rankedProduct(t *core.Thread, x, y *array.Array, left, right int) *array.Array {
	if left == 0 || right < y.Rank() || x.IsEmpty() || y.IsEmpty() {
		return nil
	}
	return d.fastProduct(t, x, y)
}

// checkMatrixProduct raises the errors that J finds in +/ .* before it looks at any row, even if there is none.
func checkMatrixProduct(x, y *array.Array) {
	for _, a := range [...]*array.Array{x, y} {
		if !a.IsEmpty() && !a.Type().IsNumeric() {
			panic(fault.Domain.With("a matrix product needs numbers, not %s", a.Type().Plural()))
		}
	}
	if x.IsAtom() || y.IsAtom() || x.Type().IsExact() || y.Type().IsExact() {
		return
	}
	if columns := x.Shape()[x.Rank()-1]; columns != y.Tally() {
		panic(fault.Length.With("rows of %d in x do not match the %d items of y", columns, y.Tally()))
	}
}
