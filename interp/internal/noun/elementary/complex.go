package elementary

import (
	"math"
	"math/cmplx"
)

// Unsigned clears the sign of each part that is zero.
func Unsigned(a complex128) complex128 { return complex(real(a)+0, imag(a)+0) }

// TimesI turns a number by a right angle.
func TimesI(a complex128) complex128 { return complex(0-imag(a), real(a)+0) }

// OverI undoes TimesI.
func OverI(a complex128) complex128 { return complex(imag(a)+0, 0-real(a)) }

// Size is the magnitude of the larger part.
func Size(a complex128) float64 { return max(math.Abs(real(a)), math.Abs(imag(a))) }

// Scaled multiplies both parts by a real number.
func Scaled(a complex128, factor float64) complex128 { return complex(real(a)*factor, imag(a)*factor) }

// Phase is the angle of a number, which is pi for the negative reals.
func Phase(a complex128) float64 {
	return math.Copysign(math.Atan2(math.Abs(imag(a)), real(a)+0), imag(a)+0) + 0
}

// ComplexSqrt is the principal square root.
func ComplexSqrt(a complex128) complex128 { return cmplx.Sqrt(Unsigned(a)) }

// ComplexExp is e to a power.
func ComplexExp(a complex128) complex128 {
	sin, cos := math.Sincos(imag(a))
	return complex(expTimes(real(a), cos), expTimes(real(a), sin))
}

// ComplexLog is the principal logarithm.
func ComplexLog(a complex128) complex128 {
	switch size := Size(a); {
	case size > math.MaxFloat64/2:
		return complex(math.Log(cmplx.Abs(Scaled(a, 0.5)))+math.Ln2, Phase(a))
	case size < leastNormal:
		return complex(math.Log(cmplx.Abs(Scaled(a, 0x1p64)))-64*math.Ln2, Phase(a))
	}
	return complex(math.Log(cmplx.Abs(a)), Phase(a))
}

// ComplexSin is the sine.
func ComplexSin(a complex128) complex128 {
	sin, cos := math.Sincos(real(a))
	return complex(coshTimes(imag(a), sin), sinhTimes(imag(a), cos))
}

// ComplexCos is the cosine.
func ComplexCos(a complex128) complex128 {
	sin, cos := math.Sincos(real(a))
	return complex(coshTimes(imag(a), cos), sinhTimes(imag(a), -sin))
}

// ComplexTanh is the hyperbolic tangent of a number whose real part is below 350.
func ComplexTanh(a complex128) complex128 {
	sin, cos := math.Sincos(imag(a))
	sinh := math.Sinh(real(a))
	size := sinh*sinh + cos*cos
	return Unsigned(complex(sinh*math.Cosh(real(a))/size, sin*cos/size))
}

// huge is a size beside which 1 is nothing, though its square is finite.
const huge = 0x1p500

// ComplexAsin is the arcsine. It and ComplexAcosh are by Kahan's formulas, in which nothing cancels.
func ComplexAsin(a complex128) complex128 {
	if Size(a) > huge {
		height := real(ComplexAcosh(a))
		if imag(a) < 0 || imag(a) == 0 && real(a) > 0 {
			height = -height
		}
		return complex(math.Atan2(real(a), math.Abs(imag(a))), height)
	}
	p, q := ComplexSqrt(1-a), ComplexSqrt(1+a)
	return Unsigned(complex(math.Atan2(real(a), real(p*q)+0), math.Asinh(imag(cmplx.Conj(p)*q))))
}

// ComplexAcosh is the inverse of the hyperbolic cosine.
func ComplexAcosh(a complex128) complex128 {
	if Size(a) > huge {
		return ComplexLog(a) + math.Ln2
	}
	p, q := ComplexSqrt(a-1), ComplexSqrt(a+1)
	return Unsigned(complex(math.Asinh(real(cmplx.Conj(p)*q)), 2*math.Atan2(imag(p), real(q))))
}

// ComplexAtanh is the inverse of the hyperbolic tangent.
func ComplexAtanh(a complex128) complex128 {
	if Size(a) < 0.25 { // where the logarithms would cancel
		x, y := real(a), imag(a)
		return Unsigned(complex(math.Log1p(4*x/((1-x)*(1-x)+y*y))/4, math.Atan2(2*y, 1-x*x-y*y)/2))
	}
	return Scaled(ComplexLog(1+a)-ComplexLog(1-a), 0.5)
}
