package compose

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/modifiers/inverse"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

const inverseVerb core.Role = "inverse"

// Under is u&.v, which is u&v followed by the inverse of v, cell by cell.
func Under(t *core.Thread, left, right core.Value) core.Value {
	u := core.NeedVerb(left, "the left operand")
	v, ok := right.(*core.Verb)
	if !ok {
		v, side := needSemidual(t, right)
		ranks := core.AllRanks(RanksOf(v).Monad)
		if side == core.Right {
			ranks.Left = RanksOf(u).Left
		} else {
			ranks.Right = RanksOf(u).Right
		}
		return semidual(t, u, v, side, ranks)
	}
	if verb := structuralUnder(u, v); verb != nil {
		return verb
	}
	return under(t, u, v, core.AllRanks(RanksOf(v).Monad))
}

// UnderWhole is u&.:v, which is u&.v on whole arguments.
func UnderWhole(t *core.Thread, left, right core.Value) core.Value {
	u := core.NeedVerb(left, "the left operand")
	if v, ok := right.(*core.Verb); ok {
		return under(t, u, v, core.Unbounded)
	}
	v, side := needSemidual(t, right)
	return semidual(t, u, v, side, core.Unbounded)
}

// undoing applies the inverse of a verb.
type undoing struct {
	v     *core.Verb
	cache inverse.Cache
	pure  bool
}

// newUndoing raises an error at once if v has no inverse, unless names could yet give it one.
func newUndoing(t *core.Thread, v *core.Verb) *undoing {
	undo := &undoing{v: v}
	undo.pure = !v.HasNames() && undo.cache.Of(t, v).Pure
	return undo
}

func (undo *undoing) apply(t *core.Thread, y *array.Array, since array.Epoch) *array.Array {
	return consume(t, inverseVerb, 0, undo.cache.Of(t, undo.v), nil, y, since)
}

func under(t *core.Thread, u, v *core.Verb, ranks core.Ranks) *core.Verb {
	undo := newUndoing(t, v)
	verb := ambivalent(ranks, func(t *core.Thread, x, y *array.Array) *array.Array {
		since := array.LastEpoch()
		x, y = prepare(t, v, x, y)
		return undo.apply(t, consume(t, outerVerb, 1, u, x, y, since), since)
	})
	verb.Pure = u.Pure && v.Pure && undo.pure
	switch {
	case v.Is(">") && ranks.Monad == 0:
		sparingOpens(verb, u, true, true)
		return withBoxing(verb, u, true)
	case !undo.pure:
		return verb
	}
	back := undo.cache.Of(t, v)
	verb.Atomic = isAtomic(verb, u, v, back)
	return withCellPath(verb, func(t *core.Thread, x, y cells) cells {
		x, y = prepareCells(t, v, x, y)
		return onCells(t, back, cells{}, passedOn(t, u, x, y))
	})
}

// needSemidual reads the gerund a:`v or v`a:, which names the one argument that v is for.
func needSemidual(t *core.Thread, operand core.Value) (*core.Verb, core.Side) {
	if n := core.NeedNoun(operand, "the right operand"); n.Type() == array.Boxed && n.Rank() == 1 && n.Len() == 2 {
		switch left, right := n.Boxes()[0].IsEmpty(), n.Boxes()[1].IsEmpty(); {
		case left && !right:
			return needGerund(t, n.Item(1))[0], core.Right
		case right && !left:
			return needGerund(t, n.Item(0))[0], core.Left
		}
	}
	panic(fault.Domain.With("the right operand must be a verb, or a gerund a:`v or v`a:"))
}

func semidual(t *core.Thread, u, v *core.Verb, side core.Side, ranks core.Ranks) *core.Verb {
	undo := newUndoing(t, v)
	return &core.Verb{
		Ranks: ranks, TakesSparse: true, Pure: u.Pure && v.Pure && undo.pure,
		Dyad: func(t *core.Thread, x, y *array.Array) *array.Array {
			since := array.LastEpoch()
			if side == core.Left {
				x = call(t, innerOnLeft, 0, v, nil, x)
			} else {
				y = call(t, innerOnRight, 0, v, nil, y)
			}
			return undo.apply(t, consume(t, outerVerb, 1, u, x, y, since), since)
		},
	}
}

// Obverse is u :. v, which is u with v as its inverse.
func Obverse(_ *core.Thread, left, right core.Value) core.Value {
	u, v := needVerbs(left, right)
	verb := ambivalent(RanksOf(u), func(t *core.Thread, x, y *array.Array) *array.Array {
		return call(t, "verb itself", 1, u, x, y)
	})
	verb.Whole, verb.Pure, verb.Atomic = true, u.Pure && v.Pure, u.Atomic
	verb.RankedMonad, verb.RankedDyad = u.RankedMonad, u.RankedDyad
	return verb
}
