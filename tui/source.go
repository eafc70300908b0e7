package tui

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/charmbracelet/x/ansi"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
	"github.com/jstep/jstep/tui/internal/draw"
)

// sourcePane shows the script or definition that is running: ▸ is the current line, · a line that
// has run lately, and ● a breakpoint. When stepping by line, each has its result beside it.
type sourcePane struct {
	selected, left int
	current, lines int
	results        map[int]trace.LineResult
	first          int // as last drawn
}

// pathMemory is how many steps back the path through the lines is shown.
const pathMemory = 1000

func (p *sourcePane) follow(c trace.Cursor, byLine bool) {
	source := c.Step().Source
	p.selected, p.current, p.lines, p.results = source.Line, source.Line, len(source.Lines), nil
	if byLine {
		p.results = c.Results()
	}
	// Beside a sentence that is half done, its old result would pass for the new.
	if p.results[p.current].Earlier && c.Step().Height > 0 {
		delete(p.results, p.current)
	}
}

// result returns the one to inspect: the selected line's or, until another line is selected, the latest that has a value.
func (p *sourcePane) result() (r trace.LineResult, ok bool) {
	if p.selected != p.current {
		r, ok = p.results[p.selected]
		return r, ok && r.Value().Exists()
	}
	for _, other := range p.results {
		if other.Value().Exists() && (!ok || other.Step.Index > r.Step.Index) {
			r, ok = other, true
		}
	}
	return r, ok
}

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
		_, hasResult := p.results[i]
		switch {
		case i == s.Source.Line:
			marker, ink = in.inks.consumed.Text("▸ "), in.inks.title
		case i == p.selected:
			marker = in.inks.focus.Text("› ")
		case visited[i] || hasResult:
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
	if p.addResults(in, c.Lines) {
		c.Footnote = "↺ from an earlier pass"
	}
	return c
}

// addResults lines them up after the code. A long line of code gives way, so that a result has at least a third of the row.
func (p *sourcePane) addResults(in area, rows []draw.Line) (hasEarlier bool) {
	column := 0
	for _, row := range rows {
		if width := row.Width(); width <= in.width*3/5 {
			column = max(column, width)
		}
	}
	for i, row := range rows {
		r, ok := p.results[p.first+i]
		if !ok {
			continue
		}
		arrow, ink := resultSign(in.inks, r)
		start := max(column, row.Width())
		text := r.Text(max(in.width/3, in.width-start-draw.Width(arrow)))
		if text == "" {
			continue
		}
		start = min(start, in.width-draw.Width(arrow+text))
		code := &row[len(row)-1]
		code.Text = draw.Cut(code.Text, max(0, start-row[:len(row)-1].Width()))
		rows[i] = row.Add(in.inks.faint, draw.Spaces(start-row.Width())+arrow).Add(ink, text)
		hasEarlier = hasEarlier || r.Earlier
	}
	return hasEarlier
}

func resultSign(inks *inks, r trace.LineResult) (string, draw.Ink) {
	switch {
	case r.Earlier:
		return "  ↺ ", inks.faint
	case r.Step.Err != nil:
		return "  ✗ ", inks.error
	}
	return "  → ", inks.noun
}
