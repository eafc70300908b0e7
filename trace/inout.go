package trace

import (
	"context"
	"slices"

	"github.com/jstep/jstep/interp"
)

// The moves from one level to another.

// Into goes back to where Out or Finish has just come from. Otherwise it enters the
// application that the step completed or, failing that, the next.
func (d *Debugger) Into(ctx context.Context) error { return d.move(ctx, d.backInsideOr(Cursor.Into)) }

func (d *Debugger) backInsideOr(along way) way {
	return func(c Cursor, ctx context.Context) (Cursor, error) {
		last := len(d.trail) - 1
		if last < 0 {
			return along(c, ctx)
		}
		c, d.trail = d.trail[last], d.trail[:last]
		return c, nil
	}
}

// IntoNext enters the next application of the level.
func (d *Debugger) IntoNext(ctx context.Context) error { return d.move(ctx, Cursor.IntoComing) }

// Out moves to the selected call if that is a caller, and otherwise to the step from which the level was entered.
func (d *Debugger) Out(ctx context.Context) error {
	return d.move(ctx, func(c Cursor, ctx context.Context) (Cursor, error) {
		outer, inside := c.Out()
		if !inside {
			return c, ErrTopLevel
		}
		if selected := d.Selected().step; selected.isWaiting() {
			outer = c.callerAt(selected.Depth)
		} else if c.place.isFromAfter { // that step may be yet to make
			var err error
			if outer, err = c.returned(ctx); err != nil {
				return c, err
			}
		}
		d.trail = append(d.trail, c)
		return outer, nil
	})
}

// Outcome is how a call ended: with a Result or an Err.
type Outcome struct {
	Call   Call
	Result Value
	Err    *interp.Error
}

// Account says so in a line, with each value cut to width.
func (o Outcome) Account(width int) string {
	switch {
	case o.Err != nil && o.Err.Exit:
		return o.Call.Phrase(width) + " ended the program"
	case o.Err != nil:
		return o.Call.Phrase(width) + " failed: " + interp.Visible(o.Err.Name)
	}
	return o.Call.Phrase(width) + " gave " + o.Result.Legible(width)
}

// Finish runs the selected call to its end, past any breakpoint, and moves to the step at which its caller has the result.
func (d *Debugger) Finish(ctx context.Context) (outcome Outcome, err error) {
	err = d.move(ctx, func(c Cursor, ctx context.Context) (Cursor, error) {
		call := c.callerAt(d.Selected().step.Depth)
		after, err := call.returned(ctx)
		if err != nil {
			return c, err
		}
		outcome = Outcome{Call: Call{own: &call, precise: c.precise}, Result: after.step.Result, Err: after.step.Err}
		if after.step.Kind == interp.Fire {
			outcome.Result = after.step.changedItem().Value
		}
		outcome.Result = outcome.Result.Precise(c.precise)
		d.trail = append(d.trail, c)
		return after, nil
	})
	return outcome, err
}

// returned moves to the step of the caller that follows the cursor's level.
func (c Cursor) returned(ctx context.Context) (Cursor, error) {
	call, inside := c.Caller()
	if !inside {
		return c, ErrTopLevel
	}
	return call.Seek(ctx, call.step.Index+1)
}

// furthest returns where a search starts. Out may lead to the step before a call, and what was found in the call is not to be found again.
func (d *Debugger) furthest(c Cursor, direction int) Cursor {
	for _, inner := range slices.Backward(d.trail) {
		if direction < 0 || !inner.callerAt(c.step.Depth).IsAt(c) {
			break
		}
		c = inner
	}
	return c
}
