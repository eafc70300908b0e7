package tui

import (
	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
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

func (p *argumentPane) subject(d *debugger) (value trace.Value, marks highlight) {
	s, entry := d.cursor.Step(), d.cursor.Entry().Application
	pointed := s.Marks()
	if p.role == result {
		return s.Result, highlight{pointed.Fill, d.inks.fill, "░"}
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
		return whole, highlight{[]interp.Rect{part}, d.inks.selected, "▸"}
	}
	return own, highlight{}
}

func (p *argumentPane) applies(d *debugger) bool {
	value, _ := p.subject(d)
	return value.Exists() || p.role == result && d.cursor.Step().Kind != interp.Fail
}

func (p *argumentPane) scroll(_ *debugger, rows, columns int) { p.grid.scroll(rows, columns) }

func (p *argumentPane) draw(d *debugger, width, height int) content {
	c := content{title: [...]string{"x", "y", "Result"}[p.role]}
	if a := d.cursor.Step().Application; a != nil && a.Operator.Class() != interp.Verb {
		c.title = [...]string{"u", "v", "Result"}[p.role]
	}
	value, marks := p.subject(d)
	if !value.Exists() {
		return c
	}
	p.grid.show(value, interp.Linear)
	if c.note = facts(value, trace.UnknownValence); marks.rects != nil && p.role != result {
		c.note = "within " + c.note
	}
	if c.lines, c.footnote = p.grid.draw(marks, width, height); p.role == result && marks.rects != nil {
		c.footnote = "░ rows have fill"
	}
	return c
}
