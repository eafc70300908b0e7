package search

import (
	"cmp"
	"iter"
	"math/bits"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// GradeUp is /: y.
func GradeUp(t *core.Thread, y *array.Array) *array.Array {
	return array.List(array.Int, grade(t, y, false))
}

// GradeDown is \: y.
func GradeDown(t *core.Thread, y *array.Array) *array.Array {
	return array.List(array.Int, grade(t, y, true))
}

// grade returns the indices of the items in sorted order. Equal items keep their own order.
func grade(t *core.Thread, y *array.Array, descending bool) []int64 {
	order := array.Unset(array.Int, y.Tally()).Ints()
	if y.IsEmpty() {
		for i := range order {
			order[i] = int64(i)
		}
		return order
	}
	size := y.ItemLen()
	decisive := writePrefixes(order, y, size)
	if descending {
		for i := range order {
			order[i] = ^order[i]
		}
	}
	// Each word becomes as much of a prefix as fits, above the index of its item. The rest is kept for ties.
	least, span := extent(order)
	indexBits := bits.Len(uint(len(order) - 1))
	dropped, mask := max(0, bits.Len64(span)+indexBits-63), int64(1)<<indexBits-1
	var prefixes []int64
	if dropped > 0 {
		prefixes = array.List(array.Int, order).Clone().Ints()
	}
	for i, prefix := range order {
		order[i] = int64(uint64(prefix-least)>>dropped)<<indexBits | int64(i)
	}
	radixSort(t, order, indexBits)
	var compare func(p, q int64) int
	if !decisive {
		compare = comparingItems(t, y, mask, descending)
	}
	if dropped == 0 {
		sortTies(order, indexBits, compare)
	} else {
		for tied := range ties(order, indexBits) {
			for i, word := range tied {
				tied[i] = (prefixes[word&mask]-least)&(1<<dropped-1)<<indexBits | word&mask
			}
			radixSort(t, tied, indexBits)
			sortTies(tied, indexBits, compare)
		}
	}
	for i := range order {
		order[i] &= mask
	}
	return order
}

// comparingItems returns the order of the items whose indices are in the masked bits of two words.
func comparingItems(t *core.Thread, y *array.Array, mask int64, descending bool) func(p, q int64) int {
	compare := ordering(t, y, y, y.ItemLen())
	return func(p, q int64) int {
		t.Poll()
		i, j := int(p&mask), int(q&mask)
		if descending {
			return cmp.Or(compare(j, i), i-j)
		}
		return cmp.Or(compare(i, j), i-j)
	}
}

// ties yields each run of two or more words that are the same above the low bits.
func ties(words []int64, low int) iter.Seq[[]int64] {
	return func(yield func([]int64) bool) {
		start := 0
		for end := 1; end <= len(words); end++ {
			if end == len(words) || words[end]>>low != words[start]>>low {
				if end-start > 1 && !yield(words[start:end]) {
					return
				}
				start = end
			}
		}
	}
}

// sortTies sorts each run of ties, unless there is no comparison because they are known to be equal.
func sortTies(words []int64, low int, compare func(p, q int64) int) {
	if compare != nil {
		for tied := range ties(words, low) {
			slices.SortFunc(tied, compare)
		}
	}
}
