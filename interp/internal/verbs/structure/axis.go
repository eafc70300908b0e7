package structure

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// withUnitAxes returns y with a number of axes of length 1 inserted before the given axis.
func withUnitAxes(y *array.Array, axis, count int) *array.Array {
	if count <= 0 {
		return y
	}
	array.CheckRank(y.Rank() + count)
	var room [8]int
	shape := append(room[:0], y.Shape()[:axis]...)
	for range count {
		shape = append(shape, 1)
	}
	return y.Reshaped(append(shape, y.Shape()[axis:]...)...)
}

// withAxes returns y with at least the given number of axes from first on. Only atoms gain axes.
func withAxes(y *array.Array, first, count int) *array.Array {
	switch rank := y.Rank() - first; {
	case rank == 0:
		return withUnitAxes(y, first, count)
	case rank < count:
		panic(fault.Length.With("%d counts are too many for an array of rank %d", count, rank))
	}
	return y
}

// replaceAxis returns y's shape with the given lengths in place of one axis.
func replaceAxis(y *array.Array, axis int, lengths ...int) []int {
	return slices.Concat(y.Shape()[:axis], lengths, y.Shape()[axis+1:])
}

// strides returns the number of atoms between neighbours along each axis of a shape with no zero.
func strides(shape []int) []int {
	steps, step := make([]int, len(shape)), 1
	for axis, length := range slices.Backward(shape) {
		steps[axis], step = step, step*length
	}
	return steps
}

// alongAxis is a dyad of left rank 1 that works on the cells of y that begin at an axis.
type alongAxis func(x, y *array.Array, axis int, fill *array.Array) *array.Array

// bind returns the dyad and its path under rank, for one fill.
func (f alongAxis) bind(fill *array.Array) (core.DyadFunc, rankedDyad) {
	return func(_ *core.Thread, x, y *array.Array) *array.Array { return f(x, y, 0, fill) },
		func(_ *core.Thread, x, y *array.Array, left, right int) *array.Array {
			return f.ranked(x, y, left, right, fill)
		}
}

// ranked applies the dyad under rank, if the same x serves every cell of y.
func (f alongAxis) ranked(x, y *array.Array, left, right int, fill *array.Array) *array.Array {
	if left > 1 || left < x.Rank() {
		return nil
	}
	return f(x, y, y.Rank()-right, fill)
}

type rankedDyad = func(t *core.Thread, x, y *array.Array, left, right int) *array.Array
