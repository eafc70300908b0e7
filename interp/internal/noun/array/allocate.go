package array

import (
	"strings"
	"unsafe"
)

// Most of the time of a program on small arrays goes into allocating them. So an array of numbers or characters is
// one block, of header, shape and atoms. Its pointers lead only into itself, so the collector is told that it has none.

const (
	headerWords = int(unsafe.Sizeof(Array{}) / 8)
	// worthSkipping is the size in bytes from which clearing memory is a fair part of the cost of filling it.
	worthSkipping = 512
)

// New returns an array for the caller to fill in. Numbers and characters start
// as zero bytes; every box and exact number must be set before the array is used.
// It raises a limit error or out of memory if the array is too big.
func New(typ Type, shape ...int) *Array { return allocate(typ, Count(shape), shape, true) }

// Unset is New for a caller that will write every atom: they may start as anything.
func Unset(typ Type, shape ...int) *Array { return allocate(typ, Count(shape), shape, false) }

// NewFramed is New with the shape given in two parts.
func NewFramed(typ Type, frame, cell []int) *Array {
	var room [8]int
	return New(typ, joined(room[:0], frame, cell)...)
}

// UnsetFramed is Unset with the shape given in two parts.
func UnsetFramed(typ Type, frame, cell []int) *Array {
	var room [8]int
	return Unset(typ, joined(room[:0], frame, cell)...)
}

// joined appends length by length, which for so few is quicker than copying.
func joined(shape, frame, cell []int) []int {
	for _, length := range frame { //nolint:staticcheck // see above
		shape = append(shape, length)
	}
	for _, length := range cell { //nolint:staticcheck // see above
		shape = append(shape, length)
	}
	return shape
}

// NewLike is New with the shape of another array.
func NewLike(typ Type, like *Array) *Array { return allocate(typ, like.count, like.Shape(), true) }

// UnsetLike is Unset with the shape of another array.
func UnsetLike(typ Type, like *Array) *Array { return allocate(typ, like.count, like.Shape(), false) }

// allocate returns an array with room for so many atoms, which are at least those of the shape.
func allocate(typ Type, count int, shape []int, cleared bool) *Array {
	if layouts[typ] >= pointer {
		return allocatePointers(typ, count, shape)
	}
	size, lengths := count*typ.Size(), 0
	if len(shape) > 1 {
		CheckRank(len(shape))
		lengths = len(shape)
	}
	var a *Array
	if size <= 8 && uint(count) <= 8 {
		a = block(headerWords + lengths)
		a.atoms = unsafe.Pointer(&a.word)
	} else {
		Reserve(count, typ.Size())
		words := headerWords + lengths + (size+7)/8
		switch {
		case isRecyclable(size):
			a = recyclableBlock(words)
		case cleared || size < worthSkipping:
			a, cleared = block(words), false
			preferHugePages(unsafe.Pointer(a), size)
		default:
			a = unclearedBlock(words)
		}
		a.atoms = unsafe.Add(unsafe.Pointer(a), 8*(headerWords+lengths))
		if cleared {
			clear(unsafe.Slice((*byte)(a.atoms), size))
		}
	}
	a.typ, a.rank, a.count = typ, uint8(len(shape)), count
	if lengths == 0 {
		a.shape = &a.count
		return a
	}
	a.setShape(unsafe.Slice((*int)(unsafe.Add(unsafe.Pointer(a), 8*headerWords)), lengths), shape)
	return a
}

// unclearedBlock clears only the header. A string builder is the one way that Go offers to memory that has not been cleared.
func unclearedBlock(words int) *Array {
	var memory strings.Builder
	memory.Grow(8 * words)
	memory.WriteByte(0)
	start := unsafe.Pointer(unsafe.StringData(memory.String()))
	preferHugePages(start, 8*words)
	*(*[headerWords]uint64)(start) = [headerWords]uint64{}
	return (*Array)(start)
}

// ofWord returns an Int or Float atom with the given bits.
func ofWord(typ Type, word uint64) *Array {
	a := block(headerWords)
	a.typ, a.count, a.word, a.atoms = typ, 1, word, unsafe.Pointer(&a.word)
	return a
}

// withRoom is a header that shares its allocation with a few atoms, or with its shape.
type withRoom[Room [2]unsafe.Pointer | [4]unsafe.Pointer | [8]unsafe.Pointer | [2]int | [4]int] struct {
	Array
	room Room
}

func allocatePointers(typ Type, count int, shape []int) *Array {
	var a *Array
	switch {
	case typ == Sparse:
		panic(errSparse)
	case typ == Symbol:
		Reserve(count, typ.Size())
		a = header(typ, count, shape)
		a.atoms = unsafe.Pointer(unsafe.SliceData(make([]string, count)))
		return a
	case len(shape) > 1 || count > 8:
		Reserve(count, typ.Size())
		a = header(typ, count, shape)
		a.atoms = unsafe.Pointer(unsafe.SliceData(make([]unsafe.Pointer, count)))
		return a
	case count <= 2:
		a = &new(withRoom[[2]unsafe.Pointer]).Array
	case count <= 4:
		a = &new(withRoom[[4]unsafe.Pointer]).Array
	default:
		a = &new(withRoom[[8]unsafe.Pointer]).Array
	}
	a.typ, a.rank, a.count, a.shape = typ, uint8(len(shape)), count, &a.count
	a.atoms = unsafe.Add(unsafe.Pointer(a), 8*headerWords)
	return a
}

// header returns an array that lacks only its atoms.
func header(typ Type, count int, shape []int) *Array {
	var a *Array
	switch rank := len(shape); {
	case rank <= 1:
		a = new(Array)
		a.shape = &a.count
	case rank == 2:
		both := new(withRoom[[2]int])
		a = &both.Array
		a.setShape(both.room[:], shape)
	case rank <= 4:
		both := new(withRoom[[4]int])
		a = &both.Array
		a.setShape(both.room[:], shape)
	default:
		CheckRank(rank)
		a = new(Array)
		a.setShape(make([]int, rank), shape)
	}
	a.typ, a.rank, a.count = typ, uint8(len(shape)), count
	return a
}

func (a *Array) setShape(room, shape []int) {
	for axis, length := range shape { //nolint:staticcheck // quicker than copy, for so few
		room[axis] = length
	}
	a.shape = &room[0]
}
