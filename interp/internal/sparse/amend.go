package sparse

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/modifiers/amend"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

func amendCells(c call) *array.Array {
	m, isNoun := c.verb.Operands[0].(*array.Array)
	if !isNoun || !c.verb.Pure || c.hasFrame() || !c.y.IsSparse() {
		return nil
	}
	e, x := c.y.Entries(), c.x.Dense()
	cells, ok := readIndex(m, e.Shape)
	if !ok {
		return nil
	}
	shape := slices.Concat(cells.frame, e.Shape[cells.axes:])
	amend.CheckFit(x.Shape(), shape)
	if x.IsEmpty() {
		x = x.As(array.Bool)
	}
	if !x.Type().CanBeSparse() {
		panic(fault.Domain.With("a sparse array cannot hold %s data", x.Type()))
	}
	typ := array.JoinedType(x, e.Element)
	x, e.Element, e.Values = x.As(typ), e.Element.As(typ), e.Values.As(typ)
	switch {
	case slices.Contains(shape, 0):
		return e.Array()
	case x.IsAtom() && array.Match(x, e.Element, 0):
		return cleared(e, cells).Array()
	case x.IsAtom() && cells.axes == 0:
		return array.NoEntries(e.Shape, e.Axes, x).Array()
	case cells.axes == 0 && slices.Equal(x.Shape(), e.Shape):
		return array.EntriesOf(x, e.Axes, e.Element).Array()
	}
	return stored(c.t, e, cells, x).Array()
}

// readIndex reads the m of m}, and returns false if it is not one that J allows.
func readIndex(m *array.Array, shape []int) (selection, bool) {
	switch {
	case (m.Type() != array.Boxed || m.IsEmpty()) && m.Rank() <= 1:
		return selection{m.Shape(), 1, structure.Positions(m, shape[0])}, true
	case m.Type() != array.Boxed || m.IsEmpty():
		return listsIn(m, shape), true
	case !m.IsAtom() || m.Boxes()[0].Type() != array.Boxed:
		return readLists(m, shape)
	}
	selectors := structure.Selectors(m.Boxes()[0], shape)
	for len(selectors) > 0 && selectors[len(selectors)-1].TakesAll() { // the cells can be that much bigger
		selectors = selectors[:len(selectors)-1]
	}
	s, counts, chosen := selection{axes: len(selectors)}, make([]int, len(selectors)), make([][]int64, len(selectors))
	for axis, selector := range selectors {
		chosen[axis] = selector.Chosen()
		s.frame, counts[axis] = append(s.frame, selector.Shape...), len(chosen[axis])
	}
	s.positions = array.NewIndices(s.count(), s.axes)
	for i := range s.count() {
		position := array.Unravel(s.position(i), i, counts)
		for axis, k := range position {
			position[axis] = chosen[axis][k]
		}
	}
	return s, true
}

// cleared puts the element in the selected cells. That needs no new entries.
func cleared(e array.Entries, cells selection) array.Entries {
	table, _ := array.DistinctIndices(cells.positions, cells.count())
	lookup := array.Entries{Axes: array.Axes(cells.axes), Indices: table.Ints(), Values: table}
	values := e.Values.Clone()
	for atom, position := range e.Atoms() {
		if rowOf(lookup, position[:cells.axes]) < lookup.Len() {
			array.Copy(values, atom, e.Element, 0, 1)
		}
	}
	e.Values = values
	return e
}

// stored puts the atoms of x, repeated as needed, in the selected cells. Every one of them gets an entry, as in J.
func stored(t *core.Thread, e array.Entries, cells selection, x *array.Array) array.Entries {
	inner, dense := array.Axes(len(e.Shape))[cells.axes:], e.DenseAxes()
	size := array.Count(e.Shape[cells.axes:])
	count := array.Count([]int{cells.count(), size})
	indices, offsets := array.NewIndices(count, len(e.Axes))[:0], array.NewIndices(count, 1)[:0]
	position := make([]int64, len(e.Shape))
	for i := range cells.count() {
		t.Poll()
		copy(position, cells.position(i))
		for range size {
			for _, axis := range e.Axes {
				indices = append(indices, position[axis])
			}
			offsets = append(offsets, int64(array.Offset(position, dense, e.Shape)))
			array.Advance(position, inner, e.Shape)
		}
	}
	touched, rows := array.DistinctIndices(indices, count)
	e, places := including(e, touched)
	for i, row := range rows {
		offsets[i] += int64(places[row] * e.Values.ItemLen())
	}
	array.Scatter(e.Values, offsets, 1, x)
	return e
}

// including returns a copy of the array that has an entry for each row of an ascending table, and the number of each of those.
func including(e array.Entries, table *array.Array) (result array.Entries, places []int) {
	result, size, done := e, e.Values.ItemLen(), 0
	result.Indices = array.NewIndices(e.Len()+table.Tally(), len(e.Axes))[:0]
	values := array.Filled(e.Element, append([]int{e.Len() + table.Tally()}, e.Values.ItemShape()...)...)
	count := 0
	keep := func(end int) {
		result.Indices = append(result.Indices, e.Indices[done*len(e.Axes):end*len(e.Axes)]...)
		array.Copy(values, count*size, e.Values, done*size, (end-done)*size)
		count, done = count+end-done, end
	}
	for row := range table.Tally() {
		index := table.Ints()[row*len(e.Axes):][:len(e.Axes)]
		first, end := e.Find(index)
		keep(end)
		if first == end {
			result.Indices, count = append(result.Indices, index...), count+1
		}
		places = append(places, count-1)
	}
	keep(e.Len())
	result.Values = values.Items(0, count)
	return result, places
}
