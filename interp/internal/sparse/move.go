package sparse

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

// A route sends what lies at a position along an axis to any number of new positions, by calling to for each.
type route func(position int64, to func(target int64))

// moved returns the array with one axis replaced by axes of the given lengths, along which the route counts in row-major order.
// They are sparse if it was. What nothing is sent to is the element.
func moved(t *core.Thread, e array.Entries, axis int, lengths []int, send route) array.Entries {
	result := e
	result.Shape, result.Axes = slices.Concat(e.Shape[:axis], lengths, e.Shape[axis+1:]), nil
	array.CheckRank(len(result.Shape))
	for _, old := range e.Axes {
		switch {
		case old < axis:
			result.Axes = append(result.Axes, old)
		case old > axis:
			result.Axes = append(result.Axes, old+len(lengths)-1)
		default:
			for i := range lengths {
				result.Axes = append(result.Axes, axis+i)
			}
		}
	}
	place, isSparse := e.Place(axis)
	if !isSparse {
		result.Values = movedValues(e, place+1, result.CellShape(), array.Count(lengths), send)
		return result
	}
	var sources []int
	position := make([]int64, len(lengths))
	result.Indices = nil
	for i := range e.Len() {
		index := e.Index(i)
		send(index[place], func(target int64) {
			t.Poll()
			sources = append(sources, i)
			result.Indices = append(append(result.Indices, index[:place]...), array.Unravel(position, int(target), lengths)...)
			result.Indices = append(result.Indices, index[place+1:]...)
		})
	}
	result.Values = array.SelectItems(e.Values, sources)
	return result.Sorted()
}

// movedValues is moved for an axis of the values, which comes to have so many positions.
func movedValues(e array.Entries, axis int, cell []int, length int, send route) *array.Array {
	values, shape := array.Filled(e.Element, append([]int{e.Len()}, cell...)...), e.Values.Shape()
	if values.IsEmpty() {
		return values
	}
	runs, size := array.Count(shape[:axis]), array.Count(shape[axis+1:])
	for position := range shape[axis] {
		send(int64(position), func(target int64) {
			to, from := array.Stride{Start: int(target) * size, Step: length * size}, array.Stride{Start: position * size, Step: shape[axis] * size}
			array.CopyRuns(values, to, e.Values, from, runs, size)
		})
	}
	return values
}

// window returns so many positions along an axis, from a start that may lie outside it.
func window(t *core.Thread, e array.Entries, axis, start, length int) array.Entries {
	if start == 0 && length == e.Shape[axis] {
		return e
	}
	return moved(t, e, axis, []int{length}, func(position int64, to func(int64)) {
		position -= int64(start)
		if position >= 0 && position < int64(length) {
			to(position)
		}
	})
}

// selected returns the chosen positions along an axis, laid out in a shape.
func selected(t *core.Thread, e array.Entries, axis int, chosen []int64, shape []int) array.Entries {
	if axis == 0 && len(shape) == 0 {
		return e.Cell(chosen)
	}
	order := array.GradeIndices(chosen, len(chosen))
	return moved(t, e, axis, shape, func(position int64, to func(int64)) {
		k, _ := slices.BinarySearchFunc(order, position, func(i int, wanted int64) int { return int(chosen[i] - wanted) })
		for ; k < len(order) && chosen[order[k]] == position; k++ {
			to(int64(order[k]))
		}
	})
}

// merged returns the array with the axes from first up to end made into one. It is sparse if any of them was.
func merged(e array.Entries, first, end int) array.Entries {
	axes, length := array.Axes(end)[first:], 1
	for _, axis := range axes {
		length = lengthOf(float64(length)*float64(e.Shape[axis]), length*e.Shape[axis])
	}
	isSparse := slices.ContainsFunc(e.Axes, func(axis int) bool { return first <= axis && axis < end })
	if isSparse {
		e = e.WithSparse(axes...)
	}
	result := e
	result.Shape, result.Axes = slices.Concat(e.Shape[:first], []int{length}, e.Shape[end:]), nil
	for _, axis := range e.Axes {
		if axis >= end {
			result.Axes = append(result.Axes, axis-len(axes)+1)
		} else if axis <= first {
			result.Axes = append(result.Axes, axis)
		}
	}
	if !isSparse {
		result.Values = e.Values.Reshaped(append([]int{e.Len()}, result.CellShape()...)...)
		return result
	}
	place, _ := e.Place(first)
	along := array.Axes(len(axes))
	result.Indices = array.NewIndices(e.Len(), len(result.Axes))[:0]
	for i := range e.Len() {
		index := e.Index(i)
		offset := array.Offset(index[place:], along, e.Shape[first:end])
		result.Indices = append(append(append(result.Indices, index[:place]...), int64(offset)), index[place+len(axes):]...)
	}
	return result
}

// lengthOf returns a length, unless its estimate in floats shows that it has overflowed.
func lengthOf(estimate float64, length int) int {
	if estimate >= 0x1p63 {
		panic(fault.Limit.With("an axis cannot have length %.3g", estimate))
	}
	return length
}

// withUnitAxis returns the array with an axis of length 1 before the given one, and sparse if that is.
func withUnitAxis(t *core.Thread, e array.Entries, axis int) array.Entries {
	if axis == len(e.Shape) {
		return merged(e, axis, axis)
	}
	return moved(t, e, axis, []int{1, e.Shape[axis]}, func(position int64, to func(int64)) { to(position) })
}

// permuted returns the array with its axes in a new order.
func permuted(t *core.Thread, e array.Entries, order []int) array.Entries {
	result := array.Entries{Shape: array.Lengths(e.Shape, order), Element: e.Element}
	var columns, dense []int
	for axis, old := range order {
		if place, isSparse := e.Place(old); isSparse {
			result.Axes, columns = append(result.Axes, axis), append(columns, place)
		} else {
			dense = append(dense, place+1)
		}
	}
	result.Indices = array.NewIndices(e.Len(), len(columns))[:0]
	for i := range e.Len() {
		for _, column := range columns {
			result.Indices = append(result.Indices, e.Index(i)[column])
		}
	}
	result.Values = structure.RearrangeAxes(t, array.OfInts(dense), e.Values)
	return result.Sorted()
}
