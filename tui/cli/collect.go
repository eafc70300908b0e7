package cli

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

const (
	// leastGCPercent serves large heaps, which the memory limit holds in check.
	leastGCPercent = 200
	// Garbage may gather until the heap has this size. Most programs keep little, and would spend a tenth of their time on collecting.
	leastHeap = 32 << 20
	// goLeastHeap is what Go lets a heap reach at 100 percent, however little is live.
	goLeastHeap = 4 << 20
)

// paceCollector sets, now and after each collection, how much the heap may grow before the next.
var paceCollector = sync.OnceFunc(pace)

func pace() {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	live := max(sample[0].Value.Uint64(), goLeastHeap)
	debug.SetGCPercent(max(leastGCPercent, int(100*leastHeap/live)-100))
	runtime.AddCleanup(new(*byte), func(struct{}) { pace() }, struct{}{})
}
