package inverse

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

// builtin returns the inverse of a verb if that can be written only as u^:_1, and otherwise nil.
func builtin(t *core.Thread, u *core.Verb) *core.Verb {
	undo := core.Verb{Ranks: core.Unbounded, Pure: true}
	switch mask, v := leftBond(u); {
	case u.Is("I."):
		undo.Monad, undo.Ranks.Monad = countIndices, 1
	case u.Is("$."):
		undo.Monad = func(_ *core.Thread, y *array.Array) *array.Array { return y.Dense() }
	case u.Is("p:"):
		undo.Monad = func(t *core.Thread, y *array.Array) *array.Array {
			return t.Dyad(t.PrimitiveVerb("p:"), array.OfInt(-1), y)
		}
	case mask != nil && isCopy(v):
		undo.Monad = func(_ *core.Thread, y *array.Array) *array.Array { return structure.Expand(mask, y, fillOf(v)) }
	default:
		return nil
	}
	verb := undo
	verb.Form = core.DerivedForm(t.PrimitiveModifier("^:"), u, array.OfInt(-1))
	return &verb
}

// isCopy reports whether a verb is # or #!.f.
func isCopy(u *core.Verb) bool {
	return u.Is("#") || u.DerivedBy("!.") && core.FormOf(u.Operands[0]).Is("#")
}

// fillOf returns the f of #!.f, and nil for #.
func fillOf(copying *core.Verb) *array.Array {
	if copying.Primitive == nil {
		if fill := copying.Operands[1].(*array.Array); !fill.IsEmpty() {
			return fill
		}
	}
	return nil
}

// Fit is the Verb.Fit of u^:_1. Only the inverse of # has one, which sets the fill.
func Fit(t *core.Thread, undo *core.Verb, fill *array.Array) *core.Verb {
	u := undo.Operands[0].(*core.Verb)
	var fitted core.Verb
	switch mask, v := leftBond(u); {
	case u.Is("#"):
		fitted = *t.PhraseVerb("#!.n^:_1", nil, fill)
	case mask != nil && v.Is("#"):
		fitted = *t.PhraseVerb("m&(#!.n)^:_1", mask, fill)
	default:
		panic(fault.Domain.With("of the inverses, only that of # can be customized"))
	}
	fitted.Form, fitted.Fit = core.Form{}, nil
	return &fitted
}

// countIndices undoes I.: it tells how often each index occurs.
func countIndices(_ *core.Thread, y *array.Array) *array.Array {
	indices, largest := y.NeedInts("indices"), int64(-1)
	for _, index := range indices {
		if index < 0 {
			panic(fault.Domain.With("index %d is negative", index))
		}
		largest = max(largest, min(index, array.MaxAtoms))
	}
	result := array.New(array.Int, int(largest)+1)
	counts := result.Ints()
	for _, index := range indices {
		counts[index]++
	}
	return result
}
