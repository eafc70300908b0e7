package structure

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// block describes a copy between two arrays that take different steps along the same axes.
type block struct {
	dst, src           *array.Array
	toSteps, fromSteps []int
	run                int // the atoms that are adjacent in both arrays
}

// strip is the number of runs to copy along one axis before moving along
// another, so that a transposition uses each cache line more than once.
const strip = 256

// copy copies one run for each index within the lengths.
func (b block) copy(to, from int, lengths []int) {
	switch len(lengths) {
	case 0:
		array.Copy(b.dst, to, b.src, from, b.run)
	case 1:
		b.copyAlong(0, to, from, lengths[0])
	case 2:
		across, along := 0, 1
		if lengths[1] < min(lengths[0], strip) {
			across, along = 1, 0
		}
		for done := 0; done < lengths[along]; done += strip {
			to, from := to+done*b.toSteps[along], from+done*b.fromSteps[along]
			for i := range lengths[across] {
				b.copyAlong(along, to+i*b.toSteps[across], from+i*b.fromSteps[across], min(strip, lengths[along]-done))
			}
		}
	default:
		inner := block{b.dst, b.src, b.toSteps[1:], b.fromSteps[1:], b.run}
		for i := range lengths[0] {
			inner.copy(to+i*b.toSteps[0], from+i*b.fromSteps[0], lengths[1:])
		}
	}
}

func (b block) copyAlong(axis, to, from, runs int) {
	array.CopyRuns(b.dst, array.Stride{Start: to, Step: b.toSteps[axis]},
		b.src, array.Stride{Start: from, Step: b.fromSteps[axis]}, runs, b.run)
}

// strided returns the array whose every axis walks through the atoms of y by its step, from a first atom.
// Neither may be empty.
func strided(y *array.Array, first int, shape, steps []int) *array.Array {
	result := array.Unset(y.Type(), shape...)
	axes, run := len(shape), 1
	for axes > 0 && (steps[axes-1] == run || shape[axes-1] == 1) {
		axes--
		run *= shape[axes]
	}
	block{result, y, strides(shape), steps, run}.copy(0, first, shape[:axes])
	return result
}

// repeatAtoms returns y with trailing axes of the given lengths, along which each atom is repeated.
func repeatAtoms(y *array.Array, lengths []int) *array.Array {
	if len(lengths) == 0 {
		return y
	}
	if y.IsAtom() {
		return array.Filled(y, lengths...)
	}
	shape := slices.Concat(y.Shape(), lengths)
	switch array.Count(shape) {
	case 0, y.Len():
		return y.Reshaped(shape...)
	}
	return strided(y, 0, []int{y.Len(), array.Count(lengths)}, []int{1, 0}).Reshaped(shape...)
}

// Infixes returns y with an axis replaced by two, for each run of so many positions. The runs of a negative width
// do not overlap, and must come out even. There must be a run, with atoms.
func Infixes(y *array.Array, axis, width int) *array.Array {
	length, size := y.Shape()[axis], array.Count(y.Shape()[axis+1:])
	if width < 0 {
		return y.Reshaped(replaceAxis(y, axis, length/-width, -width)...)
	}
	count, cells := length-width+1, array.Count(y.Shape()[:axis])
	var room [8]int
	result := array.UnsetFramed(y.Type(), append(append(room[:0], y.Shape()[:axis]...), count, width), y.Shape()[axis+1:])
	run := width * size
	block{result, y, []int{count * run, run}, []int{length * size, size}, run}.copy(0, 0, []int{cells, count})
	return result
}
