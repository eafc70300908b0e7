package scalar

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// Times is x * y.
var Times = &Dyad{
	table: andTable,
	rules: []rule{
		onInts(multiplyInts).folding(productOfInts),
		onExtendeds(multiplyExtendeds).halving(),
		onRationals(multiplyRationals).halving(),
		onFloats(multiplyFloats).folding(productOfFloats),
		onComplexes(fusedProduct).folding(productOfComplexes),
	},
	fewInts: multiplyInts,
	twoInts: func(a, b int64) *array.Array {
		if product, ok := IntProduct(a, b); ok {
			return array.OfInt(product)
		}
		return nil
	},
	twoReals:    func(_ *core.Thread, a, b float64) *array.Array { return array.OfFloat(realProduct(a, b)) },
	associative: true,
}

// Divide is x % y.
var Divide = &Dyad{
	rules: []rule{
		onExtendeds(divideExtendeds),
		onRationals(divideRationals),
		onFloats(divideFloats),
		onComplexes(fusedQuotient),
	},
	twoInts:  func(a, b int64) *array.Array { return array.OfFloat(realQuotient(float64(a), float64(b))) },
	twoReals: func(_ *core.Thread, a, b float64) *array.Array { return array.OfFloat(realQuotient(a, b)) },
}

// Square is *: y.
func Square(t *core.Thread, y *array.Array) *array.Array { return Times.apply(t, y, y) }

// Reciprocal is % y.
func Reciprocal(t *core.Thread, y *array.Array) *array.Array { return Divide.apply(t, array.True, y) }

// Halve is -: y.
func Halve(t *core.Thread, y *array.Array) *array.Array { return Divide.apply(t, y, array.OfInt(2)) }

var pi = array.OfFloat(math.Pi)

// PiTimes is o. y.
func PiTimes(t *core.Thread, y *array.Array) *array.Array { return Times.apply(t, pi, y) }

// IntProduct returns a times b, and false if that overflows.
func IntProduct(a, b int64) (int64, bool) {
	high, low := bits.Mul64(uint64(a), uint64(b))
	return int64(low), int64(high)-(a>>63&b)-(b>>63&a) == int64(low)>>63
}

func multiplyInts(_ *core.Thread, z, x, y []int64) bool {
	z, x, y = rest(vector.OnInts(vector.Times, z, x, y), z, x, y)
	for i, a := range x {
		b := y[i]
		if uint64((a+1<<31)|(b+1<<31)) >= 1<<32 { // else both fit in half a word
			if _, fits := IntProduct(a, b); !fits {
				return false
			}
		}
		z[i] = a * b
	}
	return true
}

// realProduct is a times b, where zero times anything is zero, even infinity.
func realProduct(a, b float64) float64 {
	if a == 0 || b == 0 {
		return 0
	}
	return a * b
}

func multiplyFloats(_ *core.Thread, z, x, y []float64) bool {
	z, x, y = rest(vector.OnFloats(vector.Times, z, x, y), z, x, y)
	for i, a := range x {
		product := a*y[i] + 0 // adding zero clears the sign of a zero
		if product != product {
			product = realProduct(a, y[i])
		}
		z[i] = product
	}
	return true
}

func productOfFloats(z, lists []float64) bool {
	length := len(lists) / len(z)
	for i := range z {
		product := 1.0
		for _, a := range slices.Backward(lists[i*length:][:length]) {
			product = realProduct(a, product)
		}
		z[i] = product
	}
	return true
}

func productOfInts(z, lists []int64) (fits bool) {
	length := len(lists) / len(z)
	for i := range z {
		product := int64(1)
		for _, a := range slices.Backward(lists[i*length:][:length]) {
			if a == 1 { // as most are, in a list of powers or of factors with padding
				continue
			}
			product, fits = IntProduct(a, product)
			if !fits {
				return false
			}
		}
		z[i] = product
	}
	return true
}

// realQuotient is a over b, where zero over zero is zero.
func realQuotient(a, b float64) float64 {
	quotient := a / b
	if quotient != quotient && a == 0 && b == 0 {
		return 0
	}
	return checked(quotient, a, b)
}

func divideFloats(_ *core.Thread, z, x, y []float64) bool {
	z, x, y = rest(vector.OnFloats(vector.Divide, z, x, y), z, x, y)
	for i, a := range x {
		z[i] = realQuotient(a, y[i])
	}
	return true
}

func multiplyExtendeds(a, b *big.Int) *big.Int {
	size := a.BitLen() + b.BitLen()
	if size < 64 {
		return array.NewExtended(a.Int64() * b.Int64())
	}
	array.CheckExactBits(float64(size))
	return new(big.Int).Mul(a, b)
}

func divideExtendeds(a, b *big.Int) *big.Int {
	switch {
	case a.Sign() == 0:
		return a
	case b.Sign() == 0:
		return nil
	}
	quotient, remainder := new(big.Int).QuoRem(a, b, new(big.Int))
	if remainder.Sign() != 0 {
		return nil
	}
	return quotient
}

func multiplyRationals(a, b *big.Rat) *big.Rat {
	if isInfinite(a) || isInfinite(b) {
		return rationalInfinity(a.Sign() * b.Sign())
	}
	if product := onSmallFractions(a, b, func(a, b, c, d int64) (int64, int64) { return a * c, b * d }); product != nil {
		return product
	}
	checkRationalSizes(a, b)
	return new(big.Rat).Mul(a, b)
}

func divideRationals(a, b *big.Rat) *big.Rat {
	switch {
	case isInfinite(a) && isInfinite(b):
		panic(errNaN)
	case isInfinite(b):
		return ratZero
	case b.Sign() == 0:
		return rationalInfinity(a.Sign())
	case isInfinite(a):
		return rationalInfinity(a.Sign() * b.Sign())
	}
	if ratio := onSmallFractions(a, b, func(a, b, c, d int64) (int64, int64) { return a * d, b * c }); ratio != nil {
		return ratio
	}
	return multiplyRationals(a, new(big.Rat).Inv(b))
}
