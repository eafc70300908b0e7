package core

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Resuming a level among the calls that its verb makes.

// past is what a verb had done before it made a call.
type past struct {
	returns *earlyReturn
	// series is set if the call is one of a loop that can jump to it.
	series  series
	results gathering
	kept    []*array.Array
}

// earlyReturn lists the results of a level's first few calls, such as a fork's tines, so that they are not run again.
type earlyReturn struct {
	Event
	before *earlyReturn
}

const maxEarlyEvents = 8

// rejoinCall is called for each call of a level that is being resumed. It returns nil if the call must be made afresh.
func (t *Thread) rejoinCall() Value {
	t.releaseEntry()
	o := t.observation
	e := o.resume
	if e.Kind != Call && e.Kind != Return {
		return nil
	}
	if index := e.Index - int(e.Kind-Call); o.hasJumped || o.count == index {
		t.arrive()
		o.returns = e.Detail.past.returns
		if e.Kind == Call {
			return t.finishCall(e.Detail)
		}
		o.noteReturn(e)
		return e.Detail.Value
	}
	for earlier := e.Detail.past.returns; earlier != nil; earlier = earlier.before {
		if earlier.Index == o.count+1 {
			t.restore(&earlier.Event)
			return earlier.Detail.Value
		}
	}
	return nil
}

func (t *Thread) emitReturn(done *Detail) {
	o := t.observation
	t.emit(Return, done)
	if !o.isGlancedAt {
		o.noteReturn(&Event{Index: o.count - 1, Clock: t.clock, State: t.lastSnapshot, Detail: done})
	}
}

func (o *observation) noteReturn(e *Event) {
	if e.Index <= maxEarlyEvents && o.calls == 0 {
		o.returns = &earlyReturn{*e, o.returns}
	}
}

var noPast = new(past)

func (o *observation) pastOf(part Part) *past {
	switch {
	case o.isGlancedAt:
		return noPast
	case o.calls == 0 || part.Role != o.role:
		if o.returns == nil {
			return noPast
		}
		return &past{returns: o.returns}
	case o.kept != nil:
		return &past{returns: o.returns, series: o.calls, kept: *o.kept}
	case o.results == nil:
		return &past{returns: o.returns, series: o.calls}
	}
	return &past{returns: o.returns, series: o.calls, results: *o.results}
}

// beginSeries returns the call to jump to, if the run is being resumed among those that the verb is about to make.
func (o *observation) beginSeries(role Role) *Detail {
	o.calls, o.role, o.results, o.kept = series(o.count+1), role, nil, nil
	e := o.resume
	if e == nil || e.Kind != Call && e.Kind != Return || e.Detail.past.series != o.calls {
		return nil
	}
	o.hasJumped = true
	return e.Detail
}

// Chain is called before one or more calls, labelled with a role, of which each takes the result of the one before as its y.
// It returns the index and the y of the first to make: those given, unless the run is being resumed.
// Kept, unless it is nil, has the results that the verb keeps. It may only be appended to, or replaced.
func (t *Thread) Chain(role Role, first int, y *array.Array, kept *[]*array.Array) (int, *array.Array) {
	o := t.observation
	if o == nil {
		return first, y
	}
	call := o.beginSeries(role)
	o.kept = kept
	if call == nil {
		return first, y
	}
	if kept != nil {
		*kept = slices.Clip(call.past.kept)
	}
	return call.Part.Index, call.Y.(*array.Array)
}
