package sparse

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// assemble puts results at their positions in the frame, and the other one everywhere else. With nowhere else, that may be nil.
func assemble(frame []int, positions *array.Array, stored []*array.Array, other *array.Array) *array.Array {
	results, element := stored, array.False
	if other != nil {
		element = soleAtom(other)
	}
	if float64(len(stored)) < size(frame) {
		results = append(slices.Clip(stored), other)
	}
	shape := array.EnclosingShape(results)
	if element != nil && array.HaveElement(results, element) {
		if len(stored) == 0 && other.IsSparse() { // the result shows which of its axes are sparse
			stored, positions = []*array.Array{other}, array.New(array.Int, len(frame))
		}
		return array.AssembleAt(frame, positions.Ints(), stored, shape, element).Array()
	}
	array.Reserve(array.Count(frame), 8)
	cells := slices.Repeat([]*array.Array{other}, array.Count(frame))
	for i, result := range stored {
		cells[array.Offset(positions.Item(i).Ints(), array.Axes(len(frame)), frame)] = result
	}
	return array.Assemble(frame, cells, nil)
}

// soleAtom returns the number that all the atoms of an array are, or nil.
func soleAtom(a *array.Array) *array.Array {
	var e array.Entries
	switch {
	case a.IsSparse():
		e = a.Entries()
	case !a.Type().CanBeSparse():
		return nil
	case a.IsEmpty():
		return array.FillOf(a.Type())
	default:
		e = array.EntriesOf(a, nil, a.AtomAt(0))
	}
	if e.Purged(0).Len() > 0 {
		return nil
	}
	return e.Element
}
