package numeric

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/verbs/scalar"
)

var firstPrimes = [...]int64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37}

// isPrime is the Miller-Rabin test, with bases that are known to leave no doubt.
func isPrime(n int64) bool {
	if n < 2 {
		return false
	}
	for _, p := range firstPrimes {
		if n%p == 0 {
			return n == p
		}
	}
	bases := firstPrimes[:]
	switch {
	case n < 41*41:
		return true
	case n < 1_373_653:
		bases = bases[:2]
	case n < 3_215_031_751:
		bases = bases[:4]
	}
	return !slices.ContainsFunc(bases, func(base int64) bool { return witnesses(uint64(base), uint64(n)) })
}

// witnesses reports whether the base proves an odd number composite.
func witnesses(base, n uint64) bool {
	twos := bits.TrailingZeros64(n - 1)
	power := uint64(1)
	for exponent := (n - 1) >> twos; exponent > 0; exponent >>= 1 {
		if exponent&1 == 1 {
			power = scalar.MultiplyModulo(power, base, n)
		}
		base = scalar.MultiplyModulo(base, base, n)
	}
	if power == 1 {
		return false
	}
	for range twos {
		if power == n-1 {
			return false
		}
		power = scalar.MultiplyModulo(power, power, n)
	}
	return true
}

// maxTestedBits keeps one test, which cannot be interrupted, to a few seconds.
const maxTestedBits = 1 << 14

// isBigPrime is the Baillie-PSW test, which no composite is known to pass.
func isBigPrime(n *big.Int) bool {
	if n.IsInt64() {
		return isPrime(n.Int64())
	}
	if n.BitLen() > maxTestedBits {
		remainder := new(big.Int)
		if slices.ContainsFunc(firstPrimes[:], func(p int64) bool { return remainder.Mod(n, big.NewInt(p)).Sign() == 0 }) {
			return false
		}
		panic(fault.Limit.With("a number of %d bits is too large to test for primality", n.BitLen()))
	}
	return n.ProbablyPrime(0)
}
