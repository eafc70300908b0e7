package structure

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Link is x ; y.
func Link(t *core.Thread, x, y *array.Array) *array.Array {
	if y.Type() != array.Boxed || y.IsEmpty() {
		y = array.Box(y)
	}
	return Append(t, array.Box(x), y)
}

// RankedLink is x ;"left right y.
func RankedLink(t *core.Thread, x, y *array.Array, left, right int) *array.Array {
	if y.Type() != array.Boxed || slices.Contains(y.Shape()[y.Rank()-right:], 0) {
		y, right = RankedBox(t, y, right), 0
	}
	return appendCells(RankedBox(t, x, left), y, 0, right, nil)
}

// boxBytes is the memory that a box and its contents take, besides the atoms.
const boxBytes = 56

// RankedBox is <"rank y.
func RankedBox(t *core.Thread, y *array.Array, rank int) *array.Array {
	if rank == y.Rank() {
		return array.Box(y)
	}
	frame := core.FrameOf(y, rank)
	array.Reserve(array.Count(frame), boxBytes)
	result := array.New(array.Boxed, frame...)
	boxes := result.Boxes()
	for i := range boxes {
		t.Poll()
		boxes[i] = y.Cell(rank, i)
	}
	return result
}
