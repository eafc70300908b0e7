package structure

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// From is x { y, for the whole of x.
func From(t *core.Thread, x, y *array.Array) *array.Array {
	if n, ok := x.SmallInt(); ok {
		return y.Item(int(Position(n, y.Tally())))
	}
	switch {
	case x.Type() != array.Boxed && y.Rank() == 1:
		positions := Positions(x, y.Len())
		result := array.UnsetLike(y.Type(), x)
		array.Gather(result, 0, y, positions, 1)
		return result
	case x.Type() != array.Boxed:
		return selectAlong(y.WithRank(1), 0, Positions(x, y.Tally()), x.Shape()...)
	case x.IsEmpty():
		return array.NewFramed(y.Type(), x.Shape(), y.Shape())
	case x.IsAtom():
		if cell, axes, ok := OneCell(x, y); ok {
			return y.Cell(y.Rank()-axes, cell)
		}
		return SelectBoxed(x.Boxes()[0], y.Shape()).from(y)
	}
	if selection, ok := SelectAlike(x, y.Shape()); ok {
		return selection.from(y)
	}
	results := array.NewAssembler(x.Shape()...)
	for _, index := range x.Boxes() {
		t.Poll()
		results.Add(SelectBoxed(index, y.Shape()).from(y))
	}
	return results.Result()
}

// RankedFrom is x {"left right y, or nil.
func RankedFrom(_ *core.Thread, x, y *array.Array, left, right int) *array.Array {
	axis := y.Rank() - right
	switch {
	case right == 0:
		return nil
	case x.Type() == array.Boxed:
		return fromEachByLists(x, y, left, axis)
	case x.IsAtom() && x.Type() <= array.Int:
		return sliceAt(y, axis, int(Position(int64(x.NeedInt("an index")), y.Shape()[axis])))
	case left == x.Rank():
		return selectAlong(y, axis, Positions(x, y.Shape()[axis]), x.Shape()...)
	case axis > x.Rank()-left || x.IsEmpty() || y.IsEmpty():
		return nil
	}
	// Each cell of y has its own run of indices, so make them count from the start of y.
	core.Agree(core.FrameOf(x, left), y.Shape()[:axis])
	length := y.Shape()[axis]
	array.Reserve(x.Len(), 8)
	cells, start := slices.Clone(Positions(x, length)), int64(0)
	for run := range slices.Chunk(cells, array.Count(x.Shape()[axis:])) {
		for i := range run {
			run[i] += start
		}
		start += int64(length)
	}
	return Selection{x.Shape(), cells, axis + 1}.from(y)
}

// fromEachByLists is RankedFrom for boxes that hold index lists of one length, if only one argument has a frame; or nil.
func fromEachByLists(x, y *array.Array, left, axis int) *array.Array {
	if x.IsEmpty() || y.IsEmpty() || axis > 0 && left < x.Rank() || y.Rank() == array.MaxRank {
		return nil
	}
	selection, ok := SelectAlike(x, y.Shape()[axis:])
	if !ok {
		return nil
	}
	used := axis + selection.Axes
	merged := y.Reshaped(slices.Concat(y.Shape()[:axis], []int{array.Count(y.Shape()[axis:used])}, y.Shape()[used:])...)
	return selectAlong(merged, axis, selection.Cells, x.Shape()...)
}

// selectAlong returns y with one axis replaced by the chosen positions, laid out in the given shape.
func selectAlong(y *array.Array, axis int, chosen []int64, shape ...int) *array.Array {
	var room [8]int
	frame := append(append(room[:0], y.Shape()[:axis]...), shape...)
	result := array.Unset(y.Type(), append(frame, y.Shape()[axis+1:]...)...)
	if !result.IsEmpty() {
		size := array.Count(y.Shape()[axis+1:])
		array.GatherEach(result, y, y.Shape()[axis]*size, chosen, size)
	}
	return result
}
