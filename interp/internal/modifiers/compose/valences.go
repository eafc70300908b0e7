package compose

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Valences is u : v, whose monad is u and whose dyad is v.
// An operand that is itself such a pair gives only the case that can be reached.
func Valences(t *core.Thread, u, v *core.Verb) *core.Verb {
	u, v = caseOf(u, 0), caseOf(v, 1)
	monadic, dyadic := RanksOf(u), RanksOf(v)
	return &core.Verb{
		Form:  core.DerivedForm(t.PrimitiveModifier(":"), u, v),
		Ranks: core.Ranks{Monad: monadic.Monad, Left: dyadic.Left, Right: dyadic.Right},
		Whole: true, TakesSparse: true, Pure: u.Pure && v.Pure,
		Monad: func(t *core.Thread, y *array.Array) *array.Array { return call(t, "monadic case", 1, u, nil, y) },
		Dyad:  func(t *core.Thread, x, y *array.Array) *array.Array { return call(t, "dyadic case", 2, v, x, y) },
	}
}

func caseOf(u *core.Verb, position int) *core.Verb {
	if u.DerivedBy(":") && !u.IsDefinition() {
		return u.Operands[position].(*core.Verb)
	}
	return u
}
