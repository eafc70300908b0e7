package structure

import (
	"bytes"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Copy is x # y.
func Copy(_ *core.Thread, x, y *array.Array) *array.Array { return copyItems(x, y, 0, nil) }

// RankedCopy is x #"left right y.
func RankedCopy(_ *core.Thread, x, y *array.Array, left, right int) *array.Array {
	return alongAxis(copyItems).ranked(x, y, left, right, nil)
}

// CopyAtoms is a fast path for all of x #"0 y. It gives each atom a row, of its copies and then fills.
func CopyAtoms(_ *core.Thread, x, y *array.Array) *array.Array {
	if x.Type() > array.Int || y.IsEmpty() || !slices.Equal(x.Shape(), y.Shape()) {
		return nil
	}
	counts := x.NeedInts(copyCount)
	if slices.Min(counts) < 0 {
		return nil
	}
	width := int(slices.Max(counts))
	result := array.Filled(array.FillOf(y.Type()), append(slices.Clone(y.Shape()), width)...)
	for i, count := range counts {
		if count > 0 {
			array.CopyRuns(result, array.Stride{Start: i * width, Step: 1}, y, array.Stride{Start: i}, int(count), 1)
		}
	}
	return result
}

const copyCount = "a number of copies"

func copyItems(x, y *array.Array, axis int, fill *array.Array) *array.Array {
	if axis == y.Rank() {
		y = repeatAtoms(y, []int{x.Tally()})
	}
	if length := y.Shape()[axis]; !x.IsAtom() && x.Len() != length {
		panic(fault.Length.With("%d counts do not match %d items", x.Len(), length))
	}
	switch {
	case x.Type() == array.Complex:
		return copyAndPad(x, y, axis, fill)
	case x.IsAtom():
		return copyEach(totalCopies(x.NeedInts(copyCount)), y, axis)
	case x.Type() == array.Bool && y.Rank() == 1:
		result := array.Unset(y.Type(), bytes.Count(x.Bytes(), []byte{1}))
		array.Compress(result, y, x.Bytes())
		return result
	}
	if x.Type() == array.Bool && !y.IsEmpty() {
		chosen := array.IndicesOfOnes(x.Bytes())
		return selectAlong(y, axis, chosen.Ints(), chosen.Len())
	}
	counts := x.NeedInts(copyCount)
	total := totalCopies(counts)
	if y.IsEmpty() {
		return y.Reshaped(replaceAxis(y, axis, total)...)
	}
	return selectAlong(y, axis, array.RepeatedIndices(counts, total).Ints(), total)
}

func totalCopies(counts []int64) (total int) {
	for _, count := range counts {
		if count < 0 {
			panic(fault.Domain.With("%s cannot be %s", copyCount, fault.Signed(count)))
		}
		total = addLengths(total, int(count))
	}
	return total
}

// copyEach repeats every item the same number of times.
func copyEach(count int, y *array.Array, axis int) *array.Array {
	if count == 1 {
		return y
	}
	shape := replaceAxis(y, axis, array.Count([]int{count, y.Shape()[axis]}))
	if count == 0 || y.IsEmpty() {
		return y.Reshaped(shape...)
	}
	if y.Len() == 1 {
		return array.Filled(y, shape...)
	}
	size := array.Count(y.Shape()[axis+1:])
	return strided(y, 0, []int{y.Len() / size, count, size}, []int{size, 0, 1}).Reshaped(shape...)
}

// copyAndPad follows the copies of each item with as many fills as the imaginary part of its count.
func copyAndPad(x, y *array.Array, axis int, fill *array.Array) *array.Array {
	parts := array.New(array.Float, x.Len(), 2)
	for i, z := range x.Complexes() {
		parts.Floats()[2*i], parts.Floats()[2*i+1] = real(z), imag(z)
	}
	counts := parts.NeedInts(copyCount)
	length, total := y.Shape()[axis], totalCopies(counts)
	if x.IsAtom() {
		total = array.Count([]int{total, length})
	}
	y, fill = withFill(y, fill)
	result := array.Filled(fill, replaceAxis(y, axis, total)...)
	if result.IsEmpty() {
		return result
	}
	size, at := array.Count(y.Shape()[axis+1:]), 0
	for item := range y.Len() / size {
		pair := counts[2*(item%x.Len()):]
		array.CopyRuns(result, array.Stride{Start: at, Step: size}, y, array.Stride{Start: item * size}, int(pair[0]), size)
		at += int(pair[0]+pair[1]) * size
	}
	return result
}
