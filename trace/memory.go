package trace

import (
	"slices"
	"sync"
	"weak"

	"github.com/jstep/jstep/interp"
)

// Recorded steps keep old values alive, and can all be made again. So before a run is refused
// memory, every level lets go of all but the few steps that it needs to go on.

var liveLevels struct {
	sync.Mutex
	all []weak.Pointer[liveLevel]
}

func init() { interp.WhenMemoryIsShort(thinLevels) }

func enrol(l *liveLevel) {
	liveLevels.Lock()
	defer liveLevels.Unlock()
	if all := liveLevels.all; len(all) == cap(all) {
		all = slices.DeleteFunc(all, func(p weak.Pointer[liveLevel]) bool { return p.Value() == nil })
		liveLevels.all = slices.Grow(all, len(all))
	}
	liveLevels.all = append(liveLevels.all, weak.Make(l))
}

func thinLevels() (freed bool) {
	liveLevels.Lock()
	all := slices.Clone(liveLevels.all)
	liveLevels.Unlock()
	for _, pointer := range all {
		if l := pointer.Value(); l != nil {
			freed = l.thin() || freed
			freed = l.run.recorder.forget() || freed
		}
	}
	return freed
}

// thin keeps the first event, and the two that make each of the newest step and the one last asked for.
func (l *liveLevel) thin() (freed bool) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	needed := []int{0, l.position - 2, l.position - 1, l.reached - 1, l.reached}
	for number, chunk := range l.chunks {
		if !slices.ContainsFunc(needed, func(i int) bool { return i/chunkSize == number }) {
			delete(l.chunks, number)
			freed = true
			continue
		}
		for i, event := range chunk {
			if event != noEvent && !slices.Contains(needed, number*chunkSize+i) {
				chunk[i], freed = noEvent, true
			}
		}
	}
	return freed
}

// noEvent fills the place of an event that has been let go.
var noEvent interp.Event

// forget empties the caches that hold values.
func (r *recorder) forget() (freed bool) {
	// Laying out a display may be what wants the memory.
	if !r.mutex.TryLock() {
		return false
	}
	defer r.mutex.Unlock()
	freed = r.views != nil || r.spellings != nil
	r.views, r.spellings = nil, nil
	return freed
}
