package compose

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// LevelAt is u L: n, which applies u to the parts whose level of boxing is at most n, and leaves them in place.
func LevelAt(_ *core.Thread, u, n core.Value) core.Value {
	return atLevels(u, n, func(d *descent, x, y *array.Array) *array.Array { return d.into(x, y, 0) })
}

// Spread is u S: n, which is u L: n with the results taken out as the items of an array.
func Spread(_ *core.Thread, u, n core.Value) core.Value {
	return atLevels(u, n, func(d *descent, x, y *array.Array) *array.Array {
		d.collects = true
		d.into(x, y, 0)
		return assemble(d.t, []int{len(d.results)}, d.results)
	})
}

func atLevels(left, right core.Value, run func(d *descent, x, y *array.Array) *array.Array) *core.Verb {
	u := core.NeedVerb(left, "the left operand")
	levels := needTriple(core.NeedNoun(right, "the right operand"), "a level", array.MaxNesting+1)
	verb := ambivalent(core.Unbounded, func(t *core.Thread, x, y *array.Array) *array.Array {
		if x == nil {
			return run(&descent{t: t, u: u, right: levelIn(t, y, levels.Monad)}, nil, y)
		}
		return run(&descent{t: t, u: u, left: levelIn(t, x, levels.Left), right: levelIn(t, y, levels.Right)}, x, y)
	})
	verb.Pure = u.Pure
	return verb
}

// levelIn counts a negative level down from the argument's own.
func levelIn(t *core.Thread, argument *array.Array, level int) int {
	if level < 0 {
		t.Unobserved(func() { level = max(0, level+t.Monad(t.PrimitiveVerb("L."), argument).NeedInt("a level")) })
	}
	return level
}

// descent is one walk down to the leaves of the arguments.
type descent struct {
	t           *core.Thread
	u           *core.Verb
	left, right int // the levels of the leaves
	leaves      int
	collects    bool
	results     []*array.Array
}

func (d *descent) into(x, y *array.Array, depth int) *array.Array {
	array.CheckNesting(depth)
	xIsLeaf, yIsLeaf := x == nil || d.isWithin(x, d.left, depth), d.isWithin(y, d.right, depth)
	if xIsLeaf && yIsLeaf {
		d.t.Label(core.Part{Role: "leaf", Operand: 1, Index: d.leaves, Of: core.Uncounted})
		d.leaves++
		result := d.t.Apply(d.u, x, y)
		if d.collects {
			d.results = append(d.results, result)
		}
		return result
	}
	// A leaf waits in a box for the other argument to come down to its level.
	if xIsLeaf && x != nil {
		x = array.Box(x)
	} else if yIsLeaf {
		y = array.Box(y)
	}
	p := pairUp(cells{x, 0}, cells{y, 0})
	return p.boxEach(func(i int) *array.Array { return d.into(p.x.opened(i), p.y.opened(i), depth+1) })
}

// isWithin reports whether L. a is at most the level.
func (d *descent) isWithin(a *array.Array, level, depth int) bool {
	if a.Type() != array.Boxed || a.IsEmpty() {
		return true
	}
	array.CheckNesting(depth)
	d.t.Poll()
	for _, contents := range a.Boxes() {
		if level == 0 || !d.isWithin(contents, level-1, depth+1) {
			return false
		}
	}
	return true
}
