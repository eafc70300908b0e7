package scalar

import (
	"math"
	"math/big"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Floor is <. y.
func Floor(t *core.Thread, y *array.Array) *array.Array { return round(t, y, 1) }

// Ceiling is >. y.
func Ceiling(t *core.Thread, y *array.Array) *array.Array { return round(t, y, -1) }

// round takes the floor of y times a sign, and multiplies by the sign again.
func round(t *core.Thread, y *array.Array, sign float64) *array.Array {
	y = needNumbers(y)
	switch y.Type() {
	case array.Float:
		return roundFloats(t, y, sign)
	case array.Rational:
		return roundRationals(t, y, sign)
	case array.Complex:
		return mapComplexes(t, y, func(a complex128) complex128 {
			if sign < 0 {
				return 0 - complexFloor(-a, t.Tolerance())
			}
			return complexFloor(a, t.Tolerance())
		})
	}
	return y
}

// tolerantFloor is the nearest integer if a is tolerantly equal to that, and otherwise the floor.
func tolerantFloor(a, tolerance float64) float64 {
	floor := math.Floor(a)
	if gap := floor + 1 - a; gap <= tolerance*math.Abs(a) && gap <= 0.5 {
		return floor + 1
	}
	return floor
}

func fitsInt(whole float64) bool { return whole >= -0x1p63 && whole < 0x1p63 }

func roundFloats(t *core.Thread, y *array.Array, sign float64) *array.Array {
	tolerance := t.Tolerance()
	if y.IsAtom() {
		if whole := sign * tolerantFloor(sign*y.Floats()[0], tolerance); fitsInt(whole) {
			return array.OfInt(int64(whole))
		}
	}
	result := mapBlocks(t, y, array.Float, array.Int, func(z []int64, y []float64) bool {
		for i, a := range y {
			whole := sign * tolerantFloor(sign*a, tolerance)
			z[i] = int64(whole)
			if !fitsInt(whole) {
				return false
			}
		}
		return true
	})
	if result != nil {
		return result
	}
	return mapAtoms(t, y, array.Float, array.Float, func(a float64) (float64, bool) {
		return sign * tolerantFloor(sign*a, tolerance), true
	})
}

func roundRationals(t *core.Thread, y *array.Array, sign float64) *array.Array {
	rounded := func(r *big.Rat) (*big.Int, bool) {
		whole := rationalFloor(r)
		if sign < 0 && !r.IsInt() {
			whole.Add(whole, bigOne)
		}
		return whole, !isInfinite(r)
	}
	if result := mapAtoms(t, y, array.Rational, array.Extended, rounded); result != nil {
		return result
	}
	return mapRationals(t, y, func(r *big.Rat) *big.Rat {
		if whole, finite := rounded(r); finite {
			return new(big.Rat).SetInt(whole)
		}
		return r
	})
}

func rationalFloor(r *big.Rat) *big.Int { return new(big.Int).Div(r.Num(), r.Denom()) }

// complexFloor is McDonnell's floor, which is always less than 1 away from a.
func complexFloor(a complex128, tolerance float64) complex128 {
	re, im := tolerantFloor(real(a), tolerance), tolerantFloor(imag(a), tolerance)
	across, up := real(a)-re, imag(a)-im
	switch {
	case !(across+up >= 1-tolerance):
		return complex(re, im)
	case across >= up || array.FloatsEqual(across, up, tolerance):
		return complex(re+1, im)
	}
	return complex(re, im+1)
}
