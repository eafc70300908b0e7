package array

import (
	"runtime"
	"slices"
	"sync"
	"testing"
)

func TestArraysCutFromSlabsAtOnceNeverOverlap(t *testing.T) {
	CheckMemory()
	var group sync.WaitGroup
	for mark := range 4 {
		group.Go(func() {
			var made []*Array
			for i := range 5000 {
				made = append(made, Filled(OfInt(mark), i%mostFromSlab))
			}
			for i, a := range made {
				if a.Len() != i%mostFromSlab || slices.ContainsFunc(a.Ints(), func(n int64) bool { return n != int64(mark) }) {
					t.Errorf("array %d of %ds has become %v", i, mark, a.Ints())
					return
				}
			}
		})
	}
	group.Wait()
}

func TestSlabsKeepAliveOnlyAShareOfTheLimit(t *testing.T) {
	const limit = 32 << 20
	SetMemoryLimit(limit)
	defer SetMemoryLimit(0)
	runtime.GC()
	var kept []*Array
	for i := range 1 << 20 { // of which one from each slab would hold more than the limit
		if a := OfFloat(1); i%40 == 0 {
			kept = append(kept, a)
		}
		if i%4096 == 0 {
			CheckMemory()
		}
	}
	runtime.GC()
	if inUse := MemoryInUse(); inUse > limit/4 {
		t.Errorf("%d atoms hold %d bytes", len(kept), inUse)
	}
	runtime.KeepAlive(kept)
}
