package scalar

import (
	"math"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Dyad is the dyadic case of an atomic verb.
type Dyad struct {
	// table, if set, is the rule for two booleans.
	table truthTable
	rules []rule
	// left and right, if set, are applied to the arguments before they are paired.
	left, right core.MonadFunc
	// special, if set, sees the arguments before the rules do, and returns nil to leave them to the rules.
	special func(t *core.Thread, p pairing) *array.Array
	// realsByRules says that special has nothing to do for booleans, integers and floats.
	realsByRules bool
	// characters, if set, is the rule that special has for two arrays of bytes.
	characters rule

	// twoInts and twoReals, if set, are fast paths for two atoms. Nil declines.
	twoInts  func(a, b int64) *array.Array
	twoReals func(t *core.Thread, a, b float64) *array.Array

	// fewInts or fewTests, if set, is the kernel for integers, which very short arrays reach with no rule in between.
	fewInts  kernel[int64, int64]
	fewTests kernel[byte, int64]

	// associative dyads can be scanned from the left.
	associative bool
}

// Atomic returns the verb of rank 0 with these two cases. Either may be nil.
func Atomic(monad core.MonadFunc, dyad *Dyad) *core.Verb {
	verb := &core.Verb{Monad: monad, FastMonad: monad, Pure: true, Atomic: true}
	if monad != nil {
		verb.RankedMonad = func(t *core.Thread, y *array.Array, _ int) *array.Array {
			if y.IsEmpty() {
				return nil
			}
			return monad(t, y)
		}
	}
	if dyad != nil {
		verb.Dyad, verb.FastDyad, verb.RankedDyad = dyad.apply, dyad.apply, dyad.applyRanked
	}
	return verb
}

func (d *Dyad) apply(t *core.Thread, x, y *array.Array) *array.Array {
	if x.Rank()|y.Rank() == 0 {
		var result *array.Array
		a, xWhole := x.SmallInt()
		b, yWhole := y.SmallInt()
		switch {
		case xWhole && yWhole:
			if x.Type()|y.Type() == array.Bool && d.table != noTable {
				return array.OfBool(d.table.at(byte(a), byte(b)) != 0)
			}
			if d.twoInts != nil {
				result = d.twoInts(a, b)
			}
		case d.twoReals != nil && (xWhole || x.Type() == array.Float) && (yWhole || y.Type() == array.Float):
			result = d.twoReals(t, realOf(x, a), realOf(y, b))
		}
		if result != nil {
			return result
		}
	}
	if result := d.onFew(t, x, y); result != nil {
		return result
	}
	return d.onPairs(t, pair(d.prepared(t, x, y)))
}

// onFew spares the commonest arguments, short arrays of one shape or one such and an atom, a pairing. Nil declines.
func (d *Dyad) onFew(t *core.Thread, x, y *array.Array) *array.Array {
	like := y
	switch {
	case y.IsAtom():
		like = x
	case !x.IsAtom() && !slices.Equal(x.Shape(), y.Shape()):
		return nil
	}
	if like.IsEmpty() || like.Len() > blockSize || d.left != nil || d.right != nil {
		return nil
	}
	switch typ, count := max(x.Type(), y.Type()), like.Len(); {
	case typ == array.Int && count <= veryShort && d.fewInts != nil:
		result := array.UnsetLike(array.Int, like)
		return ifDone(d.fewInts(t, result.Ints(), readVeryShort(t, x, count, core.Left), readVeryShort(t, y, count, core.Right)), result)
	case typ == array.Int && count <= veryShort && d.fewTests != nil:
		result := array.UnsetLike(array.Bool, like)
		return ifDone(d.fewTests(t, result.Bytes(), readVeryShort(t, x, count, core.Left), readVeryShort(t, y, count, core.Right)), result)
	case typ == array.Bool && d.table != noTable:
		return d.table.rule().onFew(t, x, y, like)
	case typ == array.Char && x.Type() == y.Type() && d.characters != nil:
		return d.characters.onFew(t, x, y, like)
	case typ <= array.Float && !typ.IsExact() && (d.special == nil || d.realsByRules):
		for _, r := range d.rules {
			if serves(r.takes(), typ) {
				return r.onFew(t, x, y, like)
			}
		}
	}
	return nil
}

func (d *Dyad) prepared(t *core.Thread, x, y *array.Array) (_, _ *array.Array) {
	if d.right != nil {
		y = d.right(t, y)
	}
	if d.left != nil {
		x = d.left(t, x)
	}
	return x, y
}

// realOf returns the value of a Float atom, or else the value that was read from it as an integer.
func realOf(atom *array.Array, whole int64) float64 {
	if atom.Type() == array.Float {
		return atom.Floats()[0]
	}
	return float64(whole)
}

func (d *Dyad) applyRanked(t *core.Thread, x, y *array.Array, left, right int) *array.Array {
	if (d.left != nil || d.right != nil) && (x.IsEmpty() || y.IsEmpty()) {
		return nil // J tries these verbs on a cell of fills
	}
	x, y = d.prepared(t, x, y)
	return d.onPairs(t, pairCells(x, y, left, right))
}

func (d *Dyad) onPairs(t *core.Thread, p pairing) *array.Array {
	if d.special != nil {
		if result := d.special(t, p); result != nil {
			return result
		}
	}
	return d.byRules(t, p)
}

func (d *Dyad) byRules(t *core.Thread, p pairing) *array.Array {
	p = p.numeric()
	typ := max(p.x.Type(), p.y.Type())
	if typ == array.Bool && d.table != noTable {
		return d.table.rule().onPairs(t, p)
	}
	for _, r := range d.rules {
		if serves(r.takes(), typ) {
			if result := r.onPairs(t, p); result != nil {
				return result
			}
		}
	}
	panic(fault.Domain.With("the verb is not defined for these %s numbers", typ))
}

// serves reports whether a rule for one type may be tried on arguments of another.
// Machine integers that overflow become floats, never exact numbers.
func serves(rule, arguments array.Type) bool {
	return rule >= arguments && (!rule.IsExact() || arguments.IsExact())
}

// needNumbers returns y, or raises a domain error unless it is numeric or empty.
func needNumbers(y *array.Array) *array.Array {
	switch {
	case y.Type().IsNumeric():
		return y
	case y.IsEmpty():
		return y.As(array.Bool)
	}
	panic(fault.Domain.With("numbers are needed, not %s", y.Type().Plural()))
}

func checkNumbers(_ *core.Thread, y *array.Array) *array.Array { return needNumbers(y) }

var errNaN = fault.NaN.With("the result is not a number, as with _ - _")

// checked returns a result, or raises a NaN error if it is the first NaN in the calculation.
func checked(result, a, b float64) float64 {
	if result != result && a == a && b == b {
		panic(errNaN)
	}
	return result
}

func checkedComplex(result, a, b complex128) complex128 {
	if hasNaN(result) && !hasNaN(a) && !hasNaN(b) {
		panic(errNaN)
	}
	return result
}

// hasNaN differs from cmplx.IsNaN in being true even if the other part is infinite.
func hasNaN(a complex128) bool { return math.IsNaN(real(a)) || math.IsNaN(imag(a)) }
