package core

import (
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"github.com/jstep/jstep/interp/internal/fault"
)

// pieceCost is the work in one piece of a parallel loop, counted in cheap operations such as adding two atoms.
const pieceCost = 1 << 15

// piecesPerHelper repay the waking of another processor.
const piecesPerHelper = 4

// Parallel runs a loop from 0 to count in pieces, on several processors if it is long. Cost is about how many cheap
// operations one pass takes. The pieces must be independent, and may use their thread only for settings and to poll.
// It stops at the first piece that returns false or raises an error, just as a plain loop would.
func (t *Thread) Parallel(count, cost int, piece func(t *Thread, from, to int) bool) bool {
	length := max(1, pieceCost/max(1, cost))
	if count <= length {
		return piece(t, 0, count)
	}
	loop := &parallelLoop{piece: piece, count: count, length: length, failedAt: count}
	for range min(runtime.GOMAXPROCS(0)-1, count/length/piecesPerHelper) {
		helper := &Thread{state: t.state, language: t.language, stairs: noStairs, controls: Controls{Signal: &loop.abandoned, OnSignal: runtime.Goexit}}
		go func() {
			loop.busy.RLock()
			defer loop.busy.RUnlock()
			loop.run(helper)
		}()
	}
	defer loop.abandoned.Store(true)
	loop.run(t)
	loop.await(t)
	if loop.raised != nil {
		panic(loop.raised)
	}
	return loop.failedAt == count
}

// parallelLoop hands out the pieces of a loop in rising order.
type parallelLoop struct {
	piece         func(t *Thread, from, to int) bool
	count, length int
	next          atomic.Int64
	// busy is held by each helper at work. One that starts late finds no piece left, so nobody waits for it.
	busy sync.RWMutex
	// abandoned is set when the run has been stopped, and ends the helpers at their next poll.
	abandoned atomic.Bool

	failure  sync.Mutex
	failedAt int          // the start of the earliest piece that failed
	raised   *fault.Error // by that piece, if it did not just return false
}

func (l *parallelLoop) run(t *Thread) {
	from := 0
	defer func() {
		if raised := asError(recover()); raised != nil {
			if isFatal(raised) {
				l.abandoned.Store(true)
			}
			l.fail(from, raised)
		}
	}()
	for {
		from = int(l.next.Add(int64(l.length))) - l.length
		if from >= l.count {
			return
		}
		if !l.piece(t, from, min(from+l.length, l.count)) {
			l.fail(from, nil)
			return
		}
		t.Poll()
	}
}

// await waits for the helpers to finish their last pieces, which mostly takes less time than going to sleep would.
func (l *parallelLoop) await(t *Thread) {
	for tries := 0; !l.busy.TryLock(); tries++ {
		t.Poll()
		if tries < 1000 {
			runtime.Gosched()
		} else {
			time.Sleep(50 * time.Microsecond)
		}
	}
	l.busy.Unlock()
}

// fail keeps the earliest failure, except that nothing may hide one that stops the run.
func (l *parallelLoop) fail(at int, raised *fault.Error) {
	l.next.Store(int64(l.count))
	l.failure.Lock()
	defer l.failure.Unlock()
	if isFatal(raised) || at < l.failedAt && !isFatal(l.raised) {
		l.failedAt, l.raised = at, raised
	}
}

func isFatal(err *fault.Error) bool { return err != nil && err.Fatal }
