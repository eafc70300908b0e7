package format

import "github.com/jstep/jstep/interp/internal/noun/array"

// View draws any part of a noun's full display as safe text, in time that does
// not depend on the noun's size. A small noun looks exactly as in J, and a big
// one is sketched. A View is for one goroutine at a time.
type View struct {
	typesetter
	layout *layout
	// lines is set for a string that is broken into lines.
	lines *lineBreaks
}

// Look is how a View departs from J's display.
type Look struct {
	// Shapes writes the shape and the type of each box's contents in the border above them.
	Shapes bool
	// Wrap, if positive, is the width at which the lines of a string are broken.
	Wrap int
}

// NewView returns a view of the noun.
func NewView(a *array.Array, style Style) *View { return Fetch(nil).NewView(a, style) }

// NewView returns a view that fetches only the atoms that it measures or draws.
func (f Fetch) NewView(a *array.Array, style Style) *View { return f.NewViewAs(a, style, Look{}) }

// NewViewAs is NewView with a look.
func (f Fetch) NewViewAs(a *array.Array, style Style, look Look) *View {
	v := &View{typesetter: typesetter{style: style, reach: endless, safe: true, labels: look.Shapes, fetch: f, long: map[atomKey][]byte{}}}
	switch isString := a.Type().IsText() && a.Rank() == 1; {
	case isString && look.Wrap > 0 && a.Len() > longestMeasuredString:
		v.breakEvenly(a, look.Wrap)
	case isString && look.Wrap > 0:
		v.breakLines(a, look.Wrap)
	case v.remainingWeight(a, exactWeight, 0) < 0:
		v.layout = v.sketch(a)
	case isString:
		v.breakLines(a, endless)
	default:
		v.layout = v.measure(a, 0)
	}
	return v
}

// Size returns the lines and columns of the whole display. The columns of a
// big noun grow if a Window meets a number wider than any seen before.
func (v *View) Size() (rows, columns int) { return v.layout.height, v.layout.width }

// Window returns the part of a rectangle that lies within the display, as lines of equal width.
func (v *View) Window(top, left, rows, columns int) []string {
	for {
		l := v.layout
		first, last := overlap(top, rows, l.height)
		from, to := overlap(left, columns, l.width)
		var lines []string
		for line := first; line < last; line++ {
			lines = append(lines, v.windowLine(line, from, to))
		}
		if l.listing != nil {
			l = l.listing.values
		}
		if !l.sketched || l.boxes != nil || v.widestDrawn <= l.columns.uniform {
			return lines
		}
		l.columns.uniform = v.widestDrawn
		l.sized()
		v.layout.sized()
	}
}

// overlap returns the part of a run that lies between 0 and a limit.
func overlap(start, count, limit int) (from, to int) {
	start = min(max(start, -endless), limit)
	from = max(start, 0)
	return from, max(min(start+min(max(count, 0), 2*endless), limit), from)
}

func (v *View) windowLine(line, left, right int) string {
	if v.lines != nil {
		text, width := v.stringLine(line)
		if left == 0 && width <= right {
			return string(AppendRepeated(text, ' ', right-width))
		}
		return excerpt(string(text), left, right)
	}
	text := Visible(string(appendDrawn(nil, v.line(v.layout, line, left, right))))
	return excerpt(text, left-v.pen.start, right-v.pen.start)
}

// Locate returns the smallest rectangle around a run of atoms in row-major order, or zeros if there are none.
// The rectangle of a box is the inside of its border.
func (v *View) Locate(first, count int) (top, left, rows, columns int) {
	if v.layout.listing != nil {
		top, rows = v.locateEntries(first, count)
		if rows == 0 {
			return 0, 0, 0, 0
		}
		return top, 0, rows, v.layout.width
	}
	first, end := overlap(first, count, v.layout.noun.Len())
	if first == end {
		return 0, 0, 0, 0
	}
	from, to := v.place(first), v.place(end-1)
	if from.top != to.top {
		from.left, to.right = 0, v.layout.width
		if v.layout.boxes != nil {
			from.left, to.right = 1, to.right-1
		}
	}
	return from.top, from.left, to.bottom - from.top, to.right - from.left
}
