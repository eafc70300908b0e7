package structure

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// window returns the block of y that has the given shape and begins at the given
// index along each axis. Whatever part of the block lies outside y is padded.
func window(y *array.Array, starts, shape []int, fill *array.Array) *array.Array {
	y, fill = withFill(y, fill)
	if array.Count(shape) == 0 {
		return array.New(y.Type(), shape...)
	}
	if y.IsEmpty() {
		return array.Filled(fill, shape...)
	}
	// The trailing axes that are kept whole move as one run.
	cut := len(shape)
	for cut > 0 && starts[cut-1] == 0 && shape[cut-1] == y.Shape()[cut-1] {
		cut--
	}
	if cut == 0 {
		return y
	}
	toSteps, fromSteps := strides(shape), strides(y.Shape())
	overlap, to, from := make([]int, cut), 0, 0
	for axis := range cut {
		first := max(starts[axis], 0)
		overlap[axis] = min(starts[axis]+shape[axis], y.Shape()[axis]) - first
		if overlap[axis] <= 0 {
			return array.Filled(fill, shape...)
		}
		to += (first - starts[axis]) * toSteps[axis]
		from += first * fromSteps[axis]
	}
	inside := slices.Equal(overlap, shape[:cut])
	if inside && array.Count(shape[:cut-1]) == 1 {
		return y.View(from, shape...)
	}
	result := array.Unset(y.Type(), shape...)
	if !inside {
		array.Fill(result, 0, result.Len(), fill)
	}
	block{result, y, toSteps, fromSteps, overlap[cut-1] * toSteps[cut-1]}.copy(to, from, overlap[:cut-1])
	return result
}
