package travel

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
)

// level is what a sweep has observed of the top level or of one application.
type level struct {
	outer *level
	// call is the event of the outer level after which this one runs. It comes after beforeCall.
	call, beforeCall core.Event
	first            core.Event
	previous, last   core.Event
	// stretches are runs of events with none missing, in order.
	stretches [][]core.Event
	pace
	// isHeld is set once a finding may lead through the level.
	isHeld bool
	// isOnPath makes the goal the level's event of the sweep's Path.
	isOnPath bool
}

const (
	// maxStretches bounds memory, as each may hold another version of the program's arrays.
	maxStretches = 16
	maxStretch   = 1024
)

func (l *level) see(e *core.Event) {
	l.previous, l.next = l.last, e.Index+1
	// The event has just been written field by field, and to read it in wider steps would stall the processor.
	last := &l.last
	last.Kind, last.Rule, last.Queue, last.Index, last.Clock = e.Kind, e.Rule, e.Queue, e.Index, e.Clock
	last.Scene, last.Stack, last.State, last.Detail = e.Scene, e.Stack, e.State, e.Detail
	if e.Index == 0 {
		l.first = *e
	}
}

// keep adds the latest event to the stretches. Those of the top level are all kept.
func (l *level) keep(isTop bool) {
	if n := len(l.stretches); n > 0 {
		open := l.stretches[n-1]
		if open[len(open)-1].Index == l.last.Index-1 && (isTop || len(open) < maxStretch) {
			l.stretches[n-1] = append(open, l.last)
			return
		}
	}
	if len(l.stretches) >= maxStretches {
		l.thin()
	}
	l.stretches = append(l.stretches, append(make([]core.Event, 0, 8), l.last))
}

// thin drops the stretch that leaves the smallest gap for its distance from the latest event, but never the first.
func (l *level) thin() {
	best, least := 1, 2.0
	for i := 1; i < len(l.stretches)-1; i++ {
		from, to := l.stretches[i-1][0].Index, l.stretches[i+1][0].Index
		if gap := float64(to-from) / float64(l.last.Index-from+1); gap < least {
			best, least = i, gap
		}
	}
	l.stretches = slices.Delete(l.stretches, best, best+1)
}

func (l *level) hold() {
	for ; l != nil && !l.isHeld; l = l.outer {
		l.isHeld = true
	}
}

// Sighted is what a sweep has observed of a level.
type Sighted struct{ level *level }

// Call returns the event of the level above after which this one runs, and the one before that, if the sweep has seen it.
func (s Sighted) Call() (call, before core.Event) { return s.level.call, s.level.beforeCall }

// Events yields the events in no order, and some twice.
func (s Sighted) Events(yield func(*core.Event) bool) {
	for _, stretch := range s.level.stretches {
		for i := range stretch {
			if !yield(&stretch[i]) {
				return
			}
		}
	}
	for _, e := range [...]*core.Event{&s.level.first, &s.level.previous, &s.level.last} {
		if e.Scene != nil && !yield(e) {
			return
		}
	}
}

// path returns the levels from the outermost to this one, whose latest events it sets.
// It takes them apart, so that none keeps the events of another alive.
func (l *level) path(previous, last core.Event) (levels []Sighted) {
	for l != nil {
		levels = append(levels, Sighted{l})
		l.previous, l.last, previous, last = previous, last, l.beforeCall, l.call
		l, l.outer = l.outer, nil
	}
	slices.Reverse(levels)
	return levels
}

// indices returns the Path to an event of the level.
func (l *level) indices(last int) []int {
	path := []int{last}
	for ; l.outer != nil; l = l.outer {
		path = append(path, l.call.Index)
	}
	slices.Reverse(path)
	return path
}
