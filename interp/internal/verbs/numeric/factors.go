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

var (
	errNotPositive   = fault.Domain.With("only positive integers have prime factors")
	errTooFarToCount = fault.Limit.With("primes are counted only up to 2^40")
)

// PrimeFactors is q: y. Short rows are padded with 1, so that each still multiplies to its number.
func PrimeFactors(t *core.Thread, y *array.Array) *array.Array {
	if y.IsEmpty() {
		return array.NewFramed(array.Bool, y.Shape(), []int{0})
	}
	array.Reserve(y.Len(), 128)
	rows := make([]*array.Array, y.Len())
	if small, ok := y.ToInts(); ok {
		var room [64]int64
		for i, n := range small.Ints() {
			factors := appendFactors(t, room[:0], n)
			rows[i] = array.New(array.Int, len(factors))
			copy(rows[i].Ints(), factors)
		}
		return array.AsExactAs(y, array.Assemble(y.Shape(), rows, array.OfInt(1)))
	}
	for i, n := range needWhole(y, "numbers to factor") {
		rows[i] = narrowed(array.List(array.Extended, bigFactors(t, n)))
	}
	return array.AsExactAs(y, array.Assemble(y.Shape(), rows, array.OfInt(1)))
}

// PrimeExponents is x q: y: the exponents of the first x primes, or if x is negative
// a table of those that occur among the last -x primes up to the largest factor.
func PrimeExponents(t *core.Thread, x, y *array.Array) *array.Array {
	wanted := x.NeedFloats("the number of primes")[0]
	if !math.IsInf(wanted, 0) {
		wanted = float64(x.NeedInt("the number of primes"))
	}
	if math.IsInf(wanted, 0) && !y.Type().IsExact() {
		switch small, ok := y.ToInts(); {
		case !ok || small.Ints()[0] <= 1:
		case wanted < 0:
			return tableOfFactors(t, small.Ints()[0])
		default:
			return allExponents(t, small.Ints()[0])
		}
	}
	n := needWhole(y, "numbers to factor")[0]
	if wanted >= 0 && !math.IsInf(wanted, 1) {
		return array.AsExactAs(y, firstExponents(t, n, int(min(wanted, maxCounted))))
	}
	primes, exponents := primePowers(t, n)
	if wanted < 0 {
		first := firstAmongLast(t, primes, -wanted)
		rows := []*array.Array{narrowed(array.List(array.Extended, primes[first:])), array.OfInts(exponents[first:])}
		return array.AsExactAs(y, array.Assemble([]int{2}, rows, nil))
	}
	bound := int64(0)
	switch {
	case len(primes) > 0 && primes[len(primes)-1].IsInt64():
		bound = min(primes[len(primes)-1].Int64(), maxCounted) + 1
	case len(primes) > 0:
		bound = maxCounted
	}
	table := primesBelow(t, bound)
	indexOf := func(p int64) int {
		return sort.Search(len(table), func(i int) bool { return int64(table[i]) >= p })
	}
	result := array.New(array.Int, indexOf(bound))
	for i, p := range primes {
		result.Ints()[indexOf(p.Int64())] = int64(exponents[i])
	}
	return array.AsExactAs(y, result)
}

// tableOfFactors is __ q: n.
func tableOfFactors(t *core.Thread, n int64) *array.Array {
	var room [64]int64
	factors := appendFactors(t, room[:0], n)
	distinct := 1
	for i := 1; i < len(factors); i++ {
		distinct += int(array.Bit(factors[i] != factors[i-1]))
	}
	table := array.New(array.Int, 2, distinct)
	primes, exponents, column := table.Ints()[:distinct], table.Ints()[distinct:], 0
	for i, p := range factors {
		column += int(array.Bit(i > 0 && p != factors[i-1]))
		primes[column] = p
		exponents[column]++
	}
	return table
}

// allExponents is _ q: n.
func allExponents(t *core.Thread, n int64) *array.Array {
	var room [64]int64
	factors := appendFactors(t, room[:0], n)
	largest := min(factors[len(factors)-1], maxCounted)
	primes := primesBelow(t, largest+1)
	last, _ := slices.BinarySearch(primes, uint32(largest))
	result := array.New(array.Int, last+1)
	for _, p := range factors {
		i, _ := slices.BinarySearch(primes[:min(last+1, int(p))], uint32(p))
		result.Ints()[i]++
	}
	return result
}

// firstExponents divides n by each of the first primes. What is left is never factored, however hard that would be.
func firstExponents(t *core.Thread, n *big.Int, count int) *array.Array {
	if n.Sign() <= 0 {
		panic(errNotPositive)
	}
	result := array.New(array.Int, count)
	exponents := result.Ints()
	primes := primesBelow(t, boundOfPrime(int64(count)))[:count]
	for i := 0; i < count && !n.IsInt64(); i++ {
		var times int
		n, times = divideOut(t, n, big.NewInt(int64(primes[i])))
		exponents[i] = int64(times)
	}
	if !n.IsInt64() {
		return result
	}
	for _, p := range appendFactors(t, nil, n.Int64()) {
		if i, found := slices.BinarySearch(primes, uint32(p)); found && p <= math.MaxUint32 {
			exponents[i]++
		}
	}
	return result
}

// firstAmongLast returns the first of the factors that is within so many primes of the largest.
func firstAmongLast(t *core.Thread, factors []*big.Int, count float64) int {
	if len(factors) < 2 {
		return 0
	}
	least := new(big.Int).Set(factors[len(factors)-1])
	if largest, _ := least.Float64(); count >= largest {
		return 0
	}
	if count > 10_000 { // too many to walk past
		rank := func(p *big.Int) int64 {
			if !p.IsInt64() {
				panic(errTooFarToCount)
			}
			return countPrimes(t, p.Int64())
		}
		excluded := rank(least) - int64(count)
		return sort.Search(len(factors)-1, func(i int) bool { return rank(factors[i]) > excluded })
	}
	for one := big.NewInt(1); count > 1 && least.Cmp(factors[0]) > 0; {
		t.Poll()
		if isBigPrime(least.Sub(least, one)) {
			count--
		}
	}
	first, _ := slices.BinarySearchFunc(factors, least, (*big.Int).Cmp)
	return first
}

// PrimeExponentsOfNone is x q: y for an empty y, whose fill 0 has no factors to show the shape by; or nil.
func PrimeExponentsOfNone(t *core.Thread, x, y *array.Array) *array.Array {
	if !y.IsEmpty() || !x.IsAtom() || x.NeedFloats("the number of primes")[0] < 0 {
		return nil
	}
	return array.NewFramed(array.Int, y.Shape(), PrimeExponents(t, x, array.True).Shape())
}

// primePowers returns the distinct prime factors in order, and how often each divides n.
func primePowers(t *core.Thread, n *big.Int) (primes []*big.Int, exponents []int) {
	for _, p := range bigFactors(t, n) {
		if last := len(primes) - 1; last >= 0 && primes[last].Cmp(p) == 0 {
			exponents[last]++
		} else {
			primes, exponents = append(primes, p), append(exponents, 1)
		}
	}
	return primes, exponents
}
