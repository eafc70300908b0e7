package array

import (
	"math"
	"strings"
	"unicode/utf16"

	"github.com/jstep/jstep/interp/internal/fault"
)

// The functions here read an argument that a verb needs in a narrower type
// than it may come in: 2.0 and 2r1 are both good as a count.

// ToFloats returns a as a Float array, and false unless every atom is a real number.
func (a *Array) ToFloats() (*Array, bool) {
	switch {
	case a.count == 0 || a.typ <= Float:
		return a.As(Float), true
	case a.typ == Sparse:
		return a.Dense().ToFloats()
	case a.typ != Complex:
		return nil, false
	}
	reals := NewLike(Float, a)
	for i, z := range a.Complexes() {
		if !(math.Abs(imag(z)) <= DefaultTolerance*math.Abs(real(z))) {
			return nil, false
		}
		reals.Floats()[i] = real(z)
	}
	return reals, true
}

// ToInts returns a as an Int array, and false unless every atom is tolerantly an integer that fits.
func (a *Array) ToInts() (*Array, bool) {
	if a.count == 0 || a.typ <= Int {
		return a.As(Int), true
	}
	if a.typ == Sparse {
		return a.Dense().ToInts()
	}
	if a.typ.IsExact() {
		return a.exactToInts()
	}
	reals, ok := a.ToFloats()
	if !ok {
		return nil, false
	}
	whole := NewLike(Int, a)
	for i, f := range reals.Floats() {
		nearest := math.Round(f)
		if !FloatsEqual(f, nearest, DefaultTolerance) || nearest < -0x1p63 || nearest >= 0x1p63 {
			return nil, false
		}
		whole.Ints()[i] = int64(nearest)
	}
	return whole, true
}

func (a *Array) exactToInts() (*Array, bool) {
	whole := NewLike(Int, a)
	if a.typ == Extended {
		for i, n := range a.Extendeds() {
			if !n.IsInt64() {
				return nil, false
			}
			whole.Ints()[i] = n.Int64()
		}
		return whole, true
	}
	for i, r := range a.Rationals() {
		if InfinitySign(r) != 0 || !r.IsInt() || !r.Num().IsInt64() {
			return nil, false
		}
		whole.Ints()[i] = r.Num().Int64()
	}
	return whole, true
}

// ToBools returns a as a Bool array, and false unless every atom is 0 or 1.
func (a *Array) ToBools() (*Array, bool) {
	if a.count == 0 || a.typ == Bool {
		return a.As(Bool), true
	}
	whole, ok := a.ToInts()
	if !ok {
		return nil, false
	}
	bools := NewLike(Bool, a)
	atoms := bools.Bytes()
	for i, n := range whole.Ints() {
		if n&^1 != 0 {
			return nil, false
		}
		atoms[i] = byte(n)
	}
	return bools, true
}

// NeedInts returns the atoms as integers, or raises a domain error about what they stand for.
func (a *Array) NeedInts(what string) []int64 {
	whole, ok := a.ToInts()
	if !ok {
		if strings.HasPrefix(what, "a ") || strings.HasPrefix(what, "an ") {
			panic(a.unfit(what, "a whole number"))
		}
		panic(a.unfit(what, "whole numbers"))
	}
	return whole.Ints()
}

// NeedFloats returns the atoms as reals, or raises a domain error about what they stand for.
func (a *Array) NeedFloats(what string) []float64 {
	reals, ok := a.ToFloats()
	if !ok {
		panic(a.unfit(what, "real numbers"))
	}
	return reals.Floats()
}

// NeedBools returns the atoms as 0 and 1, or raises a domain error about what they stand for.
func (a *Array) NeedBools(what string) []byte {
	bools, ok := a.ToBools()
	if !ok {
		panic(a.unfit(what, "0 or 1"))
	}
	return bools.Bytes()
}

// NeedInt returns the value of an integer atom, or raises a rank or domain error.
func (a *Array) NeedInt(what string) int {
	if n, ok := a.SmallInt(); ok {
		return int(n)
	}
	if a.rank != 0 {
		panic(fault.Rank.With("%s must be an atom, not of shape %s", what, ShapeText(a.Shape())))
	}
	return int(a.NeedInts(what)[0])
}

// NeedString returns a character atom or list as UTF-8, or raises a rank or domain error.
func (a *Array) NeedString(what string) string {
	if a.rank > 1 {
		panic(fault.Rank.With("%s must be a list, not of shape %s", what, ShapeText(a.Shape())))
	}
	if a.count > 0 && !a.typ.IsText() {
		panic(a.unfit(what, "characters"))
	}
	return a.Text()
}

// Text returns all the atoms of a character array, or of an empty one, as UTF-8.
func (a *Array) Text() string {
	switch {
	case a.count == 0:
		return ""
	case a.typ == Char:
		return string(a.Bytes())
	case a.typ == Unicode4:
		return string(a.Runes())
	}
	units := make([]uint16, a.count)
	for i, r := range a.Runes() {
		units[i] = uint16(r)
	}
	return string(utf16.Decode(units))
}

func (a *Array) unfit(what, wanted string) *fault.Error {
	if a.typ.IsNumeric() && wanted != "characters" {
		return fault.Domain.With("%s must be %s", what, wanted)
	}
	return fault.Domain.With("%s must be %s, not %s", what, wanted, a.typ.Plural())
}
