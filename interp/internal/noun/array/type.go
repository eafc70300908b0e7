package array

import (
	"math"
	"math/big"
)

// Type is the type of an array's atoms.
type Type uint8

// The types. Within the numbers and within the characters, a mixture takes the later type.
const (
	Bool     Type = iota // byte, 0 or 1
	Int                  // int64
	Extended             // *big.Int
	Rational             // *big.Rat
	Float                // float64
	Complex              // complex128
	Char                 // byte
	Unicode              // rune, below 65536
	Unicode4             // rune
	Symbol               // string
	Boxed                // *Array
	Sparse               // no atoms, but Entries
)

var types = [...]struct {
	name string
	code int64
	size int
	// priority decides the type of a result made only of empty arrays.
	priority int
}{
	Bool:     {"boolean", 1, 1, 0},
	Int:      {"integer", 4, 8, 4},
	Extended: {"extended", 64, 8, 6},
	Rational: {"rational", 128, 8, 7},
	Float:    {"floating", 8, 8, 8},
	Complex:  {"complex", 16, 16, 9},
	Char:     {"literal", 2, 1, 1},
	Unicode:  {"unicode", 131072, 4, 2},
	Unicode4: {"unicode4", 262144, 4, 3},
	Symbol:   {"symbol", 65536, 16, 10},
	Boxed:    {"boxed", 32, 8, 5},
	Sparse:   {"sparse", 1024, 8, 0},
}

// String returns the name that J's datatype gives.
func (t Type) String() string { return types[t].name }

// Code returns the number that 3!:0 gives.
func (t Type) Code() int64 { return types[t].code }

// Size returns the bytes that one atom takes in an array.
func (t Type) Size() int { return types[t].size }

// IsNumeric reports whether the atoms are numbers.
func (t Type) IsNumeric() bool { return t <= Complex }

// IsExact reports whether the atoms are extended integers or rationals.
func (t Type) IsExact() bool { return t == Extended || t == Rational }

// IsText reports whether the atoms are characters.
func (t Type) IsText() bool { return t >= Char && t <= Unicode4 }

// Plural names the kind of atom for a message: "numbers", "characters", "symbols" or "boxes".
func (t Type) Plural() string {
	switch {
	case t.IsNumeric() || t == Sparse:
		return "numbers"
	case t.IsText():
		return "characters"
	case t == Symbol:
		return "symbols"
	}
	return "boxes"
}

// Common returns the type that holds atoms of both types, and false if there is none.
func Common(a, b Type) (Type, bool) {
	return max(a, b), a == b || a.IsNumeric() && b.IsNumeric() || a.IsText() && b.IsText()
}

// J's rationals include the infinities and big.Rat does not, so these two
// pointers stand for them. Test with InfinitySign before doing arithmetic.
var (
	RationalInfinity         = big.NewRat(math.MaxInt64, 1)
	RationalNegativeInfinity = big.NewRat(-math.MaxInt64, 1)
)

// InfinitySign returns 1 or -1 for an infinite rational, and 0 for a finite one.
func InfinitySign(r *big.Rat) int {
	switch r {
	case RationalInfinity:
		return 1
	case RationalNegativeInfinity:
		return -1
	}
	return 0
}
