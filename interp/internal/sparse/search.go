package sparse

import (
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// indexOf is x i. y and x i: y. Only the stored cells of y, and one other, are looked for.
func indexOf(c call) *array.Array {
	axis := c.y.Rank() - max(c.x.Rank()-1, 0)
	if c.hasFrame() || axis <= 0 || !c.y.IsSparse() && (c.x.Rank() < 2 || !c.y.Type().CanBeSparse()) {
		return nil
	}
	x := c.x.Dense()
	find := func(cells *array.Array) *array.Array { return apply(c.t, c.verb, x, cells) }
	if c.y.IsSparse() && axis == c.y.Rank() {
		return mapped(c.y.Entries(), find).Array()
	}
	return byCell(Convert(c.t, c.y).Entries(), axis, find).Array()
}

// member is x e. y.
func member(c call) *array.Array {
	axis := c.x.Rank() - max(c.y.Rank()-1, 0)
	if c.hasFrame() || axis <= 0 || !c.x.IsSparse() {
		return nil
	}
	y := c.y.Dense()
	find := func(cells *array.Array) *array.Array { return apply(c.t, c.verb, cells, y) }
	if axis == c.x.Rank() {
		return mapped(c.x.Entries(), find).Purged(0).Array()
	}
	return byCell(c.x.Entries(), axis, find).Purged(0).Array()
}

// byCell applies a function to all the stored cells from an axis on, as a list, and then to a list of one cell that
// is not stored. It must give an atom for each.
func byCell(e array.Entries, axis int, f func(cells *array.Array) *array.Array) array.Entries {
	e = e.WithAxes(array.Axes(axis))
	other := array.Filled(e.Element, append([]int{1}, e.CellShape()...)...)
	e.Shape, e.Element, e.Values = e.Shape[:axis], f(other).AtomAt(0), f(e.Values)
	return e
}
