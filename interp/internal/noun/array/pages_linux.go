package array

import (
	"sync/atomic"
	"syscall"
	"unsafe"
)

const (
	// heapStep is how much Go maps at a time. Each mapping needs advice of its own.
	heapStep = 4 << 20
	// widestGap bounds the advice for what others have allocated since the last array.
	widestGap = 16 * heapStep
)

// advisedEnd is how far the heap, which grows upwards, has had advice.
var advisedEnd atomic.Uintptr

// preferHugePages spares new memory most of its page faults, which can cost more than the work done on it.
// The advice also serves whatever will be put beside this block.
func preferHugePages(block unsafe.Pointer, size int) {
	if uintptr(block)+uintptr(size) > advisedEnd.Load() {
		adviseHugePages(uintptr(block), uintptr(size))
	}
}

func adviseHugePages(block, size uintptr) {
	start, end := block&^(heapStep-1), (block+size+heapStep-1)&^(heapStep-1)
	if before := advisedEnd.Swap(end); start-before <= widestGap {
		start = before
	}
	// It is only advice, so a refusal changes nothing.
	_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, start, end-start, syscall.MADV_HUGEPAGE)
}
