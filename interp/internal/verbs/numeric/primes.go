package numeric

import (
	"math"
	"math/big"
	"slices"
	"sort"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Primes is p: y, for any number of atoms: the prime with each index.
func Primes(t *core.Thread, y *array.Array) *array.Array {
	switch {
	case y.IsEmpty() && y.Type().IsExact():
		return array.NewLike(array.Extended, y)
	case y.IsEmpty():
		return array.NewLike(array.Float, y)
	}
	indices := y.NeedInts("the indices of primes")
	if slices.Min(indices) < 0 {
		panic(fault.Domain.With("the index of a prime must not be negative"))
	}
	var table []uint32
	if bound := boundOfPrime(slices.Max(indices)); worthTable(bound, len(indices)) {
		table = primesBelow(t, bound)
	}
	return array.AsExactAs(y, mapInts(y, indices, func(index int64) int64 {
		if index >= int64(len(table)) && boundOfPrime(index) <= quickTable {
			table = primesBelow(t, quickTable)
		}
		if index < int64(len(table)) {
			return int64(table[index])
		}
		return distantPrime(t, index)
	}))
}

func mapInts(like *array.Array, numbers []int64, f func(int64) int64) *array.Array {
	result := array.NewLike(array.Int, like)
	atoms := result.Ints()
	for i, n := range numbers {
		atoms[i] = f(n)
	}
	return result
}

// PrimeFunction is x p: y.
func PrimeFunction(t *core.Thread, x, y *array.Array) *array.Array {
	switch x.NeedInt("the left argument") {
	case -4:
		return neighbouringPrimes(t, y, -1)
	case -1:
		return countPrimesBelow(t, y)
	case 0:
		return testPrimes(t, y, 0)
	case 1, 6:
		return testPrimes(t, y, 1)
	case 2:
		return t.Compute("q:", array.OfFloat(math.Inf(-1)), y)
	case 3:
		return PrimeFactors(t, y)
	case 4:
		return neighbouringPrimes(t, y, 1)
	case 5:
		return totients(t, y)
	}
	panic(fault.Domain.With("the left argument must be _4, _1 or from 0 to 6"))
}

// countPrimesBelow is _1 p: y.
func countPrimesBelow(t *core.Thread, y *array.Array) *array.Array {
	if y.IsEmpty() {
		return array.NewLike(array.Int, y)
	}
	ceilings, ok := t.Compute(">.", nil, t.Compute(">.", array.False, y)).ToInts()
	if !ok {
		panic(errTooFarToCount)
	}
	bounds := ceilings.Ints()
	count := func(bound int64) int64 { return countPrimes(t, bound-1) }
	if largest := slices.Max(bounds); worthTable(largest, len(bounds)) {
		table := primesBelow(t, largest)
		count = func(bound int64) int64 {
			return int64(sort.Search(len(table), func(i int) bool { return int64(table[i]) >= bound }))
		}
	}
	return array.AsExactAs(y, mapInts(y, bounds, count))
}

// testPrimes gives the answer for a prime, and its opposite for any other number.
func testPrimes(t *core.Thread, y *array.Array, answer byte) *array.Array {
	if n, ok := y.SmallInt(); ok {
		return array.OfBool(isPrime(n) == (answer == 1))
	}
	needNumbers(y, "candidates for primes")
	result := array.NewLike(array.Bool, y)
	answers := result.Bytes()
	test := func(i int) bool {
		n := wholeAt(y, i)
		return n != nil && isBigPrime(n)
	}
	if small, ok := y.ToInts(); ok && !y.IsEmpty() {
		numbers := small.Ints()
		test = func(i int) bool { return isPrime(numbers[i]) }
		if largest := slices.Max(numbers); largest > 0 && largest/32 < int64(len(numbers)) {
			marks := markPrimes(t, largest)
			for i, n := range numbers {
				answers[i] = marks[max(0, n)] ^ answer ^ 1
			}
			return result
		}
	}
	for i := range answers {
		t.Poll()
		answers[i] = answer
		if !test(i) {
			answers[i] ^= 1
		}
	}
	return result
}

// markPrimes returns, for each number up to the largest, 1 if it is prime.
func markPrimes(t *core.Thread, largest int64) []byte {
	marks := array.New(array.Bool, int(largest)+1).Bytes()
	for _, p := range primesBelow(t, largest+1) {
		if int64(p) > largest {
			break
		}
		marks[p] = 1
	}
	return marks
}

// neighbouringPrimes returns the nearest prime above each number, or below it if the step is -1.
func neighbouringPrimes(t *core.Thread, y *array.Array, step int64) *array.Array {
	if y.IsEmpty() {
		return array.NewLike(array.Int, y)
	}
	rounding := "<."
	if step < 0 {
		rounding = ">."
	}
	starts := needWhole(t.Compute(rounding, nil, t.Compute(">.", array.True, y)), "the neighbours of primes")
	result, stride := array.NewLike(array.Extended, y), big.NewInt(step)
	for i, start := range starts {
		n := new(big.Int).Add(start, stride)
		for ; !isBigPrime(n); n.Add(n, stride) {
			t.Poll()
			if n.Sign() <= 0 {
				panic(fault.Domain.With("no prime is less than 2"))
			}
		}
		result.Extendeds()[i] = n
	}
	if _, whole := y.ToInts(); y.Type().IsExact() || !whole {
		return result
	}
	return narrowed(result)
}

// totients counts, for each number, those below it that share no factor with it.
func totients(t *core.Thread, y *array.Array) *array.Array {
	if small, ok := y.ToInts(); ok && (y.IsEmpty() || slices.Min(small.Ints()) >= 0) {
		var factors []int64
		return array.AsExactAs(y, mapInts(y, small.Ints(), func(n int64) int64 {
			factors = appendFactors(t, factors[:0], max(n, 1))
			for _, p := range slices.Compact(factors) {
				n -= n / p
			}
			return n
		}))
	}
	result := array.NewLike(array.Extended, y)
	for i, n := range needWhole(y, "numbers to factor") {
		totient := new(big.Int).Set(n)
		if n.Sign() != 0 {
			primes, _ := primePowers(t, n)
			for _, p := range primes {
				totient.Sub(totient, new(big.Int).Quo(totient, p))
			}
		}
		result.Extendeds()[i] = totient
	}
	return result
}
