package numeric

import (
	"math"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

var two = array.OfInt(2)

// BaseTwo is #. y, for a list.
func BaseTwo(t *core.Thread, y *array.Array) *array.Array { return Base(t, two, y) }

// BaseTwoOfRows is the fast path of #. y.
func BaseTwoOfRows(t *core.Thread, y *array.Array) *array.Array { return BaseOfRows(t, two, y) }

// RankedBaseTwo is #."rank y, or nil.
func RankedBaseTwo(t *core.Thread, y *array.Array, rank int) *array.Array {
	return RankedBase(t, two, y, 0, rank)
}

// RankedBase is x #."left right y for one x, or nil.
func RankedBase(t *core.Thread, x, y *array.Array, left, right int) *array.Array {
	if left < x.Rank() || right == 0 {
		return nil
	}
	return BaseOfRows(t, x, y)
}

// Base is x #. y, for lists.
func Base(t *core.Thread, x, y *array.Array) *array.Array {
	needNumbers(x, "radices")
	needNumbers(y, "digits")
	switch {
	case x.Rank() == 1 && y.Rank() == 1 && x.Len() != y.Len():
		panic(fault.Length.With("%d digits for %d radices", y.Len(), x.Len()))
	case y.IsEmpty():
		return array.OfInt(0)
	case x.IsEmpty():
		return array.OfFloat(0)
	}
	if y.IsAtom() {
		y = array.Filled(y, x.Len())
	}
	if result := BaseOfRows(t, x, y); result != nil {
		return result
	}
	if max(x.Type(), y.Type()) == array.Extended {
		radices, digits := x.As(array.Extended).Extendeds(), y.As(array.Extended).Extendeds()
		return array.Scalar(array.Extended, baseExactly(t, radices, digits))
	}
	return t.Compute(`+/@:*`, t.Compute(`*/\.@(}. , 1:)`, nil, t.Compute("$", array.OfInt(y.Len()), x)), y)
}

// BaseOfRows is x #. y for one list of radices and rows of real digits, or nil.
func BaseOfRows(t *core.Thread, x, y *array.Array) *array.Array {
	typ := max(x.Type(), y.Type())
	if x.Rank() > 1 || y.IsAtom() || y.IsEmpty() || typ > array.Float || typ.IsExact() {
		return nil
	}
	frame, width := core.FrameOf(y, 1), y.Shape()[y.Rank()-1]
	if radix, ok := x.SmallInt(); ok && radix == 2 && y.Type() == array.Bool && width < 64 {
		return valuesOfBits(y, frame, width)
	}
	if x.IsAtom() {
		x = array.Filled(x, width)
	}
	if x.Len() != width {
		return nil
	}
	if typ <= array.Int {
		result, radices := array.Unset(array.Int, frame...), x.As(array.Int).Ints()
		if y.Type() == array.Bool && baseOfInts(t, result.Ints(), radices, y.Bytes()) ||
			y.Type() == array.Int && baseOfInts(t, result.Ints(), radices, y.Ints()) {
			return result
		}
	}
	result := array.New(array.Float, frame...)
	values, radices, digits := result.Floats(), x.As(array.Float).Floats(), y.As(array.Float).Floats()
	for row := range values {
		weight := 1.0
		for i, digit := range slices.Backward(digits[row*width : (row+1)*width]) {
			values[row] += times(weight, digit)
			weight = times(weight, radices[i])
		}
		if math.IsNaN(values[row]) {
			return nil
		}
	}
	return result
}

func valuesOfBits(y *array.Array, frame []int, width int) *array.Array {
	result := array.Unset(array.Int, frame...)
	values, all := result.Ints(), y.Bytes()
	if width < 8 {
		for beyond := uint(8 - width); len(all) >= 8; values, all = values[1:], all[width:] {
			values[0] = int64(array.EightBits(all) >> (beyond & 7))
		}
	}
	for row := range values {
		value, bits := uint64(0), all[row*width:][:width]
		for ; len(bits) >= 8; bits = bits[8:] {
			value = value<<8 | array.EightBits(bits)
		}
		for _, bit := range bits {
			value = value<<1 | uint64(bit)
		}
		values[row] = int64(value)
	}
	return result
}

func baseOfInts[D byte | int64](t *core.Thread, values, radices []int64, digits []D) bool {
	return t.Parallel(len(values), 2*len(radices), func(_ *core.Thread, from, to int) (fits bool) {
		for row := from; row < to; row++ {
			value := int64(0)
			for i, digit := range digits[row*len(radices):][:len(radices)] {
				if uint64(value|radices[i]|int64(digit)) < 1<<31 {
					value = value*radices[i] + int64(digit)
					continue
				}
				value, fits = multiplyAdd(value, radices[i], int64(digit))
				if !fits {
					return false
				}
			}
			values[row] = value
		}
		return true
	})
}
