package tui

import (
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/tui/internal/draw"
)

// drawCursor draws the atoms between their rulers, and under them where the cursor is and what it is on.
func (g *grid) drawCursor(in area, marks highlight) (lines []draw.Line, position string) {
	s, reading := g.sheet(), g.reading(in)
	if s.noun.Places() == 0 {
		g.body = interp.Rect{}
		return reading, ""
	}
	if len(g.opened) > 0 {
		marks = highlight{}
	}
	labels := s.rowLabelWidth(in.width)
	g.body = interp.Rect{Left: labels + 2, Rows: in.height - len(reading), Columns: max(1, in.width-labels-2)}
	s.lookAs(g.look(g.body.Columns - 1)) // a line feed takes a column when the cursor is on it
	hasRuler := s.hasColumnRuler() && g.body.Rows > 1
	if hasRuler {
		g.body.Top, g.body.Rows = 1, g.body.Rows-1
	}
	texts := s.windowOnCursor(g.body.Columns, g.body.Rows)
	if hasRuler {
		lines = append(lines, s.columnRuler(in.inks, g.body))
	}
	cursor, marks := s.rectOf(s.place), s.moved(marks)
	for i, text := range texts {
		lines = append(lines, append(s.rowRuler(in.inks, s.top+i, labels, cursor, marks), s.withCursor(in.inks, text, s.top+i, cursor)...))
	}
	return append(lines, reading...), shortened(s.position(g.body.Columns, g.body.Rows), in.width)
}

// reading returns the cursor's path and the exact atom, on more lines if a number needs them.
func (g *grid) reading(in area) []draw.Line {
	s := g.sheet()
	at := "at " + pathText(g.path(), in.width/2) + "  "
	if s.noun.Places() == 0 {
		return []draw.Line{{in.inks.focus.Text(at), draw.Plain.Text(s.noun.Label() + " has no atoms")}}
	}
	most := draw.Clamp((in.height+1)/3, 1, 8)
	if s.noun.IsBoxed() {
		most = 1 // it can be opened
	}
	atom := s.noun.Line(s.place, most*in.width)
	if most == 1 || draw.Width(at+atom) <= in.width {
		return []draw.Line{{in.inks.focus.Text(at), draw.Plain.Text(atom)}}
	}
	lines := []draw.Line{{in.inks.focus.Text(at)}}
	for text := range strings.SplitSeq(ansi.Hardwrap(draw.Cut(atom, (most-1)*in.width), in.width, true), "\n") {
		lines = append(lines, draw.Line{draw.Plain.Text(text)})
	}
	return lines
}

// windowOnCursor scrolls to the cursor once, so that the wheel can then scroll away from it.
func (s *sheet) windowOnCursor(width, height int) (texts []string) {
	// Drawing a big noun can widen its columns, and scrolling wide characters can shift them.
	for range 3 {
		r := s.rectOf(s.place)
		if r == s.followed && s.followedIn == [2]int{width, height} && texts != nil {
			break
		}
		if r != s.followed || s.followedIn != [2]int{width, height} {
			s.followed, s.followedIn = r, [2]int{width, height}
			s.scrollTo(r, width, height)
		}
		texts = s.window(width, height)
	}
	return texts
}

// scrollTo scrolls as little as shows a rectangle, with its border if it is a box, or else its top left corner.
func (s *sheet) scrollTo(r interp.Rect, width, height int) {
	if s.noun.IsBoxed() {
		down, across := min(1, (height-1)/2), min(1, (width-1)/2)
		r = interp.Rect{Top: r.Top - down, Left: r.Left - across, Rows: r.Rows + 2*down, Columns: r.Columns + 2*across}
	}
	s.top, s.left = min(max(s.top, r.Top+r.Rows-height), r.Top), min(max(s.left, r.Left+r.Columns-width), r.Left)
	if s.place%s.rowLength() == 0 && r.Left+r.Columns <= width {
		s.left = 0 // for the indices of a sparse array
	}
}

