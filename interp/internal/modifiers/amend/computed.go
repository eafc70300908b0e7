package amend

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

// The roles of the calls that compute the arguments of an amend.
const (
	newValues core.Role = "new values"
	indices   core.Role = "indices"
	original  core.Role = "array to amend"
)

func compute(t *core.Thread, role core.Role, verb *core.Verb, x, y *array.Array) *array.Array {
	t.Label(core.Part{Role: role})
	return t.Apply(verb, x, y)
}

// byVerb is u}, whose dyad counts positions among all the atoms of y.
func byVerb(u *core.Verb) *core.Verb {
	return &core.Verb{
		Ranks: core.Unbounded,
		Monad: func(t *core.Thread, y *array.Array) *array.Array { return composite(compute(t, indices, u, nil, y), y) },
		Dyad: func(t *core.Thread, x, y *array.Array) *array.Array {
			atoms := y.Ravel()
			selected := structure.SelectItems(compute(t, indices, u, x, y), atoms)
			return replace(t, x, selected, atoms, false).Reshaped(y.Shape()...)
		},
	}
}

// byGerund is m} for a gerund of two or three verbs.
func byGerund(m *array.Array, verbs []*core.Verb) *core.Verb {
	if m.Rank() > 1 {
		panic(fault.Rank.With("the gerund must be a list, not of shape %s", array.ShapeText(m.Shape())))
	}
	if len(verbs) != 2 && len(verbs) != 3 {
		panic(fault.Length.With("the gerund must have 2 or 3 verbs, not %d", len(verbs)))
	}
	return &core.Verb{
		Ranks: core.Unbounded,
		Monad: func(t *core.Thread, y *array.Array) *array.Array {
			items := compute(t, original, verbs[len(verbs)-1], nil, y)
			return composite(compute(t, indices, verbs[len(verbs)-2], nil, y), items)
		},
		Dyad: func(t *core.Thread, x, y *array.Array) *array.Array {
			target := y
			if len(verbs) == 3 {
				target = compute(t, original, verbs[2], x, y)
			}
			index := compute(t, indices, verbs[1], x, y)
			values := compute(t, newValues, verbs[0], x, y)
			return replace(t, values, selection(index, target), target, false)
		},
	}
}
