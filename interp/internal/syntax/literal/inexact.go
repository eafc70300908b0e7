package literal

import (
	"errors"
	"math"
	"math/cmplx"
	"strconv"
	"strings"

	"github.com/jstep/jstep/interp/internal/noun/elementary"
)

// Number reads one field in floating point, and reports whether it is well formed.
// From loosest to tightest, its letters bind in the order b, then p x, then j ad ar, then r, then e.
func Number(field string) (complex128, bool) {
	baseText, digits, based := strings.Cut(field, "b")
	base, ok := scaled(baseText)
	if !ok || !based {
		return base, ok
	}
	return inBase(base, digits)
}

func inBase(base complex128, text string) (complex128, bool) {
	text, negative := strings.CutPrefix(text, "_")
	whole, fraction, _ := strings.Cut(text, ".")
	var value, part complex128
	for i := range len(whole) {
		digit, ok := digitValue(whole[i])
		if !ok {
			return 0, false
		}
		value = times(value, base) + complex(float64(digit), 0)
	}
	for i := len(fraction) - 1; i >= 0; i-- {
		digit, ok := digitValue(fraction[i])
		if !ok {
			return 0, false
		}
		part += complex(float64(digit), 0)
		if imag(base) == 0 {
			part = complex(quotient(real(part), real(base)), 0)
		} else {
			part /= base
		}
	}
	value += part
	if negative {
		value = -value
	}
	return value, len(whole)+len(fraction) > 0
}

func digitValue(c byte) (int64, bool) {
	if c >= 'a' && c <= 'z' {
		return int64(c-'a') + 10, true
	}
	return int64(c - '0'), c-'0' <= 9
}

// scaled reads a number times a power of pi (2p1) or of e (2x1).
func scaled(text string) (complex128, bool) {
	at := strings.IndexAny(text, "px")
	if at < 0 {
		return planar(text)
	}
	factor, factorOK := planar(text[:at])
	exponent, exponentOK := planar(text[at+1:])
	var power complex128
	switch {
	case text[at] == 'x' && imag(exponent) == 0:
		power = complex(elementary.Exp(real(exponent)), 0)
	case text[at] == 'x':
		power = elementary.ComplexExp(exponent)
	case imag(exponent) == 0:
		power = complex(math.Pow(math.Pi, real(exponent)), 0)
	default:
		power = elementary.ComplexExp(elementary.Scaled(exponent, math.Log(math.Pi)))
	}
	return times(factor, power), factorOK && exponentOK
}

// planar reads a complex number by its parts (3j4) or by its length and angle (5ad53, 5ar1).
func planar(text string) (complex128, bool) {
	at := strings.IndexAny(text, "ja")
	if at < 0 {
		f, ok := ratio(text)
		return complex(f, 0), ok
	}
	first, firstOK := ratio(text[:at])
	if text[at] == 'j' {
		second, ok := ratio(text[at+1:])
		return complex(first, second), ok && firstOK
	}
	angleText, degrees := strings.CutPrefix(text[at:], "ad")
	angle, ok := ratio(strings.TrimPrefix(angleText, "ar"))
	if !ok || !firstOK || first < 0 {
		return 0, false
	}
	return times(complex(first, 0), direction(angle, degrees)), true
}

// direction returns the point of the unit circle at an angle, exactly if that is a multiple of 90 degrees.
func direction(angle float64, degrees bool) complex128 {
	if degrees {
		if math.Mod(angle, 90) == 0 {
			return [...]complex128{1, 1i, -1, -1i}[int(math.Mod(angle, 360)/90)&3]
		}
		angle *= math.Pi / 180
	}
	return cmplx.Rect(1, angle-2*math.Pi*math.Floor(angle/(2*math.Pi)))
}

func ratio(text string) (float64, bool) {
	top, bottom, fraction := strings.Cut(text, "r")
	numerator, ok := decimal(top)
	if !ok || !fraction {
		return numerator, ok
	}
	denominator, ok := decimal(bottom)
	return quotient(numerator, denominator), ok && infinitySign(top) == 0 && infinitySign(bottom) == 0 && top != "_."
}

func decimal(text string) (float64, bool) {
	if sign := infinitySign(text); sign != 0 {
		return math.Inf(sign), true
	}
	if text == "_." {
		return math.NaN(), true
	}
	for i := range len(text) {
		if c := text[i]; c-'0' > 9 && c != '.' && c != '_' && c != 'e' && c != 'E' && c != '+' {
			return 0, false
		}
	}
	f, err := strconv.ParseFloat(withMinus(text), 64)
	return f, err == nil || errors.Is(err, strconv.ErrRange)
}

// quotient and times follow J, where zero wins over infinity.
func quotient(a, b float64) float64 {
	if a == 0 {
		return 0
	}
	return a / b
}

func times(a, b complex128) complex128 {
	product := func(a, b float64) float64 {
		if a == 0 || b == 0 {
			return 0
		}
		return a * b
	}
	return complex(product(real(a), real(b))-product(imag(a), imag(b)), product(real(a), imag(b))+product(imag(a), real(b)))
}
