package search

import (
	"bytes"
	"math"
	"math/cmplx"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// position is an index as J returns it, or as Classify keeps it.
type position interface{ int32 | int64 }

// query asks where each cell of sought occurs among the items of known.
// Both hold runs of size atoms, and their shapes no longer matter.
type query struct {
	known, sought *array.Array
	items, size   int
	last          bool
	// distinct seeks each item only among the earlier ones that matched nothing.
	// That makes a difference because tolerant equality is not transitive.
	distinct bool
}

// Up to this many cells, or items, scanning costs less than building a table.
const fewToScan = 4

// locate answers the query, with the number of items for a cell that does not occur.
func locate[P position](t *core.Thread, q query, found []P) {
	typ, related := array.Common(q.known.Type(), q.sought.Type())
	switch {
	case len(found) == 0 || q.items == 0:
		clear(found)
		return
	case q.size == 0:
		fill(found, P(q.nth(0)))
		return
	case !related:
		fill(found, P(q.items))
		return
	case q.items >= math.MaxInt32:
		panic(fault.Limit.With("%d items are too many to search", q.items))
	}
	q.known, q.sought = q.known.As(typ), q.sought.As(typ)
	switch {
	case q.size == 1 && typ == array.Int:
		locateKeys(t, q, q.known.Ints(), q.sought.Ints(), found)
	case q.size == 1 && (typ == array.Bool || typ == array.Char):
		locateKeys(t, q, q.known.Bytes(), q.sought.Bytes(), found)
	case q.size == 1 && typ.IsText():
		locateKeys(t, q, q.known.Runes(), q.sought.Runes(), found)
	case min(len(found), q.items) <= fewToScan && !q.distinct:
		locateByScan(t, q, found)
	case !locatePacked(t, q, found) && !locateDisguised(t, q, found) && !locateLists(t, q, found) && !locateReals(t, q, found):
		locateByHash(t, q, found)
	}
}

// locateByScan is locate for a few cells, or a few items.
func locateByScan[P position](t *core.Thread, q query, found []P) {
	typ := q.known.Type()
	var equal func(i, j int) bool
	for j := range found {
		switch {
		case !q.last && typ == array.Int:
			found[j] = P(scanRuns(q.known.Ints(), run(q.sought.Ints(), j, q.size)))
		case !q.last && (typ == array.Char || typ == array.Bool):
			found[j] = P(scanByteRuns(q.known.Bytes(), run(q.sought.Bytes(), j, q.size)))
		case !q.last && typ == array.Boxed && q.size == 1:
			t.Poll()
			found[j] = P(scanBoxes(q.known.Boxes(), q.sought.Boxes()[j], t.Tolerance()))
		default:
			if equal == nil {
				equal = equality(t, q.known, q.sought, q.size, t.Tolerance())
			}
			found[j] = P(q.scan(t, equal, j))
		}
	}
}

// scanRuns returns the first run that is the wanted one, or the number of runs. It tests both ends with one branch.
func scanRuns[K key](known, wanted []K) int {
	size := len(wanted)
	first, last := wanted[0], wanted[size-1]
	for i, at := 0, 0; at < len(known); i, at = i+1, at+size {
		if (known[at]^first)|(known[at+size-1]^last) == 0 && slices.Equal(known[at:at+size], wanted) {
			return i
		}
	}
	return len(known) / size
}

// scanByteRuns is scanRuns by a search of all the bytes, for as long as that seldom stops in the middle of a run.
func scanByteRuns(known, wanted []byte) int {
	const shortRun, mostStops = 8, 16
	size, passed := len(wanted), 0
	for stops := 0; size <= shortRun && stops < mostStops; stops++ {
		at := passed*size + vector.CountWithout(known[passed*size:], wanted)
		if at%size == 0 && bytes.HasPrefix(known[at:], wanted) {
			return at / size
		}
		before := passed
		passed = (at + size - 1) / size
		if passed == before {
			break
		}
	}
	return passed + scanRuns(known[passed*size:], wanted)
}

// scanBoxes passes over most contents by their length or their first atom.
func scanBoxes(known []*array.Array, wanted *array.Array, tolerance float64) int {
	typ, length := wanted.Type(), wanted.Len()
	for i, contents := range known {
		switch {
		case contents.Len() != length:
		case length > 0 && typ == array.Int && contents.Type() == typ && contents.Ints()[0] != wanted.Ints()[0]:
		case length > 0 && typ == array.Char && contents.Type() == typ && contents.Bytes()[0] != wanted.Bytes()[0]:
		case array.Match(contents, wanted, tolerance):
			return i
		}
	}
	return len(known)
}

// isReflexive reports whether the items are sought among themselves, from the front.
func (q query) isReflexive() bool { return q.known == q.sought && !q.last }

// nth returns the item that is tried after n others.
func (q query) nth(n int) int {
	if q.last {
		return q.items - 1 - n
	}
	return n
}

func (q query) scan(t *core.Thread, equal func(i, j int) bool, cell int) int {
	t.Poll()
	for n := range q.items {
		if i := q.nth(n); equal(i, cell) {
			return i
		}
	}
	return q.items
}

func fill[P position](found []P, value P) {
	for i := range found {
		found[i] = value
	}
}

// equality returns the test that cell i of a matches cell j of b, for arrays of one type.
func equality(t *core.Thread, a, b *array.Array, size int, tolerance float64) func(i, j int) bool {
	switch a.Type() {
	case array.Bool, array.Char:
		p, q := a.Bytes(), b.Bytes()
		return func(i, j int) bool { return bytes.Equal(run(p, i, size), run(q, j, size)) }
	case array.Int:
		return identicalRuns(a.Ints(), b.Ints(), size)
	case array.Unicode, array.Unicode4:
		return identicalRuns(a.Runes(), b.Runes(), size)
	case array.Symbol:
		return identicalRuns(a.Symbols(), b.Symbols(), size)
	case array.Float:
		p, q := a.Floats(), b.Floats()
		if size == 1 {
			return func(i, j int) bool { return array.FloatsMatch(p[i], q[j], tolerance) }
		}
		return equalRuns(p, q, size, func(p, q float64) bool { return array.FloatsMatch(p, q, tolerance) })
	case array.Complex:
		return equalRuns(a.Complexes(), b.Complexes(), size, func(p, q complex128) bool {
			return array.ComplexesEqual(p, q, tolerance) || cmplx.IsNaN(p) && cmplx.IsNaN(q)
		})
	case array.Boxed:
		return equalRuns(a.Boxes(), b.Boxes(), size, func(p, q *array.Array) bool { return array.Match(p, q, tolerance) })
	}
	compare := ordering(t, a, b, size)
	return func(i, j int) bool { return compare(i, j) == 0 }
}

func identicalRuns[T int64 | rune | string](p, q []T, size int) func(i, j int) bool {
	return func(i, j int) bool { return slices.Equal(run(p, i, size), run(q, j, size)) }
}

func equalRuns[T array.Atom](p, q []T, size int, equal func(p, q T) bool) func(i, j int) bool {
	return func(i, j int) bool { return slices.EqualFunc(run(p, i, size), run(q, j, size), equal) }
}

// run returns the atoms of cell i.
func run[T array.Atom](atoms []T, i, size int) []T { return atoms[i*size : (i+1)*size] }
