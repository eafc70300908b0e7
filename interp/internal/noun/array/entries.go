package array

import (
	"iter"
	"slices"
	"sort"
)

// The functions here rearrange how a sparse array is stored, and leave its atoms as they are.

// Pick returns the chosen entries, in the order given.
func (e Entries) Pick(chosen []int) Entries {
	indices := NewIndices(len(chosen), len(e.Axes))[:0]
	for _, i := range chosen {
		indices = append(indices, e.Index(i)...)
	}
	e.Indices, e.Values = indices, SelectItems(e.Values, chosen)
	return e
}

// Filter returns the entries that pass a test.
func (e Entries) Filter(keep func(i int) bool) Entries {
	var kept []int
	for i := range e.Len() {
		if keep(i) {
			kept = append(kept, i)
		}
	}
	if len(kept) == e.Len() {
		return e
	}
	return e.Pick(kept)
}

// Sorted puts entries in ascending order. Those with the same index keep theirs.
func (e Entries) Sorted() Entries {
	order := GradeIndices(e.Indices, e.Len())
	if slices.IsSorted(order) {
		return e
	}
	return e.Pick(order)
}

// GradeIndices returns the order that sorts so many index lists. Equal ones keep theirs.
func GradeIndices(indices []int64, count int) []int {
	Reserve(count, 8)
	order, width := Axes(count), len(indices)/max(count, 1)
	slices.SortFunc(order, func(i, j int) int {
		for k := range width {
			if gap := indices[i*width+k] - indices[j*width+k]; gap != 0 {
				return int(gap)
			}
		}
		return i - j
	})
	return order
}

// Find returns the run of entries whose indices begin with the prefix.
func (e Entries) Find(prefix []int64) (first, end int) {
	compare := func(i int) int { return slices.Compare(e.Indices[i*len(e.Axes):][:len(prefix)], prefix) }
	first = sort.Search(e.Len(), func(i int) bool { return compare(i) >= 0 })
	return first, first + sort.Search(e.Len()-first, func(i int) bool { return compare(first+i) > 0 })
}

// ValuesAt returns the cell, stored or not, at the index with which each row of an ascending table begins.
func (e Entries) ValuesAt(table *Array) *Array {
	cells := Filled(e.Element, append([]int{table.Tally()}, e.Values.ItemShape()...)...)
	width, size, next := table.ItemLen(), e.Values.ItemLen(), 0
	for row := range table.Tally() {
		index := table.Ints()[row*width:][:len(e.Axes)]
		for next < e.Len() && slices.Compare(e.Index(next), index) < 0 {
			next++
		}
		if next < e.Len() && slices.Equal(e.Index(next), index) {
			Copy(cells, row*size, e.Values, next*size, size)
		}
	}
	return cells
}

// Purged drops the entries that hold nothing but the element.
func (e Entries) Purged(tolerance float64) Entries {
	e = e.typed()
	differs, size := e.differs(tolerance), e.Values.ItemLen()
	return e.Filter(func(i int) bool {
		for atom := i * size; atom < (i+1)*size; atom++ {
			if differs(atom) {
				return true
			}
		}
		return false
	})
}

// differs returns a test of whether an atom of the values is other than the element.
func (e Entries) differs(tolerance float64) func(atom int) bool {
	switch e.Values.typ {
	case Bool:
		atoms, element := e.Values.Bytes(), e.Element.Bytes()[0]
		return func(i int) bool { return atoms[i] != element }
	case Int:
		atoms, element := e.Values.Ints(), e.Element.Ints()[0]
		return func(i int) bool { return atoms[i] != element }
	case Float:
		atoms, element := e.Values.Floats(), e.Element.Floats()[0]
		return func(i int) bool { return !FloatsMatch(atoms[i], element, tolerance) }
	}
	atoms, element := e.Values.Complexes(), e.Element.Complexes()[0]
	return func(i int) bool { return !ComplexesEqual(atoms[i], element, tolerance) }
}

