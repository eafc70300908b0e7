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

// shownArgument is a value, with the parts of it to pick out.
type shownArgument struct {
	title string
	value trace.Value
	marks []interp.Rect
}

// argumentAt returns what a pane shows at a step inside a verb.
func argumentAt(at trace.Cursor, role argumentRole) shownArgument {
	s, entry := at.Step(), at.Entry().Application
	pointed, title := s.Marks(), [...]string{"x", "y", "Result"}[role]
	if a := s.Application; a != nil && a.Operator.Class() != interp.Verb {
		title = [...]string{"u", "v", "Result"}[role]
	}
	if role == result {
		return shownArgument{title, s.Result, pointed.Fill}
	}
	call := s.Application
	if call == nil || s.Kind == interp.Leave {
		call = entry
	}
	own, whole, part := call.Y, entry.Y, pointed.InY()
	switch insertion := call.X.Exists() && !entry.X.Exists(); {
	case insertion && role == leftArgument:
		own = call.X // an item of the verb's y
	case insertion:
		part = nil
	case role == leftArgument:
		own, whole, part = call.X, entry.X, pointed.InX()
	}
	if part != nil && whole.Exists() {
		return shownArgument{title, whole, part}
	}
	return shownArgument{title, own, nil}
}

func (p *argumentPane) applies(at trace.Cursor) bool {
	return argumentAt(at, p.role).value.Exists() || p.role == result && at.Step().Kind != interp.Fail
}

func (p *argumentPane) draw(in area, shown shownArgument) draw.Content {
	c, value := draw.Content{Title: shown.title}, shown.value
	marks := highlight{shown.marks, in.inks.selected, "▸"}
	if p.role == result {
		marks = highlight{shown.marks, in.inks.fill, "░"}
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
