package trace

import "context"

// Select chooses the call with a depth, or the nearest, as the one to look at. It does not move in time, and the next move undoes it.
func (d *Debugger) Select(depth int) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.selected = d.cursor.seenFrom(max(depth, 0))
}

// SelectCall is Select, and also makes the steps that led up to the call's own, for Results, if a move has hurried past them.
func (d *Debugger) SelectCall(ctx context.Context, depth int) error {
	d.moving.Lock()
	defer d.moving.Unlock()
	d.Cursor().callerAt(depth).recall(ctx)
	d.Select(depth)
	return ctx.Err()
}

// Selected returns the cursor or, after Select, one of its callers. That is at the step at which it made
// its call, and has its own private names, but the public names and the output are those of now.
func (d *Debugger) Selected() Cursor {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	return d.selected.Precise(d.setup.Precise)
}

func (c Cursor) seenFrom(depth int) Cursor {
	if depth >= c.step.Depth {
		return c
	}
	calls := c.Calls()
	caller := *calls[depth].at()
	now := caller.step.record.scope()
	for _, call := range calls[depth+1:] {
		now = now.caughtUp(call.at().step)
	}
	caller.step.record = &waiting{caller.step.record, now}
	if caller.step.before != nil {
		// With the same names, so that the step is not thought to have changed them.
		before := *caller.step.before
		before.record = &waiting{before.record, now}
		caller.step.before = &before
	}
	return caller
}

// waiting is the record of a caller's step, with the names as they are while its call runs.
type waiting struct {
	record
	now scope
}

func (s Step) isWaiting() bool {
	_, ok := s.record.(*waiting)
	return ok
}

func (w *waiting) scope() scope { return w.now }

// account tells what happened then, so it needs the names of then.
func (w *waiting) account(s Step) string {
	s.record = w.record
	return s.Account()
}
