package tui

import (
	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
	"github.com/jstep/jstep/tui/internal/draw"
)

// argumentPane shows x, y or the result, inside a verb. When the current call works
// on a part of the verb's argument, it shows the whole with that part picked out.
type argumentPane struct {
	role argumentRole
	grid grid
}

type argumentRole int

const (
	leftArgument argumentRole = iota
	rightArgument
	result
)

func (p *argumentPane) subject(at trace.Cursor) (value trace.Value, marks []interp.Rect) {
	s, entry := at.Step(), at.Entry().Application
	pointed := s.Marks()
	if p.role == result {
		return s.Result, pointed.Fill
	}
	call := s.Application
	if call == nil || s.Kind == interp.Leave {
		call = entry
	}
	own, whole, part := call.Y, entry.Y, pointed.Y
	switch insertion := call.X.Exists() && !entry.X.Exists(); {
	case insertion && p.role == leftArgument:
		own = call.X // an item of the verb's y
	case insertion:
		part = interp.Rect{}
	case p.role == leftArgument:
		own, whole, part = call.X, entry.X, pointed.X
	}
	if part != (interp.Rect{}) && whole.Exists() {
		return whole, []interp.Rect{part}
	}
	return own, nil
}

func (p *argumentPane) applies(at trace.Cursor) bool {
	value, _ := p.subject(at)
	return value.Exists() || p.role == result && at.Step().Kind != interp.Fail
}

func (p *argumentPane) draw(in area, at trace.Cursor) draw.Content {
	c := draw.Content{Title: [...]string{"x", "y", "Result"}[p.role]}
	if a := at.Step().Application; a != nil && a.Operator.Class() != interp.Verb {
		c.Title = [...]string{"u", "v", "Result"}[p.role]
	}
	value, rects := p.subject(at)
	marks := highlight{rects, in.inks.selected, "▸"}
	if p.role == result {
		marks = highlight{rects, in.inks.fill, "░"}
	}
	if !value.Exists() {
		return c
	}
	p.grid.show(value, interp.Linear)
	c.Note = facts(value, trace.UnknownValence)
	if marks.rects != nil && p.role != result {
		c.Note = "within " + c.Note
	}
	c.Note = p.grid.note(in, c.Note)
	c.Lines, c.Footnote = p.grid.drawIn(in, marks)
	if p.role == result && marks.rects != nil && !p.grid.hasCursor && !p.grid.isPictured {
		c.Footnote = "░ rows have fill"
	}
	return c
}
