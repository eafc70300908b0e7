package scalar

import (
	"math"
	"math/big"
	"math/cmplx"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/elementary"
)

// OutOf is x ! y.
var OutOf = &Dyad{
	table: atMostTable,
	rules: []rule{
		onInts(each(func(_ *core.Thread, a, b int64) (int64, bool) {
			ways := realBinomial(float64(a), float64(b))
			return int64(ways), math.Abs(ways) < 0x1p52
		})),
		onExtendeds(extendedBinomial),
		onFloats(each(func(_ *core.Thread, a, b float64) (float64, bool) {
			return checked(realBinomial(a, b), a, b), true
		})),
		onComplexes(complexBinomial),
	},
	special: unusualBinomial,
}

// unusualBinomial is exact for rationals that are all whole, and floating for integers that give no atoms.
func unusualBinomial(t *core.Thread, p pairing) *array.Array {
	p = p.numeric()
	switch typ := max(p.x.Type(), p.y.Type()); {
	case typ == array.Int && p.count == 0:
		return p.unsetResult(array.Float)
	case typ != array.Rational:
		return nil
	}
	x, y := wholeNumbers(t, p.x), wholeNumbers(t, p.y)
	if x == nil || y == nil {
		return nil
	}
	return onExtendeds(extendedBinomial).onPairs(t, p.with(x, y))
}

func extendedBinomial(k, n *big.Int) *big.Int {
	rest := new(big.Int).Sub(n, k)
	if n.Sign() < 0 {
		if k.Sign() < 0 {
			k = rest
		}
		if k.Sign() < 0 {
			return new(big.Int)
		}
		ways := extendedBinomial(k, new(big.Int).Add(k, new(big.Int).Not(n)))
		if k.Bit(0) != 0 {
			ways.Neg(ways)
		}
		return ways
	}
	if rest.Cmp(k) < 0 {
		k = rest
	}
	if k.Sign() < 0 {
		return new(big.Int)
	}
	count, _ := k.Float64()
	array.CheckExactBits(count * float64(n.BitLen()))
	ways := fallingProduct(n, 0, k.Int64())
	return ways.Quo(ways, new(big.Int).MulRange(1, k.Int64()))
}

// fallingProduct multiplies n - i for i from first up to but not including end.
func fallingProduct(n *big.Int, first, end int64) *big.Int {
	switch end - first {
	case 0:
		return big.NewInt(1)
	case 1:
		return new(big.Int).Sub(n, big.NewInt(first))
	}
	middle := (first + end) / 2
	product := fallingProduct(n, first, middle)
	return product.Mul(product, fallingProduct(n, middle, end))
}

// realBinomial is (!n) % (!k) * !n-k, or its limit where a factorial has a pole.
func realBinomial(k, n float64) float64 {
	isPole := func(a float64) bool { return a < 0 && a == math.Floor(a) }
	rest := n - k
	switch {
	case rest != rest || isPole(n) && math.IsInf(k, 0):
		return math.NaN()
	case k == math.Floor(k) && n == math.Floor(n):
		return wholeBinomial(k, n)
	case isPole(k) || isPole(rest) || math.IsInf(k, 0):
		return 0
	case k == math.Floor(k) && k <= largestFactorial:
		return seriesCoefficient(k, n)
	}
	ways := realFactorial(n) / realFactorial(k) / realFactorial(rest)
	if size := math.Abs(ways); size > 0 && size <= math.MaxFloat64 || isPole(n) {
		return ways
	}
	logarithm := elementary.LogBinomial(complex(k, 0), complex(n, 0))
	return math.Copysign(elementary.Exp(real(logarithm)), math.Cos(imag(logarithm)))
}

// seriesCoefficient is k ! n for a small whole k. Unlike the gamma function, it is exact for an n such as 0.5.
func seriesCoefficient(k, n float64) float64 {
	ways := 1.0
	for i := 0.0; i < k; i++ {
		if product := ways * (n - i); math.IsInf(product, 0) {
			ways *= (n - i) / (i + 1)
		} else {
			ways = product / (i + 1)
		}
	}
	return ways
}

func wholeBinomial(k, n float64) float64 {
	if n < 0 {
		if k < 0 {
			k = n - k
		}
		switch {
		case k < 0:
			return 0
		case isOdd(k):
			return -wholeBinomial(k, k-n-1)
		}
		return wholeBinomial(k, k-n-1)
	}
	k = min(k, n-k)
	if k < 0 {
		return 0
	}
	ways := 1.0
	for i := 1.0; i <= k && ways <= math.MaxFloat64; i++ {
		factor := n - k + i
		if product := ways * factor; product < 0x1p53 {
			ways = product / i
		} else if ways < 0x1p53 && factor < 0x1p53 {
			// Cancelling first keeps the result exact for as long as a float can hold it.
			common, _ := intGCD(int64(ways), int64(i))
			ways = ways / float64(common) * (factor / (i / float64(common)))
		} else {
			ways *= factor / i
		}
	}
	return ways
}

func complexBinomial(k, n complex128) complex128 {
	isPole := func(a complex128) bool { return imag(a) == 0 && real(a) < 0 && real(a) == math.Floor(real(a)) }
	switch {
	case imag(k) == 0 && imag(n) == 0:
		return complex(realBinomial(real(k), real(n)), 0)
	case k == 0 || k == n:
		return 1
	case cmplx.IsInf(n):
		return cmplx.NaN()
	case isPole(k) || isPole(n-k) || cmplx.IsInf(k):
		return 0
	}
	below := multiplyComplexes(complexFactorial(k), complexFactorial(n-k))
	if size := elementary.Size(below); size > 1e-250 && size < 1e250 || isPole(n) {
		return divideComplexes(complexFactorial(n), below)
	}
	return complexExp(elementary.LogBinomial(k, n))
}
