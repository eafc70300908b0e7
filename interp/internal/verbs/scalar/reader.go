package scalar

import "github.com/jstep/jstep/interp/internal/noun/array"

// blockSize is the most atoms that a kernel gets at once. Three blocks fit in the fastest cache.
const blockSize = 512

// reader delivers an argument's atoms in the order of a walk. A copy of a reader that has not been used is independent.
type reader[T array.Atom] struct {
	walk
	atoms []T
	// narrow is read in place of atoms when it is converted block by block.
	narrow *array.Array
	buffer []T
}

func newReader[T array.Atom](a *array.Array, typ array.Type, w walk, count int) reader[T] {
	widens := a.Type() == array.Bool && typ == array.Int || a.Type() <= array.Int && typ == array.Float
	if widens && a.Len() == count && count > blockSize {
		return reader[T]{narrow: a}
	}
	return reader[T]{walk: w, atoms: array.Atoms[T](a.As(typ))}
}

// read returns the atoms for count results from the given one. No call may ask for more than the first did.
func (r *reader[T]) read(from, count int) []T {
	if r.passes == 1 && r.repeats == 1 {
		return r.atoms[from : from+count]
	}
	if r.buffer == nil {
		r.buffer = make([]T, count)
		if len(r.atoms) == 1 {
			fill(r.buffer, r.atoms[0])
		}
	}
	block := r.buffer[:count]
	switch {
	case r.narrow != nil:
		widenBlock(block, r.narrow, from)
	case len(r.atoms) > 1:
		r.spread(block, from)
	}
	return block
}

func (r *reader[T]) spread(block []T, from int) {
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

// fill sets every atom of a block. Beyond the first few, copying is quicker than storing.
func fill[T array.Atom](block []T, atom T) {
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
	switch block := any(block).(type) {
	case []int64:
		convert(block, a.Bytes()[from:])
	case []float64:
		if a.Type() == array.Bool {
			convert(block, a.Bytes()[from:])
		} else {
			convert(block, a.Ints()[from:])
		}
	}
}

func convert[To int64 | float64, From byte | int64 | float64](dst []To, src []From) {
	for i, atom := range src[:len(dst)] {
		dst[i] = To(atom)
	}
}
