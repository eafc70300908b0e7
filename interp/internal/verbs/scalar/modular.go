package scalar

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// modulus does arithmetic modulo a number that is not zero. Results have its sign, as with |.
type modulus struct {
	n *big.Int
	// typ is that of the results, Int or Extended.
	typ array.Type
}

// maxIntModulus is the largest modulus whose square is a machine integer. Beyond it, J gives extended results.
const maxIntModulus = 3037000499

// Modular is the conjunction u m. n.
func Modular(t *core.Thread, u, v core.Value) core.Value {
	verb, n := core.NeedVerb(u, "the left operand of m."), core.NeedNoun(v, "the modulus")
	if !n.IsAtom() {
		panic(fault.Rank.With("the modulus must be an atom"))
	}
	m := modulus{needExtended(t, n).Extendeds()[0], array.Extended}
	if m.n.Sign() == 0 {
		panic(fault.Domain.With("the modulus cannot be 0"))
	}
	if !n.Type().IsExact() && m.n.CmpAbs(big.NewInt(maxIntModulus)) <= 0 {
		m.typ = array.Int
	}
	var derived *core.Verb
	switch {
	case verb.Is("+"):
		derived = Atomic(nil, m.dyad(addModulo, addExtendeds))
	case verb.Is("-"):
		derived = Atomic(nil, m.dyad(subtractModulo, subtractExtendeds))
	case verb.Is("*"):
		derived = Atomic(nil, m.dyad(MultiplyModulo, multiplyExtendeds))
	case verb.Is("^"):
		derived = Atomic(nil, m.powers())
	case verb.Is("%"):
		divide := m.dyad(nil, func(a, b *big.Int) *big.Int {
			if a.Sign() == 0 {
				return a
			}
			return multiplyExtendeds(a, m.inverse(b))
		})
		derived = Atomic(func(t *core.Thread, y *array.Array) *array.Array { return divide.apply(t, array.True, y) }, divide)
	case verb.Is("%."):
		derived = &core.Verb{Ranks: core.Unbounded, Pure: true, Monad: m.invertMatrix, Dyad: m.divideByMatrix}
	case verb.DerivedBy(".") && isInserted(verb.Operands[0], "-") && core.FormOf(verb.Operands[1]).Is("*"):
		derived = &core.Verb{Ranks: core.Unbounded, Pure: true, Monad: m.determinant}
	default:
		panic(fault.Domain.With("m. works with + - * %% ^ %%. and -/ . *"))
	}
	return derived
}

func isInserted(operand core.Value, spelling string) bool {
	form := core.FormOf(operand)
	if form == nil || !form.DerivedBy("/") {
		return false
	}
	verb, ok := form.Operands[0].(*core.Verb)
	return ok && verb.Is(spelling)
}

// needExtended returns whole numbers of any type as Extended, or raises a domain error.
func needExtended(t *core.Thread, y *array.Array) *array.Array {
	if !y.Type().IsExact() {
		return needIntegers(y, "the numbers in modular arithmetic").As(array.Extended)
	}
	y = wholeNumbers(t, y)
	if y == nil {
		panic(fault.Domain.With("the numbers in modular arithmetic must be whole"))
	}
	return y
}

// dyad makes a dyad of a function on exact numbers. If small is set, it is
// the same function on machine integers that are already reduced.
func (m modulus) dyad(small func(a, b, n uint64) uint64, exact func(a, b *big.Int) *big.Int) *Dyad {
	var onWords func(a, b int64) (int64, bool)
	if small != nil {
		n := m.n.Int64()
		onWords = func(a, b int64) (int64, bool) {
			return int64(small(uint64(intResidue(n, a)), uint64(intResidue(n, b)), uint64(n))), true
		}
	}
	return m.dyadWith(onWords, exact)
}

// dyadWith is dyad for a function on any machine integers, which may give up.
func (m modulus) dyadWith(onWords func(a, b int64) (int64, bool), exact func(a, b *big.Int) *big.Int) *Dyad {
	if !m.n.IsInt64() || m.n.Sign() < 0 {
		onWords = nil
	}
	words := onInts(each(func(_ *core.Thread, a, b int64) (int64, bool) { return onWords(a, b) }))
	reduced := onExtendeds(func(a, b *big.Int) *big.Int { return extendedResidue(m.n, exact(a, b)) })
	d := &Dyad{special: func(t *core.Thread, p pairing) *array.Array {
		if p.count == 0 {
			return p.unsetResult(m.typ)
		}
		if onWords != nil && max(p.x.Type(), p.y.Type()) <= array.Int {
			if result := words.onPairs(t, p); result != nil {
				return result.As(m.typ)
			}
		}
		return m.typed(reduced.onPairs(t, p.with(needExtended(t, p.x), needExtended(t, p.y))))
	}}
	if onWords != nil && m.typ == array.Int {
		d.twoInts = wholeResult(onWords)
	}
	return d
}

// typed gives reduced Extended numbers the type of the modulus.
func (m modulus) typed(result *array.Array) *array.Array {
	if m.typ == array.Int {
		result, _ = result.ToInts()
	}
	return result
}

func (m modulus) powers() *Dyad {
	n, size := m.n.Int64(), new(big.Int).Abs(m.n)
	onWords := func(a, b int64) (int64, bool) {
		result, square := uint64(1%n), uint64(intResidue(n, a))
		for exponent := b; exponent > 0; exponent, square = exponent>>1, MultiplyModulo(square, square, uint64(n)) {
			if exponent&1 != 0 {
				result = MultiplyModulo(result, square, uint64(n))
			}
		}
		return int64(result), b >= 0
	}
	return m.dyadWith(onWords, func(a, b *big.Int) *big.Int {
		if b.Sign() < 0 {
			a, b = m.inverse(a), new(big.Int).Neg(b)
		}
		if float64(b.BitLen())*math.Pow(float64(size.BitLen()), 2) > maxModularPowerWork {
			panic(fault.Limit.With("a modular power of numbers this large would take too long"))
		}
		return new(big.Int).Exp(extendedResidue(size, a), b, size)
	})
}

// maxModularPowerWork bounds a step that cannot be interrupted. It allows numbers of about 10,000 digits.
const maxModularPowerWork = 1 << 45

func (m modulus) inverse(a *big.Int) *big.Int {
	size := new(big.Int).Abs(m.n)
	inverse := new(big.Int).ModInverse(extendedResidue(size, a), size)
	if inverse == nil {
		panic(fault.Domain.With("a number that shares a factor with the modulus has no inverse"))
	}
	return inverse
}

func addModulo(a, b, n uint64) uint64 { return min(a+b, a+b-n) }

func subtractModulo(a, b, n uint64) uint64 { return min(a-b, a-b+n) }

// MultiplyModulo returns a times b modulo n, for factors below n.
func MultiplyModulo(a, b, n uint64) uint64 {
	high, low := bits.Mul64(a, b)
	_, rest := bits.Div64(high, low, n)
	return rest
}
