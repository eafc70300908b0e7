package trace

import (
	"cmp"
	"context"
	"errors"
	"io"
	"maps"
	"math"
	"runtime"
	"runtime/metrics"
	"slices"
	"sync"

	"github.com/jstep/jstep/interp"
)

// run is a script or the inside of an application, live or replayed.
type run interface {
	open() level
	// walk visits every step in order, and those inside the applications that descend accepts, keeping none.
	walk(ctx context.Context, descend descent, visit func(Step) bool)
}

// descent reports whether to go inside an application that is made at a depth.
type descent func(depth int, operator Value) bool

// level is the steps of one run.
type level interface {
	// reach works until step i is at hand or the level has ended.
	reach(ctx context.Context, i int) error
	// at returns step i if it is at hand.
	at(i int) (Step, bool)
	// lineAt returns the source line of step i, if it is at hand and has one. It costs less than at.
	lineAt(i int) (int, bool)
	// known returns the number of steps seen so far, and whether that is all.
	known() (count int, complete bool)
}

// A live level keeps its events in chunks. When they are too many, it drops those
// furthest away; a run always goes the same way, so they can be made again.
const (
	chunkSize  = 1024
	maxChunks  = 4096
	nearChunks = 16

	// lastStep stands for the end of a level, wherever that is.
	lastStep = math.MaxInt - 1
)

type liveLevel struct {
	run      liveRun
	stepper  *interp.Stepper
	position int // the stepper's next event
	// late was stopped in the middle of a long operation. Until it is over, it owns the stepper and the position.
	late *background

	mutex    sync.RWMutex
	chunks   map[int][]interp.Event
	count    int
	complete bool
	reached  int // the step last asked for
}

func (l *liveLevel) known() (int, bool) {
	l.mutex.RLock()
	defer l.mutex.RUnlock()
	return l.count, l.complete
}

func (l *liveLevel) event(i int) (interp.Event, bool) {
	l.mutex.RLock()
	defer l.mutex.RUnlock()
	if chunk := l.chunks[i/chunkSize]; i >= 0 && i%chunkSize < len(chunk) {
		return chunk[i%chunkSize], chunk[i%chunkSize] != noEvent
	}
	return noEvent, false
}

func (l *liveLevel) at(i int) (Step, bool) {
	event, ok := l.event(i)
	previous, hasPrevious := l.event(i - 1)
	if !ok || i > 0 && !hasPrevious {
		return Step{}, false
	}
	first, _ := l.event(0)
	var before *Step
	if i > 0 {
		before = l.run.step(previous, first, i-1, nil).alone()
	}
	return l.run.step(event, first, i, before), true
}

func (l *liveLevel) lineAt(i int) (int, bool) {
	event, ok := l.event(i)
	if !ok {
		return 0, false
	}
	source := event.Source()
	return source.Line, source.Lines != nil
}

func (l *liveLevel) reach(ctx context.Context, i int) error {
	if l.late != nil {
		if l.holds(i) && !l.late.isOver() {
			return nil
		}
		if !l.late.wait(ctx) {
			return ctx.Err()
		}
		l.late = nil
	}
	if l.complete {
		i = min(i, l.count-1)
	}
	l.mutex.Lock()
	l.reached = i
	l.mutex.Unlock()
	if !l.holds(i) {
		_, heldBefore := l.event(i - 1)
		if l.stepper == nil || l.position > i || l.position == i && i > 0 && !heldBefore {
			l.restart()
		}
		if err := l.runTo(ctx, i); err != nil {
			return err
		}
		if l.complete && i >= l.count && l.count > 0 {
			return l.reach(ctx, l.count-1) // the end may have been passed without being kept
		}
	}
	// What follows the end of a sentence or a call has no effects, and shows whether the level is over.
	if l.stepper != nil && l.position == i+1 && l.position == l.count {
		if event, held := l.event(i); held && mayBeLast(event, l.run.depth) {
			return l.runTo(ctx, i+1)
		}
	}
	return nil
}

// holds reports whether the two events that make step i are at hand.
func (l *liveLevel) holds(i int) bool {
	_, held := l.event(i)
	_, heldBefore := l.event(max(i-1, 0))
	return held && heldBefore
}

// runTo runs the stepper until it has made event i, or the last.
func (l *liveLevel) runTo(ctx context.Context, i int) error {
	var err error
	stepper := l.stepper
	work := inBackground(func() {
		for err == nil && l.position <= i {
			var event interp.Event
			if event, err = stepper.Next(ctx); err == nil {
				l.add(event, l.isOnTheWayTo(i))
			}
		}
	})
	if !work.wait(ctx) {
		l.late = work
		return ctx.Err()
	}
	if !errors.Is(err, io.EOF) {
		return err
	}
	l.suspend()
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.count, l.complete = l.position, true
	return nil
}

// isOnTheWayTo reports whether the next event is being passed on a long jump inside a verb,
// such as to a far cell. Keeping all of those would take most of the time.
func (l *liveLevel) isOnTheWayTo(target int) bool {
	chunk, distance := l.position/chunkSize, target/chunkSize-l.position/chunkSize
	return l.run.depth > 0 && l.position == l.count && chunk > 0 && distance > nearChunks && target < lastStep
}

func mayBeLast(e interp.Event, depth int) bool {
	result, _ := e.Result()
	return e.Kind() == interp.Leave || e.Kind() == interp.Fail || depth == 0 && result.Exists()
}

func (l *liveLevel) restart() {
	l.suspend()
	l.mutex.Lock()
	l.stepper, l.position = l.run.task.Stepper(), 0
	l.mutex.Unlock()
	l.run.recorder.started(l)
}

// suspend lets go of the run. It starts again if more steps are wanted.
func (l *liveLevel) suspend() {
	stepper, late := l.stepper, l.late
	switch {
	case stepper == nil:
		return
	case late == nil:
		stepper.Close()
	default:
		go func() {
			<-late.done
			stepper.Close()
		}()
	}
	l.stepper = nil
	l.run.recorder.running = slices.DeleteFunc(l.run.recorder.running, func(other *liveLevel) bool { return other == l })
}

// add counts the stepper's next event, and keeps it unless it is only being passed.
func (l *liveLevel) add(event interp.Event, passing bool) {
	number, slot := l.position/chunkSize, l.position%chunkSize
	if slot == 0 && number > 0 && !passing {
		l.makeRoom(number)
	}
	l.mutex.Lock()
	defer l.mutex.Unlock()
	switch chunk := l.chunks[number]; {
	case slot < len(chunk):
		chunk[slot] = event
	case slot > len(chunk) || passing:
	case slot == 0 && number > 0:
		l.chunks[number] = append(make([]interp.Event, 0, chunkSize), event)
	default:
		l.chunks[number] = append(chunk, event)
	}
	l.position++
	l.count = max(l.count, l.position)
}

// makeRoom drops the half of the chunks that is furthest from the current one, but never the first.
func (l *liveLevel) makeRoom(current int) {
	l.mutex.Lock()
	if l.chunks[current] != nil || len(l.chunks) < maxChunks && (len(l.chunks) < 4 || liveHeap() < interp.MemoryLimit()/3) {
		l.mutex.Unlock()
		return
	}
	numbers := slices.SortedFunc(maps.Keys(l.chunks), func(a, b int) int {
		return cmp.Compare(max(a-current, current-a), max(b-current, current-b))
	})
	for _, number := range numbers[len(numbers)/2:] {
		if number > 0 {
			delete(l.chunks, number)
		}
	}
	l.mutex.Unlock()
	runtime.GC()
}

func liveHeap() int64 {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}
