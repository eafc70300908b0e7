package sparse

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

// product is x u . v y.
func product(c call) *array.Array {
	if c.hasFrame() {
		return nil
	}
	sum, times := inserted(c.t, operand(c.t, c.verb, 0)), operand(c.t, c.verb, 1)
	if sum == nil || !isScalarDyad(times) {
		return nil
	}
	if c.isMatrixProduct(sum, times) {
		return c.matrixProduct(sum, times)
	}
	byRows := c.t.PhraseVerb(`u@(v"1 _)`, c.verb.Operands[0], times)
	return apply(c.t, byRows, c.x, c.y)
}

// isMatrixProduct reports whether only the pairs of stored atoms count, because the others give the identity of the sum.
func (c call) isMatrixProduct(sum, times *core.Verb) bool {
	for _, a := range [...]*array.Array{c.x, c.y} {
		if a.IsAtom() || a.IsEmpty() || !a.AtomType().CanBeSparse() || a.IsSparse() && !a.Entries().HasZeroElement() {
			return false
		}
	}
	return sum.Is("+") && times.Is("*") || sum.Is("+.") && times.Is("*.") && max(c.x.AtomType(), c.y.AtomType()) == array.Bool
}

// termsAtOnce bounds the products that wait to be summed, but for those of a single row.
const termsAtOnce = 1 << 16

func (c call) matrixProduct(sum, times *core.Verb) *array.Array {
	frame, item := core.FrameOf(c.x, 1), c.y.ItemShape()
	if columns := c.x.Shape()[len(frame)]; columns != c.y.Tally() {
		panic(fault.Length.With("rows of %d in x do not match the %d items of y", columns, c.y.Tally()))
	}
	x := c.x.AsEntries(array.Axes(c.x.Rank()), array.False)
	y := c.y.AsEntries(sparseAxes(c.y), array.False).WithSparse(0)
	zero := apply(c.t, times, x.Element, y.Element)
	result := array.Entries{Shape: slices.Concat(frame, item), Axes: array.Axes(len(frame)), Element: apply(c.t, sum, zero, zero)}
	for _, axis := range y.Axes[1:] {
		result.Axes = append(result.Axes, len(frame)+axis-1)
	}
	parts := []*array.Array{array.NoEntries(result.Shape, result.Axes, result.Element).Values}
	var lefts, rights []int
	var places []int64
	for i := range x.Len() {
		row := x.Index(i)[:len(frame)]
		for k, end := y.Find(x.Index(i)[len(frame):]); k < end; k++ {
			c.t.Poll()
			lefts, rights = append(lefts, i), append(rights, k)
			places = append(append(places, row...), y.Index(k)[1:]...)
		}
		endsRow := i == x.Len()-1 || !slices.Equal(row, x.Index(i + 1)[:len(frame)])
		if endsRow && len(lefts) > 0 && (i == x.Len()-1 || len(lefts)*y.Values.ItemLen() > termsAtOnce) {
			table, groups := array.DistinctIndices(places, len(lefts))
			terms := apply(c.t, times, array.SelectItems(x.Values, lefts), array.SelectItems(y.Values, rights))
			result.Indices, parts = append(result.Indices, table.Ints()...), append(parts, totals(c.t, sum, groups, terms))
			lefts, rights, places = lefts[:0], rights[:0], places[:0]
		}
	}
	result.Values = structure.Raze(c.t, array.OfBoxes(parts...))
	if c.y.Rank() == 1 { // each row of x that has entries has one in the result
		rows, _ := array.DistinctIndices(leading(x, len(frame)), x.Len())
		result.Values = result.Values.As(max(result.Values.Type(), result.Element.Type()))
		result, _ = including(result, rows)
	}
	return result.Array()
}
