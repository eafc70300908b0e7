package scalar

import (
	"math"
	"math/big"
	"math/bits"
	"math/cmplx"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/elementary"
	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// GCD is x +. y.
var GCD = &Dyad{
	table: orTable,
	rules: []rule{
		onInts(intGCDs),
		onExtendeds(extendedGCD),
		onRationals(finitely(extendedGCD)),
		onFloats(each(func(t *core.Thread, a, b float64) (float64, bool) { return realGCD(a, b, t.Tolerance()), true })),
		onTolerantComplexes(complexGCD),
	},
	twoInts:     wholeResult(intGCD),
	associative: true,
}

// LCM is x *. y.
var LCM = &Dyad{
	table: andTable,
	rules: []rule{
		onInts(intLCMs),
		onExtendeds(extendedLCM),
		onRationals(finitely(extendedLCM)),
		onFloats(each(func(t *core.Thread, a, b float64) (float64, bool) {
			return realProduct(a, realQuotient(b, realGCD(a, b, t.Tolerance()))), true
		})),
		onTolerantComplexes(func(a, b complex128, tolerance float64) complex128 {
			return multiplyComplexes(a, divideComplexes(b, complexGCD(a, b, tolerance)))
		}),
	},
	twoInts:     wholeResult(intLCM),
	associative: true,
}

func wholeResult(f func(a, b int64) (int64, bool)) func(a, b int64) *array.Array {
	return func(a, b int64) *array.Array {
		if result, ok := f(a, b); ok {
			return array.OfInt(result)
		}
		return nil
	}
}

func intGCDs(_ *core.Thread, z, x, y []int64) (fits bool) {
	z, x, y = rest(vector.OnInts(vector.Or, z, x, y), z, x, y)
	for i, a := range x {
		if uint64(a|y[i]) <= 1 { // booleans that are held as integers
			z[i] = a | y[i]
			continue
		}
		z[i], fits = intGCD(a, y[i])
		if !fits {
			return false
		}
	}
	return true
}

func intLCMs(_ *core.Thread, z, x, y []int64) (fits bool) {
	z, x, y = rest(vector.OnInts(vector.And, z, x, y), z, x, y)
	for i, a := range x {
		if uint64(a|y[i]) <= 1 {
			z[i] = a & y[i]
			continue
		}
		z[i], fits = intLCM(a, y[i])
		if !fits {
			return false
		}
	}
	return true
}

func intGCD(a, b int64) (int64, bool) {
	// After one step of Euclid's method, Stein's goes on with no division.
	if a != 0 {
		a, b = b%a, a
	}
	p, q := uint64(max(a, -a)), uint64(max(b, -b))
	if p != 0 {
		twos := bits.TrailingZeros64(p | q)
		for q >>= bits.TrailingZeros64(q); p != 0; {
			p >>= bits.TrailingZeros64(p) & 63
			p, q = max(p, q)-min(p, q), min(p, q)
		}
		q <<= twos
	}
	return int64(q), q <= math.MaxInt64
}

func intLCM(a, b int64) (int64, bool) {
	divisor, ok := intGCD(a, b)
	if !ok || divisor == 0 {
		return 0, ok
	}
	return IntProduct(a, b/divisor)
}

func extendedGCD(a, b *big.Int) *big.Int {
	checkDivisorWork(a.BitLen(), b.BitLen())
	return new(big.Int).GCD(nil, nil, a, b)
}

func extendedLCM(a, b *big.Int) *big.Int {
	return multiplyExtendeds(a, divideExtendeds(b, extendedGCD(a, b)))
}

// finitely extends a function from the integers to the finite rationals.
func finitely(f func(a, b *big.Int) *big.Int) func(a, b *big.Rat) *big.Rat {
	return func(a, b *big.Rat) *big.Rat {
		if isInfinite(a) || isInfinite(b) {
			panic(errNaN)
		}
		return overCommonDenominator(a, b, f)
	}
}

// maxEuclidSteps is more than Euclid's algorithm takes to cross the whole range of floats.
const maxEuclidSteps = 4000

// realGCD runs Euclid's algorithm until a remainder is close enough to a common divisor.
// Remainders gather error, so each is judged by the nearest exact divisor of the smaller number.
func realGCD(a, b, tolerance float64) float64 {
	smaller, larger := min(math.Abs(a), math.Abs(b)), max(math.Abs(a), math.Abs(b))
	switch {
	case !(larger <= math.MaxFloat64):
		panic(errNaN)
	case smaller == 0:
		return larger
	}
	divisor, previous := smaller, larger
	for range maxEuclidSteps {
		rest := realResidue(divisor, previous, tolerance)
		if !(rest > 0) || realResidue(smaller/math.Round(smaller/divisor), larger, tolerance) == 0 {
			break
		}
		divisor, previous = rest, divisor
	}
	return divisor
}

// complexGCD, unlike realGCD, goes on until the remainder is exactly zero, as J does.
func complexGCD(a, b complex128, tolerance float64) complex128 {
	if cmplx.IsInf(a) || cmplx.IsInf(b) || hasNaN(a) || hasNaN(b) {
		panic(errNaN)
	}
	for step := 0; a != 0 && !hasNaN(a) && step < maxEuclidSteps; step++ {
		a, b = b-multiplyComplexes(a, complexFloor(divideComplexes(b, a), tolerance)), a
	}
	// Of the four associates, J gives the one in the first quadrant.
	for turn := 0; turn < 3 && !(real(b) > 0 && imag(b) >= 0); turn++ {
		b = elementary.TimesI(b)
	}
	return b
}
