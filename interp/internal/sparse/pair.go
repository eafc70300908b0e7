package sparse

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// paired applies the dyad between two arrays, of which the short one has only leading axes of the long one.
func (c call) paired(longer, shorter *array.Array, f func(long, short *array.Array) *array.Array) *array.Array {
	axes := sparseAxes(longer, shorter)
	common, _ := slices.BinarySearch(axes, shorter.Rank())
	long, short := longer.AsEntries(axes, array.False), shorter.AsEntries(axes[:common], array.False)
	if common < len(axes) {
		short = short.Purged(0)
	}
	result := array.Entries{Shape: long.Shape, Axes: axes, Element: f(long.Element, short.Element)}

	// A zero in a product settles it, so the other's entries there need not be stored.
	absorbs := isOneOf(c.verb, "*", "*.")
	fromLong, fromShort := long, short
	if absorbs && short.HasZeroElement() {
		fromLong = long.Filter(func(i int) bool { return rowOf(short, long.Index(i)[:common]) < short.Len() })
	}
	const manyCopies = 1 << 16
	switch copies := size(array.Lengths(long.Shape, axes[common:])); {
	case absorbs && long.HasZeroElement():
		fromShort = short.Pick(nil)
	case copies*float64(short.Len()) > manyCopies && copies > 1:
		changes := array.Entries{Shape: short.Shape, Axes: short.Axes, Indices: short.Indices, Element: result.Element}
		changes.Values = f(long.Element, short.Values)
		if changes.Values.Type().CanBeSparse() {
			fromShort = changes.Purged(0)
		}
	}
	extra, count := extended(fromShort, array.Lengths(long.Shape, axes[common:]))
	table, _ := array.DistinctIndices(slices.Concat(fromLong.Indices, extra), fromLong.Len()+count)
	result.Indices = table.Ints()
	result.Values = f(long.ValuesAt(table), short.ValuesAt(table))
	return settled(c.verb, result)
}

// sparseAxes returns the axes that are sparse in either array.
func sparseAxes(arrays ...*array.Array) (axes []int) {
	for _, a := range arrays {
		if a.IsSparse() {
			axes = array.JoinAxes(axes, a.Entries().Axes)
		}
	}
	return axes
}

// extended returns the index of each entry followed by every position on some more axes, and how many that makes.
func extended(e array.Entries, more []int) (indices []int64, count int) {
	if e.Len() == 0 {
		return nil, 0
	}
	copies := array.Count(more)
	indices, position := array.NewIndices(array.Count([]int{e.Len(), copies}), len(e.Axes)+len(more))[:0], make([]int64, len(more))
	for i := range e.Len() {
		for k := range copies {
			indices = append(append(indices, e.Index(i)...), array.Unravel(position, k, more)...)
		}
	}
	return indices, e.Len() * copies
}

// rowOf returns the number of the entry with an index, or the number of entries if there is none.
func rowOf(e array.Entries, index []int64) int {
	if first, end := e.Find(index); first < end {
		return first
	}
	return e.Len()
}
