package core

import (
	"hash/maphash"
	"math"
	"slices"
	"time"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// To observe a call costs several times as much as a call that does next to nothing. So a deep recursion that is
// skipped or glanced at leaves a landing now and then, and a later run can start there, without the calls around it.

// Landing is a call of a name or of $: in such a recursion.
type Landing struct {
	// Call has the application pending. It is of no level.
	Call Event
	// Took is the time since the landing around it, which is a flight of calls away.
	Took time.Duration

	outer    *Landing
	number   int
	passed   time.Time
	hasInner bool
}

// Depth returns the number of calls around the landing.
func (l *Landing) Depth() int { return l.Call.Scene.calls }

// stairs is the part of a thread that leaves landings.
type stairs struct {
	landing *Landing // the innermost
	// So many of the thread's own calls are around the next. From careFrom on, a call may be that or the one that a probe awaits.
	landsFrom, careFrom int
}

var noStairs = stairs{landsFrom: math.MaxInt / 2, careFrom: math.MaxInt / 2}

const (
	flight = 64
	// A landing records a state, so a flight is longer by a call for each so many bytes that that has the run copy.
	bytesForCall = 256
)

func (t *Thread) climb(innermost *Landing, next int) {
	t.stairs = stairs{innermost, next, next}
	if t.probe != nil && t.probe.Awaited != nil {
		t.careFrom = min(next, t.probe.Awaited.Depth()-t.baseDepth)
	}
}

// applyOnStairs is apply from careFrom on.
func (t *Thread) applyOnStairs(verb *Verb, x, y *array.Array) (result *array.Array) {
	a := Application{Operator: verb, X: nounOrNil(x), Y: y}
	if t.probe != nil && t.probe.Awaited != nil && DriverOf(t).IsAt(t.probe.Awaited, &a) {
		return t.applyAwaited(verb, x, y)
	}
	l := t.land(&a)
	if l != nil && t.level.GoesDeep && l.number%landingsOfStack == 1 {
		result = t.applyOnNewStack(verb, x, y)
	} else {
		result = t.apply(verb, x, y)
	}
	t.leaveLanding(l)
	return result
}

func (t *Thread) applyAwaited(verb *Verb, x, y *array.Array) (result *array.Array) {
	t.probe.Awaited = nil
	t.climb(t.landing, t.landsFrom)
	t.probe.Around(func() { result = t.apply(verb, x, y) })
	return result
}

// land makes a landing of the application that comes next, if one is due and it is fit for that. Otherwise it returns nil.
func (t *Thread) land(a *Application) *Landing {
	verb, _ := a.Operator.(*Verb)
	if len(t.calls) < t.landsFrom+t.largestUpdated/bytesForCall || t.clock == t.barren || verb == nil || t.offer.noun != nil || !t.recurs(verb) {
		return nil
	}
	l := &Landing{outer: t.landing, passed: time.Now(), Call: Event{
		Kind: Call, Clock: t.clock, State: t.snapshot(), Detail: &Detail{Application: *a},
		Scene: &Scene{Language: t.language, Host: t.host, calls: t.depth()},
	}}
	if outer := l.outer; outer != nil {
		l.number, l.Took, outer.hasInner = outer.number+1, l.passed.Sub(outer.passed), true
	}
	t.climb(l, len(t.calls)+flight)
	return l
}

// recurs is false for a call that is likely to return at once, or is no level of its own.
func (t *Thread) recurs(verb *Verb) bool {
	caller := t.calls[len(t.calls)-1].Verb
	return (verb.refersTo != nil || verb.Is("$:")) && (caller == nil || caller.Name == nil) &&
		slices.ContainsFunc(t.calls[max(0, len(t.calls)-flight):], func(c ActiveCall) bool { return c.Verb == verb })
}

func (t *Thread) leaveLanding(l *Landing) {
	if l == nil {
		return
	}
	// The next is a little deeper, so that a loop here does not leave one on each pass.
	t.climb(l.outer, len(t.calls)+1)
	if l.hasInner {
		t.barren = t.clock
	}
}

// IsAt reports whether an application that the thread makes now is the landing of another run.
//
// An earlier call that is like it in all this would have gone as deep, and begun no sentence. That is why a
// thread leaves no landing while its clock is barren: still that at which it came back from a depth.
func (d Driver) IsAt(l *Landing, a *Application) bool {
	t, state := d.t, l.Call.State
	if t.depth() != l.Depth() || t.clock != l.Call.Clock || a.onCell {
		return false
	}
	form, wanted := FormOf(a.Operator), FormOf(l.Call.Detail.Operator)
	x, y := a.Arguments()
	wantedX, wantedY := l.Call.Detail.Arguments()
	return (form.Is("$:") && wanted.Is("$:") || form.Name != nil && wanted.Name != nil && form.Name.Text == wanted.Name.Text) &&
		t.state.Random.IsAt(&state.Random) && t.state.journal == state.journal && t.state.Version() == state.Version() &&
		isTwin(x, wantedX) && isTwin(y, wantedY)
}

// Landings returns those of the trail, outermost first.
func (trail *Trail) Landings() (all []*Landing) {
	for l := trail.landing; l != nil; l = l.outer {
		all = append(all, l)
	}
	slices.Reverse(all)
	return all
}

var flightSeed = maphash.MakeSeed()

// Flight stands for the calls that lead to a landing of the trail from the one before. Flights
// with the same have as many levels: it adds up all that decides which calls are levels, and which have another for a cell.
func (trail *Trail) Flight(l *Landing) (sum uint64) {
	type kind struct {
		operator                            *Modifier
		primitive                           *Primitive
		operands                            int
		isVerb, isName, hasFrame, mayBeFast bool
	}
	if l.outer == nil {
		return 0
	}
	for _, c := range trail.calls[l.outer.Depth()-trail.base : l.Depth()-trail.base] {
		var k kind
		if v := c.Verb; v != nil {
			k = kind{v.Operator, v.Primitive, len(v.Operands), true, v.refersTo != nil, hasFrame(v, c.X, c.Y), mayBeFast(v, c.X, c.Y)}
		}
		sum += maphash.Comparable(flightSeed, k)
	}
	return sum
}
