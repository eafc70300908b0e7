package format

import (
	"github.com/charmbracelet/x/ansi"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// A layout says where each atom of a noun stands in its display.
type layout struct {
	noun          *array.Array
	height, width int
	columns       track
	boxes         *boxGrid // only for a noun with boxes in it
	listing       *listing // only for a sparse array
	sketched      bool     // see sketch.go
}

// A boxGrid is the part of a layout that only boxes need. Every plane has the same rows.
type boxGrid struct {
	rows track
	// contents is nil in a sketch, which makes each when it is drawn.
	contents []*layout
}

// A typesetter measures nouns and draws their lines.
type typesetter struct {
	style Style
	// reach is the number of columns that will ever be drawn. Nothing beyond it is measured.
	reach int
	// safe text is made Visible and measured as a terminal does, not as J does.
	safe bool
	// labels go in the borders of boxes: see label.go.
	labels bool
	// poll, if set, is called every so often during long work.
	poll  func()
	fetch Fetch
	// known saves measuring again a boxed noun that occurs many times within another.
	known map[*array.Array]*layout
	// long saves a View from converting a very long number again for every window.
	long map[atomKey][]byte
	// widestDrawn is the width of the widest number or symbol drawn so far.
	widestDrawn int
	scratch     []byte
	pen         pen
}

type atomKey struct {
	noun  *array.Array
	index int
}

// tableShape returns the axes that frame a noun's planes, and the rows and columns of each.
func tableShape(a *array.Array) (frame []int, rows, columns int) {
	switch shape := a.Shape(); len(shape) {
	case 0:
		return nil, 1, 1
	case 1:
		return nil, 1, shape[0]
	default:
		return shape[:len(shape)-2], shape[len(shape)-2], shape[len(shape)-1]
	}
}

func (l *layout) stack() stack {
	frame, rows, _ := tableShape(l.noun)
	if l.boxes != nil {
		rows = l.boxes.rows.extent() + 2
	}
	return stack{frame, rows}
}

// sized completes a layout whose tracks are known.
func (l *layout) sized() *layout {
	if l.listing != nil {
		l.height, l.width = l.listing.values.height, l.listing.indices.width+barWidth+l.listing.values.width
		return l
	}
	l.height, l.width = l.stack().height(0), l.columns.extent()
	if l.boxes != nil {
		l.width += 2
	}
	return l
}

// measure lays out a noun that lies within so many boxes.
func (ts *typesetter) measure(a *array.Array, depth int) *layout {
	_, _, columns := tableShape(a)
	l := &layout{noun: a}
	if a.Type() == array.Boxed || a.Type().IsText() {
		ts.fetch.atoms(a, 0, a.Len())
	}
	switch {
	case a.IsSparse():
		return listed(a, func(table *array.Array) *layout { return ts.measure(table, depth) })
	case a.IsEmpty():
		l.columns = track{count: min(columns, endless), uniform: 1}
	case a.Type() == array.Boxed:
		return ts.measureBoxes(a, depth)
	case a.Type().IsText():
		l.columns = track{count: ts.widestRow(a, depth > 0), uniform: 1}
	case a.Type() == array.Bool:
		l.columns = track{count: columns, uniform: 1, gap: 1}
	case columns == 1:
		l.columns = track{count: 1, uniform: ts.widestAtom(a, 0, 1), gap: 1}
	default:
		array.Reserve(min(columns, ts.reach), 8)
		l.columns = track{gap: 1, ends: make([]int, 0, min(columns, ts.reach))}
		for column := 0; column < columns && l.columns.extent() < ts.reach; column++ {
			l.columns.add(ts.widestAtom(a, column, columns))
		}
	}
	return l.sized()
}

func (ts *typesetter) widestAtom(a *array.Array, first, step int) int {
	widest := 0
	for i := first; i < a.Len(); i += step {
		_, width := ts.atom(a, i)
		widest = max(widest, width)
	}
	return widest
}

func (ts *typesetter) widestRow(a *array.Array, boxed bool) int {
	_, _, columns := tableShape(a)
	widest := 0
	for first := 0; first < a.Len(); first += columns {
		_, width := ts.characters(a, first, min(columns, product(ts.reach, maxCharacterBytes)), boxed)
		widest = max(widest, width)
	}
	return widest
}

// maxCharacterBytes is the most atoms that one character can take.
const maxCharacterBytes = 4

func (ts *typesetter) measureBoxes(a *array.Array, depth int) *layout {
	array.CheckNesting(depth)
	if l := ts.known[a]; l != nil {
		return l
	}
	const layoutBytes = 112
	array.Reserve(a.Len(), layoutBytes)
	contents := make([]*layout, a.Len())
	for i, inner := range a.Boxes() {
		if i > 0 && inner == contents[i-1].noun {
			contents[i] = contents[i-1]
		} else {
			contents[i] = ts.measure(inner, depth+1)
		}
	}
	l := ts.bordered(a, contents)
	if depth > 0 {
		if ts.known == nil {
			ts.known = map[*array.Array]*layout{}
		}
		ts.known[a] = l
	}
	return l
}

// bordered lays out boxes around contents that are already measured.
func (ts *typesetter) bordered(a *array.Array, contents []*layout) *layout {
	_, rows, columns := tableShape(a)
	heights, widths := make([]int, rows), make([]int, columns)
	for i, inner := range contents {
		row, column := i/columns%rows, i%columns
		heights[row], widths[column] = max(heights[row], inner.height), max(widths[column], inner.width)
		if ts.labels {
			widths[column] = max(widths[column], len(Label(a.Boxes()[i])))
		}
	}
	grid := &boxGrid{rows: ruled(heights), contents: contents}
	return (&layout{noun: a, columns: ruled(widths), boxes: grid}).sized()
}

// ruled returns a track with room for a rule between its slots. It takes over the slice of their sizes.
func ruled(sizes []int) track {
	t := track{gap: 1, ends: sizes[:0]}
	for _, size := range sizes {
		t.add(size)
	}
	return t
}

// atom returns the text of a number or a symbol, good until the next call, and its width.
func (ts *typesetter) atom(a *array.Array, i int) (text []byte, width int) {
	const longNumber = 50
	if ts.poll != nil {
		ts.poll()
	}
	ts.fetch.atoms(a, i, 1)
	if ts.safe && a.Type().IsExact() && extraWeight(a, i) > longNumber {
		key := atomKey{a, i}
		if ts.long[key] == nil {
			ts.long[key] = AppendAtom(nil, a, i, ts.style.Precision)
		}
		return ts.long[key], len(ts.long[key])
	}
	ts.scratch = AppendAtom(ts.scratch[:0], a, i, ts.style.Precision)
	if ts.safe && a.Type() == array.Symbol {
		return ts.measured(ts.scratch)
	}
	return ts.scratch, len(ts.scratch) // J measures even a symbol in bytes
}

// characters returns a run of characters as UTF-8, good until the next call, and its width.
func (ts *typesetter) characters(a *array.Array, first, count int, boxed bool) (text []byte, width int) {
	ts.scratch = appendCharacters(ts.scratch[:0], a, first, count)
	if boxed {
		blankControls(ts.scratch)
	}
	return ts.measured(ts.scratch)
}

func (ts *typesetter) measured(text []byte) ([]byte, int) {
	if !ts.safe {
		return text, consoleWidth(text)
	}
	safe := Visible(string(appendDrawn(nil, text)))
	return []byte(safe), ansi.StringWidth(safe)
}
