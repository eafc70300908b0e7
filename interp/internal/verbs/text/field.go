package text

import (
	"bytes"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
)

// A field is one atom wjd of the left argument of ":. A width of 0 means as wide as needed.
type field struct {
	width, decimals int
	exponential     bool // if w or d is negative
}

const maxFieldDecimals = 1 << 22

func needFields(x *array.Array) []field {
	if !x.IsEmpty() && !x.Type().IsNumeric() {
		panic(fault.Domain.With("a format must be numbers such as 8j2, not %s", x.Type().Plural()))
	}
	parts := array.New(array.Float, x.Len(), 2)
	for i, z := range x.As(array.Complex).Complexes() {
		parts.Floats()[2*i], parts.Floats()[2*i+1] = real(z), imag(z)
	}
	numbers := parts.NeedInts("the width and decimal places of a format")
	fields := make([]field, x.Len())
	for i := range fields {
		width, decimals := magnitude(numbers[2*i]), magnitude(numbers[2*i+1])
		if width > 0 {
			decimals = min(decimals, width) // any more would overflow just the same
		}
		if decimals > maxFieldDecimals {
			panic(fault.Limit.With("a format can have %d decimal places, not %d", maxFieldDecimals, decimals))
		}
		fields[i] = field{width, decimals, numbers[2*i] < 0 || numbers[2*i+1] < 0}
	}
	return fields
}

func magnitude(n int64) int { return int(min(math.Abs(float64(n)), array.MaxAtoms)) }

// appendAtom appends atom i of y, and returns the least width that J lets it stand in.
func (f field) appendAtom(dst []byte, y *array.Array, i int) (text []byte, width int) {
	switch typ := y.Type(); {
	case !f.exponential && f.decimals == 0 && (typ <= array.Extended || typ == array.Rational && f.width == 0):
		dst = format.AppendAtom(dst, y, i, 0)
	case typ == array.Extended:
		dst = f.appendExact(dst, new(big.Rat).SetInt(y.Extendeds()[i]))
	case typ == array.Rational:
		dst = f.appendExact(dst, y.Rationals()[i])
	default:
		dst = f.appendFloat(dst, realPart(y, i))
		// A negative number that rounds to zero loses its sign, but needs room for it.
		if !f.exponential && bytes.HasPrefix(dst, []byte("_0")) && len(bytes.TrimRight(dst, "0.")) == 1 {
			return append(dst[:0], dst[1:]...), len(dst)
		}
	}
	return dst, len(dst)
}

func realPart(y *array.Array, i int) float64 {
	switch y.Type() {
	case array.Bool:
		return float64(y.Bytes()[i])
	case array.Int:
		return float64(y.Ints()[i])
	case array.Float:
		return y.Floats()[i]
	}
	return real(y.Complexes()[i])
}

func (f field) appendFloat(dst []byte, number float64) []byte {
	switch {
	case math.IsNaN(number) || math.IsInf(number, 0):
		if f.exponential {
			dst = format.AppendRepeated(dst, ' ', f.indefiniteIndent(number))
		}
		return format.AppendFloat(dst, number, 0)
	case f.exponential:
		return appendExponential(dst, number < 0, strconv.FormatFloat(math.Abs(number), 'e', f.decimals, 64))
	case number < 0:
		dst = append(dst, '_')
	}
	return strconv.AppendFloat(dst, math.Abs(number), 'f', f.decimals, 64)
}

// indefiniteIndent returns the blanks that J puts before _, __ or _. in a column of exponentials.
func (f field) indefiniteIndent(number float64) int {
	blanks := 2
	if number < 0 {
		blanks--
	}
	if f.width == 0 {
		blanks++ // for a sign, and dropped again if the column has none
	}
	return blanks
}

// appendExponential respells Go's 1.5e-07 as J's 1.5e_7, after a sign or a blank.
func appendExponential(dst []byte, negative bool, unsigned string) []byte {
	sign := byte(' ')
	if negative {
		sign = '_'
	}
	mantissa, exponentText, _ := strings.Cut(unsigned, "e")
	exponent, _ := strconv.Atoi(exponentText)
	return format.AppendAtom(append(append(append(dst, sign), mantissa...), 'e'), array.OfInt(exponent), 0, 0)
}

// exactDecimals is as far as J itself takes an exact number in exponential form, which it rounds to a float.
const exactDecimals = 9

func (f field) appendExact(dst []byte, r *big.Rat) []byte {
	if sign := array.InfinitySign(r); sign != 0 {
		return format.AppendFloat(dst, math.Inf(sign), 0)
	}
	if f.exponential {
		if f.decimals > exactDecimals {
			panic(fault.Nonce.With("an exact number in exponential form with over %d decimal places", exactDecimals))
		}
		return f.appendFloat(dst, array.RationalToFloat(r))
	}
	// Halves round up: the digits are the floor of (bottom + 2 * top) % 2 * bottom.
	top := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(f.decimals)), nil)
	top.Lsh(top.Mul(top, r.Num()), 1)
	top.Div(top.Add(top, r.Denom()), new(big.Int).Lsh(r.Denom(), 1))
	if top.Sign() < 0 {
		dst = append(dst, '_')
	}
	return append(dst, pointed(top.Abs(top).String(), f.decimals)...)
}

// pointed puts a decimal point before the last so many digits.
func pointed(digits string, decimals int) string {
	if decimals == 0 {
		return digits
	}
	digits = strings.Repeat("0", max(decimals+1-len(digits), 0)) + digits
	return digits[:len(digits)-decimals] + "." + digits[len(digits)-decimals:]
}
