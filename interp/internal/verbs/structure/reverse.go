package structure

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Reverse is |. y.
func Reverse(_ *core.Thread, y *array.Array) *array.Array { return reverseAxis(y, 0) }

// RankedReverse is |."rank y.
func RankedReverse(_ *core.Thread, y *array.Array, rank int) *array.Array {
	return reverseAxis(y, y.Rank()-rank)
}

func reverseAxis(y *array.Array, axis int) *array.Array {
	if axis == y.Rank() || y.IsEmpty() || y.Shape()[axis] == 1 {
		return y
	}
	length, size := y.Shape()[axis], array.Count(y.Shape()[axis+1:])
	result, cell := array.UnsetLike(y.Type(), y), length*size
	block{result, y, []int{cell, size}, []int{cell, -size}, size}.copy(0, cell-size, []int{y.Len() / cell, length})
	return result
}

// Rotate is x |. y.
func Rotate(_ *core.Thread, x, y *array.Array) *array.Array { return rotate(x, y, 0, nil) }

// RankedRotate is x |."left right y.
func RankedRotate(_ *core.Thread, x, y *array.Array, left, right int) *array.Array {
	if left == 0 && right > 0 && !y.IsEmpty() && slices.Equal(x.Shape(), core.FrameOf(y, right)) {
		return rotateEach(x.NeedInts(rotation), y, x.Rank())
	}
	return alongAxis(rotate).ranked(x, y, left, right, nil)
}

const rotation = "an amount to rotate by"

// rotate shifts instead if there is a fill.
func rotate(x, y *array.Array, first int, fill *array.Array) *array.Array {
	amounts := x.NeedInts(rotation)
	if len(amounts) > 1 {
		y = withAxes(y, first, len(amounts))
	}
	if y.IsEmpty() || len(amounts) == 0 || len(amounts) == 1 && amounts[0] == 0 {
		return y
	}
	if fill != nil {
		return shift(amounts, y, first, lenientFill(y, fill))
	}
	for i, amount := range amounts[:min(len(amounts), y.Rank()-first)] {
		y = rotateAxis(amount, y, first+i)
	}
	return y
}

func rotateAxis(amount int64, y *array.Array, axis int) *array.Array {
	cell := array.Count(y.Shape()[axis:])
	front := frontAtoms(amount, y.Shape()[axis], cell)
	if front == 0 {
		return y
	}
	result, cells := array.UnsetLike(y.Type(), y), y.Len()/cell
	array.CopyRuns(result, array.Stride{Step: cell}, y, array.Stride{Start: front, Step: cell}, cells, cell-front)
	array.CopyRuns(result, array.Stride{Start: cell - front, Step: cell}, y, array.Stride{Step: cell}, cells, front)
	return result
}

// rotateEach rotates each cell by its own amount.
func rotateEach(amounts []int64, y *array.Array, axis int) *array.Array {
	result, cell := array.UnsetLike(y.Type(), y), y.Len()/len(amounts)
	for i, amount := range amounts {
		at, front := i*cell, frontAtoms(amount, y.Shape()[axis], cell)
		array.Copy(result, at, y, at+front, cell-front)
		array.Copy(result, at+cell-front, y, at, front)
	}
	return result
}

// frontAtoms returns how many atoms a rotation moves from the front of a cell to its back.
func frontAtoms(amount int64, items, atoms int) int {
	return (int(amount)%items + items) % items * (atoms / items)
}

func shift(amounts []int64, y *array.Array, first int, fill *array.Array) *array.Array {
	cells := withAxes(y, first, len(amounts))
	starts := make([]int, cells.Rank())
	for i, amount := range amounts {
		length := cells.Shape()[first+i]
		starts[first+i] = max(-length, min(int(amount), length))
	}
	return window(cells, starts, cells.Shape(), fill).Reshaped(y.Shape()...)
}
