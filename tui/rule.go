package tui

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/tui/internal/draw"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

// The account keeps its rows from step to step, so that the table stands still.
const accountRows = 2

// drawRule says what the step did, and then sets the parse table against the stack as it is now.
func drawRule(in area, at trace.Cursor, canZoom bool) draw.Content {
	s := at.Step()
	switch s.Kind {
	case interp.Fail:
		return drawFailure(in, at)
	case interp.Control:
		return draw.Content{Title: "Control", Lines: draw.Wrapped(draw.Plain, s.Account(), in.width)}
	}
	c := draw.Content{Title: "Rule", Footnote: "next: " + s.NextAction()}
	headline := draw.Line{in.inks.faint.Text(s.Title() + " "), in.inks.title.Text(s.Formula(in.width - 6))}
	if s.Kind == interp.Fire {
		c.Note, headline = "fired "+s.Title(), draw.Line{in.inks.title.Text(draw.Narrowed(s.Formula, in.width))}
	}
	account := draw.Wrapped(draw.Plain, s.Account(), in.width)
	spare := in.height - 1 - accountRows - parseTableRows
	rows := accountRows + draw.Clamp(spare, 0, 1)
	if spare < 0 {
		rows = min(len(account), max(1, in.height-3))
	}
	c.Lines = slices.Concat([]draw.Line{headline}, draw.Fitted(account, rows))
	if in.height-len(c.Lines) <= ruleCount && canZoom {
		c.Note = strings.TrimPrefix(c.Note+" · z: all rows", " · ")
	}
	c.Lines = append(c.Lines, parseTable(in.inks, s, in.width, in.height-len(c.Lines))...)
	return c
}
