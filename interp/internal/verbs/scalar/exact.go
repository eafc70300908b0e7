package scalar

import (
	"math"
	"math/big"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

var (
	bigOne  = big.NewInt(1)
	ratZero = new(big.Rat)
	ratOne  = big.NewRat(1, 1)
)

func isInfinite(r *big.Rat) bool { return array.InfinitySign(r) != 0 }

func isWhole(r *big.Rat) bool { return r.IsInt() && !isInfinite(r) }

// rationalInfinity returns the infinity of the given sign, or zero.
func rationalInfinity(sign int) *big.Rat {
	switch {
	case sign > 0:
		return array.RationalInfinity
	case sign < 0:
		return array.RationalNegativeInfinity
	}
	return ratZero
}

// wholeNumbers returns a Rational array as Extended, or nil if some atom is not an integer.
func wholeNumbers(t *core.Thread, y *array.Array) *array.Array {
	if y.Type() != array.Rational {
		return y
	}
	return mapAtoms(t, y, array.Rational, array.Extended, func(r *big.Rat) (*big.Int, bool) {
		return r.Num(), isWhole(r)
	})
}

// checkRationalSizes raises a limit error if combining two rationals could pass the limit on exact numbers.
func checkRationalSizes(a, b *big.Rat) {
	size := func(r *big.Rat) int { return max(r.Num().BitLen(), r.Denom().BitLen()) }
	array.CheckExactBits(float64(size(a) + size(b)))
	checkDivisorWork(size(a)+size(b), a.Denom().BitLen()+b.Denom().BitLen())
}

// checkDivisorWork raises a limit error before a search for a common divisor that would take many seconds.
// The search is quadratic in the bits, and cannot be interrupted.
func checkDivisorWork(aBits, bBits int) {
	if aBits*bBits > 1<<43 {
		panic(fault.Limit.With("numbers of %d and %d bits are too large to reduce by a common divisor", aBits, bBits))
	}
}

// logOfInt is the natural logarithm of a number that may be too large for a float.
func logOfInt(n *big.Int) float64 {
	excess := max(0, n.BitLen()-1000)
	leading, _ := new(big.Int).Rsh(n, uint(excess)).Float64()
	return math.Log(leading) + float64(excess)*math.Ln2
}
