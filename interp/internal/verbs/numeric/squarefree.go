package numeric

import (
	"math"
	"math/big"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
)

// exactPolynomial is coefficients from the constant up. The last is not zero.
type exactPolynomial []*big.Rat

// The fractions in a gcd grow quickly, so a polynomial with more bits than this is left whole.
const maxFactoredBits = 1500

// squareFreeFactors returns factors with no repeated roots, which floats could find only roughly.
func (p exactPolynomial) squareFreeFactors(t *core.Thread) (factors []exactPolynomial) {
	size := 0
	for _, coefficient := range p {
		size += coefficient.Num().BitLen() + coefficient.Denom().BitLen()
	}
	if size > maxFactoredBits {
		return []exactPolynomial{p}
	}
	for len(p) > 1 {
		repeated := p.gcd(t, p.derivative())
		if len(repeated) == 1 {
			return append(factors, p)
		}
		simple, _ := p.divide(t, repeated)
		factors, p = append(factors, simple), repeated
	}
	return factors
}

func (p exactPolynomial) derivative() exactPolynomial {
	result := make(exactPolynomial, len(p)-1)
	for i := range result {
		result[i] = new(big.Rat).Mul(p[i+1], big.NewRat(int64(i+1), 1))
	}
	return result
}

// gcd is Euclid's algorithm, with each divisor scaled to lead with 1, which keeps the numbers small.
func (p exactPolynomial) gcd(t *core.Thread, q exactPolynomial) exactPolynomial {
	for len(q) > 0 {
		monic, _ := q.divide(t, q[len(q)-1:])
		_, q = p.divide(t, monic)
		p = monic
	}
	return p
}

func (p exactPolynomial) divide(t *core.Thread, by exactPolynomial) (quotient, remainder exactPolynomial) {
	quotient, remainder = make(exactPolynomial, len(p)-len(by)+1), slices.Clone(p)
	for i := len(quotient) - 1; i >= 0; i-- {
		quotient[i] = new(big.Rat).Quo(remainder[i+len(by)-1], by[len(by)-1])
		for j, coefficient := range by {
			t.Poll()
			term := new(big.Rat).Mul(quotient[i], coefficient)
			remainder[i+j] = term.Sub(remainder[i+j], term)
		}
	}
	for len(remainder) > 0 && remainder[len(remainder)-1].Sign() == 0 {
		remainder = remainder[:len(remainder)-1]
	}
	return quotient, remainder
}

// rationalRoots returns the fractions that the roots stand for, or nil unless they all prove exact.
func (p exactPolynomial) rationalRoots(t *core.Thread, roots []float64) []*big.Rat {
	// Like J, find only the denominators that the coefficients have and that share no factor with the multiplier.
	common, multiplier := commonDenominator(t, p), p[len(p)-1].Num()
	scale, _ := common.Float64()
	exact := make([]*big.Rat, len(roots))
	for i, root := range roots {
		if isNaN(root * scale * 0) {
			return nil
		}
		exact[i] = new(big.Rat).SetFrac(bigOf(math.Round(root*scale)), common)
		if new(big.Int).GCD(nil, nil, exact[i].Denom(), multiplier).BitLen() > 1 {
			return nil
		}
		var remainder exactPolynomial
		p, remainder = p.divide(t, exactPolynomial{new(big.Rat).Neg(exact[i]), big.NewRat(1, 1)})
		if len(remainder) > 0 {
			return nil
		}
	}
	return exact
}
