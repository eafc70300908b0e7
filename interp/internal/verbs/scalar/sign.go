package scalar

import (
	"cmp"
	"math"
	"math/big"
	"math/cmplx"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/elementary"
	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// Signum is * y.
func Signum(t *core.Thread, y *array.Array) *array.Array {
	y = needNumbers(y)
	if y.Type() == array.Bool {
		return y
	}
	if n, ok := y.SmallInt(); ok {
		return array.OfInt(cmp.Compare(n, 0))
	}
	tolerance := t.Tolerance()
	switch y.Type() {
	case array.Int:
		return mapBlocks(t, y, array.Int, array.Int, func(z, y []int64) bool {
			for i, a := range y {
				z[i] = a>>63 | int64(array.Bit(a > 0))
			}
			return true
		})
	case array.Float:
		return mapBlocks(t, y, array.Float, array.Int, func(z []int64, y []float64) bool {
			for i, a := range y {
				z[i] = int64(array.Bit(a > tolerance)) - int64(array.Bit(a < -tolerance))
			}
			return true
		})
	case array.Complex:
		return mapComplexes(t, y, func(a complex128) complex128 {
			if cmplx.Abs(a) <= tolerance {
				return 0
			}
			return direction(a)
		})
	}
	return mapAtoms(t, y, array.Rational, array.Extended, func(r *big.Rat) (*big.Int, bool) {
		return big.NewInt(int64(r.Sign())), true
	})
}

// direction returns the point of the unit circle that lies towards a.
func direction(a complex128) complex128 {
	switch wide, tall := math.IsInf(real(a), 0), math.IsInf(imag(a), 0); {
	case wide && !tall:
		return complex(math.Copysign(1, real(a)), 0)
	case tall && !wide:
		return complex(0, math.Copysign(1, imag(a)))
	}
	if elementary.Size(a) > math.MaxFloat64/2 {
		a = elementary.Scaled(a, 0.5)
	}
	size := cmplx.Abs(a)
	return complex(real(a)/size, imag(a)/size)
}

// Magnitude is | y.
func Magnitude(t *core.Thread, y *array.Array) *array.Array {
	y = needNumbers(y)
	switch y.Type() {
	case array.Bool:
		return y
	case array.Int:
		if result := intMagnitudes(t, y); result != nil {
			return result
		}
	case array.Extended:
		return mapExtendeds(t, y, func(a *big.Int) *big.Int { return new(big.Int).Abs(a) })
	case array.Rational:
		return mapRationals(t, y, func(r *big.Rat) *big.Rat {
			if r.Sign() < 0 {
				return negateRational(r)
			}
			return r
		})
	case array.Complex:
		return mapAtoms(t, y, array.Complex, array.Float, func(a complex128) (float64, bool) { return cmplx.Abs(a), true })
	}
	return mapFloats(t, y, func(z, y []float64) bool {
		for i, a := range y {
			z[i] = math.Abs(a)
		}
		return true
	})
}

// intMagnitudes returns nil if y has the one integer whose magnitude overflows.
func intMagnitudes(t *core.Thread, y *array.Array) *array.Array {
	if n, ok := y.SmallInt(); ok && n != math.MinInt64 {
		return array.OfInt(max(n, -n))
	}
	return mapBlocks(t, y, array.Int, array.Int, func(z, y []int64) bool {
		var signs int64
		for i := vector.Magnitudes(z, y); i < len(y); i++ {
			z[i] = max(y[i], -y[i])
			signs |= z[i]
		}
		return signs >= 0
	})
}
