package scalar

import (
	"math/big"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// exactProduct is x +/ . * y for exact numbers, or nil if one is infinite or very long. Each row and column is put
// over a common denominator, so that only the results are brought to lowest terms.
func exactProduct(t *core.Thread, m matrices, typ array.Type) *array.Array {
	rows := overDenominators(t, m.x, m.rows, m.inner, m.inner, 1)
	columns := overDenominators(t, m.y, m.columns, m.inner, 1, m.columns)
	if rows == nil || columns == nil {
		return nil
	}
	result, term := m.newResult(typ), new(big.Int)
	for i, row := range rows {
		for j, column := range columns {
			sum := new(big.Int)
			for k, a := range row.above {
				t.Poll()
				sum.Add(sum, term.Mul(a, column.above[k]))
			}
			account(t, sum)
			if typ == array.Extended {
				result.Extendeds()[i*m.columns+j] = sum
			} else {
				result.Rationals()[i*m.columns+j] = new(big.Rat).SetFrac(sum, term.Mul(row.below, column.below))
			}
		}
	}
	return result
}

// fractions is a list of numbers with one denominator.
type fractions struct {
	above []*big.Int
	below *big.Int
}

// longestScaled bounds the bits of a numerator or a denominator. Beyond it, a common denominator may cost more than it saves.
const longestScaled = 1 << 12

// overDenominators reads so many lists of a length, with the steps between lists and between their atoms; or returns nil.
func overDenominators(t *core.Thread, a *array.Array, count, length, across, along int) []fractions {
	array.Reserve(a.Len(), 64)
	isLong := func(n *big.Int) bool { return n.BitLen() > longestScaled }
	a = a.As(max(a.Type(), array.Extended))
	lists := make([]fractions, count)
	for i := range lists {
		list := fractions{make([]*big.Int, length), bigOne}
		if a.Type() == array.Extended {
			for k := range list.above {
				list.above[k] = a.Extendeds()[i*across+k*along]
			}
		} else if !list.scale(t, a.Rationals()[i*across:], along) {
			return nil
		}
		if slices.ContainsFunc(list.above, isLong) {
			return nil
		}
		lists[i] = list
	}
	return lists
}

// scale sets the list from rationals that lie a step apart, unless one is infinite or their denominator grows too long.
func (f *fractions) scale(t *core.Thread, rationals []*big.Rat, step int) bool {
	var quotient, rest big.Int
	for k := range f.above {
		r := rationals[k*step]
		if isInfinite(r) || f.below.BitLen() > longestScaled {
			return false
		}
		if !r.IsInt() {
			if quotient.QuoRem(f.below, r.Denom(), &rest); rest.Sign() != 0 {
				f.below = extendedLCM(f.below, r.Denom())
			}
		}
	}
	for k := range f.above {
		r, factor := rationals[k*step], f.below
		if !r.IsInt() {
			factor, _ = quotient.QuoRem(f.below, r.Denom(), &rest)
		}
		f.above[k] = new(big.Int).Mul(r.Num(), factor)
		account(t, f.above[k])
	}
	return true
}
