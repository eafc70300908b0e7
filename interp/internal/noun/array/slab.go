package array

import (
	"sync/atomic"
	"unsafe"
)

// Small blocks are cut from slabs, in a quarter of the time that Go's allocator takes. One live block keeps its whole
// slab alive, so slabs are used only while the heap is small, which bounds the waste. They hold no pointers: a dead box
// would keep its contents alive, and those their own slabs, without end.

const (
	slabWords = 255 // and the count
	// mostFromSlab is the words of the largest block.
	mostFromSlab = 48
	// Slabs are used while the heap, garbage included, is below both a size and a share of the memory limit.
	slabbedHeap, slabbedShare = 48 << 20, 8
)

type slab struct {
	taken atomic.Int64
	words [slabWords]uint64
}

// openSlab is nil while slabs are not to be used.
var openSlab atomic.Pointer[slab]

// block returns cleared memory in which the collector will look for no pointers.
func block(words int) *Array {
	if s := openSlab.Load(); s != nil && words <= mostFromSlab {
		if end := int(s.taken.Add(int64(words))); end <= slabWords {
			return (*Array)(unsafe.Pointer(&s.words[end-words]))
		}
		next := new(slab)
		preferHugePages(unsafe.Pointer(next), 8*slabWords)
		next.taken.Store(int64(words))
		openSlab.CompareAndSwap(s, next)
		return (*Array)(unsafe.Pointer(&next.words))
	}
	return (*Array)(unsafe.Pointer(unsafe.SliceData(make([]uint64, words))))
}

// regulateSlabs starts or stops the use of slabs.
func regulateSlabs(inUse, limit float64) {
	if inUse > min(slabbedHeap, limit/slabbedShare) {
		openSlab.Store(nil)
	} else if openSlab.Load() == nil {
		openSlab.Store(new(slab))
	}
}
