package search

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// IntervalIndex is x I. y: where each cell of y would go among the sorted items of x.
func IntervalIndex(t *core.Thread, x, y *array.Array) *array.Array {
	item := x.ItemShape()
	if y.Rank() < len(item) {
		panic(fault.Rank.With("an array of rank %d has no cells like items of rank %d", y.Rank(), len(item)))
	}
	frame := core.FrameOf(y, len(item))
	if cell := y.Shape()[len(frame):]; !slices.Equal(item, cell) {
		panic(fault.Length.With("cells of shape %s cannot be placed among items of shape %s",
			array.ShapeText(cell), array.ShapeText(item)))
	}
	result := array.New(array.Int, frame...)
	if x.IsEmpty() || y.IsEmpty() {
		return result
	}
	typ, related := array.Common(x.Type(), y.Type())
	if !related {
		panic(fault.Domain.With("%s cannot be placed among %s", y.Type().Plural(), x.Type().Plural()))
	}
	x, y = x.As(typ), y.As(typ)
	count, size, found := x.Tally(), x.ItemLen(), result.Ints()
	descending := (&comparer{t: t}).atoms(x, 0, x, (count-1)*size, size, 0) > 0
	switch {
	case size == 1 && !descending && typ == array.Int:
		placeNumbers(t, x.Ints(), y.Ints(), found)
	case size == 1 && !descending && typ == array.Float:
		placeNumbers(t, x.Floats(), y.Floats(), found)
	default:
		compare, before := ordering(t, x, y, size), -1
		if descending {
			before = 1
		}
		for j := range found {
			t.Poll()
			found[j] = bisect(count, func(i int) bool { return compare(i, j)*before > 0 })
		}
	}
	return result
}

func placeNumbers[T int64 | float64](t *core.Thread, bounds, numbers []T, found []int64) {
	if len(numbers) <= fewToScan {
		placeEach(bounds, numbers, found)
		return
	}
	placeMany(t, bounds, numbers, found)
}

func placeMany[T int64 | float64](t *core.Thread, bounds, numbers []T, found []int64) {
	place := placeEach[T]
	if len(numbers) >= len(bounds)/8 && slices.IsSorted(bounds) && bounds[0] == bounds[0] {
		place = placeAmongSorted[T]
	}
	t.Parallel(len(numbers), 16, func(_ *core.Thread, from, to int) bool {
		place(bounds, numbers[from:to], found[from:to])
		return true
	})
}

func placeEach[T int64 | float64](bounds, numbers []T, found []int64) {
	for j, number := range numbers {
		found[j] = bisect(len(bounds), func(i int) bool { return bounds[i] < number })
	}
}

// placeAmongSorted takes one step of every search at a time, with no branch, so that the steps overlap.
// The places must start at zero.
func placeAmongSorted[T int64 | float64](bounds, numbers []T, found []int64) {
	for left := int64(len(bounds)) + 1; left > 1; left -= left / 2 {
		half := left / 2
		for j, number := range numbers[:len(found)] {
			found[j] += half & -int64(array.Bit(bounds[found[j]+half-1] < number))
		}
	}
}

// bisect counts the items that come before. Unlike sort.Search it rounds the
// middle down, which decides J's answer when the items are not in order.
func bisect(count int, comesBefore func(i int) bool) int64 {
	low, high := 0, count-1
	for low <= high {
		if middle := (low + high) >> 1; comesBefore(middle) {
			low = middle + 1
		} else {
			high = middle - 1
		}
	}
	return int64(low)
}
