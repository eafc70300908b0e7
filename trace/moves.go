package trace

import (
	"context"
	"errors"

	"github.com/jstep/jstep/interp"
)

// The answers of moves that cannot be made from where the cursor is.
var (
	ErrEndOfCall = errors.New("this call has no more steps that way")
	ErrTopLevel  = errors.New("this is the top level")
	ErrNoCells   = errors.New("cells are inside a verb")
)

// Step moves one step forwards (direction 1) or backwards (-1) within the level.
func (d *Debugger) Step(ctx context.Context, direction int) error {
	return d.move(ctx, func(c Cursor, ctx context.Context) (Cursor, error) {
		if c.step.Depth > 0 && c.isAtEdge(direction) {
			return c, ErrEndOfCall
		}
		return c.Seek(ctx, c.step.Index+direction)
	})
}

func (c Cursor) isAtEdge(direction int) bool {
	return direction > 0 && c.AtEnd() || direction < 0 && c.step.Index == 0
}

// Seek moves to a step of the selected call, or to the nearest end of it.
func (d *Debugger) Seek(ctx context.Context, index int) error {
	return d.move(ctx, d.toStep(index))
}

func (d *Debugger) toStep(index int) way {
	return d.fromSelected(func(c Cursor, ctx context.Context) (Cursor, error) { return c.Seek(ctx, index) })
}

// End moves to the last step of the selected call.
func (d *Debugger) End(ctx context.Context) error { return d.move(ctx, d.fromSelected(Cursor.End)) }

// StepRule moves to the next or the previous step that has a result or an error.
func (d *Debugger) StepRule(ctx context.Context, direction int) error {
	return d.move(ctx, func(c Cursor, ctx context.Context) (Cursor, error) {
		return c.Scan(ctx, direction, func(s Step) bool { return s.Kind == interp.Fire || s.Kind == interp.Return || s.Err != nil })
	})
}

// SeekCell moves to the call of the level that has a number among those of its role, counting from 1.
func (d *Debugger) SeekCell(ctx context.Context, number int) error {
	return d.move(ctx, d.fromSelected(func(c Cursor, ctx context.Context) (Cursor, error) {
		if c.step.Depth == 0 {
			return c, ErrNoCells
		}
		return c.SeekCall(ctx, number-1)
	}))
}

// Cause jumps to the innermost application that failed. See Cursor.Cause.
func (d *Debugger) Cause(ctx context.Context) error { return d.jump(ctx, Cursor.Cause) }

// Search jumps to the next or the previous step that has a text. See Cursor.Search.
func (d *Debugger) Search(ctx context.Context, direction int, text string) error {
	return d.jump(ctx, func(c Cursor, ctx context.Context) (Cursor, error) {
		return c.unless(d.furthest(c, direction).Search(ctx, direction, text))
	})
}
