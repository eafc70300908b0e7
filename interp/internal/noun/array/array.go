// Package array is J's noun: a type, a shape, and atoms in row-major order.
//
// An array is filled in by the function that makes it and never changes once
// that function returns it, so arrays share atoms and shapes freely: a cell, a
// reshape or a run of items is a view, unless it is small. The one exception is in
// owner.go.
//
// Atoms are read through typed slices, such as Ints for an Int array. Code
// that only moves atoms about uses Copy, Gather and Fill, and works for every
// type. A sparse array (sparse.go) has no atoms to read.
//
// The header is kept to 48 bytes, with the value of a numeric atom inside
// it, because explicit loops make one for every intermediate result; that is
// the reason for unsafe, which no other package uses.
package array

import (
	"math/big"
	"unsafe"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/grammar"
)

// Array is a J noun.
type Array struct {
	typ     Type
	rank    uint8
	nesting uint16 // a lower bound on the depth of boxing
	count   int
	shape   *int
	atoms   unsafe.Pointer
	word    uint64 // a numeric atom's value, or an owned array's capacity
	owner   uint64 // see owner.go and recycle.go
}

// Atom is the Go type of the atoms of some array type.
type Atom interface {
	byte | rune | int64 | float64 | complex128 | *big.Int | *big.Rat | string | *Array
}

// Class makes an array a value of the language.
func (a *Array) Class() grammar.Class { return grammar.Noun }

// Type returns the type of the atoms.
func (a *Array) Type() Type { return a.typ }

// Rank returns the number of axes.
func (a *Array) Rank() int { return int(a.rank) }

// Shape returns the length of each axis. The caller must not change it.
func (a *Array) Shape() []int { return unsafe.Slice(a.shape, a.rank) }

// Len returns the number of atoms. For a sparse array it stops at the largest integer.
func (a *Array) Len() int { return a.count }

// IsAtom reports whether the array has no axes.
func (a *Array) IsAtom() bool { return a.rank == 0 }

// IsEmpty reports whether the array has no atoms.
func (a *Array) IsEmpty() bool { return a.count == 0 }

// Tally returns the number of items. An atom has one.
func (a *Array) Tally() int {
	if a.rank == 0 {
		return 1
	}
	return *a.shape
}

// ItemShape returns the shape without its first axis.
func (a *Array) ItemShape() []int { return a.Shape()[min(1, a.rank):] }

// ItemLen returns the number of atoms in an item.
func (a *Array) ItemLen() int { return Count(a.ItemShape()) }

// Atoms returns the atoms of a, whose Go type must be T.
func Atoms[T Atom](a *Array) []T {
	var zero T
	if !holds(a.typ, &zero) {
		panic(mistyped[a.typ/Sparse])
	}
	return unsafe.Slice((*T)(a.atoms), a.count)
}

func holds[T Atom](typ Type, atom *T) bool {
	// The size is known when this is compiled, and one assertion costs much less than a switch on types.
	switch {
	case unsafe.Sizeof(*atom) == 1:
		return typ == Bool || typ == Char
	case typ == Int:
		_, isInt := any(atom).(*int64)
		return isInt
	}
	switch any(atom).(type) {
	case *rune:
		return typ == Unicode || typ == Unicode4
	case *float64:
		return typ == Float
	case *complex128:
		return typ == Complex
	case **big.Int:
		return typ == Extended
	case **big.Rat:
		return typ == Rational
	case *string:
		return typ == Symbol
	case **Array:
		return typ == Boxed
	}
	return false
}

func atomsIf[T Atom](a *Array, ok bool) []T {
	if !ok {
		panic(mistyped[a.typ/Sparse])
	}
	return unsafe.Slice((*T)(a.atoms), a.count)
}

var errMistyped = &fault.Error{Kind: fault.System, Clause: "an array was read as the wrong type", Fatal: true}

// mistyped is the error for a dense array and for a sparse one, in a form that keeps the readers cheap enough to inline.
var mistyped = [...]*fault.Error{errMistyped, errSparse}

// Bytes returns the atoms of a Bool or Char array.
func (a *Array) Bytes() []byte { return atomsIf[byte](a, a.typ == Bool || a.typ == Char) }

// Runes returns the atoms of a Unicode or Unicode4 array.
func (a *Array) Runes() []rune { return atomsIf[rune](a, a.typ == Unicode || a.typ == Unicode4) }

// Ints returns the atoms of an Int array.
func (a *Array) Ints() []int64 { return atomsIf[int64](a, a.typ == Int) }

// Floats returns the atoms of a Float array.
func (a *Array) Floats() []float64 { return atomsIf[float64](a, a.typ == Float) }

// Complexes returns the atoms of a Complex array.
func (a *Array) Complexes() []complex128 { return atomsIf[complex128](a, a.typ == Complex) }

// Extendeds returns the atoms of an Extended array. The numbers are shared and must not be changed.
func (a *Array) Extendeds() []*big.Int { return atomsIf[*big.Int](a, a.typ == Extended) }

// Rationals returns the atoms of a Rational array. The numbers are shared and must not be changed.
func (a *Array) Rationals() []*big.Rat { return atomsIf[*big.Rat](a, a.typ == Rational) }

// Symbols returns the atoms of a Symbol array, as UTF-8.
func (a *Array) Symbols() []string { return atomsIf[string](a, a.typ == Symbol) }

// Boxes returns the contents of each box of a Boxed array.
func (a *Array) Boxes() []*Array { return atomsIf[*Array](a, a.typ == Boxed) }

// SmallInt returns the value of a Bool or Int atom, and false for any other array.
func (a *Array) SmallInt() (int64, bool) {
	if a.rank == 0 {
		switch a.typ {
		case Int:
			return *(*int64)(a.atoms), true
		case Bool:
			return int64(*(*byte)(a.atoms)), true
		}
	}
	return 0, false
}

// ExactInt is SmallInt that also takes an extended integer which fits.
func (a *Array) ExactInt() (int64, bool) {
	if a.typ == Extended && a.IsAtom() {
		return a.Extendeds()[0].Int64(), a.Extendeds()[0].IsInt64()
	}
	return a.SmallInt()
}
