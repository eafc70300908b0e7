package array

import "slices"

// Assembler collects the results for the cells of a frame into one array.
// While they all have one type and shape, they go straight into place.
type Assembler struct {
	frame  []int
	first  *Array
	result *Array
	added  int
	ragged []*Array // every result so far, once one has differed
}

// NewAssembler returns an assembler for a frame with at least one cell.
func NewAssembler(frame ...int) Assembler { return Assembler{frame: frame} }

// Add takes the result for the next cell.
func (s *Assembler) Add(cell *Array) {
	if first := s.first; first != nil && cell.rank|first.rank == 0 && cell.typ == first.typ && s.ragged == nil {
		if layouts[cell.typ] == eightBytes {
			raw[int64](s.result)[s.added] = *(*int64)(cell.atoms)
		} else {
			Copy(s.result, s.added, cell, 0, 1)
		}
		s.added++
		return
	}
	if s.first == nil && cell.typ == Sparse {
		s.first, s.ragged = cell, []*Array{}
	} else if s.first == nil {
		s.first, s.result = cell, UnsetFramed(cell.typ, s.frame, cell.Shape())
	}
	if s.ragged == nil {
		if cell.typ == s.first.typ && slices.Equal(cell.Shape(), s.first.Shape()) {
			Copy(s.result, s.added*cell.count, cell, 0, cell.count)
			s.added++
			return
		}
		Reserve(Count(s.frame), 56)
		s.ragged = make([]*Array, s.added, Count(s.frame))
		for i := range s.ragged {
			s.ragged[i] = s.result.Cell(s.first.Rank(), i)
		}
	}
	s.ragged = append(s.ragged, cell)
}

// Clone returns an assembler with the same results so far, and memory of its own.
func (s *Assembler) Clone() Assembler {
	clone := *s
	if s.ragged != nil {
		clone.ragged = slices.Clone(s.ragged)
	} else if s.first != nil {
		clone.result = NewFramed(s.first.typ, s.frame, s.first.Shape())
		Copy(clone.result, 0, s.result, 0, s.added*s.first.count)
	}
	return clone
}

// Result returns the assembled array, once every cell has been added.
func (s *Assembler) Result() *Array {
	if s.ragged != nil {
		return Assemble(s.frame, s.ragged, nil)
	}
	return s.result
}

// Assemble lays the cells out in the frame, as > does with the contents of
// boxes. Cells are brought to one rank, padded to one shape with the fill (nil
// for the type's own), and converted to one type. There must be at least one.
func Assemble(frame []int, cells []*Array, fill *Array) *Array {
	if slices.ContainsFunc(cells, (*Array).IsSparse) {
		return assembleSparse(frame, cells, fill)
	}
	typ, shape := JoinedType(cells...), EnclosingShape(cells)
	size := Count(shape)
	padded := slices.ContainsFunc(cells, func(cell *Array) bool { return cell.count != size })
	if padded && fill != nil {
		typ = JoinedType(append(slices.Clip(cells), fill)...)
	} else {
		fill = FillOf(typ)
	}
	result := UnsetFramed(typ, frame, shape)
	if padded {
		Fill(result, 0, result.count, fill.As(typ))
	}
	for i, cell := range cells {
		if cell.count == size && cell.typ == typ {
			Copy(result, i*size, cell, 0, size)
		} else {
			Place(result, i*size, shape, cell)
		}
	}
	return result
}

// EnclosingShape returns the least shape that holds each of the arrays.
func EnclosingShape(arrays []*Array) []int {
	rank := 0
	for _, a := range arrays {
		rank = max(rank, a.Rank())
	}
	shape := make([]int, rank)
	for _, a := range arrays {
		missing := rank - a.Rank()
		for axis := range missing {
			shape[axis] = max(shape[axis], 1)
		}
		for axis, length := range a.Shape() {
			shape[missing+axis] = max(shape[missing+axis], length)
		}
	}
	return shape
}

// Place copies src into the leading corner of the block of dst that starts at
// atom to and has the given shape, converting it to dst's type.
func Place(dst *Array, to int, block []int, src *Array) {
	if src.count > 0 {
		place(dst, to, block[len(block)-src.Rank():], src.As(dst.typ), 0, src.Shape())
	}
}

func place(dst *Array, to int, block []int, src *Array, from int, shape []int) {
	if len(shape) <= 1 || slices.Equal(block[1:], shape[1:]) {
		Copy(dst, to, src, from, Count(shape))
		return
	}
	blockStep, step := Count(block[1:]), Count(shape[1:])
	for i := range shape[0] {
		place(dst, to+i*blockStep, block[1:], src, from+i*step, shape[1:])
	}
}

// Ragged returns the results added, if they differ in shape or type, and otherwise nil.
func (s *Assembler) Ragged() []*Array { return s.ragged }
