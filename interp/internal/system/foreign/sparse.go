package foreign

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// In a binary representation, a sparse array's shape is followed by a zero and the offsets of its four parts.

func sparseParts(a *array.Array) []*array.Array {
	e := a.Entries()
	return []*array.Array{array.OfInts(e.Axes), e.Element, e.IndexTable(), e.Values}
}

// isSparseCode reports whether a number is the 3!:0 of a sparse array.
func isSparseCode(code int) bool { return slices.Contains([]int{1024, 4096, 8192, 16384}, code) }

func (l layout) readSparse(t *core.Thread, data []byte, depth int) *array.Array {
	shape := l.readShape(data)
	var parts [4]*array.Array
	for i := range parts {
		parts[i] = l.readNoun(t, l.partAt(t, data, shapeWord+len(shape)+1+i), depth+1)
		if !parts[i].Type().CanBeSparse() {
			panic(errDamaged)
		}
	}
	axes, indices := parts[0], parts[2]
	e := array.Entries{Shape: shape, Element: parts[1], Indices: indices.NeedInts("the indices"), Values: parts[3]}
	for i, axis := range axes.NeedInts("the sparse axes") {
		if axis < 0 || axis >= int64(len(shape)) || i > 0 && int(axis) <= e.Axes[i-1] {
			panic(errDamaged)
		}
		e.Axes = append(e.Axes, int(axis))
	}
	if !e.Element.IsAtom() || !slices.Equal(indices.Shape(), []int{e.Len(), len(e.Axes)}) ||
		!slices.Equal(e.Values.Shape(), append([]int{e.Len()}, e.CellShape()...)) || !hasSoundIndices(e) {
		panic(errDamaged)
	}
	return e.Array()
}

// hasSoundIndices reports whether the indices lie within the shape, and ascend.
func hasSoundIndices(e array.Entries) bool {
	for i := range e.Len() {
		for k, at := range e.Index(i) {
			if at < 0 || at >= int64(e.Shape[e.Axes[k]]) {
				return false
			}
		}
		if i > 0 && slices.Compare(e.Index(i-1), e.Index(i)) >= 0 {
			return false
		}
	}
	return true
}
