package core

import (
	"cmp"
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Trail is the calls and sentences that were under way at a moment. A second run knows them again by when they
// began, and so can go straight down to that moment. It is only a guide: fast paths may make two runs differ in their calls.
type Trail struct {
	// Clock is that of the moment.
	Clock   int64
	base    int // the calls around the first
	calls   []ActiveCall
	places  []Place
	landing *Landing
}

// Leave makes the trail that of now. It copies only what has changed, so it may be called often in a deep recursion.
func (trail *Trail) Leave(t *Thread) {
	t.settle()
	trail.Clock, trail.base, trail.landing = t.clock, t.baseDepth, t.landing
	trail.calls, trail.places = caughtUp(trail.calls, t.calls), caughtUp(trail.places, t.places)
}

func caughtUp[T comparable](old, now []T) []T {
	same := shared(old, now)
	return append(old[:same], now[same:]...)
}

func shared[T comparable](old, now []T) int {
	same := min(len(old), len(now))
	for same > 0 && old[same-1] != now[same-1] {
		same--
	}
	return same
}

// Shared returns at least as many calls as have been under way ever since the thread left the trail.
func (trail *Trail) Shared(t *Thread) int { return trail.base + shared(trail.calls, t.calls) }

// HasSentence reports whether the sentence that the thread is about to begin is on the trail.
func (trail *Trail) HasSentence(t *Thread) bool {
	_, found := slices.BinarySearchFunc(trail.places, t.clock, func(p Place, clock int64) int { return cmp.Compare(p.clock, clock) })
	return found
}

// HasCall reports whether a call that the thread makes now may be on the trail.
func (trail *Trail) HasCall(t *Thread) bool { return trail.next(t) != nil }

// HasApplication is HasCall for a call whose arguments are known.
func (trail *Trail) HasApplication(t *Thread, a *Application) bool {
	call := trail.next(t)
	x, y := a.Arguments()
	return call != nil && (call.Verb == nil || looksLike(call.X, x) && looksLike(call.Y, y))
}

func (trail *Trail) next(t *Thread) *ActiveCall {
	if i := t.depth() - trail.base; i >= 0 && i < len(trail.calls) && trail.calls[i].clock == uint32(t.clock) {
		return &trail.calls[i]
	}
	return nil
}

// looksLike compares only what is quick to compare.
func looksLike(a, b *array.Array) bool {
	const few = 16
	if a == nil || b == nil || a.Len() != b.Len() {
		return a == b
	}
	return a.Len() > few || a.Type() == array.Boxed || a.IsSparse() || isTwin(a, b)
}

// isTwin reports whether two arrays, or their absence, may be the same value in two runs. Unlike a match, it holds for _. too.
func isTwin(a, b *array.Array) bool {
	switch {
	case a == b || a == nil || b == nil:
		return a == b
	case a.Type() != b.Type() || !slices.Equal(a.Shape(), b.Shape()):
		return false
	case a.IsSparse() || b.IsSparse() || a.IsEmpty():
		return array.Identical(a, b)
	case a.Type() == array.Boxed:
		return slices.EqualFunc(a.Boxes(), b.Boxes(), isTwin)
	}
	return array.HaveSameBits(a, b) || array.Identical(a, b)
}
