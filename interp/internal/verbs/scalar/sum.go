package scalar

import (
	"math/big"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// Plus is x + y.
var Plus = &Dyad{
	rules: []rule{
		onInts(addInts).folding(sumInts).running(runningSumOfInts).tallying(sumIntsByGroup),
		onExtendeds(addExtendeds).folding(sumExtendeds),
		onRationals(addRationals).halving(),
		onFloats(addFloats).folding(sumFloats).running(runningSumOfFloats).tallying(sumFloatsByGroup),
		onComplexes(func(a, b complex128) complex128 { return a + b }),
	},
	fewInts: addInts,
	twoInts: func(a, b int64) *array.Array {
		if sum := a + b; (a^sum)&(b^sum) >= 0 {
			return array.OfInt(sum)
		}
		return nil
	},
	twoReals:    func(_ *core.Thread, a, b float64) *array.Array { return array.OfFloat(checked(a+b, a, b)) },
	associative: true,
}

// Minus is x - y.
var Minus = &Dyad{
	rules: []rule{
		onInts(subtractInts).folding(alternatingSumOfInts).alternating(runningAlternationOfInts),
		onExtendeds(subtractExtendeds),
		onRationals(func(a, b *big.Rat) *big.Rat { return addRationals(a, negateRational(b)) }),
		onFloats(subtractFloats).folding(alternatingSumOfFloats).alternating(runningAlternationOfFloats),
		onComplexes(func(a, b complex128) complex128 { return a - b }),
	},
	fewInts: subtractInts,
	twoInts: func(a, b int64) *array.Array {
		if difference := a - b; (a^b)&(a^difference) >= 0 {
			return array.OfInt(difference)
		}
		return nil
	},
	twoReals: func(_ *core.Thread, a, b float64) *array.Array { return array.OfFloat(checked(a-b, a, b)) },
}

// Increment is >: y.
func Increment(t *core.Thread, y *array.Array) *array.Array {
	return Plus.apply(t, needNumbers(y), array.True)
}

// Decrement is <: y.
func Decrement(t *core.Thread, y *array.Array) *array.Array {
	return Minus.apply(t, needNumbers(y), array.True)
}

// Double is +: y.
func Double(t *core.Thread, y *array.Array) *array.Array { return Plus.apply(t, y, y) }

// Negate is - y.
func Negate(t *core.Thread, y *array.Array) *array.Array {
	if y.Type() != array.Float {
		return Minus.apply(t, array.False, y)
	}
	// Unlike 0 - y, this turns zero into negative zero.
	return mapFloats(t, y, func(z, y []float64) bool {
		for i, a := range y {
			z[i] = -a
		}
		return true
	})
}

func addInts(_ *core.Thread, z, x, y []int64) bool {
	z, x, y = rest(vector.OnInts(vector.Plus, z, x, y), z, x, y)
	var overflow int64
	for i, a := range x {
		b := y[i]
		z[i] = a + b
		overflow |= (a ^ (a + b)) & (b ^ (a + b))
	}
	return overflow >= 0
}

func subtractInts(_ *core.Thread, z, x, y []int64) bool {
	z, x, y = rest(vector.OnInts(vector.Minus, z, x, y), z, x, y)
	var overflow int64
	for i, a := range x {
		b := y[i]
		z[i] = a - b
		overflow |= (a ^ b) & (a ^ (a - b))
	}
	return overflow >= 0
}

func addFloats(_ *core.Thread, z, x, y []float64) bool {
	z, x, y = rest(vector.OnFloats(vector.Plus, z, x, y), z, x, y)
	for i, a := range x {
		z[i] = checked(a+y[i], a, y[i])
	}
	return true
}

func subtractFloats(_ *core.Thread, z, x, y []float64) bool {
	z, x, y = rest(vector.OnFloats(vector.Minus, z, x, y), z, x, y)
	for i, a := range x {
		z[i] = checked(a-y[i], a, y[i])
	}
	return true
}

func addExtendeds(a, b *big.Int) *big.Int {
	if p, q, small := smallPair(a, b); small {
		return array.NewExtended(p + q)
	}
	return new(big.Int).Add(a, b)
}

func subtractExtendeds(a, b *big.Int) *big.Int {
	if p, q, small := smallPair(a, b); small {
		return array.NewExtended(p - q)
	}
	return new(big.Int).Sub(a, b)
}

func addRationals(a, b *big.Rat) *big.Rat {
	left, right := array.InfinitySign(a), array.InfinitySign(b)
	switch {
	case left*right < 0:
		panic(errNaN)
	case left != 0 || right != 0:
		return rationalInfinity(left + right)
	}
	if sum := onSmallFractions(a, b, func(a, b, c, d int64) (int64, int64) { return a*d + c*b, b * d }); sum != nil {
		return sum
	}
	checkRationalSizes(a, b)
	return new(big.Rat).Add(a, b)
}

func negateRational(r *big.Rat) *big.Rat {
	if isInfinite(r) {
		return rationalInfinity(-r.Sign())
	}
	return new(big.Rat).Neg(r)
}
