package tui

import (
	"github.com/charmbracelet/x/ansi"

	"github.com/jstep/jstep/trace"
)

// failure explains an error, in the place of the Rule or the Call pane.
func (d *debugger) failure(s trace.Step, width int) content {
	const nameWidth = 20
	e := s.Err
	if e.Exit {
		return content{title: "Exit", lines: wrapped(plain, s.Account(), width)}
	}
	c := content{title: "Error", lines: []line{{{d.inks.error, "|" + e.Name}}}}
	if applied := s.Applied(); applied.Exists() && applied.Line(nameWidth) != ansi.Truncate(e.Verb, nameWidth, "…") {
		c.lines[0] = c.lines[0].add(d.inks.faint, "  inside ").add(d.inks.verb, applied.Line(nameWidth))
	}
	if e.Message != "" {
		c.lines = append(c.lines, wrapped(plain, e.Message, width)...)
	}
	if s.Note != "" {
		c.lines = append(c.lines, wrapped(plain, s.Note, width)...)
	}
	for _, hint := range hintsFor(d.cursor) {
		c.lines = append(c.lines, wrapped(d.inks.match, "hint: "+hint, width)...)
	}
	// Names may show a definition's own x and y beside these.
	whose := " of " + ansi.Truncate(e.Verb, width/4, "…") + " is "
	if e.X != "" {
		c.lines = append(c.lines, line{{d.inks.faint, "x" + whose}, {d.inks.noun, e.X}})
	}
	if e.Y != "" {
		c.lines = append(c.lines, line{{d.inks.faint, "y" + whose}, {d.inks.noun, e.Y}})
	}
	switch {
	case s.Index == 0:
	case !s.CanEnter():
		c.footnote = "← steps back"
	case e.Name == "stack error":
		c.footnote = "e goes a few calls deeper"
	default:
		c.footnote = "e goes to where it arose"
	}
	return c
}

// hintsFor returns the error's hints. Most rest on a sentence, which inside a verb is in a level further out.
func hintsFor(c trace.Cursor) []string {
	const levels = 20
	for i, inside := 0, true; i < levels && inside && c.Step().Err != nil; i++ {
		if hints := c.Step().Err.Hints; hints != nil {
			return hints
		}
		c, inside = c.Out()
	}
	return nil
}
