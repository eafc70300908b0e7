package literal

import (
	"math"
	"math/big"
	"strings"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// parseExact returns an extended or rational list, or nil unless every field is exact and one says so.
func parseExact(fields []string) *array.Array {
	marked, fractional := false, false
	for _, field := range fields {
		marked = marked || strings.ContainsAny(field, "xr")
		fractional = fractional || strings.Contains(field, "r") || infinitySign(field) != 0
	}
	if !marked {
		return nil
	}
	array.Reserve(len(fields), 96)
	rationals := array.New(array.Rational, len(fields))
	for i, field := range fields {
		r := Rational(field)
		if r == nil {
			return nil
		}
		rationals.Rationals()[i] = r
	}
	if fractional {
		return rationals
	}
	integers := array.NewLike(array.Extended, rationals)
	for i, r := range rationals.Rationals() {
		integers.Extendeds()[i] = r.Num()
	}
	return integers
}

// Rational reads one field such as 12, 12x, 1r3 or _, and returns nil for any other.
func Rational(field string) *big.Rat {
	top, bottom, fraction := strings.Cut(field, "r")
	if !fraction {
		top, bottom = strings.TrimSuffix(field, "x"), "1"
		if top != field && infinitySign(top) != 0 {
			return nil
		}
	}
	numerator, denominator := extended(top), extended(bottom)
	switch {
	case infinitySign(top) != 0 && denominator != nil:
		return infinity(infinitySign(top) * (denominator.Sign() | 1))
	case numerator != nil && infinitySign(bottom) != 0:
		return new(big.Rat)
	case numerator == nil || denominator == nil:
		return nil
	case denominator.Sign() == 0:
		return infinity(numerator.Sign())
	case !fraction:
		return new(big.Rat).SetInt(numerator)
	}
	return new(big.Rat).SetFrac(numerator, denominator)
}

func infinity(sign int) *big.Rat {
	switch sign {
	case 1:
		return array.RationalInfinity
	case -1:
		return array.RationalNegativeInfinity
	}
	return new(big.Rat)
}

func infinitySign(field string) int {
	switch field {
	case "_":
		return 1
	case "__":
		return -1
	}
	return 0
}

func extended(field string) *big.Int {
	digits, negative := strings.CutPrefix(field, "_")
	if !allDigits(digits) {
		return nil
	}
	array.CheckExactBits(float64(len(digits)) * math.Log2(10))
	n := decimalDigits(digits)
	if negative {
		n.Neg(n)
	}
	return n
}

// decimalDigits reads a long number by halves, since SetString takes quadratic time.
func decimalDigits(digits string) *big.Int {
	const shortDigits = 2000
	if len(digits) <= shortDigits {
		n, _ := new(big.Int).SetString(digits, 10)
		return n
	}
	half := len(digits) / 2
	n := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(len(digits)-half)), nil)
	return n.Add(n.Mul(n, decimalDigits(digits[:half])), decimalDigits(digits[half:]))
}

// parseBasedIntegers reads fields such as 16bff without rounding, or returns nil if one is not of that kind.
func parseBasedIntegers(word string) *array.Array {
	var numbers []int64
	for field := range strings.FieldsSeq(word) {
		baseText, digits, _ := strings.Cut(field, "b")
		base, ok := Integer(baseText)
		digits, negative := strings.CutPrefix(digits, "_")
		if !ok || digits == "" {
			return nil
		}
		var n big.Int
		for i := range len(digits) {
			digit, ok := digitValue(digits[i])
			n.Add(n.Mul(&n, big.NewInt(base)), big.NewInt(digit))
			if !ok || !n.IsInt64() {
				return nil
			}
		}
		if negative {
			n.Neg(&n)
		}
		numbers = append(numbers, n.Int64())
	}
	return array.List(array.Int, numbers)
}
