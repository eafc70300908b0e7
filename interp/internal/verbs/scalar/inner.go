package scalar

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// matrices are the arguments of an inner product, seen as rows by inner and inner by columns.
type matrices struct {
	x, y                 *array.Array
	rows, inner, columns int
}

func (m matrices) newResult(typ array.Type) *array.Array {
	return array.NewFramed(typ, m.x.Shape()[:m.x.Rank()-1], m.y.ItemShape())
}

// InnerProduct is x u/ . v y, or nil.
func InnerProduct(t *core.Thread, u, v *core.Verb, x, y *array.Array) *array.Array {
	if x.IsAtom() || x.IsEmpty() || y.IsAtom() || y.IsEmpty() || x.Shape()[x.Rank()-1] != y.Tally() {
		return nil
	}
	m := matrices{x, y, x.Len() / y.Tally(), y.Tally(), y.ItemLen()}
	typ := max(x.Type(), y.Type())
	var result *array.Array
	switch {
	case typ == array.Bool && (v.Is("*") || v.Is("*.") && m.inner > 1):
		result = booleanProduct(t, u, m)
	case u.Is("+") && v.Is("*") && typ.IsExact():
		result = exactProduct(t, m, typ)
	case u.Is("+") && v.Is("*"):
		result = matrixProduct(t, m)
	case (u.Is("<.") || u.Is(">.")) && v.Is("+"):
		result = pathProduct(t, m, u.Is(">."))
	}
	if result != nil || m.inner == 1 {
		return result
	}
	pairwise, arithmetic := dyadOf(v)
	if pairwise == nil || !arithmetic && typ != array.Bool {
		return nil
	}
	return withReducers(u, typ, func(_ *Dyad, r reducer) *array.Array {
		// Only a rule for the arguments' own type is sure to be the one that v would use.
		if pairs := pairwise.ruleFor(typ); pairs != nil && r.takes() == typ {
			return r.innerProduct(t, pairs, m)
		}
		return nil
	})
}

func (c closed[T]) innerProduct(t *core.Thread, v rule, m matrices) *array.Array {
	result, pairwise := m.newResult(c.to), v.(closed[T]).kernel
	z, x, y := array.Atoms[T](result), array.Atoms[T](m.x.As(c.from)), array.Atoms[T](m.y.As(c.from))
	multiplyRow := func(t *core.Thread, row, left, terms []T) bool {
		if m.columns == 1 {
			return pairwise(t, terms, left, y) && c.reduce(t, row, terms, 1)
		}
		for k, a := range slices.Backward(left) {
			fill(terms, a)
			if k == m.inner-1 && !pairwise(t, row, terms, y[k*m.columns:]) ||
				k < m.inner-1 && !(pairwise(t, terms, terms, y[k*m.columns:]) && c.kernel(t, row, terms, row)) {
				return false
			}
		}
		return true
	}
	return ifDone(t.Parallel(m.rows, len(y), func(t *core.Thread, from, to int) bool {
		length := m.columns
		if length == 1 {
			length = m.inner
		}
		terms := array.Atoms[T](array.Unset(c.to, length))
		for i := from; i < to; i++ {
			if !multiplyRow(t, z[i*m.columns:][:m.columns], x[i*m.inner:][:m.inner], terms) {
				return false
			}
		}
		return true
	}), result)
}
