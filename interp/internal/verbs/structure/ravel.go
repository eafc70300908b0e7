package structure

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Ravel is , y.
func Ravel(_ *core.Thread, y *array.Array) *array.Array { return y.Ravel() }

// RankedRavel is ,"rank y.
func RankedRavel(_ *core.Thread, y *array.Array, rank int) *array.Array {
	frame := core.FrameOf(y, rank)
	return y.Reshaped(append(slices.Clip(frame), array.Count(y.Shape()[len(frame):]))...)
}

// RavelItems is ,. y.
func RavelItems(_ *core.Thread, y *array.Array) *array.Array {
	return y.Reshaped(y.Tally(), y.ItemLen())
}

// Itemize is ,: y.
func Itemize(_ *core.Thread, y *array.Array) *array.Array { return withUnitAxes(y, 0, 1) }

// RankedItemize is ,:"rank y.
func RankedItemize(_ *core.Thread, y *array.Array, rank int) *array.Array {
	return withUnitAxes(y, y.Rank()-rank, 1)
}
