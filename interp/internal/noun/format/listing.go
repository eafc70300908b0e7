package format

import (
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// A listing is the layout of a sparse array: the index of each entry, a bar, and the entry's values.
type listing struct {
	indices, values *layout
}

const barWidth = len(" | ")

// listed lays out a sparse array, given the way to lay out its two tables.
func listed(a *array.Array, layOut func(*array.Array) *layout) *layout {
	l := &layout{noun: a, listing: &listing{layOut(a.Entries().IndexTable()), layOut(Shown(a))}}
	return l.sized()
}

// top returns the line on which an entry begins.
func (l *listing) top(entry int) int {
	planes := l.values.stack()
	if len(planes.frame) == 0 {
		return entry
	}
	return entry * (planes.height(1) + len(planes.frame))
}

func (ts *typesetter) drawListing(l *listing, line, origin int) {
	if pitch := l.top(1); line%pitch == 0 {
		ts.draw(l.indices, line/pitch, origin, true)
	}
	const upright = 9 // among the box characters
	bar := origin + l.indices.width + 1
	ts.pen.repeat(ts.style.BoxCharacters[upright], bar, bar+1)
	ts.draw(l.values, line, bar+2, true)
}

// locateEntries returns the lines of the entries that hold a run of atoms, if they are all that those entries hold.
func (v *View) locateEntries(first, count int) (top, rows int) {
	e, l := v.layout.noun.Entries(), v.layout.listing
	for leading := range len(e.Axes) + 1 {
		if leading > 0 && e.Axes[leading-1] != leading-1 {
			break
		}
		if size := sizeOf(e.Shape[leading:]); count > 0 && count == size && first%size == 0 {
			from, to := e.Find(array.Unravel(make([]int64, leading), first/size, e.Shape[:leading]))
			return l.top(from), min(l.top(to), v.layout.height) - min(l.top(from), v.layout.height)
		}
	}
	return 0, 0
}

func sizeOf(shape []int) int {
	size := 1
	for _, length := range shape {
		size = product(size, length)
	}
	return size
}
