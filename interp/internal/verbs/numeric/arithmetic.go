package numeric

import (
	"math"
	"math/big"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/scalar"
)

// needNumbers raises a domain error if the array has atoms that are not numbers.
func needNumbers(a *array.Array, what string) {
	if !a.IsEmpty() && !a.Type().IsNumeric() {
		panic(fault.Domain.With("%s must be numbers, not %s", what, a.Type().Plural()))
	}
}

// needWhole returns the atoms as extended integers, or raises a domain error.
func needWhole(a *array.Array, what string) []*big.Int {
	if a.Type() == array.Extended {
		return a.Extendeds()
	}
	if small, ok := a.ToInts(); ok {
		return small.As(array.Extended).Extendeds()
	}
	needNumbers(a, what)
	array.Reserve(a.Len(), 64)
	whole := make([]*big.Int, a.Len())
	for i := range whole {
		whole[i] = wholeAt(a, i)
		if whole[i] == nil {
			panic(fault.Domain.With("%s must be whole numbers", what))
		}
	}
	return whole
}

// wholeAt returns atom i of a numeric array, or nil unless it is tolerantly an integer.
func wholeAt(a *array.Array, i int) *big.Int {
	atom := a.AtomAt(i)
	if a.Type() <= array.Rational {
		if r := atom.As(array.Rational).Rationals()[0]; r.IsInt() && array.InfinitySign(r) == 0 {
			return r.Num()
		}
		return nil
	}
	reals, ok := atom.ToFloats()
	if !ok {
		return nil
	}
	f := reals.Floats()[0]
	if math.IsInf(f, 0) || !array.FloatsEqual(f, math.Round(f), array.DefaultTolerance) {
		return nil
	}
	return bigOf(math.Round(f))
}

func bigOf(whole float64) *big.Int {
	n, _ := big.NewFloat(whole).Int(nil)
	return n
}

// narrowed returns extended integers as plain ones if they all fit.
func narrowed(a *array.Array) *array.Array {
	if small, ok := a.ToInts(); ok {
		return small
	}
	return a
}

// multiplyAdd returns a*b + c, and false if that overflows.
func multiplyAdd(a, b, c int64) (int64, bool) {
	product, fits := scalar.IntProduct(a, b)
	sum := product + c
	return sum, fits && (product^sum)&(c^sum) >= 0
}

// inexact is the type of an atom of a Float or Complex array.
type inexact interface{ float64 | complex128 }

// times is J's product, in which zero times infinity is zero.
func times[T inexact](a, b T) T {
	if a == 0 || b == 0 {
		return 0
	}
	return a * b
}

// isNaN reports whether the number is _. or has such a part.
func isNaN[T inexact](a T) bool {
	same := a
	return a != same
}

var errNaN = fault.NaN.With("the result is not a number")
