package format

import (
	"strconv"

	"github.com/charmbracelet/x/ansi"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// A sketch is the layout of a noun too big to measure. Its columns all have
// one width, taken from a sample, and its boxes hold one-line summaries.
const (
	exactWeight = 50_000 // the heaviest noun that a View measures in full
	sampleSize  = 48

	fewBoxes       = 32    // so few boxes are laid out one by one,
	fewBoxesWeight = 1_000 // with about so much of their contents in full
	wideSummary    = 60
	narrowSummary  = 24
)

// remainingWeight takes the work of measuring a noun from a budget, and stops once that is negative.
func (ts *typesetter) remainingWeight(a *array.Array, budget, depth int) int {
	const deepest = 1000
	if a.IsSparse() {
		return max(-1, budget-1-len(a.Entries().Indices)-a.Entries().Values.Len())
	}
	budget -= max(a.Len(), 1)
	if budget < 0 || depth > deepest {
		return -1
	}
	ts.fetch.atoms(a, 0, a.Len())
	for i := 0; i < a.Len() && budget >= 0; i++ {
		switch a.Type() {
		case array.Boxed:
			budget = ts.remainingWeight(a.Boxes()[i], budget, depth+1)
		case array.Extended, array.Rational, array.Symbol:
			budget -= extraWeight(a, i)
		default:
			return budget
		}
	}
	return budget
}

// extraWeight counts the length of an atom that can have any length, in units of about one ordinary number.
func extraWeight(a *array.Array, i int) int {
	switch a.Type() {
	case array.Extended:
		return a.Extendeds()[i].BitLen() / 64
	case array.Rational:
		return a.Rationals()[i].Num().BitLen()/64 + a.Rationals()[i].Denom().BitLen()/64
	case array.Symbol:
		return len(a.Symbols()[i]) / 16
	}
	return 0
}

// sampled returns the index of the k'th atom of a sample, which takes both ends and scatters between them.
func sampled(k, count int) int {
	const scatter = 0x9e3779b97f4a7c15
	if k == 1 {
		return count - 1
	}
	return int(uint64(k) * scatter % uint64(count))
}

func (ts *typesetter) sketch(a *array.Array) *layout {
	switch {
	case a.IsSparse():
		return ts.sketchListing(a)
	case a.IsEmpty():
		return ts.measure(a, 0)
	}
	_, rows, columns := tableShape(a)
	l := &layout{noun: a, sketched: true, columns: track{count: columns, gap: 1, uniform: 1}}
	switch {
	case a.Type().IsText():
		l.columns.gap = 0
	case a.Type() != array.Boxed:
		for k, budget := 0, fewBoxesWeight; k < sampleSize && budget >= 0; k++ {
			i := sampled(k, a.Len())
			_, width := ts.atom(a, i)
			l.columns.uniform, budget = max(l.columns.uniform, width), budget-extraWeight(a, i)
		}
	case a.Len() <= fewBoxes:
		return ts.sketchFewBoxes(a)
	default:
		l.boxes = &boxGrid{rows: track{count: rows, gap: 1, uniform: 1}}
		for k := range sampleSize {
			inner := ts.fetch.box(a, sampled(k, a.Len()))
			l.columns.uniform = max(l.columns.uniform, ansi.StringWidth(ts.fetch.Line(inner, ts.style, narrowSummary)))
			if ts.labels {
				l.columns.uniform = max(l.columns.uniform, len(Label(inner)))
			}
		}
	}
	return l.sized()
}

// sketchListing gives the indices as many digits as the longest sparse axis needs.
func (ts *typesetter) sketchListing(a *array.Array) *layout {
	l := listed(a, ts.sketch)
	indices := l.listing.indices
	for _, axis := range a.Entries().Axes {
		indices.columns.uniform = max(indices.columns.uniform, len(strconv.Itoa(a.Shape()[axis]-1)))
	}
	indices.sized()
	return l.sized()
}

func (ts *typesetter) sketchFewBoxes(a *array.Array) *layout {
	ts.fetch.atoms(a, 0, a.Len())
	contents := make([]*layout, a.Len())
	for i, inner := range a.Boxes() {
		if ts.remainingWeight(inner, fewBoxesWeight/a.Len(), 0) >= 0 {
			contents[i] = ts.measure(inner, 1)
		} else {
			contents[i] = ts.summary(inner, wideSummary)
		}
	}
	return ts.bordered(a, contents)
}

// summary lays out the Line of a noun in its place.
func (ts *typesetter) summary(a *array.Array, width int) *layout {
	return ts.measure(array.OfString(ts.fetch.Line(a, ts.style, width)), 1)
}
