package scalar

import (
	"math"
	"math/big"
	"math/bits"
	"math/cmplx"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// Residue is x | y.
var Residue = &Dyad{
	table: lessTable,
	rules: []rule{
		onInts(intResidues),
		onExtendeds(extendedResidue),
		onRationals(rationalResidue),
		onFloats(floatResidues),
		onTolerantComplexes(complexResidue),
	},
	special: residueOfWholeNumbers,
	fewInts: intResidues,
	twoInts: func(a, b int64) *array.Array { return array.OfInt(intResidue(a, b)) },
}

// residueOfWholeNumbers keeps the result integer when y is floating but whole, and is quick for a single modulus.
func residueOfWholeNumbers(t *core.Thread, p pairing) *array.Array {
	if p.x.Type() != array.Int {
		return nil
	}
	y := p.y
	if y.Type() == array.Float && p.count == 0 {
		return p.unsetResult(array.Int)
	}
	if y.Type() == array.Float {
		y = mapAtoms(t, y, array.Float, array.Int, func(a float64) (int64, bool) {
			return int64(a), fitsInt(a) && a == math.Floor(a)
		})
	}
	if y == nil || y.Type() != array.Int {
		return nil
	}
	if p.x.Len() != 1 || p.x.Ints()[0] <= 0 {
		return onInts(intResidues).onPairs(t, p.with(p.x, y))
	}
	return onInts(residuesByOneModulus).onPairs(t, p.with(p.x, y))
}

// residuesByOneModulus multiplies by the reciprocal of a positive modulus, which is much faster than dividing.
func residuesByOneModulus(_ *core.Thread, z, x, y []int64) bool {
	modulus, y := uint64(x[0]), y[:len(z)]
	if modulus&(modulus-1) == 0 {
		for i := vector.OnInts(vector.LowBits, z, x, y); i < len(y); i++ {
			z[i] = y[i] & int64(modulus-1)
		}
		return true
	}
	reciprocal := math.MaxUint64 / modulus
	for i, b := range y {
		// A negative b is reflected, to -1-b, and so is its residue.
		sign := b >> 63
		quotient, _ := bits.Mul64(uint64(b^sign), reciprocal)
		rest := uint64(b^sign) - quotient*modulus
		rest = min(rest, rest-modulus) // the quotient may be one too small
		z[i] = int64(rest) ^ sign + sign&int64(modulus)
	}
	return true
}

func intResidue(a, b int64) int64 {
	if a >= 0 && a&(a-1) == 0 {
		return b & (a - 1)
	}
	rest := b % a
	if rest != 0 && rest^a < 0 {
		return rest + a
	}
	return rest
}

func intResidues(_ *core.Thread, z, x, y []int64) bool {
	x, y = x[:len(z)], y[:len(z)]
	for i, a := range x {
		z[i] = intResidue(a, y[i])
	}
	return true
}

func realResidue(a, b, tolerance float64) float64 {
	switch {
	case a == 0:
		return b
	case math.IsInf(b, 0):
		panic(errNaN)
	case math.IsInf(a, 0):
		if b == 0 || (a > 0) == (b > 0) {
			return b
		}
		return a
	}
	quotient := b / a
	if array.FloatsEqual(quotient, math.RoundToEven(quotient), tolerance) {
		return 0
	}
	return b - float64(a*math.Floor(quotient))
}

func floatResidues(t *core.Thread, z, x, y []float64) bool {
	tolerance := t.Tolerance()
	for i := range z {
		z[i] = realResidue(x[i], y[i], tolerance)
	}
	return true
}

func extendedResidue(a, b *big.Int) *big.Int {
	if a.Sign() == 0 {
		return b
	}
	if p, q, small := smallPair(a, b); small {
		return array.NewExtended(intResidue(p, q))
	}
	rest := new(big.Int).Mod(b, a)
	if a.Sign() < 0 && rest.Sign() != 0 {
		rest.Add(rest, a)
	}
	return rest
}

func rationalResidue(a, b *big.Rat) *big.Rat {
	switch {
	case a.Sign() == 0:
		return b
	case isInfinite(b):
		panic(errNaN)
	case isInfinite(a):
		if a.Sign()*b.Sign() >= 0 {
			return b
		}
		return a
	}
	return overCommonDenominator(a, b, extendedResidue)
}

// overCommonDenominator applies a function to the numerators that two rationals have over one denominator.
func overCommonDenominator(a, b *big.Rat, f func(a, b *big.Int) *big.Int) *big.Rat {
	checkRationalSizes(a, b)
	numerator := f(multiplyExtendeds(a.Num(), b.Denom()), multiplyExtendeds(b.Num(), a.Denom()))
	return new(big.Rat).SetFrac(numerator, multiplyExtendeds(a.Denom(), b.Denom()))
}

func complexResidue(a, b complex128, tolerance float64) complex128 {
	switch {
	case a == 0:
		return b
	case cmplx.IsInf(b):
		panic(errNaN)
	case imag(a) == 0 && imag(b) == 0:
		return complex(realResidue(real(a), real(b), tolerance), 0)
	case cmplx.IsInf(a):
		panic(fault.Nonce.With("the residue of a complex number modulo infinity"))
	}
	quotient := divideComplexes(b, a)
	floor := complexFloor(quotient, tolerance)
	if array.ComplexesEqual(floor, quotient, tolerance) {
		return 0
	}
	return b - multiplyComplexes(a, floor)
}
