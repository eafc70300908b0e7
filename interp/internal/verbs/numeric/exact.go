package numeric

import (
	"math"
	"math/big"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Extend is x: y: integers become extended, and other reals rational.
func Extend(t *core.Thread, y *array.Array) *array.Array {
	switch {
	case y.Type() <= array.Extended:
		return y.As(array.Extended)
	case y.Type() == array.Rational:
		return y
	}
	reals := y.NeedFloats("numbers to make exact")
	array.Reserve(len(reals), 128)
	result := array.NewLike(array.Rational, y)
	for i, f := range reals {
		t.Poll()
		result.Rationals()[i] = rationalNear(t, f)
	}
	return result
}

// rationalNear counts a float and 1 in units of their tolerant greatest common divisor.
func rationalNear(t *core.Thread, f float64) *big.Rat {
	switch {
	case math.IsNaN(f):
		panic(fault.NaN.With("_. has no exact value"))
	case math.IsInf(f, 1):
		return array.RationalInfinity
	case math.IsInf(f, -1):
		return array.RationalNegativeInfinity
	case t.Tolerance() == 0 || f == math.Trunc(f) || math.IsInf(1/f, 0):
		return new(big.Rat).SetFloat64(f)
	}
	unit := t.Compute("+.", array.OfFloat(1), array.OfFloat(f)).NeedFloats("a divisor")[0]
	denominator := math.Round(1 / unit)
	if math.IsInf(denominator, 0) {
		return new(big.Rat).SetFloat64(f)
	}
	return new(big.Rat).SetFrac(bigOf(math.Round(f*denominator)), bigOf(denominator))
}

// ConvertExact is x x: y.
func ConvertExact(t *core.Thread, x, y *array.Array) *array.Array {
	switch form := x.NeedInt("the left argument"); form {
	case 1:
		return Extend(t, y)
	case 2:
		return numeratorsAndDenominators(Extend(t, y).As(array.Rational))
	case -1:
		if y.IsEmpty() {
			return array.NewLike(array.Bool, y)
		}
		if !y.Type().IsExact() {
			return y
		}
		if small, ok := y.ToInts(); ok {
			return small
		}
		return y.As(array.Float)
	case -2:
		return t.Compute(`%/"1`, nil, y)
	}
	panic(fault.Domain.With("the left argument must be 1, 2, _1 or _2"))
}

func numeratorsAndDenominators(y *array.Array) *array.Array {
	result := array.NewFramed(array.Extended, y.Shape(), []int{2})
	parts := result.Extendeds()
	for i, r := range y.Rationals() {
		parts[2*i], parts[2*i+1] = r.Num(), r.Denom()
		if sign := array.InfinitySign(r); sign != 0 {
			parts[2*i], parts[2*i+1] = big.NewInt(int64(sign)), new(big.Int)
		}
	}
	return result
}
