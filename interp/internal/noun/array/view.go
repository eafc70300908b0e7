package array

import (
	"strconv"
	"strings"
	"unsafe"
)

// View returns the atoms from start onwards as an array of the given shape. Only a few are ever copied, so nobody may write through it.
func (a *Array) View(start int, shape ...int) *Array {
	if len(shape) == 0 {
		return a.AtomAt(start)
	}
	a = a.Dense()
	count := Count(shape)
	if a.copiesSooner(count) {
		return a.copied(start, count, shape)
	}
	return a.aim(start, header(a.typ, count, shape))
}

// mostCopied is the bytes that it is quicker to copy than to view, since a view is a pointer for the collector to follow.
const mostCopied = 128

func (a *Array) copiesSooner(count int) bool {
	return layouts[a.typ] < pointer && uint(count-1) < mostCopied && count*a.typ.Size() <= mostCopied
}

// copied stands in for a view of a few atoms.
func (a *Array) copied(start, count int, shape []int) *Array {
	if start < 0 || start+count > a.count {
		panic(errOutside)
	}
	part, size := allocate(a.typ, count, shape, false), a.typ.Size()
	copy(unsafe.Slice((*byte)(part.atoms), count*size), unsafe.Slice((*byte)(unsafe.Add(a.atoms, start*size)), count*size))
	return part
}

// aim points a view at the atoms of a from start onwards.
func (a *Array) aim(start int, view *Array) *Array {
	switch {
	case view.count == 0:
	case start < 0 || start+view.count > a.count:
		panic(errOutside)
	default:
		view.atoms = unsafe.Add(a.atoms, start*a.typ.Size())
		view.nesting = a.nesting
	}
	return view
}

// Reshaped returns the same atoms under another shape with the same count.
func (a *Array) Reshaped(shape ...int) *Array { return a.View(0, shape...) }

// Ravel returns the atoms as a list.
func (a *Array) Ravel() *Array {
	if a.rank == 1 {
		return a
	}
	return a.View(0, a.count)
}

// WithRank returns the array with leading axes of length 1 added until it has the rank.
func (a *Array) WithRank(rank int) *Array {
	if rank <= a.Rank() {
		return a
	}
	CheckRank(rank)
	shape := make([]int, 0, 8)
	for range rank - a.Rank() {
		shape = append(shape, 1)
	}
	return a.Reshaped(append(shape, a.Shape()...)...)
}

// AtomAt returns atom i, counting in row-major order.
func (a *Array) AtomAt(i int) *Array {
	switch a.typ {
	case Bool:
		return OfBool(a.Bytes()[i] != 0)
	case Int:
		return OfInt(a.Ints()[i])
	case Float:
		return OfFloat(a.Floats()[i])
	case Char:
		return &tabledChars[a.Bytes()[i]]
	case Boxed:
		return boxOf(a.Boxes()[i], 0)
	case Sparse:
		return a.sparseCell(0, i)
	}
	atom := New(a.typ)
	Copy(atom, 0, a, i, 1)
	return atom
}

// Cell returns cell i of the given rank, counting in row-major order over the frame.
func (a *Array) Cell(rank, i int) *Array {
	switch rank {
	case a.Rank():
		return a
	case 0:
		return a.AtomAt(i)
	}
	if a.typ == Sparse {
		return a.sparseCell(rank, i)
	}
	shape := a.Shape()[a.Rank()-rank:]
	count := Count(shape)
	if a.copiesSooner(count) {
		return a.copied(i*count, count, shape)
	}
	return a.aim(i*count, &Array{typ: a.typ, rank: uint8(rank), count: count, shape: &shape[0]})
}

// Item returns item i. An atom is its own only item.
func (a *Array) Item(i int) *Array { return a.Cell(max(a.Rank()-1, 0), i) }

// Items returns count items from start onwards. An atom counts as a list of one.
func (a *Array) Items(start, count int) *Array {
	if a.rank <= 1 && a.typ != Sparse {
		if a.copiesSooner(count) {
			return a.copied(start, count, []int{count})
		}
		list := &Array{typ: a.typ, rank: 1, count: count}
		list.shape = &list.count
		return a.aim(start, list)
	}
	var room [8]int
	return a.View(start*a.ItemLen(), joined(append(room[:0], count), nil, a.ItemShape())...)
}

// ShapeText writes a shape for a message.
func ShapeText(shape []int) string {
	if len(shape) == 0 {
		return "(empty)"
	}
	lengths := make([]string, len(shape))
	for i, length := range shape {
		lengths[i] = strconv.Itoa(length)
	}
	return strings.Join(lengths, " ")
}
