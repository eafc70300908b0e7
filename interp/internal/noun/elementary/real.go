// Package elementary has the functions of analysis, on floats and complex numbers.
//
// Go's own overflow a little too soon, misread numbers below 2^-1022, or lose their digits to
// cancellation, and differently on each processor. These hold to both ends of the range.
// They follow J where mathematics leaves a choice: zero times infinity is zero, a zero has
// no sign, and a branch cut belongs to the side from which it is reached anticlockwise.
// Nothing here raises an error.
package elementary

import "math"

const (
	// safeExponent is an argument up to which math.Exp does not overflow.
	safeExponent = 709
	// leastNormal is the least float that has all its digits.
	leastNormal = 0x1p-1022
)

// Exp is e to a power.
func Exp(a float64) float64 {
	if a > safeExponent {
		return expTimes(a, 1)
	}
	return math.Exp(a)
}

// Exps sets z to Exp of each y. It saves a call for each, and reports true, as a kernel does.
func Exps(z, y []float64) bool {
	for i, a := range y {
		if a > safeExponent {
			z[i] = Exp(a)
		} else {
			z[i] = math.Exp(a)
		}
	}
	return true
}

// expTimes is a factor times Exp(a), which may be finite where Exp(a) is not.
func expTimes(a, factor float64) float64 {
	switch {
	case factor == 0:
		return 0
	case a > safeExponent:
		return factor * math.Exp(safeExponent) * math.Exp(min(a-safeExponent, safeExponent)) *
			math.Exp(max(a-2*safeExponent, 0))
	}
	return math.Exp(a)*factor + 0
}

// Log is the natural logarithm.
func Log(a float64) float64 {
	if a < leastNormal {
		return math.Log(a*0x1p64) - 64*math.Ln2
	}
	return math.Log(a)
}

// Logs sets z to Log of each y, and gives up if one is negative.
func Logs(z, y []float64) bool {
	for i, a := range y {
		switch {
		case a >= leastNormal:
			z[i] = math.Log(a)
		case a < 0:
			return false
		default:
			z[i] = Log(a)
		}
	}
	return true
}

// Sinh is the hyperbolic sine.
func Sinh(a float64) float64 { return sinhTimes(a, 1) }

// Cosh is the hyperbolic cosine.
func Cosh(a float64) float64 { return coshTimes(a, 1) }

func sinhTimes(a, factor float64) float64 {
	if math.Abs(a) > safeExponent {
		return coshTimes(a, math.Copysign(1, a)*factor)
	}
	return math.Sinh(a)*factor + 0
}

func coshTimes(a, factor float64) float64 {
	if math.Abs(a) > safeExponent {
		return expTimes(math.Abs(a)-1, factor*(math.E/2))
	}
	return math.Cosh(a)*factor + 0
}

// Asin is the arcsine, and NaN beyond 1.
func Asin(a float64) float64 {
	if math.Abs(a) > 0.9 {
		return math.Atan2(a, math.Sqrt((1-a)*(1+a)))
	}
	return math.Asin(a)
}

// Acos is the arccosine, and NaN beyond 1.
func Acos(a float64) float64 {
	if math.Abs(a) > 0.9 {
		return math.Atan2(math.Sqrt((1-a)*(1+a)), a)
	}
	return math.Acos(a)
}
