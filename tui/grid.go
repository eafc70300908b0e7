package tui

import (
	"fmt"
	"slices"
	"strings"

	"github.com/jstep/jstep/tui/internal/draw"

	"github.com/charmbracelet/x/ansi"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

// grid is a scrolling window on a value's display. Bubbles' viewport would need the
// whole text, and a display may have ten million atoms.
type grid struct {
	value     trace.Value
	display   interp.Display
	view      trace.View
	numeric   bool
	element   string // of a sparse array, whose display leaves it out
	top, left int
	followed  interp.Rect // the last mark that was scrolled to
}

func (g *grid) show(value trace.Value, display interp.Display) {
	if value != g.value || display != g.display {
		*g = grid{value: value, display: display, view: value.View(display)}
		g.element = value.Info().Element
		g.numeric = slices.Contains([]string{"integer", "floating", "complex", "extended", "rational"}, value.Info().Type) || g.element != ""
	}
}

func (g *grid) scroll(rows, columns int) { g.top, g.left = g.top+rows, g.left+columns }

// highlight is parts of a display to pick out, with a glyph in the margin of their rows.
type highlight struct {
	rects []interp.Rect
	ink   draw.Ink
	glyph string
}

// draw returns the visible rows, and a note of where they are if they are not all.
func (g *grid) draw(marks highlight, width, height int) (lines []draw.Line, position string) {
	if len(marks.rects) > 0 {
		width = max(1, width-2)
		g.reveal(marks.rects[0], width, height)
	}
	rows, columns := g.view.Size()
	g.top, g.left = draw.Clamp(g.top, 0, rows-height), draw.Clamp(g.left, 0, columns-width)
	for i, text := range g.view.Window(interp.Rect{Top: g.top, Left: g.left, Rows: height, Columns: width}) {
		if g.numeric {
			text = g.wholeNumbers(text, g.top+i, width)
		}
		lines = append(lines, g.marked(text, g.top+i, marks))
	}
	if len(marks.rects) == 1 && len(lines) < height && marks.rects[0].Columns < columns {
		r := marks.rects[0]
		count := draw.Clamp(r.Columns+min(0, r.Left-g.left), 0, width)
		lines = append(lines, draw.Line{draw.Plain.Text(draw.Spaces(2 + draw.Clamp(r.Left-g.left, 0, width))), draw.Plain.Text(strings.Repeat("▔", count))})
	}
	var notes []string
	if g.element != "" {
		notes = append(notes, "the rest are "+g.element)
	}
	if rows > height {
		notes = append(notes, fmt.Sprintf("rows %d–%d of %d", g.top+1, g.top+height, rows))
	}
	if columns > width {
		notes = append(notes, fmt.Sprintf("characters %d–%d of %d", g.left+1, g.left+width, columns))
	}
	return lines, strings.Join(notes, " · ")
}

// wholeNumbers hides a number that an edge of the window cuts through, as the rest would read as another number.
func (g *grid) wholeNumbers(text string, row, width int) string {
	continues := func(column int) bool {
		beyond := g.view.Window(interp.Rect{Top: row, Left: column, Rows: 1, Columns: 1})
		return len(beyond) == 1 && strings.TrimSpace(beyond[0]) != ""
	}
	if cut := strings.LastIndexByte(text, ' ') + 1; cut > 0 && cut < len(text) && draw.Width(text) == width && continues(g.left+width) {
		text = text[:cut] + "…"
	}
	if cut := strings.IndexByte(text, ' '); cut > 0 && g.left > 0 && continues(g.left-1) {
		text = draw.Spaces(cut-1) + "…" + text[cut:]
	}
	return text
}

// reveal scrolls to a mark once, so that the user can then scroll away from it.
func (g *grid) reveal(r interp.Rect, width, height int) {
	if r == g.followed {
		return
	}
	g.followed = r
	if r.Top < g.top || r.Top+r.Rows > g.top+height {
		g.top = r.Top - max(0, height-r.Rows)/2
	}
	if r.Left < g.left || r.Left+r.Columns > g.left+width {
		g.left = r.Left - max(0, width-r.Columns)/2
	}
}

func (g *grid) marked(text string, row int, marks highlight) draw.Line {
	if len(marks.rects) == 0 {
		return draw.Line{draw.Plain.Text(text)}
	}
	l, done, width := draw.Line{draw.Plain.Text("  ")}, 0, draw.Width(text)
	for _, r := range marks.rects {
		if row >= r.Top && row < r.Top+r.Rows {
			from, to := draw.Clamp(r.Left-g.left, done, width), draw.Clamp(r.Left+r.Columns-g.left, done, width)
			l[0].Text = marks.glyph + " "
			l, done = l.Add(draw.Plain, ansi.Cut(text, done, from)).Add(marks.ink, ansi.Cut(text, from, to)), to
		}
	}
	return l.Add(draw.Plain, ansi.Cut(text, done, width))
}
