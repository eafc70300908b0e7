package structure

import (
	"math"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Transpose is |: y.
func Transpose(t *core.Thread, y *array.Array) *array.Array { return RankedTranspose(t, y, y.Rank()) }

// RankedTranspose is |:"rank y.
func RankedTranspose(_ *core.Thread, y *array.Array, rank int) *array.Array {
	if rank < 2 {
		return y
	}
	if rank == 2 && !y.IsEmpty() {
		frame, table := y.Shape()[:y.Rank()-2], y.Shape()[y.Rank()-2:]
		result := array.UnsetFramed(y.Type(), frame, []int{table[1], table[0]})
		array.TransposeTables(result, y, table[0], table[1])
		return result
	}
	targets := make([]int, y.Rank())
	for axis := range targets {
		targets[axis] = axis
	}
	slices.Reverse(targets[y.Rank()-rank:])
	return moveAxes(y, targets, y.Rank())
}

// RearrangeAxes is x |: y.
func RearrangeAxes(_ *core.Thread, x, y *array.Array) *array.Array {
	groups := axisGroups(x, y.Rank())
	var moved axisSet
	for _, axis := range slices.Concat(groups...) {
		if moved.has(int(axis)) {
			panic(fault.Index.With("axis %d is named twice", axis))
		}
		moved |= 1 << axis
	}
	targets, rank := make([]int, y.Rank()), 0
	for axis := range targets {
		if !moved.has(axis) {
			targets[axis] = rank
			rank++
		}
	}
	for _, group := range groups {
		for _, axis := range group {
			targets[axis] = rank
		}
		rank++
	}
	return moveAxes(y, targets, rank)
}

// axisGroups returns, for each of the last axes of the result, the axes of y that run together to make it.
func axisGroups(x *array.Array, rank int) (groups [][]int64) {
	if x.Type() != array.Boxed {
		return slices.Collect(slices.Chunk(Positions(x, rank), 1))
	}
	for _, axes := range x.Boxes() {
		if !axes.IsEmpty() {
			groups = append(groups, Positions(axes, rank))
		}
	}
	return groups
}

// moveAxes makes each axis of y the target axis of a result of the given rank. Axes that share one give a diagonal.
func moveAxes(y *array.Array, targets []int, rank int) *array.Array {
	shape := slices.Repeat([]int{math.MaxInt}, rank)
	for axis, target := range targets {
		shape[target] = min(shape[target], y.Shape()[axis])
	}
	if y.Len() <= 1 {
		return y.Reshaped(shape...)
	}
	steps := make([]int, rank)
	for axis, step := range strides(y.Shape()) {
		steps[targets[axis]] += step
	}
	return strided(y, 0, shape, steps)
}
