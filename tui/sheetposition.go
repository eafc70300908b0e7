package tui

import (
	"fmt"
	"strings"

	"github.com/jstep/jstep/tui/internal/draw"
)

// position says which part of the display a window shows, unless that is all of it. It gives a noun's indices, from 0.
func (s *sheet) position(width, height int) string {
	var notes []string
	if s.element != "" {
		notes = append(notes, "the rest are "+s.element)
	}
	rows, columns := s.view.Size()
	hasAtoms := s.noun != nil && s.noun.Places() > 0
	switch {
	case rows <= height || height <= 0:
	case hasAtoms:
		notes = append(notes, s.rowsInView(height))
	default:
		notes = append(notes, s.linesInView(height))
	}
	switch {
	case columns <= width:
	case hasAtoms:
		notes = append(notes, s.columnsInView(width))
	case s.noun == nil:
		notes = append(notes, fmt.Sprintf("characters %d–%d of %d", s.left+1, s.left+width, columns))
	}
	return strings.Join(notes, " · ")
}

// shortened drops the totals from a position that is wider than a width, as the title has the shape.
func shortened(position string, width int) string {
	if draw.Width(position) <= width {
		return position
	}
	notes := strings.Split(position, " · ")
	for i, note := range notes {
		notes[i], _, _ = strings.Cut(note, " of ")
	}
	return strings.Join(notes, " · ")
}

func (s *sheet) linesInView(height int) string {
	rows, _ := s.view.Size()
	return fmt.Sprintf("lines %d–%d of %d", s.top+1, s.top+height, rows)
}

func (s *sheet) rowsInView(height int) string {
	_, columns := s.view.Size()
	shape, bottom := s.noun.Arrangement(), s.top+height-1
	first, last := s.placeAt(s.top, 0), s.placeAt(bottom, columns)
	if s.rectOf(last).Top > bottom && last-s.rowLength() >= first && !s.isString() {
		last -= s.rowLength() // the window ends between two rows
	}
	from, to := first/s.rowLength(), last/s.rowLength()
	switch rows, all := lengthFromEnd(shape, 2), s.noun.Places()/s.rowLength(); {
	case s.isString():
		return rangeNote("character", "characters", first, last, shape[0])
	case to-from+1 == all:
		return s.linesInView(height) // of boxes that are taller than the pane
	case s.noun.IsSparse():
		return rangeNote("entry", "entries", from/(all/shape[0]), to/(all/shape[0]), shape[0])
	case len(shape) == 2:
		return rangeNote("row", "rows", from, to, rows)
	case from/rows == to/rows:
		return "plane " + s.planeOf(first) + " · " + rangeNote("row", "rows", from%rows, to%rows, rows)
	}
	return "planes " + s.planeOf(first) + "–" + s.planeOf(last) + " of " + spaced(shape[:len(shape)-2])
}

func (s *sheet) planeOf(place int) string {
	index := s.noun.Index(place)
	return spaced(index[:max(0, len(index)-2)])
}

func (s *sheet) columnsInView(width int) string {
	first, last := s.placesAcross(s.top, width)
	from, to, all := first%s.rowLength(), last%s.rowLength(), s.rowLength()
	switch rows, columns := s.view.Size(); {
	case s.isString() && rows == 1:
		return rangeNote("character", "characters", from, to, all)
	case s.isString() || s.noun.IsSparse() || to-from+1 == all:
		return moreAcross(s.left > 0, s.left+width < columns)
	case len(s.noun.Arrangement()) > 1:
		return rangeNote("column", "columns", from, to, all)
	}
	return rangeNote("item", "items", from, to, all)
}

// placesAcross returns the first and the last place that can be read in a row of the window.
func (s *sheet) placesAcross(row, width int) (first, last int) {
	first, last = s.placeAt(row, s.left), s.placeAt(row, s.left+width-1)
	if s.numeric && first < last && s.rectOf(first).Left < s.left {
		first++
	}
	if r := s.rectOf(last); first < last && (r.Left >= s.left+width || s.numeric && r.Left+r.Columns > s.left+width) {
		last--
	}
	return first, last
}

func moreAcross(left, right bool) string {
	switch {
	case left && right:
		return "more on each side"
	case left:
		return "more to the left"
	}
	return "more to the right"
}

func rangeNote(one, many string, first, last, count int) string {
	if first == last {
		return fmt.Sprintf("%s %d of %d", one, first, count)
	}
	return fmt.Sprintf("%s %d–%d of %d", many, first, last, count)
}

// spaced writes a shape or an index as J does.
func spaced(numbers []int) string { return strings.Trim(fmt.Sprint(numbers), "[]") }
