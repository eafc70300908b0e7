package tui

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/jstep/jstep/tui/internal/draw"

	"github.com/charmbracelet/x/ansi"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

// sourcePane shows the script or definition that is running: ▸ is the current
// line, · a line that has run lately, and ● a breakpoint.
type sourcePane struct {
	selected, left int
	lines          int
	first          int // as last drawn
}

// pathMemory is how many steps back the path through the lines is shown.
const pathMemory = 1000

func (p *sourcePane) follow(s trace.Step) { p.selected, p.lines = s.Source.Line, len(s.Source.Lines) }

func (p *sourcePane) scroll(rows, columns int) {
	p.selected, p.left = draw.Clamp(p.selected+rows, 0, p.lines-1), max(0, p.left+columns)
}

func (p *sourcePane) click(row int) { p.scroll(p.first+row-p.selected, 0) }

func (p *sourcePane) draw(in area, at trace.Cursor, name string, breakpoints []trace.Breakpoint) draw.Content {
	s := at.Step()
	c := draw.Content{Title: "Source", Note: name}
	lines := s.Source.Lines
	if lines == nil && s.Sentence() != nil {
		c.Lines = []draw.Line{{draw.Plain.Text(draw.Code(s.Sentence().Text))}}
	}
	p.first = draw.Window(p.selected, len(lines), in.height)
	digits, visited := len(strconv.Itoa(s.LineNumber(len(lines)))), at.Path(pathMemory)
	for i := p.first; i < min(len(lines), p.first+in.height); i++ {
		stop, marker, number, ink := draw.Plain.Text(" "), draw.Plain.Text("  "), in.inks.faint, draw.Plain
		if slices.ContainsFunc(breakpoints, func(b trace.Breakpoint) bool { return b.Covers(s, i) }) {
			stop = in.inks.error.Text("●")
		}
		switch {
		case i == s.Source.Line:
			marker, ink = in.inks.consumed.Text("▸ "), in.inks.title
		case i == p.selected:
			marker = in.inks.focus.Text("› ")
		case visited[i]:
			marker = in.inks.consumed.Text("· ")
		}
		if i == p.selected && in.focused {
			number = in.inks.selected
		}
		text := interp.Visible(draw.Code(lines[i][:min(len(lines[i]), 4*(p.left+in.width))]))
		c.Lines = append(c.Lines, draw.Line{
			stop, number.Text(fmt.Sprintf("%*d", digits, s.LineNumber(i))), marker, ink.Text(ansi.TruncateLeft(text, p.left, "")),
		})
	}
	return c
}
