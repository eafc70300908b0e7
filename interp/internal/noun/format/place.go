package format

import "github.com/jstep/jstep/interp/internal/noun/array"

// Shown returns the array of the atoms that a display shows: the noun itself, or the values that a sparse one lists.
func Shown(a *array.Array) *array.Array {
	if !a.IsSparse() {
		return a
	}
	e := a.Entries()
	if e.Values.Rank() == 1 {
		return e.Values.Reshaped(e.Len(), 1)
	}
	return e.Values
}

// shown returns the layout of the Shown atoms, and the column at which it starts.
func (v *View) shown() (l *layout, origin int) {
	if listing := v.layout.listing; listing != nil {
		return listing.values, listing.indices.width + barWidth
	}
	return v.layout, 0
}

// Place returns the rectangle of one of the Shown atoms, in a window whose left edge is at a column.
// It is never empty: a box with no inside has a piece of its border.
func (v *View) Place(atom, edge int) (top, left, rows, columns int) {
	l, _ := v.shown()
	if atom < 0 || atom >= l.noun.Len() {
		return 0, 0, 0, 0
	}
	r := v.place(atom)
	if l.sketched && l.noun.Type().IsText() && edge <= r.left && r.left < edge+widestWindow {
		first := v.firstInWindow(atom-r.left, edge, r.left-edge)
		r = v.placeCharacter(atom, first, r.top)
		r.left, r.right = r.left+edge, r.right+edge
	}
	r.top, r.left = min(r.top, r.bottom-1), max(0, min(r.left, r.right-1))
	return r.top, r.left, r.bottom - r.top, max(1, r.right-r.left)
}

const widestWindow = 1000

// firstInWindow returns the atom with which a sketch starts a row of text, and fetches enough for so many columns.
func (v *View) firstInWindow(rowStart, edge, columns int) int {
	v.fetch.atoms(v.layout.noun, rowStart+edge-maxCharacterBytes, (columns+3)*maxCharacterBytes)
	return characterStart(v.layout.noun, rowStart+edge, rowStart)
}

// Nearest returns the Shown atom at a line and a column of such a window, or else the next one, or else the last.
// With no atoms it returns 0.
func (v *View) Nearest(line, column, edge int) int {
	l, origin := v.shown()
	if l.noun.IsEmpty() {
		return 0
	}
	line, column = min(max(line, 0), l.height-1), max(column-origin, 0)
	if v.lines != nil {
		first, end := v.lineStart(line), v.lineStart(line+1)
		return min(fitting(l.noun, first, end, column), max(first, end-1), l.noun.Len()-1)
	}
	_, rows, columns := tableShape(l.noun)
	plane, row := l.stack().planeAt(line)
	for row < 0 {
		line++
		plane, row = l.stack().planeAt(line)
	}
	if l.boxes != nil {
		row, column = min(l.boxes.rows.slotAt(row), rows-1), column-1
	}
	first := (plane*rows + row) * columns
	switch last := first + columns - 1; {
	case !l.noun.Type().IsText():
		return min(first+l.columns.slotAt(column+l.columns.gap), last)
	case l.sketched:
		edge = min(max(edge, 0), column, columns-1)
		width := min(column-edge, widestWindow)
		start := v.firstInWindow(first, edge, width)
		return fitting(l.noun, start, min(last, start+(width+1)*maxCharacterBytes), width)
	default:
		return fitting(l.noun, first, last, column)
	}
}

type rectangle struct{ top, left, bottom, right int }

// place returns the rectangle of one of the Shown atoms.
func (v *View) place(atom int) rectangle {
	if v.lines != nil {
		line := v.lineOf(atom)
		return v.placeCharacter(atom, v.lineStart(line), line)
	}
	l, origin := v.shown()
	_, rows, columns := tableShape(l.noun)
	top, row, column := l.stack().top(atom/columns/rows), atom/columns%rows, atom%columns
	if l.noun.Type().IsText() && !l.sketched {
		return v.placeCharacter(atom, atom-column, top+row)
	}
	left, width := origin+l.columns.start(column), l.columns.size(column)
	if l.boxes == nil {
		return rectangle{top + row, left, top + row + 1, left + width}
	}
	top += 1 + l.boxes.rows.start(row)
	return rectangle{top, left + 1, top + l.boxes.rows.size(row), left + 1 + width}
}

// placeCharacter returns the rectangle of the character that an atom is, or is one byte of.
func (v *View) placeCharacter(atom, lineStart, line int) rectangle {
	a, first := v.layout.noun, characterStart(v.layout.noun, atom, lineStart)
	_, size := characterAt(a, first)
	if first+size <= atom { // a stray byte
		first, size = atom, 1
	}
	_, left := v.characters(a, lineStart, first-lineStart, false)
	_, width := v.characters(a, first, size, false)
	return rectangle{line, left, line + 1, left + width}
}
