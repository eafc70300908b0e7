package array

import (
	"math"
	"math/big"
	"slices"
	"unsafe"

	"github.com/jstep/jstep/interp/internal/fault"
)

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

var tabledChars = func() *[256]Array {
	var table [256]Array
	for i := range table {
		a := &table[i]
		a.typ, a.count, a.atoms = Char, 1, unsafe.Pointer(&a.word)
		a.Bytes()[0] = byte(i)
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
	return ofWord(Int, uint64(n))
}

// OfFloat returns a Float atom.
func OfFloat(f float64) *Array { return ofWord(Float, math.Float64bits(f)) }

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
func OfString(s string) *Array {
	a := Unset(Char, len(s))
	copy(a.Bytes(), s)
	return a
}

// OfStrings returns a list of boxed strings.
func OfStrings(texts []string) *Array {
	a := New(Boxed, len(texts))
	for i, text := range texts {
		a.Boxes()[i] = OfString(text)
	}
	return a
}

// OfBoxes returns a list of boxes with the given contents.
func OfBoxes(contents ...*Array) *Array {
	a := New(Boxed, len(contents))
	copy(a.Boxes(), contents)
	return a
}

// Prepend returns a list of boxes with the given contents. The rest are one array, or were in boxes already.
func Prepend(first *Array, rest ...*Array) *Array {
	for _, contents := range [...]*Array{first, rest[0]} {
		CheckNesting(int(contents.nesting) + 1)
		CheckBoxable(contents)
	}
	a := New(Boxed, 1+len(rest))
	a.Boxes()[0] = first
	copy(a.Boxes()[1:], rest)
	return a
}

// Box returns an atom that boxes the array.
func Box(contents *Array) *Array {
	CheckNesting(int(contents.nesting) + 1)
	CheckBoxable(contents)
	return boxOf(contents, contents.nesting+1)
}

func boxOf(contents *Array, nesting uint16) *Array {
	box := new(struct {
		Array
		contents *Array
	})
	box.typ, box.count, box.nesting, box.atoms, box.contents = Boxed, 1, nesting, unsafe.Pointer(&box.contents), contents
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
	a := UnsetFramed(cell.typ, frame, cell.Shape())
	Fill(a, 0, a.count, cell)
	return a
}
