package trace

import (
	"cmp"
	"context"
	"errors"

	"github.com/jstep/jstep/interp"
)

// Cursor is a position in a trace. Moving returns a new cursor and leaves the old one good.
type Cursor struct {
	step    Step
	place   *place
	precise bool
}

func enter(ctx context.Context, l level, call *Cursor) (Cursor, error) {
	if err := l.reach(ctx, 0); err != nil {
		return Cursor{}, err
	}
	entry, ok := l.at(0)
	if !ok {
		return Cursor{}, ErrEmpty
	}
	return Cursor{step: entry, place: placeBelow(call, l, entry)}, nil
}

// Step returns the step under the cursor.
func (c Cursor) Step() Step { return c.step.withDigits(c.precise) }

// Entry returns the first step of the cursor's level. Inside an application it has the verb and its arguments.
func (c Cursor) Entry() Step { return c.place.entry.withDigits(c.precise) }

// IsAt reports whether the two cursors are at one step, reached through the same calls.
func (c Cursor) IsAt(other Cursor) bool {
	return c.step.Index == other.step.Index && c.place.isSame(other.place)
}

// Count returns the number of steps of the level that are known, and whether that is all of them.
func (c Cursor) Count() (count int, complete bool) { return c.place.level.known() }

// AtEnd reports whether the cursor is at the last step of its level.
func (c Cursor) AtEnd() bool {
	count, complete := c.Count()
	return complete && c.step.Index == count-1
}

// Peek returns another step of the level, if it is at hand without running anything.
func (c Cursor) Peek(index int) (Step, bool) {
	step, ok := c.place.level.at(index)
	return step.withDigits(c.precise && ok), ok
}

// Path returns the source lines that the last few steps of the level have been on.
func (c Cursor) Path(steps int) map[int]bool {
	lines := map[int]bool{}
	for i := max(0, c.step.Index-steps); i <= c.step.Index; i++ {
		if line, ok := c.place.level.lineAt(i); ok {
			lines[line] = true
		}
	}
	return lines
}

// Seek moves to a step of the level, or to the nearest end of it.
func (c Cursor) Seek(ctx context.Context, index int) (Cursor, error) {
	index = min(max(index, 0), lastStep)
	err := c.place.level.reach(c.gauged(ctx, index), index)
	count, _ := c.Count()
	if step, ok := c.place.level.at(min(index, count-1)); ok {
		c.step = step
	}
	return c, err
}

// End moves to the last step of the level.
func (c Cursor) End(ctx context.Context) (Cursor, error) { return c.Seek(ctx, lastStep) }

// Scan moves forwards (direction 1) or backwards (-1) to the next step of the level that is wanted, or to its end.
func (c Cursor) Scan(ctx context.Context, direction int, wanted func(Step) bool) (Cursor, error) {
	for {
		next, err := c.Seek(ctx, c.step.Index+direction)
		if err == nil {
			err = ctx.Err()
		}
		if err != nil || next.step.Index == c.step.Index || wanted(next.step) {
			return next, err
		}
		c = next
	}
}

// ErrNoInside is the answer of Into where nothing is applied.
var ErrNoInside = errors.New("no verb is applied at this step or after it")

// CanEnter reports whether the step completes an application or comes just before one, recorded or not.
func (s Step) CanEnter() bool {
	return s.pending.Exists() || s.before != nil && s.before.pending.Exists()
}

// Into moves to the start of the application that this step completed or, failing that, of the next in its level.
func (c Cursor) Into(ctx context.Context) (Cursor, error) {
	if before := c.step.before; before != nil && before.pending.Exists() {
		call, err := c.Seek(ctx, before.Index)
		if err != nil {
			return c, err
		}
		return call.open(ctx, c)
	}
	return c.IntoComing(ctx)
}

// IntoComing moves to the start of the next application in the level, however many steps away that is.
func (c Cursor) IntoComing(ctx context.Context) (Cursor, error) {
	if c.step.pending.Exists() {
		return c.IntoNext(ctx)
	}
	call, err := c.Scan(ctx, 1, func(s Step) bool { return s.pending.Exists() })
	if err != nil {
		return c, err
	}
	if !call.step.pending.Exists() {
		return c, ErrNoInside
	}
	return call.IntoNext(ctx)
}

// IntoNext moves to the start of the application that comes after this step, which need not have run yet.
func (c Cursor) IntoNext(ctx context.Context) (Cursor, error) {
	if !c.step.pending.Exists() {
		return c, ErrNoInside
	}
	return c.open(ctx, c)
}

func (c Cursor) open(ctx context.Context, from Cursor) (Cursor, error) {
	below, err := c.below()
	if err != nil {
		return from, err
	}
	inner, err := enter(ctx, below, &c)
	if err != nil {
		return from, err
	}
	inner.place.from = &from
	return inner, nil
}

// below returns the level of the application that follows the step.
func (c Cursor) below() (level, error) {
	p := c.place
	if p.last == nil && p.onward != nil {
		p.last, p.lastIndex = p.onward.made().level, p.onward.callIndex
	}
	if p.last == nil || p.lastIndex != c.step.Index {
		inside, err := c.step.record.inside()
		if err != nil {
			return nil, err
		}
		p.last, p.lastIndex = inside.open(), c.step.Index
	}
	return p.last, nil
}

// descend goes into the coming application and to a step of it, and so on for each index.
func (c Cursor) descend(ctx context.Context, path []int) (_ Cursor, err error) {
	for _, index := range path {
		c, err = c.IntoNext(ctx)
		if err == nil {
			c, err = c.Seek(ctx, index)
		}
		if err != nil {
			break
		}
	}
	return c, err
}

// Out moves to the step from which the level was entered, and returns false at the top.
func (c Cursor) Out() (Cursor, bool) {
	if c.place.isTop() {
		return c, false
	}
	from := *cmp.Or(c.place.from, c.place.caller())
	if c.place.isFromAfter {
		if after, ok := from.place.level.at(from.step.Index + 1); ok {
			from.step = after
		}
	}
	return from, true
}

// Caller returns the step of the level above after which this level runs, and false at the top.
func (c Cursor) Caller() (Cursor, bool) {
	if c.place.isTop() {
		return c, false
	}
	return *c.place.caller(), true
}

// Top returns the cursor's position in the top level.
func (c Cursor) Top() Cursor {
	top, _ := c.callerAt(1).Out()
	return top
}

// SeekCall moves to the call of the level that is number index among those of its role,
// such as a cell or an iteration, counting from 0.
func (c Cursor) SeekCall(ctx context.Context, index int) (Cursor, error) {
	wanted := func(s Step) bool { return s.Kind == interp.Call && s.Application.Index == index }
	// Each call before it has taken at least two steps.
	at, err := c.Seek(ctx, 2*min(max(index, 0), lastStep/2))
	if err == nil {
		at, err = at.Scan(ctx, 1, wanted)
	}
	if err == nil && !wanted(at.step) {
		return c, errors.New("the verb makes no call with that number")
	}
	return at, err
}
