package scalar

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// blockSize is the most atoms that a kernel gets at once. Three blocks fit in the fastest cache.
const blockSize = 512

// reader delivers an argument's atoms in the order of a walk. A copy of a reader that has not been used is independent.
type reader[T array.Atom] struct {
	walk
	atoms []T
	// narrow is read in place of atoms when it is converted block by block.
	narrow *array.Array
	buffer []T
	from   int // where the buffer starts, once it has been filled
	side   core.Side
}

func newReader[T array.Atom](a *array.Array, typ array.Type, w walk, count int, side core.Side) reader[T] {
	if widens(a, typ) && a.Len() == count {
		return reader[T]{narrow: a, side: side}
	}
	return reader[T]{walk: w, atoms: array.Atoms[T](a.As(typ)), side: side}
}

func widens(a *array.Array, typ array.Type) bool {
	return a.Type() == array.Bool && typ == array.Int || a.Type() <= array.Int && typ == array.Float
}

// readFew returns the atoms for one block of results, from an argument that has as many, or only one.
func readFew[T array.Atom](t *core.Thread, a *array.Array, typ array.Type, count int, side core.Side) []T {
	if a.Type() == typ && a.Len() == count {
		return array.Atoms[T](a)
	}
	block := scratch[T](t, count, side)
	if widens(a, typ) {
		widenBlock(block[:a.Len()], a, 0)
	} else {
		copy(block, array.Atoms[T](a.As(typ)))
	}
	if a.Len() < count {
		fill(block, block[0])
	}
	return block
}

const veryShort = 16

// readVeryShort is readFew for booleans or integers, up to veryShort of them.
func readVeryShort(t *core.Thread, a *array.Array, count int, side core.Side) []int64 {
	if a.Type() == array.Int && a.Len() == count {
		return a.Ints()
	}
	block := atLeast(&t.Scratch().Ints[side], count)
	if atom, ok := a.SmallInt(); ok {
		for i := range block {
			block[i] = atom
		}
		return block
	}
	for i, bit := range a.Bytes() {
		block[i] = int64(bit)
	}
	return block
}

// scratch returns room for a block of an argument's atoms.
func scratch[T array.Atom](t *core.Thread, count int, side core.Side) []T {
	var block []T
	switch block := any(&block).(type) {
	case *[]int64:
		*block = atLeast(&t.Scratch().Ints[side], count)
	case *[]float64:
		*block = atLeast(&t.Scratch().Floats[side], count)
	case *[]byte:
		*block = atLeast(&t.Scratch().Bytes[side], count)
	}
	if block == nil {
		return make([]T, count)
	}
	return block
}

func atLeast[T byte | int64 | float64](buffer *[]T, count int) []T {
	if len(*buffer) < count {
		*buffer = make([]T, 2*count)
	}
	return (*buffer)[:count]
}

// read returns the atoms for count results from the given one. No call may ask for more than the first did.
func (r *reader[T]) read(t *core.Thread, from, count int) []T {
	if r.passes == 1 && r.repeats == 1 {
		return r.atoms[from : from+count]
	}
	if r.repeats == 1 && r.cell > blockSize {
		if offset := from % r.cell; offset+count <= r.cell {
			return r.atoms[from/r.cell/r.passes*r.cell+offset:][:count]
		}
	}
	if r.buffer == nil {
		r.buffer = scratch[T](t, count, r.side)
	} else if period := r.period(); period > 0 && (from-r.from)%period == 0 {
		return r.buffer[:count]
	} else if run := r.repeats; run > blockSize && r.from/run == (from+count-1)/run {
		return r.buffer[:count] // it is still full of the one atom
	}
	block := r.buffer[:count]
	switch r.from = from; {
	case r.narrow != nil:
		widenBlock(block, r.narrow, from)
	case len(r.atoms) == 1:
		fill(block, r.atoms[0])
	default:
		r.spread(block, from)
	}
	return block
}

// period returns how many results it takes for the atoms to come round again, if they do within a block, and otherwise 0.
func (r *reader[T]) period() int {
	switch {
	case len(r.atoms) == 1:
		return 1
	case r.cell == len(r.atoms) && r.repeats == 1 && r.cell <= blockSize:
		return r.cell
	}
	return 0
}

func (r *reader[T]) spread(block []T, from int) {
	if r.passes == 1 || r.cell == 1 {
		repeatEach(block, r.atoms, r.passes*r.repeats, from)
		return
	}
	// The next atom is at start + offset, and has been read in so many passes and repeated so many times.
	read, repeated := from/r.repeats, from%r.repeats
	offset, passed, start := read%r.cell, read/r.cell%r.passes, read/r.cell/r.passes*r.cell
	for len(block) > 0 {
		if r.repeats == 1 {
			n := copy(block, r.atoms[start+offset:start+r.cell])
			block, offset = block[n:], offset+n
		} else {
			n := min(len(block), r.repeats-repeated)
			fill(block[:n], r.atoms[start+offset])
			block, offset, repeated = block[n:], offset+1, 0
		}
		if offset == r.cell {
			offset, passed = 0, passed+1
			if passed == r.passes {
				start, passed = start+r.cell, 0
			}
		}
	}
}

// repeatEach fills a block from the list that has each of the atoms so many times, starting at one of its places.
func repeatEach[T array.Atom](block, atoms []T, times, from int) {
	atoms = atoms[from/times:]
	if begun := from % times; begun > 0 {
		n := min(len(block), times-begun)
		fill(block[:n], atoms[0])
		block, atoms = block[n:], atoms[1:]
	}
	if ints, ok := any(&block).(*[]int64); ok {
		done := vector.RepeatEach(*ints, (*any(&atoms).(*[]int64))[:len(block)/times], times)
		block, atoms = block[done*times:], atoms[done:]
	}
	for i := 0; len(block) > 0; i++ {
		n := min(len(block), times)
		if n > 16 {
			fill(block[:n], atoms[i])
		} else {
			for k := range block[:n] {
				block[k] = atoms[i]
			}
		}
		block = block[n:]
	}
}

// fill sets every atom of a block. Beyond the first few, copying is quicker than storing.
func fill[T array.Atom](block []T, atom T) {
	if ints, ok := any(&block).(*[]int64); ok {
		for i := vector.Progression(*ints, *any(&atom).(*int64), 0); i < len(block); i++ {
			block[i] = atom
		}
		return
	}
	if floats, ok := any(&block).(*[]float64); ok {
		for i := vector.FillFloats(*floats, *any(&atom).(*float64)); i < len(block); i++ {
			block[i] = atom
		}
		return
	}
	done := min(len(block), 16)
	for i := range block[:done] {
		block[i] = atom
	}
	for done < len(block) {
		done += copy(block[done:], block[:done])
	}
}

// widenBlock fills a block of integers or floats from a Bool or Int array.
func widenBlock[T array.Atom](block []T, a *array.Array, from int) {
	switch block := any(&block).(type) {
	case *[]int64:
		array.WidenToInts(*block, a, from)
	case *[]float64:
		array.WidenToFloats(*block, a, from)
	}
}

func convert[To int64 | float64, From byte | int64 | float64](dst []To, src []From) {
	for i, atom := range src[:len(dst)] {
		dst[i] = To(atom)
	}
}
