package numeric

import (
	"math/big"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// The conversions between an exact number and its digits, which work by halves so as not to be quadratic.

// baseExactly takes one radix for all the digits, or one for each.
func baseExactly(t *core.Thread, radices, digits []*big.Int) *big.Int {
	// Leading zeros would only make weights that nothing needs.
	first := slices.IndexFunc(digits, func(digit *big.Int) bool { return digit.Sign() != 0 })
	if first < 0 {
		return digits[0]
	}
	var join func(from, to int) (value, weight *big.Int)
	join = func(from, to int) (value, weight *big.Int) {
		if to-from == 1 {
			return digits[from], radices[from%len(radices)]
		}
		high, highWeight := join(from, (from+to)/2)
		low, lowWeight := join((from+to)/2, to)
		t.Poll()
		array.CheckExactBits(float64(max(high.BitLen(), highWeight.BitLen()) + lowWeight.BitLen()))
		value = new(big.Int).Mul(high, lowWeight)
		if from == first {
			return value.Add(value, low), highWeight // the weight of the leading digits is never used
		}
		return value.Add(value, low), new(big.Int).Mul(highWeight, lowWeight)
	}
	value, _ := join(first, len(digits))
	return value
}

// writeDigitsExactly writes the digits of n for positive radices. It returns what is left over above them.
func writeDigitsExactly(t *core.Thread, digits, radices []*big.Int, n *big.Int) *big.Int {
	for end := len(radices); end > 0; {
		t.Poll()
		// Take about as many radices as make half of n, and at least one.
		start, size := end-1, radices[end-1].BitLen()
		for n.BitLen() > 256 && start > end/2 && size+radices[start-1].BitLen() <= n.BitLen()/2 {
			start--
			size += radices[start].BitLen()
		}
		low := new(big.Int)
		n, _ = new(big.Int).DivMod(n, productOf(radices[start:end]), low)
		digits[start] = low
		if end-start > 1 {
			writeDigitsExactly(t, digits[start:end], radices[start:end], low)
		}
		end = start
	}
	return n
}

func productOf(factors []*big.Int) *big.Int {
	if len(factors) == 1 {
		return factors[0]
	}
	return new(big.Int).Mul(productOf(factors[:len(factors)/2]), productOf(factors[len(factors)/2:]))
}
