package scalar

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/elementary"
	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// Circle is x o. y.
var Circle = &Dyad{special: circleFunctions}

var checkedCircle = &Dyad{
	rules: []rule{
		onFloats(realCircles),
		onComplexes(func(k, a complex128) complex128 { return complexCircle(int(real(k)), a) }),
	},
}

// circleFunctions checks the left argument, and makes the result real if it has no imaginary parts.
func circleFunctions(t *core.Thread, p pairing) *array.Array {
	if p.count == 0 {
		return checkedCircle.onPairs(t, p)
	}
	x := needIntegers(p.x, "the numbers of circle functions")
	functions := x.Ints()
	if slices.Min(functions) < -12 || slices.Max(functions) > 12 {
		panic(fault.Domain.With("circle functions are numbered from _12 to 12"))
	}
	result := checkedCircle.onPairs(t, p.with(x, p.y))
	if result.Type() == array.Complex {
		realPart := func(a complex128) (float64, bool) { return real(a), imag(a) == 0 }
		return cmp.Or(mapAtoms(t, result, array.Complex, array.Float, realPart), result)
	}
	return result
}

// maxAngle is where J stops trusting a float to say how far round the circle it is.
const maxAngle = math.Pi * (1 << 27) * math.Sqrt2

func checkedAngle(angle float64) float64 {
	if !(math.Abs(angle) <= maxAngle) {
		panic(fault.Limit.With("the angle is too large for its sine to be known"))
	}
	return angle
}

func realCircles(_ *core.Thread, z, x, y []float64) bool {
	done := 0
	switch isUniform := len(z) > 1 && slices.Equal(x[:len(z)-1], x[1:len(z)]); {
	case isUniform && x[0] == 1:
		done = vector.Sines(z, y)
	case isUniform && x[0] == 2:
		done = vector.Cosines(z, y)
	}
	z, x, y = rest(done, z, x, y)
	for i, a := range y {
		z[i] = realCircle(int(x[i]), a)
		if z[i] != z[i] && a == a {
			return false
		}
	}
	return true
}

// realCircle returns a NaN where the result is not real.
func realCircle(function int, a float64) float64 {
	switch function {
	case 0:
		return math.Sqrt((1 - a) * (1 + a))
	case 1:
		return math.Sin(checkedAngle(a))
	case 2:
		return math.Cos(checkedAngle(a))
	case 3:
		return math.Tan(checkedAngle(a))
	case 4:
		return math.Hypot(1, a)
	case 5:
		return elementary.Sinh(a)
	case 6:
		return elementary.Cosh(a)
	case 7:
		return math.Tanh(a)
	case 9, -9, -10:
		return a
	case 10:
		return math.Abs(a)
	case 11:
		return 0
	case 12:
		return elementary.Phase(complex(a, 0))
	case -1:
		return elementary.Asin(a)
	case -2:
		return elementary.Acos(a)
	case -3:
		return math.Atan(a)
	case -4:
		if math.Abs(a) > 1e8 {
			return a
		}
		return math.Copysign(math.Sqrt((a-1)*(a+1)), a)
	case -5:
		return math.Asinh(a)
	case -6:
		return math.Acosh(a)
	case -7:
		return math.Atanh(a)
	}
	return math.NaN()
}

func complexCircle(function int, a complex128) complex128 {
	switch function {
	case 0:
		return elementary.ComplexSqrt(multiplyComplexes(1+a, 1-a))
	case 1:
		return complexSin(a)
	case 2:
		return complexCos(a)
	case 3:
		return elementary.OverI(complexTanh(elementary.TimesI(a)))
	case 4:
		return elementary.ComplexSqrt(1 + multiplyComplexes(a, a))
	case 5:
		return elementary.OverI(complexSin(elementary.TimesI(a)))
	case 6:
		return complexCos(elementary.TimesI(a))
	case 7:
		return complexTanh(a)
	case 8:
		return elementary.ComplexSqrt(multiplyComplexes(1i+a, 1i-a))
	case 9:
		return complex(real(a), 0)
	case 10:
		return complex(cmplx.Abs(a), 0)
	case 11:
		return complex(imag(a), 0)
	case 12:
		return complex(elementary.Phase(a), 0)
	case -1:
		return complexAsin(a)
	case -2:
		return math.Pi/2 - complexAsin(a)
	case -3:
		if cmplx.IsInf(a) {
			return complex(math.Copysign(math.Pi/2, real(a)+0), 0)
		}
		angle := elementary.OverI(elementary.ComplexAtanh(elementary.TimesI(a)))
		if real(a) == 0 { // on the branch cuts, J takes the right-hand side
			return complex(math.Abs(real(angle)), imag(angle))
		}
		return angle
	case -4:
		if elementary.Size(a) > 1e9 {
			return a
		}
		root := elementary.ComplexSqrt(complex((real(a)-1)*(real(a)+1)-imag(a)*imag(a), 2*real(a)*imag(a)))
		return elementary.Unsigned(complex(math.Copysign(real(root), real(a)+0), math.Copysign(imag(root), imag(a)+0)))
	case -5:
		if real(a) == 0 && imag(a) > 0 {
			return -complexCircle(-5, -a)
		}
		return elementary.OverI(complexAsin(elementary.TimesI(a)))
	case -6:
		return elementary.ComplexAcosh(a)
	case -7:
		return elementary.ComplexAtanh(a)
	case -8:
		return -complexCircle(8, a)
	case -9:
		return a
	case -10:
		return cmplx.Conj(a)
	case -11:
		return elementary.TimesI(a)
	}
	return complexExp(elementary.TimesI(a))
}

func complexAsin(a complex128) complex128 {
	if cmplx.IsInf(a) && (real(a) < 0 || real(a) != 0 && imag(a) != 0) {
		return cmplx.NaN() // as in J, whose formula meets _ - _ there
	}
	return elementary.ComplexAsin(a)
}

func complexSin(a complex128) complex128 {
	checkedAngle(real(a))
	return elementary.ComplexSin(a)
}

func complexCos(a complex128) complex128 {
	checkedAngle(real(a))
	return elementary.ComplexCos(a)
}

func complexTanh(a complex128) complex128 {
	if math.Abs(real(a)) > 20 {
		return complex(math.Copysign(1, real(a)), 0)
	}
	checkedAngle(imag(a))
	return elementary.ComplexTanh(a)
}
