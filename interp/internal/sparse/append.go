package sparse

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

func stitch(c call) *array.Array {
	if c.x.Rank()-c.left != c.axis() && !c.x.IsAtom() && !c.y.IsAtom() {
		return nil
	}
	return appendCells(c.at(core.AllRanks(-1)))
}

func laminate(c call) *array.Array {
	itemized := func(a *array.Array, rank int) (*array.Array, int) {
		if rank == 0 {
			return a, 0
		}
		return unitAxis(c.t, a, a.Rank()-rank), rank + 1
	}
	if c.left == 0 && c.right == 0 {
		return nil
	}
	c.x, c.left = itemized(c.x, c.left)
	c.y, c.right = itemized(c.y, c.right)
	return appendCells(c)
}

// unitAxis is withUnitAxis for any array.
func unitAxis(t *core.Thread, a *array.Array, axis int) *array.Array {
	if a.IsSparse() {
		return withUnitAxis(t, a.Entries(), axis).Array()
	}
	return a.Reshaped(slices.Insert(slices.Clone(a.Shape()), axis, 1)...)
}

func appendCells(c call) *array.Array {
	frame := core.Agree(core.FrameOf(c.x, c.left), core.FrameOf(c.y, c.right))
	source := c.x
	if !source.IsSparse() {
		source = c.y
	}
	element, rank := source.Entries().Element, max(c.left, c.right, 1)
	for _, a := range [...]*array.Array{c.x, c.y} {
		if !a.AtomType().CanBeSparse() && !a.IsEmpty() {
			panic(fault.Domain.With("a sparse array cannot hold %s data", a.Type()))
		}
	}
	x, y := c.raised(c.x, c.left, frame, rank), c.raised(c.y, c.right, frame, rank)
	if x == nil || y == nil {
		return nil
	}
	// Both parts are padded to one shape, but for the axis along which they are joined.
	axis, axes := len(frame), sparseAxes(x, y)
	if !x.IsAtom() && !y.IsAtom() {
		axes = array.JoinAxes(axes, array.Axes(axis))
	}
	shape := array.EnclosingShape(slices.DeleteFunc([]*array.Array{x, y}, (*array.Array).IsAtom))
	front, back := c.padded(x, shape, axis, axes, element), c.padded(y, shape, axis, axes, element)
	before := front.Shape[axis]
	length := lengthOf(float64(before)+float64(back.Shape[axis]), before+back.Shape[axis])
	joined := array.Entries{Shape: shape, Axes: axes, Element: element.As(array.JoinedType(front.Element, back.Element))}
	shape[axis] = length
	place, isSparse := front.Place(axis)
	if !isSparse {
		table, _ := array.DistinctIndices(slices.Concat(front.Indices, back.Indices), front.Len()+back.Len())
		inner := front.Values.Rank() - 1 - place
		joined.Indices, joined.Values = table.Ints(), structure.RankedAppend(c.t, front.ValuesAt(table), back.ValuesAt(table), inner, inner)
		return joined.Array()
	}
	back = window(c.t, back, axis, -before, length)
	joined.Indices, joined.Values = slices.Concat(front.Indices, back.Indices), structure.Append(c.t, front.Values, back.Values)
	return joined.Sorted().Array()
}

// raised returns an argument with the whole frame, and cells of the rank. An atom is left as it is. Nil declines.
func (c call) raised(a *array.Array, cellRank int, frame []int, rank int) *array.Array {
	own := a.Rank() - cellRank
	switch {
	case a.IsAtom():
		return a
	case a.IsEmpty() && !a.AtomType().CanBeSparse():
		a = a.As(array.Bool)
	}
	switch {
	case own == 0 && len(frame) > 0 && !a.IsSparse():
		a = array.Repeated(a, frame)
	case own < len(frame), cellRank == 0 && rank > 1:
		return nil
	}
	for ; cellRank < rank; cellRank++ {
		a = unitAxis(c.t, a, len(frame))
	}
	return a
}

// padded returns the entries of an argument, padded to the shape except along one axis. An atom makes one item.
func (c call) padded(a *array.Array, shape []int, axis int, axes []int, element *array.Array) array.Entries {
	if a.IsAtom() {
		shape = slices.Clone(shape)
		shape[axis] = 1
		if array.Match(a, element, 0) {
			return array.NoEntries(shape, axes, element.As(array.JoinedType(a, element)))
		}
		a = array.Filled(a, shape...)
	}
	if a.IsSparse() && !array.Match(a.Entries().Element, element, 0) {
		a = a.Dense()
	}
	e := a.AsEntries(axes, element)
	for other, length := range shape {
		if other != axis {
			e = window(c.t, e, other, 0, length)
		}
	}
	return e
}
