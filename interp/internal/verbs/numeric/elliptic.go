package numeric

import (
	"math/big"
	"math/bits"

	"github.com/jstep/jstep/interp/internal/core"
)

// bigDivisor finds a proper divisor of a composite by Lenstra's method: it
// multiplies a point by many small primes on one elliptic curve after another,
// until that takes it to infinity modulo some factors and not others.
func bigDivisor(t *core.Thread, n *big.Int) *big.Int {
	if root := new(big.Int).Sqrt(n); new(big.Int).Mul(root, root).Cmp(n) == 0 {
		return root
	}
	for attempt := int64(0); ; attempt++ {
		bound := min(100+attempt*attempt*4, quickTable)
		c, p := newCurve(n, attempt+6)
		for i, prime := range primesBelow(t, bound) {
			t.Poll()
			done := int64(prime) >= bound
			if done || i%16 == 0 {
				if divisor := new(big.Int).GCD(nil, nil, p.z, n); divisor.BitLen() > 1 && divisor.Cmp(n) < 0 {
					return divisor
				}
			}
			if done {
				break
			}
			power := int64(prime)
			for power*int64(prime) < bound {
				power *= int64(prime)
			}
			p = c.multiple(p, uint64(power))
		}
	}
}

// curve is a Montgomery curve modulo n, whose (A+2)/4 is top/bottom.
type curve struct {
	n, top, bottom *big.Int
	product, spare big.Int
}

// point is a point's x coordinate, as the fraction x/z.
type point struct{ x, z *big.Int }

// newCurve is Suyama's choice of a curve and a point on it.
func newCurve(n *big.Int, sigma int64) (*curve, point) {
	c := &curve{n: n}
	u, v := big.NewInt(sigma*sigma-5), big.NewInt(4*sigma)
	cube := func(a *big.Int) *big.Int { return c.times(a, c.times(a, a)) }
	c.top = c.times(cube(minus(v, u)), plus(c.times(u, big.NewInt(3)), v))
	c.bottom = c.times(cube(u), big.NewInt(64*sigma))
	return c, point{cube(u), cube(v)}
}

func plus(a, b *big.Int) *big.Int  { return new(big.Int).Add(a, b) }
func minus(a, b *big.Int) *big.Int { return new(big.Int).Sub(a, b) }

func (c *curve) times(a, b *big.Int) *big.Int {
	_, remainder := c.spare.QuoRem(c.product.Mul(a, b), c.n, new(big.Int))
	return remainder
}

func (c *curve) square(a *big.Int) *big.Int { return c.times(a, a) }

func (c *curve) double(p point) point {
	sum, difference := c.square(plus(p.x, p.z)), c.square(minus(p.x, p.z))
	cross, scaled := minus(sum, difference), c.times(difference, c.bottom)
	return point{c.times(sum, scaled), c.times(cross, plus(scaled, c.times(c.top, cross)))}
}

// add returns p+q, given their difference.
func (c *curve) add(p, q, difference point) point {
	u, v := c.times(minus(p.x, p.z), plus(q.x, q.z)), c.times(plus(p.x, p.z), minus(q.x, q.z))
	return point{c.times(difference.z, c.square(plus(u, v))), c.times(difference.x, c.square(minus(u, v)))}
}

// multiple is Montgomery's ladder.
func (c *curve) multiple(p point, k uint64) point {
	low, high := p, c.double(p)
	for bit := bits.Len64(k) - 2; bit >= 0; bit-- {
		sum := c.add(low, high, p)
		if k>>bit&1 == 1 {
			low, high = sum, c.double(high)
		} else {
			low, high = c.double(low), sum
		}
	}
	return low
}
