package array

import (
	"bytes"
	"encoding/binary"
)

// IndicesOfOnes returns the list of the positions where a mask is 1.
func IndicesOfOnes(mask []byte) *Array {
	result := Unset(Int, bytes.Count(mask, []byte{1}))
	indices := result.Ints()
	if len(indices) < len(mask)/64 {
		for n, at := 0, -1; n < len(indices); n++ {
			at += 1 + bytes.IndexByte(mask[at+1:], 1)
			indices[n] = int64(at)
		}
		return result
	}
	for start, n := 0, 0; n < len(indices); start += 8 {
		if start+8 <= len(mask) && binary.LittleEndian.Uint64(mask[start:]) == 0 {
			continue
		}
		// Writing every index and keeping only some spares a branch that cannot be predicted.
		for i := start; i < start+8 && n < len(indices); i++ {
			indices[n] = int64(i)
			n += int(mask[i])
		}
	}
	return result
}

// RepeatedIndices returns the list that has each position as often as its count says. The counts add up to the total.
func RepeatedIndices(counts []int64, total int) *Array {
	result := Unset(Int, total)
	rest := result.Ints()
	for i, count := range counts {
		index, done := int64(i), int64(0)
		if len(rest) >= 4 { // as above, too many are written
			rest[0], rest[1], rest[2], rest[3], done = index, index, index, index, 4
		}
		for ; done < count; done++ {
			rest[done] = index
		}
		rest = rest[count:]
	}
	return result
}

// EightBits reads eight booleans as the digits of a number. The product gathers the low bit of each byte in its top byte.
func EightBits(bits []byte) uint64 {
	return binary.LittleEndian.Uint64(bits) * 0x8040201008040201 >> 56
}
