package trace

import (
	"context"
	"sync"

	"github.com/jstep/jstep/interp"
)

// place is a level with the way into it. Of the many places that lead down to a stop in a deep recursion, few are ever looked
// at, so at first they have only what a sweep saw of them. The place of a cursor has always been made.
type place struct {
	// outer is nil at the top. This level runs after its step callIndex. A landing has neither until up is called.
	outer     *place
	callIndex int
	// isCalledInDefinition reports that a level around this one has lines of its own.
	isCalledInDefinition bool

	level level
	entry Step // the level's first step
	call  *Cursor
	// from is where the cursor was in the outer level, if that was not at the call.
	from *Cursor
	// isFromAfter has the step after the call stand for from. It is not made until it is wanted.
	isFromAfter bool
	// last is the level below that was opened most recently, kept so that going in again costs nothing.
	// Until there is one, it is that of onward.
	last      level
	lastIndex int
	onward    *place

	unmade  *unmade
	landing *landing
}

// unmade is what a sweep saw of a place.
type unmade struct {
	sighted             interp.Sighted
	call, beforeCall    interp.Event
	depth               int
	recorder            *recorder
	levelOnce, callOnce sync.Once
}

// placeBelow returns the place of a level that runs after a step or, if that is nil, at the top.
func placeBelow(call *Cursor, l level, entry Step) *place {
	p := &place{level: l, entry: entry, call: call}
	if call != nil {
		p.outer, p.callIndex, p.isCalledInDefinition = call.place, call.step.Index, call.InDefinition()
	}
	return p
}

// leadingTo returns the place of the last of some levels, each of which runs inside the one before, and the first inside this.
func (p *place) leadingTo(levels []interp.Sighted) *place {
	for _, sighted := range levels {
		call, before := sighted.Call()
		p = p.below(call, before, sighted)
	}
	return p
}

// below returns the place that runs after an event of this one, and makes it the onward one.
func (p *place) below(call, before interp.Event, sighted interp.Sighted) *place {
	p.onward = &place{
		outer: p, callIndex: call.Index(), isCalledInDefinition: p.isCalledInDefinition || call.Source().Lines != nil,
		unmade: &unmade{sighted: sighted, call: call, beforeCall: before, depth: p.depth() + 1, recorder: p.recorder()},
	}
	return p.onward
}

func (p *place) recorder() *recorder {
	if p.unmade != nil {
		return p.unmade.recorder
	}
	return p.live().run.recorder
}

// made gives the place its level and its entry.
func (p *place) made() *place {
	if u := p.unmade; u != nil {
		u.levelOnce.Do(func() {
			task, _, _ := u.call.Inside()
			l := liveRun{task, u.depth, u.call.State(), u.recorder}.open().(*liveLevel)
			events := u.events(task)
			l.keepAll(events)
			p.level, p.entry, u.sighted = l, l.stepAmong(events, 0), interp.Sighted{}
		})
	}
	return p
}

// events returns those that a sweep saw or, for a landing, the first.
func (u *unmade) events(task interp.Task) (events []interp.Event) {
	if u.sighted != (interp.Sighted{}) {
		return u.sighted.Events()
	}
	for first := range task.Events(context.Background(), nil) {
		return append(events, first)
	}
	return nil
}

func (p *place) isTop() bool { return p.landing == nil && p.outer == nil }

func (p *place) depth() int {
	if p.unmade != nil {
		return p.unmade.depth
	}
	return p.entry.Depth
}

// caller returns the step of the outer level after which this one runs, or nil at the top.
func (p *place) caller() *Cursor {
	if p.landing != nil {
		p.up()
	} else if u := p.unmade; u != nil {
		u.callOnce.Do(func() {
			outer := p.outer.made()
			p.call = &Cursor{step: outer.live().stepAmong([]interp.Event{outer.entry.event(), u.beforeCall, u.call}, p.callIndex), place: outer}
		})
	}
	return p.call
}

// callEvent is that of caller, which it does not make. For a landing it is the stand-in.
func (p *place) callEvent() interp.Event {
	if p.unmade != nil {
		return p.unmade.call
	}
	return p.call.step.event()
}

// isSame reports whether the two are reached through the same calls of one trace.
func (p *place) isSame(other *place) bool {
	for ; p != other && !p.isTop() && !other.isTop(); p, other = p.outer, other.outer {
		if p.isApartFrom(other) || p.up() == nil || other.up() == nil || p.callIndex != other.callIndex {
			return false
		}
	}
	return p == other || p.isTop() && other.isTop() && p.level == other.level
}

// isApartFrom tells most places from a landing without making its callers.
func (p *place) isApartFrom(other *place) bool {
	return (p.landing != nil || other.landing != nil) && (p.depth() != other.depth() || p.callEvent().Clock() != other.callEvent().Clock())
}
