package scalar

import (
	"math"
	"math/big"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Composed returns the cases of u@v for which J is exact where applying v and
// then u would round. Either may be nil, and each returns nil for arguments that it leaves alone.
func Composed(u, v *core.Verb) (monad core.MonadFunc, dyad core.DyadFunc) {
	if u.Is("<.") || u.Is(">.") {
		return rounding(u.Is(">.")).of(v)
	}
	if m, verb := bondedLeft(u); verb != nil && verb.Is("|") && m.IsAtom() {
		return residueOfPower(m, v)
	}
	return nil, nil
}

// bondedLeft takes m&verb apart, or returns nils.
func bondedLeft(u *core.Verb) (*array.Array, *core.Verb) {
	if u.DerivedBy("&") {
		m, isNoun := u.Operands[0].(*array.Array)
		if verb, isVerb := u.Operands[1].(*core.Verb); isNoun && isVerb {
			return m, verb
		}
	}
	return nil, nil
}

// residueOfPower serves m&|@^ and m&|@(n&^), which never form the whole power.
func residueOfPower(m *array.Array, v *core.Verb) (core.MonadFunc, core.DyadFunc) {
	base, power := bondedLeft(v)
	if !v.Is("^") && (power == nil || !power.Is("^") || !base.IsAtom()) {
		return nil, nil
	}
	dyad := func(t *core.Thread, x, y *array.Array) *array.Array {
		n, bases, exponents := asWhole(t, m), asWhole(t, x), asWhole(t, y)
		if n == nil || bases == nil || exponents == nil {
			return nil
		}
		modulo := modulus{n.As(array.Extended).Extendeds()[0], max(n.Type(), bases.Type(), exponents.Type())}
		if modulo.n.Sign() == 0 || slices.Contains(LessThan.apply(t, exponents, array.False).Bytes(), 1) {
			return nil
		}
		return modulo.powers().apply(t, bases, exponents)
	}
	if v.Is("^") {
		return nil, dyad
	}
	return func(t *core.Thread, y *array.Array) *array.Array { return dyad(t, base, y) }, nil
}

// asWhole returns y as Int or Extended, or nil if it is empty or not all whole numbers.
func asWhole(t *core.Thread, y *array.Array) *array.Array {
	switch {
	case y.IsEmpty():
		return nil
	case y.Type().IsExact():
		return wholeNumbers(t, y)
	}
	whole, _ := y.ToInts()
	return whole
}

// rounding is true for the ceiling and false for the floor.
type rounding bool

func (up rounding) of(v *core.Verb) (core.MonadFunc, core.DyadFunc) {
	switch {
	case v.Is("%:"):
		root := up.exactly(floorRoot)
		return func(t *core.Thread, y *array.Array) *array.Array { return root(t, array.OfInt(2), y) }, root
	case v.Is("^."):
		return up.naturalLog, up.exactly(floorLog)
	case v.Is("o."):
		return up.piTimes, nil
	}
	return nil, nil
}

// from rounds a number known by its floor.
func (up rounding) from(floor *big.Int, exact bool) *big.Int {
	if floor == nil || exact || !bool(up) {
		return floor
	}
	return new(big.Int).Add(floor, bigOne)
}

// exactly returns the dyad for extended arguments, given a function that gives the floor, or nil.
// Rounding a rational y first changes neither a rounded root nor a rounded logarithm.
func (up rounding) exactly(floorOf func(a, b *big.Int) (*big.Int, bool)) core.DyadFunc {
	rounded := onRationals(func(a, b *big.Rat) *big.Rat {
		if !isWhole(a) || isInfinite(b) {
			return nil
		}
		floor, exact := floorOf(a.Num(), rationalFloor(b))
		if floor == nil {
			return nil
		}
		return new(big.Rat).SetInt(up.from(floor, exact && b.IsInt()))
	})
	return func(t *core.Thread, x, y *array.Array) *array.Array {
		if !max(x.Type(), y.Type()).IsExact() {
			return nil
		}
		if result := rounded.onPairs(t, pair(x, y)); result != nil {
			return wholeNumbers(t, result)
		}
		return nil
	}
}

// floorLog returns the whole part of a logarithm and whether that is all of it, or nil unless it is at least 0.
func floorLog(base, n *big.Int) (*big.Int, bool) {
	if base.Cmp(bigOne) <= 0 || n.Sign() <= 0 {
		return nil, false
	}
	nearest := big.NewInt(int64(math.Round(logOfInt(n) / logOfInt(base))))
	order := new(big.Int).Exp(base, nearest, nil).Cmp(n)
	if order > 0 {
		nearest.Sub(nearest, bigOne)
	}
	return nearest, order == 0
}

func (up rounding) naturalLog(t *core.Thread, y *array.Array) *array.Array {
	if y.Type() != array.Extended {
		return nil
	}
	return mapExtendeds(t, y, func(n *big.Int) *big.Int {
		if n.Sign() <= 0 {
			return nil
		}
		return up.from(big.NewInt(int64(logOfInt(n))), n.BitLen() == 1)
	})
}

func (up rounding) piTimes(t *core.Thread, y *array.Array) *array.Array {
	if y.Type() != array.Extended {
		return nil
	}
	return mapExtendeds(t, y, func(n *big.Int) *big.Int {
		// No multiple of pi comes closer to an integer than about the reciprocal of the multiplier.
		precision := uint(2*n.BitLen() + 64)
		product := multiplyExtendeds(n, scaledPi(t, precision))
		return up.from(product.Rsh(product, precision), n.Sign() == 0)
	})
}
