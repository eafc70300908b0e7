// Package vector starts loops over atoms with the processor's vector instructions, which Go's compiler does not use.
//
// Each function does the easy front of its loop and returns how many atoms that was. It stops before an overflow,
// a NaN or the last few atoms, and does nothing without AVX2. The caller's own loop goes on from there, so that
// loop remains the definition. The arguments must be at least as long as z.
package vector

// fewest is the length from which a call into assembly pays.
const fewest = 8

// Operation is arithmetic on two lists.
type Operation int

// The operations. Lesser and Larger give y if either is a NaN, and Times gives an unsigned zero for zero times anything.
const (
	Plus Operation = iota
	Minus
	Times
	Lesser
	Larger
	Divide  // floats only
	Or      // integers only, while they are 0 or 1
	And     // as Or
	LowBits // integers only: y modulo x, which must be a power of two
)

// OnInts sets z[i] from x[i] and y[i]. It does nothing if a result may be an argument of one of the next few.
func OnInts(op Operation, z, x, y []int64) int {
	if len(z) < fewest {
		return 0
	}
	return onInts(op, z, x, y)
}

// OnFloats is OnInts for floats.
func OnFloats(op Operation, z, x, y []float64) int {
	if len(z) < fewest {
		return 0
	}
	return onFloats(op, z, x, y)
}

// CompareInts sets z[i] to bit 0, 1 or 2 of the outcomes, as x[i] is below, the same as or above y[i].
// The outcomes must not be all alike.
func CompareInts(outcomes byte, z []byte, x, y []int64) int {
	if len(z) < 2*fewest {
		return 0
	}
	below, same, above := outcomes&1, outcomes>>1&1, outcomes>>2&1
	switch below {
	case above:
		return compareInts(true, below, z, x, y)
	case same:
		return compareInts(false, below, z, x, y)
	}
	return compareInts(false, above, z, y, x)
}

// RepeatEach fills z with each atom of y, so many times. It returns how many atoms of y it has done.
func RepeatEach(z, y []int64, times int) int {
	if times < 4 || len(y) == 0 {
		return 0
	}
	return repeatEach(z[:len(y)*times], y, times)
}

// CompareFloats is CompareInts with a tolerance, and for any outcomes.
func CompareFloats(outcomes byte, tolerance float64, z []byte, x, y []float64) int {
	if len(z) < fewest {
		return 0
	}
	return compareFloats(outcomes, tolerance, z, x, y)
}

// MarkEqual sets z[i] to 1 where x[i] and y[i] are the same and to 0 elsewhere, and then flips it if negation is 1.
func MarkEqual(negation byte, z, x, y []byte) int {
	if len(z) < 4*fewest {
		return 0
	}
	return markEqual(negation, z, x, y)
}

// MarkPattern sets z[i] to 1 if the pattern, which has bytes, starts at y[i], and otherwise to 0. Y must have room for that.
func MarkPattern(z, pattern, y []byte) int {
	if len(z) < 4*fewest {
		return 0
	}
	return markPattern(z, pattern, y[:len(z)+len(pattern)-1])
}

// Logic sets z[i] to byte 2*x[i]+y[i] of the table, for booleans.
func Logic(table uint32, z, x, y []byte) int {
	if len(z) < 4*fewest {
		return 0
	}
	return logic(table, z, x, y)
}

// AddBytes adds each y[i] to z[i].
func AddBytes(z, y []byte) int {
	if len(z) < 4*fewest {
		return 0
	}
	return addBytes(z, y)
}

// BytesToInts widens each byte.
func BytesToInts(z []int64, y []byte) int {
	if len(z) < fewest {
		return 0
	}
	return bytesToInts(z, y)
}

// BytesToFloats widens each byte.
func BytesToFloats(z []float64, y []byte) int {
	if len(z) < fewest {
		return 0
	}
	return bytesToFloats(z, y)
}

// IntsToFloats converts each integer.
func IntsToFloats(z []float64, y []int64) int {
	if len(z) < fewest {
		return 0
	}
	return intsToFloats(z, y)
}

// Progression sets z[i] to first + i*step.
func Progression(z []int64, first, step int64) int {
	if len(z) < fewest {
		return 0
	}
	return progression(z, first, step)
}

// CountOthers counts the atoms at the front of y that differ from the wanted one.
func CountOthers(y []int64, wanted int64) int {
	if len(y) < fewest {
		return 0
	}
	return countOthers(y, wanted)
}

// CountBelow counts the atoms at the front of y that are at least 0 and less than the limit.
func CountBelow(y []int64, limit int64) int {
	if len(y) < fewest {
		return 0
	}
	return countBelow(y, limit)
}

// Extent returns the least and the greatest of the atoms that it has done, if it has done any.
func Extent(y []int64) (done int, least, greatest int64) {
	if len(y) < 2*fewest {
		return 0, 0, 0
	}
	return extent(y)
}

// FillFloats sets each z[i] to the atom.
func FillFloats(z []float64, atom float64) int {
	if len(z) < fewest {
		return 0
	}
	return fillFloats(z, atom)
}

// Magnitudes sets z[i] to the magnitude of y[i].
func Magnitudes(z, y []int64) int {
	if len(z) < fewest {
		return 0
	}
	return magnitudes(z, y)
}

// Sum adds up atoms with no regard for overflow, if it does any. Spread has the bits of every atom plus the bound.
func Sum(y []int64, bound int64) (done int, total, spread int64) {
	if len(y) < 2*fewest {
		return 0, 0, 0
	}
	return sum(y, bound)
}

// TransposeBytes sets z to the transpose of the table y, which has so many rows. It does all of it, or reports that it has not.
func TransposeBytes(z, y []byte, rows int) bool { return inBands(transposeBytes, 8, z, y, rows) }

// TransposeWords is TransposeBytes for atoms of eight bytes.
func TransposeWords(z, y []int64, rows int) bool { return inBands(transposeWords, 4, z, y, rows) }

// inBands transposes so many rows at a time, and so few columns that the rows of z that they go to stay in the cache.
// The last band and the last strip may overlap those before.
func inBands[T byte | int64](band func(z, y []T, rows, columns, width int) int, side int, z, y []T, rows int) bool {
	const strip = 256
	columns := len(y) / rows
	if min(rows, columns) < side || len(z) < len(y) {
		return false
	}
	for left := 0; left < columns; left += strip {
		left := min(left, columns-side)
		for top := 0; top < rows; top += side {
			top := min(top, rows-side)
			if band(z[left*rows+top:], y[top*columns+left:], rows, columns, min(strip, columns-left)) == 0 {
				return false
			}
		}
	}
	return true
}

// OnBits sets z[i] to constant ^ x[i]&left ^ y[i]&right ^ x[i]&y[i]&both, which can be any function of two bits.
func OnBits(constant, left, right, both uint64, z, x, y []int64) int {
	if len(z) < fewest {
		return 0
	}
	return onBits(constant, left, right, both, z, x, y)
}

// LargestFloat returns the largest of the start and of the atoms that it has done, each times the sign, if it has done any.
// It passes over a NaN among the atoms, and may give either of two zeros.
func LargestFloat(y []float64, sign, start float64) (done int, largest float64) {
	if len(y) < 2*fewest {
		return 0, 0
	}
	return largestFloat(y, sign, start)
}

// CountWithout counts the places at the front of y where the pattern, which has bytes, does not start.
func CountWithout(y, pattern []byte) int {
	if len(y) < len(pattern)+4*fewest {
		return 0
	}
	return countWithout(y[:len(y)-len(pattern)+1], pattern)
}
