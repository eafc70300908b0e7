package search

import (
	"math"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// SortUp is x /: y.
func SortUp(t *core.Thread, x, y *array.Array) *array.Array { return sortBy(t, x, y, false) }

// SortDown is x \: y.
func SortDown(t *core.Thread, x, y *array.Array) *array.Array { return sortBy(t, x, y, true) }

func sortBy(t *core.Thread, x, y *array.Array, descending bool) *array.Array {
	switch {
	case y.Tally() > x.Tally():
		panic(fault.Index.With("%d keys cannot put %d items in order", y.Tally(), x.Tally()))
	case x.IsEmpty():
		return x.Items(0, y.Tally())
	case x == y && y.Rank() == 1 && y.Type() == array.Int:
		return sortKeys[int64](t, y, descending)
	case x == y && y.Rank() == 1 && (y.Type() == array.Char || y.Type() == array.Bool):
		return sortKeys[byte](t, y, descending)
	case x == y && y.Rank() == 1 && y.Type() == array.Float:
		if result := sortFloats(t, y, descending); result != nil {
			return result
		}
	}
	return array.SelectItems(x, grade(t, y, descending))
}

// sortKeys sorts a list with no need of a grade, since equal keys cannot be told apart.
func sortKeys[K byte | int64](t *core.Thread, y *array.Array, descending bool) *array.Array {
	result := array.UnsetLike(y.Type(), y)
	keys, sorted := array.Atoms[K](y), array.Atoms[K](result)
	if len(keys) <= 12 {
		copy(sorted, keys)
		insertionSort(sorted)
	} else {
		sortManyKeys(t, result, keys)
	}
	if descending {
		slices.Reverse(sorted)
	}
	return result
}

func sortManyKeys[K byte | int64](t *core.Thread, result *array.Array, keys []K) {
	sorted := array.Atoms[K](result)
	switch least, span := extent(keys); {
	case span < uint64(2*len(keys)) && len(keys) < math.MaxInt32:
		countingSort(sorted, keys, least, int(span))
	case result.Type() == array.Int:
		copy(sorted, keys)
		radixSort(t, result.Ints(), 0)
	default:
		copy(sorted, keys)
		slices.Sort(sorted) // bytes with so wide a range are few
	}
}

// sortFloats is sortKeys for floats. It returns nil if there is a _. or a negative zero, whose keys are not their own.
func sortFloats(t *core.Thread, y *array.Array, descending bool) *array.Array {
	keys := array.UnsetLike(array.Int, y).Ints()
	for i, f := range y.Floats() {
		keys[i] = mirrored(int64(math.Float64bits(f)))
		if keys[i] == -1 || f != f {
			return nil
		}
	}
	radixSort(t, keys, 0)
	if descending {
		slices.Reverse(keys)
	}
	result := array.UnsetLike(array.Float, y)
	sorted := result.Floats()
	for i, key := range keys {
		sorted[i] = math.Float64frombits(uint64(mirrored(key)))
	}
	return result
}

// mirrored turns the bits of a float into an integer that orders as the float does, and back again.
func mirrored(word int64) int64 { return word ^ word>>63&math.MaxInt64 }

func countingSort[K byte | int64](sorted, keys []K, least K, span int) {
	array.Reserve(span, 4)
	counts := make([]int32, span+1)
	for _, k := range keys {
		counts[k-least]++
	}
	at := 0
	for height, count := range counts {
		k := least + K(height)
		// Writing a few too many, to be overwritten, spares a branch that cannot be predicted.
		if count <= 4 && at+4 <= len(sorted) {
			*(*[4]K)(sorted[at:]) = [4]K{k, k, k, k}
		} else {
			for i := range int(count) {
				sorted[at+i] = k
			}
		}
		at += int(count)
	}
}
