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
	l.previous, l.last, l.next = l.last, *e, e.Index+1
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
type Sighted struct {
	// Events are in no order, and some may be there twice.
	Events []core.Event
	// Call is the index of the event whose application is the next level, if there is one.
	Call int
}

// path returns the levels from the outermost to this one, which also has some more events.
func (l *level) path(more ...core.Event) (levels []Sighted) {
	for call := 0; l != nil; l = l.outer {
		events := append(append(slices.Concat(l.stretches...), l.first), more...)
		levels = append(levels, Sighted{slices.DeleteFunc(events, func(e core.Event) bool { return e.Scene == nil }), call})
		call, more = l.call.Index, []core.Event{l.beforeCall, l.call}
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
