package scalar

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// FitPower is the Fit of ^. The verb x ^!.p y multiplies y factors, starting at x and stepping by p.
func FitPower(t *core.Thread, _ *core.Verb, step *array.Array) *core.Verb {
	factorsOf := func(t *core.Thread, x, y *array.Array) *array.Array {
		count := y.NeedInt("the number of factors")
		if count < 0 {
			panic(fault.Domain.With("the number of factors cannot be %d", count))
		}
		indices := array.New(array.Int, count)
		for i := range indices.Ints() {
			indices.Ints()[i] = int64(i)
		}
		if y.Type().IsExact() {
			indices = indices.As(y.Type())
		}
		return Plus.apply(t, x, Times.applyRanked(t, indices, step, 0, step.Rank()))
	}
	product := t.PhraseVerb("*/", nil, nil)
	return &core.Verb{Pure: true, Dyad: func(t *core.Thread, x, y *array.Array) *array.Array {
		return t.Monad(product, factorsOf(t, x, y))
	}}
}
