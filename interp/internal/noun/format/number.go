package format

import (
	"bytes"
	"math"
	"math/big"
	"strconv"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// AppendAtom appends atom i of an array of numbers or symbols, as J displays it.
func AppendAtom(dst []byte, a *array.Array, i, precision int) []byte {
	switch a.Type() {
	case array.Bool:
		return append(dst, '0'+a.Bytes()[i])
	case array.Int:
		return appendInt(dst, a.Ints()[i])
	case array.Float:
		return AppendFloat(dst, a.Floats()[i], precision)
	case array.Complex:
		z := a.Complexes()[i]
		dst = AppendFloat(dst, real(z), precision)
		if imag(z) == 0 {
			return dst
		}
		return AppendFloat(append(dst, 'j'), imag(z), precision)
	case array.Extended:
		return appendExtended(dst, a.Extendeds()[i])
	case array.Rational:
		return appendRational(dst, a.Rationals()[i], appendExtended)
	}
	return append(append(dst, '`'), a.Symbols()[i]...)
}

func appendInt(dst []byte, n int64) []byte {
	if n < 0 {
		return strconv.AppendUint(append(dst, '_'), -uint64(n), 10)
	}
	return strconv.AppendUint(dst, uint64(n), 10)
}

func appendExtended(dst []byte, n *big.Int) []byte {
	if n.IsInt64() {
		return appendInt(dst, n.Int64())
	}
	start := len(dst)
	dst = n.Append(dst, 10)
	if n.Sign() < 0 {
		dst[start] = '_'
	}
	return dst
}

func appendRational(dst []byte, r *big.Rat, appendPart func([]byte, *big.Int) []byte) []byte {
	if sign := array.InfinitySign(r); sign != 0 {
		return AppendFloat(dst, math.Inf(sign), 1)
	}
	dst = appendPart(dst, r.Num())
	if r.IsInt() {
		return dst
	}
	return appendPart(append(dst, 'r'), r.Denom())
}

// AppendFloat appends a float with at most so many significant digits: C's %g in J's spelling.
func AppendFloat(dst []byte, f float64, precision int) []byte {
	switch {
	case math.IsNaN(f):
		return append(dst, "_."...)
	case f < 0:
		dst, f = append(dst, '_'), -f
	}
	precision = max(precision, 1)
	decimals := precision - 1
	if precision == AllDigits {
		precision, decimals = 16, -1
	}
	switch {
	case math.IsInf(f, 0):
		return append(dst, '_')
	case f == math.Trunc(f) && f < math.Pow10(min(precision, 18)):
		return appendInt(dst, int64(f))
	}
	var room [32]byte
	mantissa, exponentText, _ := bytes.Cut(strconv.AppendFloat(room[:0], f, 'e', decimals, 64), []byte("e"))
	exponent, _ := strconv.Atoi(string(exponentText))
	digits := mantissa
	if len(mantissa) > 1 {
		mantissa[1] = mantissa[0]
		digits = bytes.TrimRight(mantissa[1:], "0")
	}
	switch {
	case exponent < -4 || exponent >= precision:
		return appendInt(append(appendPointed(dst, digits, 1), 'e'), int64(exponent))
	case exponent < 0:
		return append(append(dst, "0.000"[:1-exponent]...), digits...)
	}
	return appendPointed(dst, digits, exponent+1)
}

// appendPointed appends digits with so many of them before the point.
func appendPointed(dst, digits []byte, whole int) []byte {
	if len(digits) <= whole {
		return AppendRepeated(append(dst, digits...), '0', whole-len(digits))
	}
	return append(append(append(dst, digits[:whole]...), '.'), digits[whole:]...)
}

// AppendRepeated appends a character so many times.
func AppendRepeated(dst []byte, c byte, count int) []byte {
	for range count {
		dst = append(dst, c)
	}
	return dst
}
