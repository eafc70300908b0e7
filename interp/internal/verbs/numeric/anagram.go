package numeric

import (
	"math"
	"math/big"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// AnagramIndex is A. y: the place of a permutation in the sorted list of all of its length.
func AnagramIndex(t *core.Thread, y *array.Array) *array.Array {
	direct := permutationOf(t, y, orderOf(y))
	if len(direct) == 0 {
		return array.OfInt(0)
	}
	// Leading indices that stay in place add nothing.
	for first := int64(0); len(direct) > 0 && direct[0] == first; first++ {
		direct = direct[1:]
	}
	logFactorial, _ := math.Lgamma(float64(len(direct) + 1))
	array.CheckExactBits(logFactorial / math.Ln2)
	if len(direct) == 0 {
		return array.FillOf(array.Extended)
	}
	index := baseExactly(t, factorialRadices(len(direct)), lesserAfter(direct).As(array.Extended).Extendeds())
	return array.Scalar(array.Extended, index)
}

// factorialRadices counts down to 1.
func factorialRadices(order int) []*big.Int {
	radices := array.New(array.Int, order)
	for i := range order {
		radices.Ints()[i] = int64(order - i)
	}
	return radices.As(array.Extended).Extendeds()
}

// lesserAfter counts, for each of a permutation of consecutive numbers, the lesser ones after it.
func lesserAfter(direct []int64) *array.Array {
	counts, least := array.New(array.Int, len(direct)), slices.Min(direct)
	seen := array.New(array.Int, len(direct)+1).Ints() // a Fenwick tree
	for n, i := range slices.Backward(direct) {
		for node := i - least; node > 0; node &= node - 1 {
			counts.Ints()[n] += seen[node]
		}
		for node := i - least + 1; node < int64(len(seen)); node += node & -node {
			seen[node]++
		}
	}
	return counts
}

// Anagram is x A. y, for one index.
func Anagram(t *core.Thread, x, y *array.Array) *array.Array {
	index := needWhole(x, "an anagram index")[0]
	// An index that is not negative moves no more of the last items than it has bits, and one more.
	moved := y.Tally()
	if index.Sign() >= 0 {
		moved = min(moved, index.BitLen()+1)
	}
	digits := array.New(array.Extended, moved).Extendeds()
	if rest := writeDigitsExactly(t, digits, factorialRadices(moved), index); rest.Sign() > 0 || rest.BitLen() > 1 {
		panic(fault.Index.With("%d items do not have so many anagrams", y.Tally()))
	}
	choices, direct := array.New(array.Int, y.Tally()).Ints(), array.New(array.Int, y.Tally()).Ints()
	for i, digit := range digits {
		choices[len(choices)-moved+i] = digit.Int64()
	}
	choose(t, direct, choices)
	return permuted(y, direct)
}

// Anagrams is x A. y for many indices from 0 up, or nil. An atom stays one, whatever the shape of x.
func Anagrams(t *core.Thread, x, y *array.Array) *array.Array {
	const largestFactorial = 20
	order := y.Tally()
	if y.IsAtom() {
		for i := range x.Len() {
			Anagram(t, x.AtomAt(i), y)
		}
		return y
	}
	if x.Type() != array.Int || x.IsEmpty() || y.IsEmpty() || order > largestFactorial {
		return nil
	}
	result := array.NewFramed(y.Type(), x.Shape(), y.Shape())
	choices, direct, size := make([]int64, order), make([]int64, order), y.ItemLen()
	for row, rest := range x.Ints() {
		if rest < 0 {
			return nil
		}
		for radix := int64(1); radix <= int64(order); radix++ {
			choices[order-int(radix)], rest = rest%radix, rest/radix
		}
		if rest > 0 {
			return nil
		}
		choose(t, direct, choices)
		array.Gather(result, row*y.Len(), y, direct, size)
	}
	return result
}

// choose builds a permutation from the rank of each index among those not yet taken.
func choose(t *core.Thread, direct, choices []int64) {
	for i := range direct {
		direct[i] = int64(i)
	}
	for i, choice := range choices {
		if choice > 0 {
			t.Poll()
			rest := direct[i:]
			chosen := rest[choice]
			copy(rest[1:], rest[:choice])
			rest[0] = chosen
		}
	}
}
