// Package random is the generators behind ? and ?.
//
// A Source gives 64 random bits at a time. Generator is the Mersenne Twister
// that ? draws from, and Fixed is the source that ?. starts afresh at every
// call. Both give the numbers that J's do.
package random

import (
	"encoding/binary"
	"math"
	"math/big"
)

// defaultSeed is the seed of a fresh J.
const defaultSeed = 16807

// Source returns the next 64 bits of a stream.
type Source func() uint64

// Fraction returns a number strictly between 0 and 1.
func (next Source) Fraction() float64 { return float64(int64((next()^1<<63)>>11|1)) * 0x1p-53 }

// Below returns a number from 0 to bound-1, as the remainder of a word. Words
// from the incomplete last round are passed over, since they would bias it.
func (next Source) Below(bound int64) int64 {
	limit := math.MaxUint64 / uint64(bound) * uint64(bound)
	for {
		if word := next(); word < limit {
			return int64(word % uint64(bound))
		}
	}
}

// Scaled is Below by way of a fraction, where that has bits to spare.
func (next Source) Scaled(bound int64) int64 {
	if bound >= 1<<50 {
		return next.Below(bound)
	}
	return int64(next.Fraction() * float64(bound))
}

// BigBelow is Below for a bound of any size.
func (next Source) BigBelow(bound *big.Int) *big.Int {
	words := (bound.BitLen() + 63) / 64
	digits, n := make([]byte, 8*words), new(big.Int)
	for {
		for i := range words {
			binary.BigEndian.PutUint64(digits[8*i:], next())
		}
		if n.SetBytes(digits).Rsh(n, uint(64*words-bound.BitLen())).Cmp(bound) < 0 {
			return n
		}
	}
}
