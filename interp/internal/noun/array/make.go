package array

import (
	"math"
	"math/big"
	"slices"
	"unsafe"

	"github.com/jstep/jstep/interp/internal/fault"
)

// New returns an array for the caller to fill in. Numbers and characters start
// as zero bytes; every box and exact number must be set before the array is used.
// It raises a limit error or out of memory if the array is too big.
func New(typ Type, shape ...int) *Array {
	count := Count(shape)
	a := withAtoms(typ, count)
	a.setShape(shape)
	return a
}

// withAtoms returns an array that lacks only its shape. A short one takes a single allocation.
func withAtoms(typ Type, count int) *Array {
	const room = 32
	if size := min(count, room+1) * typ.Size(); 8 < size && size <= room && layouts[typ] < pointer {
		short := &struct {
			Array
			room [room / 8]uint64
		}{Array: Array{typ: typ, count: count}}
		short.atoms = unsafe.Pointer(&short.room)
		return &short.Array
	}
	a := &Array{typ: typ, count: count}
	a.allocate(count)
	return a
}

// NewFramed is New with the shape given in two parts.
func NewFramed(typ Type, frame, cell []int) *Array {
	var room [8]int
	return New(typ, append(append(room[:0], frame...), cell...)...)
}

// NewLike is New with the shape of another array.
func NewLike(typ Type, like *Array) *Array {
	a := withAtoms(typ, like.count)
	a.rank, a.shape = like.rank, like.shape
	if a.rank == 1 {
		a.shape = &a.count
	}
	return a
}

func header(typ Type, shape []int) *Array {
	a := &Array{typ: typ, count: Count(shape)}
	a.setShape(shape)
	return a
}

func (a *Array) setShape(shape []int) {
	a.rank = uint8(len(shape))
	switch len(shape) {
	case 0:
	case 1:
		a.shape = &a.count
	default:
		CheckRank(len(shape))
		own := make([]int, len(shape))
		copy(own, shape)
		a.shape = &own[0]
	}
}

func (a *Array) allocate(count int) {
	size := a.typ.Size()
	Reserve(count, size)
	switch a.typ {
	case Boxed, Extended, Rational:
		a.atoms = unsafe.Pointer(unsafe.SliceData(make([]unsafe.Pointer, count)))
	case Sparse:
		panic(errSparse)
	case Symbol:
		a.atoms = unsafe.Pointer(unsafe.SliceData(make([]string, count)))
	default:
		if count*size <= 8 {
			a.atoms = unsafe.Pointer(&a.word)
			return
		}
		a.atoms = unsafe.Pointer(unsafe.SliceData(make([]uint64, (count*size+7)/8)))
		preferHugePages(a.atoms, count*size)
	}
}

// List returns a list that takes over the slice.
func List[T Atom](typ Type, atoms []T) *Array {
	var zero T
	if !holds(typ, &zero) {
		panic(errMistyped)
	}
	a := &Array{typ: typ, rank: 1, count: len(atoms), atoms: unsafe.Pointer(unsafe.SliceData(atoms))}
	a.shape = &a.count
	return a
}

// Scalar returns an atom of any type.
func Scalar[T Atom](typ Type, atom T) *Array {
	a := New(typ)
	Atoms[T](a)[0] = atom
	return a
}

// Arrays that many results share.
var (
	False      = Scalar(Bool, byte(0))
	True       = Scalar(Bool, byte(1))
	EmptyList  = New(Bool, 0)
	EmptyTable = New(Bool, 0, 0) // J prints nothing for it
	Ace        = Scalar(Boxed, EmptyList)
)

const leastTabled, tabledCount = -128, 1152

var tabledInts = func() *[tabledCount]Array {
	var table [tabledCount]Array
	for i := range table {
		a := &table[i]
		a.typ, a.count, a.word, a.atoms = Int, 1, uint64(i+leastTabled), unsafe.Pointer(&a.word)
	}
	return &table
}()

// Bit returns the value that a Bool array holds for true or false.
func Bit(b bool) byte {
	if b {
		return 1
	}
	return 0
}

// OfBool returns a Bool atom.
func OfBool(b bool) *Array {
	if b {
		return True
	}
	return False
}

// OfInt returns an Int atom.
func OfInt[T int | int64](n T) *Array {
	if i := uint64(n) + -leastTabled; i < tabledCount {
		return &tabledInts[i]
	}
	a := &Array{typ: Int, count: 1, word: uint64(n)}
	a.atoms = unsafe.Pointer(&a.word)
	return a
}

// OfFloat returns a Float atom.
func OfFloat(f float64) *Array {
	a := &Array{typ: Float, count: 1, word: math.Float64bits(f)}
	a.atoms = unsafe.Pointer(&a.word)
	return a
}

// OfInts returns an Int list.
func OfInts(numbers []int) *Array {
	a := New(Int, len(numbers))
	atoms := a.Ints()
	for i, n := range numbers {
		atoms[i] = int64(n)
	}
	return a
}

// OfString returns a Char list of the string's bytes.
func OfString(s string) *Array { return List(Char, []byte(s)) }

// OfStrings returns a list of boxed strings.
func OfStrings(texts []string) *Array {
	a := New(Boxed, len(texts))
	for i, text := range texts {
		a.Boxes()[i] = OfString(text)
	}
	return a
}

// OfBoxes returns a list of boxes with the given contents.
func OfBoxes(contents ...*Array) *Array { return List(Boxed, slices.Clone(contents)) }

// Box returns an atom that boxes the array.
func Box(contents *Array) *Array {
	CheckNesting(int(contents.nesting) + 1)
	CheckBoxable(contents)
	box := &struct {
		Array
		contents *Array
	}{Array{typ: Boxed, count: 1, nesting: contents.nesting + 1}, contents}
	box.atoms = unsafe.Pointer(&box.contents)
	return &box.Array
}

// CheckBoxable raises J's error if the array cannot be put in a box.
func CheckBoxable(contents *Array) {
	if contents.typ == Sparse {
		panic(errBoxedSparse)
	}
}

var errBoxedSparse = fault.Nonce.With("a sparse array cannot be boxed, in J either: make it dense with 0 $. y")

var (
	zeroExtended = Scalar(Extended, new(big.Int))
	zeroRational = Scalar(Rational, new(big.Rat))
	fills        = [...]*Array{
		Bool: False, Int: New(Int), Extended: zeroExtended, Rational: zeroRational,
		Float: New(Float), Complex: New(Complex),
		Char: Scalar(Char, byte(' ')), Unicode: Scalar(Unicode, ' '), Unicode4: Scalar(Unicode4, ' '),
		Symbol: New(Symbol), Boxed: Ace, Sparse: False,
	}
)

// FillOf returns the atom that pads arrays of the type: zero, a space or an empty box.
func FillOf(typ Type) *Array { return fills[typ] }

// Filled returns an array whose every atom is the given one.
func Filled(atom *Array, shape ...int) *Array {
	a := Unset(atom.typ, shape...)
	Fill(a, 0, a.count, atom)
	return a
}

// Repeated returns a frame filled with copies of one cell.
func Repeated(cell *Array, frame []int) *Array {
	if cell.typ == Sparse {
		Reserve(Count(frame), 8)
		if cells := slices.Repeat([]*Array{cell}, Count(frame)); len(cells) > 0 {
			return Assemble(frame, cells, nil)
		}
		return NewFramed(cell.AtomType(), frame, cell.Shape())
	}
	a := NewFramed(cell.typ, frame, cell.Shape())
	Fill(a, 0, a.count, cell)
	return a
}
