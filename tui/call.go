package tui

import (
	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
	"github.com/jstep/jstep/tui/internal/draw"
)

// drawCall says what a step inside a verb does, and how the verb's rank divides its arguments.
func drawCall(in area, at trace.Cursor) draw.Content {
	s := at.Step()
	var c draw.Content
	if s.Kind == interp.Fail {
		c = drawFailure(in, at)
	} else {
		c = draw.Content{Title: "Call", Note: s.Application.Label(), Lines: []draw.Line{{in.inks.title.Text(draw.Narrowed(at.Formula, in.width))}}}
		c.Lines = append(c.Lines, draw.Wrapped(draw.Plain, s.Account(), in.width)...)
	}
	for _, text := range at.Entry().Application.Frames() {
		c.Lines = append(c.Lines, draw.Wrapped(in.inks.faint, text, in.width)...)
	}
	return c
}
