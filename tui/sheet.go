package tui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/interp/output"
	"github.com/jstep/jstep/trace"
	"github.com/jstep/jstep/tui/internal/draw"
)

// sheet is a scrolling window on one display. Bubbles' viewport would need the
// whole text, and a display may have ten million atoms.
type sheet struct {
	view      trace.View
	numeric   bool
	element   string // of a sparse array, whose display leaves it out
	top, left int
	followed  interp.Rect // the last mark that was scrolled to

	// The rest is only for a noun whose atoms are at hand. Plain is its display as J prints it, and atoms is the view.
	noun         *interp.Array
	plain, atoms interp.View
	look         interp.Look
	place        int    // of the cursor
	followedIn   [2]int // the width and height in which the cursor was last scrolled to
	pictured     *output.Picture
}

func textSheet(value trace.Value, display interp.Display) sheet {
	info := value.Info()
	numeric := slices.Contains([]string{"integer", "floating", "complex", "extended", "rational"}, info.Type) || info.Element != ""
	return sheet{view: value.View(display), numeric: numeric, element: info.Element}
}

func nounSheet(noun *interp.Array) sheet {
	view := noun.View(interp.Look{})
	return sheet{view: view, numeric: noun.IsNumeric(), element: noun.Info().Element, noun: noun, plain: view, atoms: view}
}

func (s *sheet) lookAs(look interp.Look) {
	if look == s.look {
		return
	}
	s.look, s.atoms, s.followed = look, s.plain, interp.Rect{}
	if look != (interp.Look{}) {
		s.atoms = s.noun.View(look)
	}
	s.view = s.atoms
}

func (s *sheet) isString() bool { return s.noun.IsText() && len(s.noun.Arrangement()) == 1 }

// rowLength returns the number of places in a row.
func (s *sheet) rowLength() int { return lengthFromEnd(s.noun.Arrangement(), 1) }

// lengthFromEnd takes an axis that a shape lacks for one of length 1.
func lengthFromEnd(shape []int, axis int) int {
	if axis > len(shape) {
		return 1
	}
	return shape[len(shape)-axis]
}

func (s *sheet) rectOf(place int) interp.Rect { return s.atoms.Place(place, s.left) }

func (s *sheet) placeAt(row, column int) int { return s.atoms.Nearest(row, column, s.left) }

func (s *sheet) picture() (_ *output.Picture, err error) {
	if s.pictured == nil {
		s.pictured, err = s.noun.Picture()
	}
	return s.pictured, err
}

// highlight is parts of a display to pick out, with a glyph in the margin of their rows.
type highlight struct {
	rects []interp.Rect
	ink   draw.Ink
	glyph string
}

func (h highlight) margin() int { return 2 * min(len(h.rects), 1) }

// moved returns marks that were made for the plain display, around the same atoms in this one.
func (s *sheet) moved(marks highlight) highlight {
	if s.look == (interp.Look{}) {
		return marks
	}
	marks.rects = slices.Clone(marks.rects)
	for i, r := range marks.rects {
		first := s.plain.Nearest(r.Top, r.Left, r.Left)
		last := s.plain.Nearest(r.Top+r.Rows-1, r.Left+r.Columns-1, r.Left+r.Columns-1)
		marks.rects[i] = s.atoms.Locate(interp.Region{First: first, Count: last - first + 1})
	}
	return marks
}

// draw returns the visible rows. The width does not count the margin of the marks.
func (s *sheet) draw(marks highlight, width, height int) (lines []draw.Line) {
	if len(marks.rects) > 0 {
		s.reveal(marks.rects[0], width, height)
	}
	for i, text := range s.window(width, height) {
		lines = append(lines, s.marked(text, s.top+i, marks))
	}
	rows, columns := s.view.Size()
	if isOneRun := len(marks.rects) == 1; len(lines) < height && (isOneRun || rows == 1 && marks.rects != nil) && marks.rects[0].Columns < columns {
		lines = append(lines, s.underlined(marks.rects, width))
	}
	return lines
}

// underlined returns a line that picks out the columns of some rectangles, which go from left to right.
func (s *sheet) underlined(rects []interp.Rect, width int) draw.Line {
	line, done := draw.Line{draw.Plain.Text("  ")}, 0
	for _, r := range rects {
		from, to := draw.Clamp(r.Left-s.left, done, width), draw.Clamp(r.Left+r.Columns-s.left, done, width)
		line, done = line.Add(draw.Plain, draw.Spaces(from-done)+strings.Repeat("▔", to-from)), to
	}
	return line
}

func (s *sheet) window(width, height int) []string {
	rows, columns := s.view.Size()
	s.top, s.left = draw.Clamp(s.top, 0, rows-height), draw.Clamp(s.left, 0, columns-width)
	texts := s.view.Window(interp.Rect{Top: s.top, Left: s.left, Rows: height, Columns: width})
	for i := 0; s.numeric && i < len(texts); i++ {
		texts[i] = s.wholeNumbers(texts[i], s.top+i, width)
	}
	return texts
}

// wholeNumbers hides a number that an edge of the window cuts through, as the rest would read as another number.
func (s *sheet) wholeNumbers(text string, row, width int) string {
	continues := func(column int) bool {
		beyond := s.view.Window(interp.Rect{Top: row, Left: column, Rows: 1, Columns: 1})
		return len(beyond) == 1 && strings.TrimSpace(beyond[0]) != ""
	}
	if cut := strings.LastIndexByte(text, ' ') + 1; cut > 0 && cut < len(text) && draw.Width(text) == width && continues(s.left+width) {
		text = text[:cut] + "…"
	}
	if cut := strings.IndexByte(text, ' '); cut > 0 && s.left > 0 && continues(s.left-1) {
		text = draw.Spaces(cut-1) + "…" + text[cut:]
	}
	return text
}

// reveal scrolls to a mark once, so that the user can then scroll away from it.
func (s *sheet) reveal(r interp.Rect, width, height int) {
	if r == s.followed {
		return
	}
	s.followed = r
	if r.Top < s.top || r.Top+r.Rows > s.top+height {
		s.top = r.Top - max(0, height-r.Rows)/2
	}
	if r.Left < s.left || r.Left+r.Columns > s.left+width {
		s.left = r.Left - max(0, width-r.Columns)/2
	}
}

func (s *sheet) marked(text string, row int, marks highlight) draw.Line {
	if len(marks.rects) == 0 {
		return draw.Line{draw.Plain.Text(text)}
	}
	l, done, width := draw.Line{draw.Plain.Text("  ")}, 0, draw.Width(text)
	for _, r := range marks.rects {
		if hasRow(r, row) {
			from, to := draw.Clamp(r.Left-s.left, done, width), draw.Clamp(r.Left+r.Columns-s.left, done, width)
			l[0].Text = marks.glyph + " "
			l, done = l.Add(draw.Plain, ansi.Cut(text, done, from)).Add(marks.ink, ansi.Cut(text, from, to)), to
		}
	}
	return l.Add(draw.Plain, ansi.Cut(text, done, width))
}

func hasRow(r interp.Rect, row int) bool { return r.Top <= row && row < r.Top+r.Rows }
