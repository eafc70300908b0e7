package search

import (
	"math/bits"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

const (
	// Up to this many words, inserting each is quicker than counting.
	fewToSort    = 32
	maxDigitBits = 11
	// From this many words, the buckets are worth sorting in parallel.
	manyToSort = 1 << 15
)

// radixSort sorts words by what lies above their low bits, which must be in order already.
func radixSort(t *core.Thread, words []int64, low int) {
	if len(words) <= fewToSort {
		insertionSort(words)
		return
	}
	if sortNearlySorted(words) {
		return
	}
	sortWithSpare(t, words, array.Unset(array.Int, len(words)).Ints(), low)
}

// sortWithSpare deals the words into buckets by the leading digit of their range, and then sorts each bucket.
func sortWithSpare(t *core.Thread, words, spare []int64, low int) {
	least, span := extent(words)
	// The low bits of the least word are no part of its key.
	span, least = span+uint64(least&(1<<low-1)), least>>low<<low
	if span>>low == 0 {
		return
	}
	shift := max(low, bits.Len64(span)-min(maxDigitBits, bits.Len(uint(len(words)))))
	// Clearing the room for the most buckets would take longer than sorting a few hundred words.
	var ends []int
	if buckets := span>>shift + 1; buckets <= 256 {
		ends = make([]int, buckets, 256)
	} else {
		ends = make([]int, buckets, 1<<maxDigitBits)
	}
	largest := dealByDigit(spare, words, ends, least, uint(shift))
	copy(words, spare)
	switch {
	case shift == low:
	case largest <= fewToSort:
		insertionSort(words)
	case len(words) < manyToSort:
		sortBuckets(t, words, spare, 0, ends, low)
	default:
		ends := append([]int{0}, ends...)
		t.Parallel(len(ends)-1, 16*len(words)/len(ends), func(t *core.Thread, from, to int) bool {
			sortBuckets(t, words, spare, ends[from], ends[from+1:to+1], low)
			return true
		})
	}
}

func sortBuckets(t *core.Thread, words, spare []int64, start int, ends []int, low int) {
	for _, end := range ends {
		if end-start > fewToSort {
			sortWithSpare(t, words[start:end], spare[start:end], low)
		} else {
			insertionSort(words[start:end])
		}
		start = end
	}
}

// dealByDigit leaves in ends, which must be zeros, where each bucket ends. It returns the size of the largest.
func dealByDigit(to, from []int64, ends []int, least int64, shift uint) (largest int) {
	shift &= 63
	for _, word := range from {
		ends[uint64(word-least)>>shift]++
	}
	start := 0
	for digit, count := range ends {
		ends[digit], start, largest = start, start+count, max(largest, count)
	}
	for _, word := range from {
		at := &ends[uint64(word-least)>>shift]
		to[*at] = word
		*at++
	}
	return largest
}

// insertionSort takes linear time if no word is far from its place.
func insertionSort[K byte | int64](words []K) {
	for i, word := range words {
		for ; i > 0 && words[i-1] > word; i-- {
			words[i] = words[i-1]
		}
		words[i] = word
	}
}

// sortNearlySorted is insertionSort for as long as that takes linear time, as it does for a queue that has had a few
// words added. If it gives up, it has kept the order of words with equal keys.
func sortNearlySorted(words []int64) (done bool) {
	moves := 0
	for i, word := range words {
		at := i
		for ; at > 0 && words[at-1] > word; at-- {
			words[at] = words[at-1]
		}
		words[at], moves = word, moves+i-at
		if moves > 4*i+8 {
			return false
		}
	}
	return true
}
