package array

import (
	"math/big"
	"math/bits"
)

// Most exact numbers are small. Math/big allocates the digits of each apart from the number, and these functions do not.

// wordsOfInt64 is the most words that the digits of an int64 take.
const wordsOfInt64 = 64 / bits.UintSize

type smallExtended struct {
	big.Int
	digits [wordsOfInt64]big.Word
}

func (s *smallExtended) set(n int64) *big.Int { return s.SetBits(s.digits[:0]).SetInt64(n) }

// NewExtended is big.NewInt.
func NewExtended(n int64) *big.Int { return new(smallExtended).set(n) }

// toExtendeds allocates a few numbers at a time. One that survives keeps the others alive.
func toExtendeds(dst []*big.Int, src []int64) {
	const together = 32
	var room []smallExtended
	for i, n := range src {
		if len(room) == 0 {
			room = make([]smallExtended, min(together, len(src)-i))
		}
		dst[i], room = room[0].set(n), room[1:]
	}
}

// anyRational has a denominator that can be set, which a zero big.Rat has not.
var anyRational = big.NewRat(1, 2)

// NewRational is big.NewRat for a fraction in lowest terms, with a positive denominator.
func NewRational(above, below int64) *big.Rat {
	r := &struct {
		big.Rat
		above, below [wordsOfInt64]big.Word
	}{Rat: *anyRational}
	r.Num().SetBits(r.above[:0]).SetInt64(above)
	r.Denom().SetBits(r.below[:0]).SetInt64(below)
	return &r.Rat
}