// Atoms yields the number of each atom of the values, with its position on every axis, which is good until the next.
func (e Entries) Atoms() iter.Seq2[int, []int64] {
	return func(yield func(int, []int64) bool) {
		position, dense, size := make([]int64, len(e.Shape)), e.DenseAxes(), e.Values.ItemLen()
		for i := range e.Len() {
			for k, at := range e.Index(i) {
				position[e.Axes[k]] = at
			}
			for atom := i * size; atom < (i+1)*size; atom++ {
				if !yield(atom, position) {
					return
				}
				Advance(position, dense, e.Shape)
			}
		}
	}
}

// Advance moves a position to the next in row-major order along some of the axes, and from the last to the first.
func Advance(position []int64, axes, shape []int) {
	for _, axis := range slices.Backward(axes) {
		position[axis]++
		if position[axis] < int64(shape[axis]) {
			return
		}
		position[axis] = 0
	}
}

// Offset returns the number, in row-major order along some of the axes, of a position.
func Offset(position []int64, axes, shape []int) (offset int) {
	for _, axis := range axes {
		offset = offset*shape[axis] + int(position[axis])
	}
	return offset
}

// Dense returns an ordinary array with the same atoms.
func (e Entries) Dense() *Array {
	e = e.typed()
	dense, all := Filled(e.Element, e.Shape...), Axes(len(e.Shape))
	for atom, position := range e.Atoms() {
		Copy(dense, Offset(position, all, e.Shape), e.Values, atom, 1)
	}
	return dense
}

// WithAxes returns the same array with other sparse axes. If any was dense before, no entry holds only the element.
func (e Entries) WithAxes(axes []int) Entries {
	if slices.Equal(axes, e.Axes) {
		return e
	}
	e = e.typed()
	wanted := func(int) bool { return true }
	if slices.ContainsFunc(axes, func(axis int) bool { return !slices.Contains(e.Axes, axis) }) {
		wanted = e.differs(0)
	}
	count := 0
	for atom := range e.Values.count {
		count += int(Bit(wanted(atom)))
	}
	Reserve(count, 16)
	result := Entries{Shape: e.Shape, Axes: axes, Element: e.Element}
	indices, dense := NewIndices(count, len(axes))[:0], result.DenseAxes()
	sources, offsets := make([]int, 0, count), make([]int, 0, count)
	for atom, position := range e.Atoms() {
		if wanted(atom) {
			for _, axis := range axes {
				indices = append(indices, position[axis])
			}
			sources, offsets = append(sources, atom), append(offsets, Offset(position, dense, e.Shape))
		}
	}
	distinct, entryOf := DistinctIndices(indices, count)
	result.Indices = distinct.Ints()
	result.Values = Filled(e.Element, append([]int{distinct.Tally()}, result.CellShape()...)...)
	size := result.Values.ItemLen()
	for i, source := range sources {
		Copy(result.Values, entryOf[i]*size+offsets[i], e.Values, source, 1)
	}
	return result
}

// DistinctIndices returns a table of the different ones among so many index lists, ascending, and the row of each in it.
func DistinctIndices(indices []int64, count int) (table *Array, rows []int) {
	width, found := len(indices)/max(count, 1), 0
	distinct, rows := NewIndices(count, width)[:0], make([]int, count)
	for _, i := range GradeIndices(indices, count) {
		index := indices[i*width : (i+1)*width]
		if found == 0 || !slices.Equal(index, distinct[len(distinct)-width:]) {
			distinct, found = append(distinct, index...), found+1
		}
		rows[i] = found - 1
	}
	return List(Int, distinct).Reshaped(found, width), rows
}

// WithSparse is WithAxes for the axes that are sparse already and some more.
func (e Entries) WithSparse(axes ...int) Entries { return e.WithAxes(JoinAxes(e.Axes, axes)) }