func (s *sheet) withCursor(inks *inks, text string, row int, cursor interp.Rect) draw.Line {
	from, to := max(0, cursor.Left-s.left), cursor.Left+cursor.Columns-s.left
	width := draw.Width(text)
	if !hasRow(cursor, row) || to <= 0 || from > width {
		return draw.Line{draw.Plain.Text(text)}
	}
	atom := draw.Padded(ansi.Cut(text, from, to), 1)
	return draw.Line{draw.Plain.Text(ansi.Cut(text, 0, from)), inks.selected.Text(atom), draw.Plain.Text(ansi.Cut(text, to, width))}
}

// rowLabel returns the index of a place's row. In a string, it is that of the first character of a line.
func (s *sheet) rowLabel(place int) string {
	index := s.noun.Index(place)
	if s.isString() {
		return spaced(index)
	}
	return spaced(index[:max(0, len(index)-1)])
}

// rowLabelWidth is 0 if the rows need no labels, or if those would take too much of a width.
func (s *sheet) rowLabelWidth(width int) int {
	rows, columns := s.plain.Size()
	need := len(s.rowLabel(s.noun.Places() - 1))
	if s.noun.IsSparse() || s.isString() && rows == 1 && columns < width-2 || need > width/2 {
		return 0
	}
	return need
}

func (s *sheet) rowRuler(inks *inks, row, width int, cursor interp.Rect, marks highlight) draw.Line {
	label, sign, ink := "", " ", inks.faint
	place := s.placeAt(row, 0)
	r := s.rectOf(place)
	isFirstLine := row == max(r.Top, s.top) && hasRow(r, row)
	if isFirstLine && width > 0 {
		label = s.rowLabel(place)
	}
	switch {
	case isFirstLine && hasRow(cursor, row):
		sign, ink = "›", inks.focus
	case slices.ContainsFunc(marks.rects, func(r interp.Rect) bool { return hasRow(r, row) }):
		sign = marks.glyph
	}
	return draw.Line{ink.Text(draw.Spaces(width-len(label)) + label + sign + " ")}
}

func (s *sheet) hasColumnRuler() bool {
	rows, _ := s.view.Size()
	return len(s.noun.Arrangement()) > 0 && !s.noun.IsSparse() && !(s.isString() && rows > 1)
}

// columnRuler labels the cursor's column, and as many others, at round intervals, as have room.
func (s *sheet) columnRuler(inks *inks, body interp.Rect) draw.Line {
	first, last := s.placesAcross(s.rectOf(s.place).Top, body.Columns)
	length := s.rowLength()
	labelled := func(place int) (label string, left int) {
		label, r := strconv.Itoa(place%length), s.rectOf(place)
		if s.numeric && r.Columns >= len(label) {
			r.Left += r.Columns - len(label)
		}
		return label, draw.Clamp(r.Left-s.left, 0, body.Columns-len(label))
	}
	own, ownLeft := "", 0
	if first <= s.place && s.place <= last {
		own, ownLeft = labelled(s.place)
	}
	from, to := s.rectOf(first), s.rectOf(last)
	interval := roundInterval((len(strconv.Itoa(last%length))+1)*(last-first), to.Left+to.Columns-from.Left-from.Columns)
	ruler := ""
	for place := first + (interval-first%length%interval)%interval; place <= last; place += interval {
		label, left := labelled(place)
		touchesOwn := own != "" && left <= ownLeft+len(own) && ownLeft <= left+len(label)
		if !touchesOwn && (ruler == "" || left > len(ruler)) {
			ruler = draw.Padded(ruler, left) + label
		}
	}
	ruler = draw.Padded(ruler, ownLeft+len(own))
	return draw.Line{inks.faint.Text(draw.Spaces(body.Left) + ruler[:ownLeft]), inks.focus.Text(own), inks.faint.Text(ruler[ownLeft+len(own):])}
}

// roundInterval returns every how many labels can be kept, if all would need so many columns.
func roundInterval(needed, room int) int {
	for _, interval := range []int{1, 2, 5, 10} {
		if needed <= room*interval {
			return interval
		}
	}
	return 20
}
