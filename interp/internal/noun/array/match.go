package array

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"
	"unsafe"
)

// DefaultTolerance is J's comparison tolerance until 9!:19 or !. changes it.
const DefaultTolerance = 0x1p-44

// FloatsEqual reports whether two reals differ by no more than the tolerance times the larger.
func FloatsEqual(a, b, tolerance float64) bool {
	if a == b {
		return true
	}
	gap := math.Abs(a - b)
	return (gap <= tolerance*math.Abs(a) || gap <= tolerance*math.Abs(b)) && gap <= math.MaxFloat64
}

// FloatsMatch is FloatsEqual, except that _. matches itself.
func FloatsMatch(a, b, tolerance float64) bool {
	return FloatsEqual(a, b, tolerance) || math.IsNaN(a) && math.IsNaN(b)
}

// ComplexesEqual is FloatsEqual for complex numbers.
func ComplexesEqual(a, b complex128, tolerance float64) bool {
	if cmplx.IsInf(a) || cmplx.IsInf(b) {
		return FloatsEqual(real(a), real(b), tolerance) && FloatsEqual(imag(a), imag(b), tolerance)
	}
	return a == b || cmplx.Abs(a-b) <= tolerance*max(cmplx.Abs(a), cmplx.Abs(b))
}

// CompareRationals is big.Rat's Cmp, infinities included.
func CompareRationals(a, b *big.Rat) int {
	if left, right := InfinitySign(a), InfinitySign(b); left != 0 || right != 0 {
		return max(-1, min(1, left-right))
	}
	return a.Cmp(b)
}

// Match is J's x -: y: the same shape and tolerantly equal atoms, whatever the types.
func Match(a, b *Array, tolerance float64) bool {
	if m, ok := a.SmallInt(); ok {
		if n, ok := b.SmallInt(); ok {
			return m == n
		}
	}
	if a.rank != b.rank || a.count != b.count {
		return false
	}
	if a.rank <= 1 && a.typ == b.typ {
		switch a.typ {
		case Bool, Char:
			return string(a.Bytes()) == string(b.Bytes())
		case Int:
			return sameInts(a.Ints(), b.Ints())
		}
	}
	var memo Memo[[2]*Array, bool]
	return match(a, b, tolerance, 0, &memo)
}

func match(a, b *Array, tolerance float64, depth int, memo *Memo[[2]*Array, bool]) bool {
	if a == b {
		return true
	}
	if !slices.Equal(a.Shape(), b.Shape()) {
		return false
	}
	if a.count > 0 && max(a.typ, b.typ) == Sparse {
		return matchSparse(a, b, tolerance)
	}
	typ, ok := Common(a.typ, b.typ)
	if a.count == 0 || !ok {
		return a.count == 0
	}
	a, b = a.As(typ), b.As(typ)
	switch typ {
	case Bool, Char:
		return string(a.Bytes()) == string(b.Bytes())
	case Int:
		return sameInts(a.Ints(), b.Ints())
	case Unicode, Unicode4:
		return slices.Equal(a.Runes(), b.Runes())
	case Symbol:
		return slices.Equal(a.Symbols(), b.Symbols())
	case Float:
		return matchingFloats(a.Floats(), b.Floats(), tolerance)
	case Complex:
		return slices.EqualFunc(a.Complexes(), b.Complexes(), func(p, q complex128) bool {
			return ComplexesEqual(p, q, tolerance)
		})
	case Extended:
		return slices.EqualFunc(a.Extendeds(), b.Extendeds(), func(p, q *big.Int) bool { return p.Cmp(q) == 0 })
	case Rational:
		return slices.EqualFunc(a.Rationals(), b.Rationals(), func(p, q *big.Rat) bool { return CompareRationals(p, q) == 0 })
	}
	CheckNesting(depth)
	return slices.EqualFunc(a.Boxes(), b.Boxes(), func(p, q *Array) bool {
		if p.typ != Boxed && p.count <= worthRemembering {
			memo.work += p.count + 1
			return match(p, q, tolerance, depth+1, memo)
		}
		return memo.Of([2]*Array{p, q}, p.count, func() bool { return match(p, q, tolerance, depth+1, memo) })
	})
}

// sameInts leaves long lists to the processor's comparison of memory.
func sameInts(p, q []int64) bool {
	if len(p) <= 8 {
		return slices.Equal(p, q)
	}
	return asString(p) == asString(q)
}

func asString[T int64 | float64](atoms []T) string {
	return unsafe.String((*byte)(unsafe.Pointer(unsafe.SliceData(atoms))), 8*len(atoms))
}

func matchingFloats(p, q []float64, tolerance float64) bool {
	const stretch = 64 // the same bits are sure to match, and are quickly compared
	for len(p) > 0 {
		n := min(len(p), stretch)
		if asString(p[:n]) != asString(q[:n]) {
			for i, a := range p[:n] {
				if !FloatsMatch(a, q[i], tolerance) {
					return false
				}
			}
		}
		p, q = p[n:], q[n:]
	}
	return true
}

// Identical reports whether no tolerance is needed for two arrays to match. Empty ones, which
// show nothing but their type, must also both be numbers, characters, symbols or boxes.
func Identical(a, b *Array) bool {
	if _, related := Common(a.AtomType(), b.AtomType()); !related {
		return false
	}
	return Match(a, b, 0)
}

// HaveSameBits reports whether two dense arrays hold the very same atoms: a box counts only if it is not a copy.
func HaveSameBits(a, b *Array) bool {
	bits := func(a *Array) string { return unsafe.String((*byte)(a.atoms), a.count*a.typ.Size()) }
	return a.typ == b.typ && bits(a) == bits(b)
}
