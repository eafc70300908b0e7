package numeric

import (
	"math"
	"sync/atomic"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// primeTable lists the primes below a bound.
type primeTable struct {
	bound  int64
	primes []uint32
}

// largestTable is kept between calls. That changes no result, only how soon it comes.
var largestTable atomic.Pointer[primeTable]

const (
	// A table up to quickTable is worth making for one question, and one up to maxTable for very many.
	quickTable = 1 << 22
	maxTable   = 1 << 32
	// Tables beyond keptTable take too much memory to keep.
	keptTable = 1 << 26
	// maxCounted bounds the numbers below which primes are counted.
	maxCounted = 1 << 40
)

// primesBelow returns a table that has at least the primes below the bound.
func primesBelow(t *core.Thread, bound int64) []uint32 {
	table := largestTable.Load()
	if table != nil && table.bound >= bound {
		return table.primes
	}
	if bound > maxTable {
		panic(fault.Limit.With("the primes up to %d are too many to list", bound))
	}
	if bound > keptTable {
		return sieve(t, bound)
	}
	bound = max(bound+bound/2, 1<<10)
	table = &primeTable{bound, sieve(t, bound)}
	largestTable.Store(table)
	return table.primes
}

// sieve is Eratosthenes' sieve on the odd numbers, a cache-sized segment at a time.
func sieve(t *core.Thread, bound int64) []uint32 {
	const segment = 1 << 16
	estimate := int(1.26 * float64(bound) / math.Log(float64(bound)))
	array.Reserve(estimate, 4)
	primes := append(make([]uint32, 0, estimate), 2)
	composite := make([]bool, segment/2)
	for low := int64(0); low < bound; low += segment {
		t.Poll()
		clear(composite)
		high := min(low+segment, bound)
		strike := func(p int64) {
			first := max(p, (low+p-1)/p|1) * p
			for i := (first - low) / 2; i < int64(len(composite)); i += p {
				composite[i] = true
			}
		}
		for _, p := range primes[1:] {
			if int64(p)*int64(p) >= high {
				break
			}
			strike(int64(p))
		}
		for n := max(low+1, 3); n < high; n += 2 {
			if !composite[(n-low)/2] {
				primes = append(primes, uint32(n))
				if low == 0 {
					strike(n)
				}
			}
		}
	}
	return primes
}

// worthTable reports whether so many questions about numbers up to the bound are best answered from a table.
func worthTable(bound int64, questions int) bool {
	return bound <= quickTable || bound <= maxTable && bound/(quickTable/8) <= int64(questions)
}

// boundOfPrime returns a number above the prime with this index, by Rosser's theorem.
func boundOfPrime(index int64) int64 {
	n := float64(index) + 6
	return int64(min(n*math.Log(n*math.Log(n)), 2*maxCounted))
}

// countPrimes returns the number of primes up to n, without finding them.
//
// It sieves counts rather than numbers: for each value v of n/k, how many
// numbers from 2 to v the primes so far have left standing.
func countPrimes(t *core.Thread, n int64) int64 {
	if n < 2 {
		return 0
	}
	if n > maxCounted {
		panic(errTooFarToCount)
	}
	root := int64(math.Sqrt(float64(n)))
	upTo, upToQuotient := make([]int64, root+1), make([]int64, root+1)
	for k := int64(1); k <= root; k++ {
		upTo[k], upToQuotient[k] = k-1, n/k-1
	}
	for p := int64(2); p <= root; p++ {
		lesser := upTo[p-1]
		if upTo[p] == lesser {
			continue
		}
		t.Poll()
		for k, last := int64(1), min(root, n/(p*p)); k <= last; k++ {
			if k*p <= root {
				upToQuotient[k] -= upToQuotient[k*p] - lesser
			} else {
				upToQuotient[k] -= upTo[n/(k*p)] - lesser
			}
		}
		for v := root; v >= p*p; v-- {
			upTo[v] -= upTo[v/p] - lesser
		}
	}
	return upToQuotient[1]
}

// distantPrime returns the prime with this index, by counting to somewhere near it and walking from there.
func distantPrime(t *core.Thread, index int64) int64 {
	n := boundOfPrime(index)
	count := countPrimes(t, n)
	for tries := 0; tries < 8 && max(count-index, index-count) > 2000; tries++ {
		n += int64(float64(index-count) * math.Log(float64(n)))
		count = countPrimes(t, n)
	}
	for ; count > index; n-- {
		if isPrime(n) {
			count--
		}
	}
	for count <= index {
		n++
		if isPrime(n) {
			count++
		}
	}
	return n
}
