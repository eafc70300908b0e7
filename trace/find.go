package trace

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/jstep/jstep/interp"
)

// ErrNotFound is the answer of a search that reaches an end of the trace.
var ErrNotFound = errors.New("nothing more was found")

// ErrTooDeep is the ErrNotFound of a replay whose search has passed calls that were not recorded.
var ErrTooDeep error = tooDeep{}

type tooDeep struct{}

func (tooDeep) Error() string {
	return "it may lie inside a call, but the trace was not recorded that deep"
}
func (tooDeep) Unwrap() error { return ErrNotFound }

// query is what a search looks for, and which applications could hold it.
type query struct {
	matches func(Step) bool
	within  func(operator Value) bool
	// lookout, if set, raises an alarm for at least the steps that match.
	lookout *interp.Lookout
	// text, if set, is what a step shows if it matches.
	text string
	// unrecorded is set once the search has passed a call that could hold a match, but that a replay lacks.
	unrecorded *bool
}

func (q query) pass(s Step) {
	if saved, ok := s.record.(*savedStep); ok && saved.below == nil && s.pending.Exists() && q.within(s.pending) {
		*q.unrecorded = true
	}
}

func (q query) missed() error {
	if *q.unrecorded {
		return ErrTooDeep
	}
	return ErrNotFound
}

// find moves to the next or the previous step that matches, in the order in which they happen, at every depth.
func (c Cursor) find(ctx context.Context, direction int, q query) (Cursor, error) {
	switch h := (hunt{query: q}); {
	case c.step.event() == noEvent:
		return c.walkTo(ctx, direction, q)
	case direction < 0:
		return c.unless(h.backwards(ctx, c.point()))
	default:
		return c.unless(h.forwards(gaugedUntil(ctx, c.step.event().Clock(), c.Top().place.endClock()), c.point().next()))
	}
}

// walkTo is find by looking at every step. It serves a replay, and says what a hunt must give.
func (c Cursor) walkTo(ctx context.Context, direction int, q query) (Cursor, error) {
	at, leaving := c, false
	q.unrecorded = new(bool)
	for {
		if direction > 0 && !leaving {
			if found, ok, err := at.findInside(ctx, q, direction); ok || err != nil {
				return c.unless(found, err)
			}
		}
		next, err := at.Seek(ctx, at.step.Index+direction)
		if err := cmp.Or(ctx.Err(), err); err != nil {
			return c, err
		}
		leaving = next.step.Index == at.step.Index
		if leaving {
			var ok bool
			if at, ok = at.Caller(); !ok {
				return c, q.missed()
			}
			if direction < 0 && q.matches(at.step) {
				return at, nil
			}
			continue
		}
		at = next
		if direction < 0 {
			if found, ok, err := at.findInside(ctx, q, direction); ok || err != nil {
				return c.unless(found, err)
			}
		}
		if q.matches(at.step) {
			return at, nil
		}
	}
}

func (c Cursor) unless(found Cursor, err error) (Cursor, error) {
	if err != nil {
		return c, err
	}
	return found, nil
}

// findInside looks for the first or the last match in the application that follows the step.
func (c Cursor) findInside(ctx context.Context, q query, direction int) (found Cursor, ok bool, err error) {
	if !c.step.pending.Exists() || !q.within(c.step.pending) {
		return c, false, nil
	}
	inside, _ := c.step.record.inside() // the walk reports any damage
	if inside == nil {
		q.pass(c.step)
		return c, false, nil
	}
	var path, best []int
	var damage error
	inBackground(func() {
		damage = inside.walk(ctx, func(_ int, operator Value) bool { return q.within(operator) }, func(s Step) bool {
			q.pass(s)
			path = append(path[:s.Depth-c.step.Depth-1], s.Index)
			if q.matches(s) {
				best = slices.Clone(path)
			}
			return ctx.Err() == nil && (best == nil || direction < 0)
		})
	}).wait(ctx)
	if err := ctx.Err(); err != nil {
		return c, false, err
	}
	if damage != nil || best == nil {
		return c, false, damage
	}
	found, err = c.descend(ctx, best)
	return found, err == nil, err
}
