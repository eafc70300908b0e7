package array

import (
	"math"
	"math/big"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// As returns a as an array of a type that is at least as wide, or raises a
// domain error. An empty array converts to any type.
func (a *Array) As(typ Type) *Array {
	if a.typ == typ {
		return a
	}
	return a.widened(typ)
}

func (a *Array) widened(typ Type) *Array {
	if a.typ == Sparse {
		return a.Dense().As(typ)
	}
	if a.count == 0 {
		return NewLike(typ, a)
	}
	if common, ok := Common(a.typ, typ); !ok || common != typ {
		panic(fault.Domain.With("%s data cannot be used as %s", a.typ, typ))
	}
	if typ.IsExact() {
		Reserve(a.count, 64)
	}
	wide := UnsetLike(typ, a)
	switch typ {
	case Int:
		WidenToInts(wide.Ints(), a, 0)
	case Extended:
		toExtendeds(wide.Extendeds(), a.As(Int).Ints())
	case Rational:
		toRationals(wide.Rationals(), a)
	case Float:
		toFloats(wide.Floats(), a)
	case Complex:
		for i, f := range a.As(Float).Floats() {
			wide.Complexes()[i] = complex(f, 0)
		}
	default:
		if a.typ == Char {
			widen(wide.Runes(), a.Bytes())
		} else {
			copy(wide.Runes(), a.Runes())
		}
	}
	return wide
}

// AsExactAs makes integers extended if the argument that they came from is exact, so that exact work stays exact.
func AsExactAs(argument, integers *Array) *Array {
	if argument.typ.IsExact() {
		return integers.As(Extended)
	}
	return integers
}

// WidenToInts fills a list with the atoms of a Bool array, starting at one of them.
func WidenToInts(dst []int64, a *Array, from int) {
	src := a.Bytes()[from:][:len(dst)]
	done := vector.BytesToInts(dst, src)
	widen(dst[done:], src[done:])
}

// WidenToFloats fills a list with the atoms of a Bool or Int array, starting at one of them.
func WidenToFloats(dst []float64, a *Array, from int) {
	if a.typ == Bool {
		src := a.Bytes()[from:][:len(dst)]
		done := vector.BytesToFloats(dst, src)
		widen(dst[done:], src[done:])
		return
	}
	src := a.Ints()[from:][:len(dst)]
	done := vector.IntsToFloats(dst, src)
	widen(dst[done:], src[done:])
}

func widen[To rune | int64 | float64, From byte | int64](dst []To, src []From) {
	dst = dst[:len(src)]
	for i, atom := range src {
		dst[i] = To(atom)
	}
}

func toRationals(dst []*big.Rat, a *Array) {
	if a.typ == Extended {
		for i, n := range a.Extendeds() {
			dst[i] = new(big.Rat).SetInt(n)
		}
		return
	}
	for i, n := range a.As(Int).Ints() {
		dst[i] = NewRational(n, 1)
	}
}

func toFloats(dst []float64, a *Array) {
	switch a.typ {
	case Bool, Int:
		WidenToFloats(dst, a, 0)
	case Extended:
		for i, n := range a.Extendeds() {
			// J cuts off the extra bits, where math/big would round them.
			dst[i], _ = new(big.Float).SetMode(big.ToZero).SetPrec(53).SetInt(n).Float64()
		}
	default:
		for i, r := range a.Rationals() {
			dst[i] = RationalToFloat(r)
		}
	}
}

// RationalToFloat returns the nearest float, infinities included.
func RationalToFloat(r *big.Rat) float64 {
	if sign := InfinitySign(r); sign != 0 {
		return math.Inf(sign)
	}
	f, _ := r.Float64()
	return f
}

// JoinedType returns the type of an array made of the atoms of all the parts,
// or raises a domain error. Empty parts count only when every part is empty.
func JoinedType(parts ...*Array) Type {
	joined, seenAtoms := Bool, false
	for _, part := range parts {
		switch {
		case part.count == 0:
			if !seenAtoms && types[part.typ].priority > types[joined].priority {
				joined = part.typ
			}
		case !seenAtoms:
			joined, seenAtoms = part.typ, true
		case part.typ != joined:
			common, ok := Common(joined, part.typ)
			if !ok {
				panic(fault.Domain.With("%s and %s cannot be in one array", joined.Plural(), part.typ.Plural()))
			}
			joined = common
		}
	}
	return joined
}
