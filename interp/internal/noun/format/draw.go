package format

import "github.com/jstep/jstep/interp/internal/noun/array"

// A pen writes the part of one line that falls between two columns.
type pen struct {
	left, right int
	text        []byte
	// start and end are the columns that the text covers. They may overshoot, as pieces are written whole.
	start, end int
}

// put writes a piece at a column, after blanks for any columns skipped.
func (p *pen) put(column int, piece []byte, width int) {
	if column >= p.right || column+width <= p.left && column < p.left {
		return
	}
	if column < p.start {
		p.start, p.end = column, column
	}
	p.text = append(AppendRepeated(p.text, ' ', column-p.end), piece...)
	p.end = column + width
}

// repeat writes a one-column character from one column up to another.
func (p *pen) repeat(c byte, from, to int) {
	from, to = max(from, p.left), min(to, p.right)
	if from < to {
		p.text = AppendRepeated(AppendRepeated(p.text, ' ', from-p.end), c, to-from)
		p.end = to
	}
}

// line draws the columns from left up to right of one line. The text is good until the next call.
func (ts *typesetter) line(l *layout, line, left, right int) []byte {
	ts.pen = pen{left: left, right: right, start: left, end: left, text: ts.pen.text[:0]}
	ts.draw(l, line, 0, false)
	return ts.pen.text
}

// draw writes one line of a layout whose left edge is at the column origin.
func (ts *typesetter) draw(l *layout, line, origin int, boxed bool) {
	if line < 0 || line >= l.height || l.noun.IsEmpty() {
		return
	}
	if l.listing != nil {
		ts.drawListing(l.listing, line, origin)
		return
	}
	plane, line := l.stack().planeAt(line)
	_, rows, columns := tableShape(l.noun)
	switch {
	case line < 0:
		return
	case l.boxes != nil:
		ts.drawBoxes(l, plane, line, origin)
	case l.noun.Type().IsText():
		ts.drawCharacters(l, (plane*rows+line)*columns, origin, boxed)
	default:
		ts.drawAtoms(l, (plane*rows+line)*columns, origin, boxed)
	}
	if !boxed && !l.noun.Type().IsText() {
		ts.pen.repeat(' ', ts.pen.end, l.width) // the blanks before a piece that is out of reach
	}
}

// visible returns the range of a track's slots that the pen can reach.
func (p *pen) visible(t *track, origin int) (first, end int) {
	return t.slotAt(p.left - origin), min(t.slotAt(p.right-origin)+1, t.count)
}

func (ts *typesetter) drawCharacters(l *layout, first, origin int, boxed bool) {
	_, _, columns := tableShape(l.noun)
	end, reach := first+columns, ts.reach
	if l.sketched { // each atom counts as one column
		origin, reach = ts.pen.left, ts.pen.right-ts.pen.left+1
		ts.fetch.atoms(l.noun, first+origin-maxCharacterBytes, product(reach+1, maxCharacterBytes))
		first = characterStart(l.noun, min(first+origin, end), first)
	}
	text, width := ts.characters(l.noun, first, min(end-first, product(reach, maxCharacterBytes)), boxed)
	ts.pen.put(origin, text, width)
}

func (ts *typesetter) drawAtoms(l *layout, first, origin int, boxed bool) {
	from, to := ts.pen.visible(&l.columns, origin)
	for column := from; column < to; column++ {
		text, width := ts.atom(l.noun, first+column)
		ts.widestDrawn = max(ts.widestDrawn, width)
		left := origin + l.columns.start(column)
		right := left + l.columns.size(column)
		if l.noun.Type() != array.Symbol {
			ts.pen.put(right-width, text, width)
			continue
		}
		if boxed {
			blankControls(text)
		}
		ts.pen.put(left, text, width)
		ts.pen.repeat(' ', left+width, right)
	}
}

// Indices into Style.BoxCharacters. Each rule has three: its left end, its junction and its right end.
const (
	topRule       = 0
	middleRule    = 3
	bottomRule    = 6
	verticalLine  = 9
	horizontalBar = 10
)

func (ts *typesetter) drawBoxes(l *layout, plane, line, origin int) {
	rows := &l.boxes.rows
	row := rows.slotAt(line - 1)
	switch within := line - 1 - rows.start(row); {
	case line == 0:
		ts.drawRule(l, topRule, plane*rows.count, origin)
	case within < rows.size(row):
		ts.drawContents(l, plane, row, within, origin)
	case row+1 < rows.count:
		ts.drawRule(l, middleRule, plane*rows.count+row+1, origin)
	default:
		ts.drawRule(l, bottomRule, 0, origin)
	}
}

// drawRule draws the border above a row of boxes, counted through all planes, or the one at the bottom.
func (ts *typesetter) drawRule(l *layout, rule, row, origin int) {
	characters := &ts.style.BoxCharacters
	ts.pen.repeat(characters[rule], origin, origin+1)
	from, to := ts.pen.visible(&l.columns, origin+1)
	for column := from; column < to; column++ {
		edge, junction := origin+l.columns.start(column+1), characters[rule+1]
		if column+1 == l.columns.count {
			junction = characters[rule+2]
		}
		left := origin + 1 + l.columns.start(column)
		if ts.labels && rule != bottomRule {
			left += ts.drawLabel(ts.fetch.box(l.noun, row*l.columns.count+column), left, edge-left)
		}
		ts.pen.repeat(characters[horizontalBar], left, edge)
		ts.pen.repeat(junction, edge, edge+1)
	}
}

func (ts *typesetter) drawContents(l *layout, plane, row, line, origin int) {
	wall, rows := ts.style.BoxCharacters[verticalLine], &l.boxes.rows
	ts.pen.repeat(wall, origin, origin+1)
	from, to := ts.pen.visible(&l.columns, origin+1)
	for column := from; column < to; column++ {
		inner := ts.contents(l, (plane*rows.count+row)*l.columns.count+column)
		above := (rows.size(row) - inner.height) * ts.style.Vertical / 2
		before := (l.columns.size(column) - inner.width) * ts.style.Horizontal / 2
		ts.draw(inner, line-above, sum(origin+1+l.columns.start(column), before), true)
		edge := origin + l.columns.start(column+1)
		ts.pen.repeat(wall, edge, edge+1)
	}
}

func (ts *typesetter) contents(l *layout, box int) *layout {
	if l.sketched {
		return ts.summary(ts.fetch.box(l.noun, box), l.columns.uniform)
	}
	return l.boxes.contents[box]
}
