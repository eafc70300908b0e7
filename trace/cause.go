package trace

import (
	"context"
	"errors"
	"fmt"

	"github.com/jstep/jstep/interp"
)

// ErrNoFailure is the answer of Cause in a run that ends well.
var ErrNoFailure = errors.New("the run has no error")

// stackErrorLevels is enough of an endless recursion to see it go round.
const stackErrorLevels = 4

// Cause moves to the innermost application that failed: from this step if it is an error, or else from the end of
// the run, or else from the nearest error that was caught.
func (c Cursor) Cause(ctx context.Context) (Cursor, error) {
	if c.step.Kind != interp.Fail {
		end, err := c.Top().End(ctx)
		if err != nil {
			return end, err
		}
		if !end.step.failed() {
			if end, err = c.caughtFailure(ctx); err != nil {
				return c, err
			}
		}
		c = end
	}
	if c.step.event() != noEvent && c.step.Applied().Exists() && c.step.Err.Name != "stack error" {
		near, err := c.nearCause(ctx)
		if err != nil {
			return c, err
		}
		c = near
	}
	return c.innermostFailure(ctx)
}

// nearCause goes in one pass to the end of the innermost definition on the way to where the step's error arose.
func (c Cursor) nearCause(ctx context.Context) (Cursor, error) {
	h, call := hunt{query: query{lookout: &interp.Lookout{NewErrors: true}}}, c.point()
	call.at--
	failure := c.step.event()
	alarm, err := h.closeIn(gaugedUntil(ctx, call.clock(), failure.Clock()), lead{point: call, isFound: true, trail: failure.Trail()}, true)
	if err != nil || alarm.place == c.place {
		return c, err
	}
	end, err := point{alarm.place, interp.Endless}.cursor(ctx)
	if err != nil || end.step.Kind != interp.Fail {
		return c, err
	}
	for p := end.place; p != c.place; p = p.atHand() {
		p.isFromAfter = true
	}
	return end, nil
}

// innermostFailure goes down from an error one level at a time, each of which runs all that is below it.
func (c Cursor) innermostFailure(ctx context.Context) (Cursor, error) {
	for levels := 0; c.step.CanEnter() && (levels < stackErrorLevels || c.step.Err.Name != "stack error"); levels++ {
		inner, err := c.Into(ctx)
		if err == nil {
			inner, err = inner.End(ctx)
		}
		if err != nil || inner.step.Kind != interp.Fail {
			return c, err
		}
		c = inner
	}
	return c, nil
}

func (s Step) failed() bool { return s.Err != nil && !s.Err.Exit }

func (c Cursor) caughtFailure(ctx context.Context) (Cursor, error) {
	q := query{matches: Step.failed, within: func(operator Value) bool { return !operator.Info().Pure }}
	q.lookout = &interp.Lookout{Errors: true}
	found, err := c.find(ctx, -1, q)
	earlier := err
	if errors.Is(err, ErrNotFound) {
		found, err = c.find(ctx, 1, q)
	}
	switch {
	case !errors.Is(err, ErrNotFound):
	case errors.Is(err, ErrTooDeep) || errors.Is(earlier, ErrTooDeep):
		err = fmt.Errorf("%w in view: one may have been caught in a call, but the trace was not recorded that deep", ErrNoFailure)
	default:
		err = ErrNoFailure
	}
	return found, err
}

// Hints returns the hints of the step's error. Most rest on a sentence, which inside a verb is in a level further out.
func (c Cursor) Hints() []string {
	const levels = 20
	for i, inside := 0, true; i < levels && inside && c.step.Err != nil; i++ {
		if hints := c.step.Err.Hints; hints != nil {
			return hints
		}
		c, inside = c.Out()
	}
	return nil
}
