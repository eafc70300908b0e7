package scalar

import (
	"math"
	"math/big"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/elementary"
)

// Root is x %: y.
var Root = &Dyad{left: checkNumbers, special: roots}

func roots(t *core.Thread, p pairing) *array.Array {
	switch max(p.x.Type(), p.y.Type()) {
	case array.Extended:
		if result := onExtendeds(exactRoot).onPairs(t, p); result != nil {
			return result
		}
		fallthrough
	case array.Bool, array.Int, array.Float:
		p = p.with(p.x.As(array.Float), p.y.As(array.Float))
	case array.Rational:
		p.x = p.x.As(array.Rational)
	}
	return Power.onPairs(t, p.with(Reciprocal(t, p.x), p.y).swapped())
}

// SquareRoot is %: y.
func SquareRoot(t *core.Thread, y *array.Array) *array.Array {
	var exact *array.Array
	y = needNumbers(y)
	switch y.Type() {
	case array.Bool:
		return y
	case array.Extended:
		exact = mapExtendeds(t, y, exactSquareRoot)
	case array.Rational:
		exact = mapRationals(t, y, func(r *big.Rat) *big.Rat {
			if r == array.RationalInfinity {
				return r
			}
			above, below := exactSquareRoot(r.Num()), exactSquareRoot(r.Denom())
			if above == nil || below == nil {
				return nil
			}
			return new(big.Rat).SetFrac(above, below)
		})
	}
	if exact != nil {
		return exact
	}
	return analytic(t, y, func(z, y []float64) bool {
		z = z[:len(y)]
		for i, a := range y {
			if !(a >= 0) {
				return false
			}
			z[i] = math.Sqrt(a)
		}
		return true
	}, elementary.ComplexSqrt)
}

func exactSquareRoot(n *big.Int) *big.Int {
	// A square is also a square modulo every prime, which rules out nearly all other numbers cheaply.
	for _, prime := range [...]int64{101, 103, 107, 109, 113, 127, 131, 137} {
		if !n.IsInt64() && big.Jacobi(n, big.NewInt(prime)) < 0 {
			return nil
		}
	}
	return exactRoot(big.NewInt(2), n)
}

// exactRoot returns nil unless the root is a whole number.
func exactRoot(degree, n *big.Int) *big.Int {
	if root, exact := floorRoot(degree, n); exact {
		return root
	}
	return nil
}

// floorRoot returns the whole part of a root and whether that is all of it.
// It returns nil for a negative number, and for a degree that is not positive unless the number is 1.
func floorRoot(degree, n *big.Int) (root *big.Int, exact bool) {
	switch {
	case n.Cmp(bigOne) == 0:
		return n, true
	case n.Sign() < 0 || degree.Sign() <= 0:
		return nil, false
	case n.Sign() == 0:
		return n, true
	case !degree.IsInt64() || degree.Int64() >= int64(n.BitLen()):
		return bigOne, false
	case degree.Int64() == 2:
		root, rest := squareRootAndRest(n)
		return root, rest.Sign() == 0
	}
	root = newtonRoot(int(degree.Int64()), n)
	return root, new(big.Int).Exp(root, degree, nil).Cmp(n) == 0
}

// squareRootAndRest is Zimmermann's method, which gets the second half of the digits by one short division.
func squareRootAndRest(n *big.Int) (root, rest *big.Int) {
	if n.BitLen() <= 62 {
		whole := n.Int64()
		small := int64(math.Sqrt(float64(whole)))
		for small*small > whole {
			small--
		}
		for (small+1)*(small+1) <= whole {
			small++
		}
		return array.NewExtended(small), array.NewExtended(whole - small*small)
	}
	// With the top part longer than two quarters, the root is at most one too large.
	quarter := uint(n.BitLen()-1) / 4
	high := new(big.Int).Rsh(n, 2*quarter)
	root, rest = squareRootAndRest(high)
	low := new(big.Int).Sub(n, high.Lsh(high, 2*quarter))
	middle := new(big.Int).Rsh(low, quarter)
	rest.Lsh(rest, quarter).Add(rest, middle)
	low.Sub(low, middle.Lsh(middle, quarter))
	digits, rest := middle.QuoRem(rest, high.Lsh(root, 1), rest)
	root.Lsh(root, quarter).Add(root, digits)
	rest.Lsh(rest, quarter).Add(rest, low).Sub(rest, high.Mul(digits, digits))
	for rest.Sign() < 0 {
		rest.Add(rest, root)
		rest.Add(rest, root.Sub(root, bigOne))
	}
	return root, rest
}

// newtonRoot descends to the whole part of a root from an estimate just above it.
func newtonRoot(degree int, n *big.Int) *big.Int {
	var root *big.Int
	if half := n.BitLen() / degree / 2; half < 20 {
		root = big.NewInt(int64(math.Exp(logOfInt(n)/float64(degree))) + 2)
	} else {
		root = newtonRoot(degree, new(big.Int).Rsh(n, uint(half*degree)))
		root.Add(root, bigOne).Lsh(root, uint(half))
	}
	whole, less := big.NewInt(int64(degree)), big.NewInt(int64(degree-1))
	for {
		next := new(big.Int).Exp(root, less, nil)
		next.Quo(n, next).Add(next, new(big.Int).Mul(root, less)).Quo(next, whole)
		if next.Cmp(root) >= 0 {
			return root
		}
		root = next
	}
}
