package compose

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// These are the fast paths of the compositions that open or make a box for every cell.

// withBoxing gives fast paths to a verb that boxes u's result for each cell: <@u, or u&.> if it opens the cell first.
func withBoxing(verb, u *core.Verb, opens bool) *core.Verb {
	withCellPath(verb, func(t *core.Thread, x, y cells) cells {
		inner := Present(t, u)
		if !inner.Pure {
			return cells{}
		}
		p, argument := pairUp(x, y), spread.cell
		if opens {
			if all := onAlikeContents(t, inner, x.Array, y.Array); !all.absent() {
				return cells{all.BoxCells(all.rank), 0}
			}
			argument = spread.opened
		}
		return cells{p.boxEach(func(i int) *array.Array { return t.Apply(inner, argument(p.x, i), argument(p.y, i)) }), 0}
	})
	if verb.FastMonad == nil {
		return verb
	}
	// With no cells the result is sure to be boxed, and J does not try u on fills.
	noBoxes := func(_ *core.Thread, x, y *array.Array) *array.Array {
		if !anyEmpty(x, y) {
			return nil
		}
		xCells, yCells, _ := narrow(whole(x), whole(y), verb.Ranks)
		if frame := longerFrame(xCells, yCells); array.Count(frame) == 0 {
			return array.New(array.Boxed, frame...)
		}
		return nil
	}
	return preferring(verb, monadOf(noBoxes), noBoxes)
}

// sparingOpens gives the definition of u&.>, u&> or u@> a short way with each cell, which serves an impure u too.
func sparingOpens(verb, u *core.Verb, boxes, dyadToo bool) {
	definition := verb.Dyad
	onCell := func(t *core.Thread, x, y *array.Array) *array.Array {
		if !t.MaySpareCalls() || !y.IsAtom() || y.IsSparse() || x != nil && (!dyadToo || !x.IsAtom() || x.IsSparse()) {
			return definition(t, x, y)
		}
		result := t.Apply(u, contents(x), contents(y))
		switch {
		case !boxes:
			return result
		case result.IsSparse():
			return t.Monad(t.PrimitiveVerb("<"), result) // to raise its error
		}
		return array.Box(result)
	}
	verb.Monad, verb.Dyad = monadOf(onCell), onCell
}

// contents opens an atom, or gives nil for an absent argument.
func contents(atom *array.Array) *array.Array {
	if atom == nil || atom.Type() != array.Boxed {
		return atom
	}
	return atom.Boxes()[0]
}

// withOpening gives u@> or u&> its fast path. That is no cellPath, because the results may need padding.
func withOpening(verb, u *core.Verb, dyadToo bool) *core.Verb {
	sparingOpens(verb, u, false, dyadToo)
	fast := func(t *core.Thread, x, y *array.Array) *array.Array {
		outer := Present(t, u)
		if !outer.Pure || anyEmpty(x, y) {
			return nil
		}
		p := pairUp(cells{x, 0}, cells{y, 0})
		if len(p.frame) == 0 {
			return t.Apply(outer, p.x.opened(0), p.y.opened(0))
		}
		if all := onAlikeContents(t, outer, x, y); !all.absent() {
			return all.Array
		}
		results := array.NewAssembler(p.frame...)
		for i := range p.count {
			results.Add(t.Apply(outer, p.x.opened(i), p.y.opened(i)))
		}
		return results.Result()
	}
	verb.FastMonad = monadOf(fast)
	if dyadToo {
		verb.FastDyad = fast
	}
	return verb
}
