package numeric

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// AntibaseTwo is #: y: as many binary digits of each number as the largest needs.
func AntibaseTwo(t *core.Thread, y *array.Array) *array.Array {
	if y.IsEmpty() {
		return array.NewFramed(y.Type(), y.Shape(), []int{0})
	}
	needNumbers(y, "numbers to convert")
	if y.Type() <= array.Int {
		return bitsOf(y.As(array.Int))
	}
	if y.Type() == array.Extended {
		return bitsOfExtended(y)
	}
	largest := wholeAt(t.Compute("<.@(>./)@:|@,", nil, y), 0)
	if largest == nil {
		panic(fault.NaN.With("an infinite number has no digits"))
	}
	width := max(1, largest.BitLen())
	return antibaseOfAtoms(t, array.Filled(two, width), y)
}

func bitsOf(y *array.Array) *array.Array {
	all := uint64(1)
	for _, n := range y.Ints() {
		all |= uint64(max(n, -n))
	}
	width := bits.Len64(all)
	result := array.NewFramed(array.Bool, y.Shape(), []int{width})
	digits := result.Bytes()
	for row, n := range y.Ints() {
		for i := (row+1)*width - 1; i >= row*width; i-- {
			digits[i], n = byte(n&1), n>>1
		}
	}
	return result
}

func bitsOfExtended(y *array.Array) *array.Array {
	width := max(1, slices.MaxFunc(y.Extendeds(), (*big.Int).CmpAbs).BitLen())
	result := array.NewFramed(array.Extended, y.Shape(), []int{width})
	digits, values := result.Extendeds(), [2]*big.Int{big.NewInt(0), big.NewInt(1)}
	modulus, residue := new(big.Int).Lsh(values[1], uint(width)), new(big.Int)
	for row, n := range y.Extendeds() {
		residue.Mod(n, modulus)
		for i := range width {
			digits[row*width+i] = values[residue.Bit(width-1-i)]
		}
	}
	return result
}

// Antibase is x #: y, for a list of radices and one number.
func Antibase(t *core.Thread, x, y *array.Array) *array.Array {
	if x.IsEmpty() {
		if max(x.Type(), y.Type()) <= array.Int {
			return array.New(array.Int, 0)
		}
		return array.New(array.Boxed, 0) // as J does
	}
	needNumbers(x, "radices")
	needNumbers(y, "numbers to convert")
	return antibaseOfAtoms(t, x, y)
}

// AntibaseOfAtoms is x #: y for one list of radices and any number of numbers, or nil.
func AntibaseOfAtoms(t *core.Thread, x, y *array.Array) *array.Array {
	if x.Rank() > 1 || x.IsEmpty() || y.IsEmpty() || !x.Type().IsNumeric() || !y.Type().IsNumeric() {
		return nil
	}
	return antibaseOfAtoms(t, x, y)
}

// RankedAntibase is x #:"left right y for one list of integers and any number of others, or nil.
func RankedAntibase(t *core.Thread, x, y *array.Array, left, _ int) *array.Array {
	if left < x.Rank() || max(x.Type(), y.Type()) > array.Int {
		return nil
	}
	return AntibaseOfAtoms(t, x, y)
}

func antibaseOfAtoms(t *core.Thread, x, y *array.Array) *array.Array {
	if x.IsAtom() {
		return t.Compute("|", x, y)
	}
	if !x.Type().IsExact() && !y.Type().IsExact() {
		if result := antibaseOfInts(t, x, y); result != nil {
			return result
		}
	}
	array.Reserve(array.Count([]int{x.Len(), y.Len() + 1}), 48)
	if max(x.Type(), y.Type()) == array.Extended {
		if result := antibaseOfExtendeds(t, x.As(array.Extended), y.As(array.Extended)); result != nil {
			return result
		}
	}
	columns := make([]*array.Array, x.Len())
	rest := y
	for i := x.Len() - 1; i >= 0; i-- {
		radix := x.AtomAt(i)
		columns[i] = t.Compute("|", radix, rest)
		if i == 0 {
			break
		}
		rest = t.Compute("%", t.Compute("-", rest, columns[i]), radix)
	}
	return t.Compute("0&|:", nil, array.Assemble(x.Shape(), columns, nil))
}

// antibaseOfExtendeds returns nil unless the radices are positive.
func antibaseOfExtendeds(t *core.Thread, x, y *array.Array) *array.Array {
	if slices.MinFunc(x.Extendeds(), (*big.Int).Cmp).Sign() <= 0 {
		return nil
	}
	result := array.NewFramed(array.Extended, y.Shape(), x.Shape())
	for row, n := range y.Extendeds() {
		writeDigitsExactly(t, result.Extendeds()[row*x.Len():], x.Extendeds(), n)
	}
	return result
}

// antibaseOfInts returns nil unless everything is an integer.
func antibaseOfInts(t *core.Thread, x, y *array.Array) *array.Array {
	radices, wholeRadices := x.ToInts()
	numbers, wholeNumbers := y.ToInts()
	if !wholeRadices || !wholeNumbers {
		return nil
	}
	result, width := array.UnsetFramed(array.Int, y.Shape(), x.Shape()), x.Len()
	if !t.Parallel(y.Len(), 8*width, func(_ *core.Thread, from, to int) bool {
		return writeDigits(result.Ints()[from*width:], radices.Ints(), numbers.Ints()[from:to])
	}) {
		return nil
	}
	return result
}

// writeDigits returns false if a quotient overflows.
func writeDigits(digits, radices, numbers []int64) bool {
	counting := len(numbers) > 1 && slices.Min(radices) > 0
	for row, n := range numbers {
		if row > 0 && n-1 == numbers[row-1] && n > 0 && counting {
			countOn(digits[(row-1)*len(radices):][:2*len(radices)], radices)
			continue
		}
		digits := digits[row*len(radices):]
		for i, radix := range slices.Backward(radices) {
			switch {
			case uint64(n|radix) < 1<<32 && radix > 0: // half words divide much faster
				digits[i], n = int64(uint32(n)%uint32(radix)), int64(uint32(n)/uint32(radix))
			case radix == 0:
				digits[i], n = n, 0
			case radix == -1 && n == math.MinInt64:
				return false
			default:
				quotient, digit := n/radix, n%radix
				if digit != 0 && digit^radix < 0 {
					quotient, digit = quotient-1, digit+radix
				}
				digits[i], n = digit, quotient
			}
		}
	}
	return true
}

// countOn sets the second of two rows of digits to one more than the first, which takes no division.
func countOn(rows, radices []int64) {
	before, digits := rows[:len(radices)], rows[len(radices):][:len(radices)]
	i := len(radices) - 1
	for ; i >= 0 && before[i]+1 == radices[i]; i-- {
		digits[i] = 0
	}
	for carry := int64(1); i >= 0; i, carry = i-1, 0 {
		digits[i] = before[i] + carry
	}
}
