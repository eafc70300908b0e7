package elementary

import (
	"math"
	"math/cmplx"
)

// stirlingFrom is the size from which Stirling's series gives all the digits.
const stirlingFrom = 12

// stirling has the coefficients of that series, last first.
var stirling = [...]complex128{1. / 156, -691. / 360360, 1. / 1188, -1. / 1680, 1. / 1260, -1. / 360, 1. / 12}

func stirlingSeries(a complex128) complex128 {
	var series complex128
	for _, coefficient := range stirling {
		series = series/a/a + coefficient
	}
	return series / a
}

// LogGamma is some logarithm of the gamma function.
func LogGamma(a complex128) complex128 {
	if real(a) < 0 {
		return ComplexLog(math.Pi) - logSinPi(a) - LogGamma(1-a)
	}
	shifted := complex(1, 0)
	for ; cmplx.Abs(a) < stirlingFrom; a++ {
		shifted *= a
	}
	return (a-0.5)*ComplexLog(a) - a + stirlingSeries(a) + ComplexLog(math.Sqrt2*math.SqrtPi) - ComplexLog(shifted)
}

// logSinPi is some logarithm of the sine of pi times a number.
func logSinPi(a complex128) complex128 {
	whole := math.Round(real(a))
	angle := Scaled(a-complex(whole, 0), math.Pi)
	// Far from the real axis the sine only grows, and would overflow.
	near := max(-40, min(imag(angle), 40))
	return ComplexLog(ComplexSin(complex(real(angle), near))) +
		complex(math.Abs(imag(angle)-near), math.Pi*math.Mod(whole, 2))
}

// logRising is LogGamma(a+count) - LogGamma(a), without the cancellation that a large a would cause.
func logRising(a, count complex128) complex128 {
	end := a + count
	switch {
	case min(imag(a), imag(end)) > stirlingFrom || max(imag(a), imag(end)) < -stirlingFrom: // far from every pole
	case real(a) < 0 && real(end) < 0:
		turn := complex(math.Mod(real(a), 2), imag(a))
		return logRising(1-end, count) + logSinPi(turn) - logSinPi(turn+count)
	case real(a) < 0 || real(end) < 0 || min(Size(a), Size(end)) < stirlingFrom:
		return LogGamma(end) - LogGamma(a)
	}
	growth := ComplexLog(end) - ComplexLog(a)
	if Size(count) < Size(a)/2 {
		growth = 2 * ComplexAtanh(count/2/(a+count/2))
	}
	return (a-0.5)*growth + count*(ComplexLog(end)-1) + stirlingSeries(end) - stirlingSeries(a)
}

// LogBinomial is some logarithm of (!n) % (!k) * !n-k, where none of those has a pole.
func LogBinomial(k, n complex128) complex128 {
	rest := n - k
	if Size(n) < min(Size(k), Size(rest)) {
		// The large arguments are both below the line, until the negative one is reflected.
		turn := complex(math.Mod(real(k), 2), imag(k))
		if real(k) < real(rest) {
			return LogGamma(n+1) - logRising(-k, n+1) + logSinPi(-turn) - ComplexLog(math.Pi)
		}
		return LogGamma(n+1) - logRising(-rest, n+1) + logSinPi(turn-n) - ComplexLog(math.Pi)
	}
	if Size(rest) < Size(k) {
		k, rest = rest, k
	}
	return logRising(rest+1, k) - LogGamma(k+1)
}
