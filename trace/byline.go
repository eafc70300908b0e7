package trace

import (
	"context"

	"github.com/jstep/jstep/interp"
)

// The moves of someone who reads a program by its lines.

// StepSentence moves to the start of the next or the previous sentence, or to an error on the way. After a
// call's last sentence come its result, and then the next cell's first sentence or the caller.
func (d *Debugger) StepSentence(ctx context.Context, direction int) error {
	if direction < 0 {
		return d.move(ctx, Cursor.previousSentence)
	}
	return d.move(ctx, Cursor.nextSentence)
}

func (s Step) begins() bool { return s.Kind == interp.Begin }

func (s Step) endsSentence() bool { return s.Sentence() != nil && s.Result.Exists() || s.Err != nil }

// isOwnLine reports whether the step is on a line of the program, and not the library's.
func (s Step) isOwnLine() bool { return s.Source.Lines != nil && !s.Source.Standard }

func (c Cursor) previousSentence(ctx context.Context) (Cursor, error) {
	for at := c; ; {
		found, err := at.Scan(ctx, -1, Step.begins)
		caller, inside := at.Caller()
		if err != nil || !inside || found.step.begins() && found.step.Index < at.step.Index {
			return found, err
		}
		at = caller
	}
}

func (c Cursor) nextSentence(ctx context.Context) (Cursor, error) {
	lastResult := -1
	next, err := c.Scan(ctx, 1, func(s Step) bool {
		if s.Source.Lines != nil {
			lastResult = s.Index
		}
		return s.begins() || s.Err != nil && s.Source.Lines != nil
	})
	switch {
	case err != nil || c.step.Depth == 0 || next.step.begins() && next.step.Index > c.step.Index:
		return next, err
	case lastResult >= 0:
		return c.Seek(ctx, lastResult)
	}
	for at := c; ; {
		found, ok, err := at.intoOwnLine(ctx, func(Step) bool { return false })
		if ok || err != nil {
			return c.unless(found, err)
		}
		at, err = at.returned(ctx)
		if err != nil || at.step.Depth == 0 || at.step.isOwnLine() {
			return c.unless(at, err)
		}
	}
}

// IntoDefinition is Into, but passes over the sentence's tacit verbs and the library's, to the first line of
// the next definition or script of the program's own that it runs. If it runs none, this is just Into.
func (d *Debugger) IntoDefinition(ctx context.Context) error {
	return d.move(ctx, d.backInsideOr(Cursor.intoDefinition))
}

func (c Cursor) intoDefinition(ctx context.Context) (Cursor, error) {
	if c.step.Sentence() == nil || c.step.Err != nil {
		return c.Into(ctx)
	}
	// Looking ahead must not change a file.
	ahead, release := interp.StopBeforeChange(ctx)
	defer release()
	found, ok, _ := c.intoOwnLine(ahead, Step.endsSentence)
	if !ok && !c.step.begins() {
		start, _ := c.Scan(ahead, -1, Step.begins)
		found, ok, _ = start.intoOwnLine(ahead, Step.endsSentence)
	}
	if ok || ctx.Err() != nil {
		return c.unless(found, ctx.Err())
	}
	return c.Into(ctx)
}

// intoOwnLine looks inside the level's applications, from the coming one until a step that is the last, for a sentence of the program's.
func (c Cursor) intoOwnLine(ctx context.Context, isLast func(Step) bool) (found Cursor, ok bool, err error) {
	q := query{
		matches:    func(s Step) bool { return s.begins() && s.isOwnLine() },
		within:     func(operator Value) bool { return !operator.Info().Pure },
		unrecorded: new(bool),
	}
	for err == nil && !isLast(c.step) && !c.AtEnd() {
		if c.step.mayRunText(ctx) {
			found, ok, err = c.findInside(ctx, q, 1)
			if ok || err != nil {
				return found, ok, err
			}
		}
		c, err = c.Scan(ctx, 1, func(s Step) bool { return s.pending.Exists() || isLast(s) })
	}
	return c, false, err
}

// mayRunText spares a search the inside of a verb whose names are all tacit.
func (s Step) mayRunText(ctx context.Context) bool {
	if !s.pending.Exists() || s.pending.Info().Pure {
		return false
	}
	expanded, err := s.Expand(ctx, s.pending)
	return err != nil || !expanded.Info().Pure
}
