package compose

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// The paths here find many cells or boxes that are treated alike, and hand them to a verb all at once.

// fewAlike is the most cells for which a call for each is as quick.
const fewAlike = 16

// withBranchesAtOnce gives an agenda under " a fast path, which applies each branch to all the cells that choose it.
// That is no cellPath, because the branches may give different types, which the next verb could tell.
func withBranchesAtOnce(verb, agenda *core.Verb) *core.Verb {
	if agenda.Branches == nil || !agenda.Pure || !agenda.DerivedBy("@.") {
		return verb
	}
	fast := func(t *core.Thread, x, y *array.Array) *array.Array {
		xCells, yCells, _ := narrow(whole(x), whole(y), verb.Ranks)
		if p := pairUp(xCells, yCells); p.count > fewAlike && p.x.isWholeOrEach(p.frame) && p.y.isWholeOrEach(p.frame) {
			return branchAtOnce(t, agenda, p)
		}
		return nil
	}
	return preferring(verb, monadOf(fast), fast)
}

func branchAtOnce(t *core.Thread, agenda *core.Verb, p pairing) *array.Array {
	choices := onCells(t, agenda.Operands[1].(*core.Verb), p.x.cells, p.y.cells)
	if choices.absent() || choices.rank > 0 || choices.Type() > array.Int {
		return nil
	}
	var results []*array.Array
	var groups [][]int64
	for choice, group := range groupChoices(t, choices.Array, len(agenda.Branches)) {
		result := onCells(t, agenda.Branches[choice], cells{p.x.listOf(group), p.x.rank}, cells{p.y.listOf(group), p.y.rank})
		if result.absent() || result.IsEmpty() {
			return nil
		}
		results, groups = append(results, result.Array), append(groups, group)
	}
	return mergeItems(p.frame, results, groups)
}

// onAlikeContents applies a monad to the contents of many boxes, if they are small and of one shape and type; or declines.
func onAlikeContents(t *core.Thread, u *core.Verb, x, y *array.Array) cells {
	const mostAtoms = 64
	if x != nil || u.RankedMonad == nil || y.Type() != array.Boxed || y.Len() <= fewAlike {
		return cells{}
	}
	first := y.Boxes()[0]
	isUnlike := func(a *array.Array) bool { return a.Type() != first.Type() || !slices.Equal(a.Shape(), first.Shape()) }
	if typ := first.Type(); typ > array.Int && typ != array.Float && typ != array.Char || first.Len() > mostAtoms || y.Rank()+first.Rank() > 8 ||
		slices.ContainsFunc(y.Boxes(), isUnlike) {
		return cells{}
	}
	all := array.UnsetFramed(first.Type(), y.Shape(), first.Shape())
	for i, contents := range y.Boxes() {
		array.Copy(all, i*first.Len(), contents, 0, first.Len())
	}
	return passedOn(t, u, cells{}, cells{all, first.Rank()})
}

// onTine is passedOn for a tine of a fork. One that reads only an argument with a short frame, such as ] or f@], is not spread.
func onTine(t *core.Thread, u *core.Verb, x, y cells) cells {
	if x.absent() || len(x.frame()) == len(y.frame()) {
		return passedOn(t, u, x, y)
	}
	side, outer := u, (*core.Verb)(nil)
	if u.DerivedBy("@") || u.DerivedBy("@:") {
		outer = u.Operands[0].(*core.Verb)
		side, _ = u.Operands[1].(*core.Verb)
	}
	switch {
	case side == nil || !side.Is("[") && !side.Is("]"):
		return passedOn(t, u, x, y)
	case side.Is("["):
		y = x
	}
	if outer == nil {
		return y
	}
	return passedOn(t, outer, cells{}, y)
}
