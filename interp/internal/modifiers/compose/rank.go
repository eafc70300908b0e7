package compose

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/modifiers/atomwise"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/represent"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

// Rank is u"n, which applies u to cells of rank n, or of the ranks of a verb n.
func Rank(t *core.Thread, left, right core.Value) core.Value {
	var ranks core.Ranks
	n, numbered := right.(*array.Array)
	if numbered {
		ranks = needTriple(n, "a rank", core.Infinite)
	} else {
		ranks = RanksOf(core.NeedVerb(right, "the right operand"))
	}
	if m, ok := left.(*array.Array); ok {
		if m.Rank() == 1 && !m.IsEmpty() && ranks != core.Unbounded {
			if verbs, isGerund := represent.Gerund(t, m); isGerund {
				return cyclic(verbs, ranks)
			}
		}
		return constant(m, ranks)
	}
	u := core.NeedVerb(left, "the left operand")
	if numbered && changesNothing(ranks, u) {
		return u
	}
	verb := atRanks(u, ranks)
	if ranks.Left == 1 && ranks.Right == 1 && isDotProduct(u) {
		verb.Fit = fitDotProduct
	}
	return verb
}

// changesNothing reports whether u"ranks is u. A negative rank shows as infinite,
// but would pair its cells differently if the other argument were split first.
func changesNothing(ranks core.Ranks, u *core.Verb) bool {
	return ranks == RanksOf(u) && (min(u.Ranks.Left, u.Ranks.Right) >= 0 || min(ranks.Left, ranks.Right) == core.Infinite)
}

// Ranked returns u"ranks.
func Ranked(t *core.Thread, u *core.Verb, ranks ...int) *core.Verb {
	return t.Derive(t.PrimitiveModifier(`"`), u, array.OfInts(ranks)).(*core.Verb)
}

// isDotProduct reports whether a verb is +/@:*.
func isDotProduct(u *core.Verb) bool {
	if !u.DerivedBy("@:") {
		return false
	}
	sum, product := core.FormOf(u.Operands[0]), core.FormOf(u.Operands[1])
	return product.Is("*") && sum.DerivedBy("/") && core.FormOf(sum.Operands[0]).Is("+")
}

// fitDotProduct is +/@:*"1!.n, which sums with compensation.
func fitDotProduct(t *core.Thread, _ *core.Verb, n *array.Array) *core.Verb {
	switch n.NeedInt("the fit of a dot product") {
	case 0:
		return atRanks(t.PhraseVerb("+/!.0@:*", nil, nil), core.AllRanks(1))
	case 1:
		panic(fault.Nonce.With("a dot product in double-double precision"))
	}
	panic(fault.Domain.With("the fit of a dot product must be 0 or 1"))
}

func atRanks(u *core.Verb, ranks core.Ranks) *core.Verb {
	verb := ambivalent(ranks, func(t *core.Thread, x, y *array.Array) *array.Array {
		return call(t, core.Cell, 1, u, x, y)
	})
	verb.CellVerb, verb.Pure = u, u.Pure
	verb.Atomic = isAtomic(verb, u)
	withCellPath(verb, func(t *core.Thread, x, y cells) cells { return onCells(t, u, x, y) })
	withBranchesAtOnce(verb, u)
	if u.Is("#") && ranks.Left == 0 && ranks.Right == 0 {
		preferring(verb, nil, structure.CopyAtoms)
	}
	switch {
	case u.Primitive == nil && ranks == core.AllRanks(0):
		return withAtomLoop(verb, u)
	case u.Primitive == nil || verb.FastMonad == nil:
		return verb
	}
	onEmpty := func(t *core.Thread, x, y *array.Array) *array.Array { return primitiveOnEmpty(t, u, ranks, x, y) }
	return preferring(verb, monadOf(onEmpty), onEmpty)
}

// withAtomLoop gives u"0 a last fast path, for when u cannot take all the atoms at once.
func withAtomLoop(verb, u *core.Verb) *core.Verb {
	var closures atomwise.Closures
	monad, dyad := verb.FastMonad, verb.FastDyad
	each := func(t *core.Thread, x, y *array.Array) *array.Array { return closures.Each(t, u, x, y) }
	verb.FastMonad, verb.FastDyad = monadOf(each), each
	return preferring(verb, monad, dyad)
}

// primitiveOnEmpty sends empty arguments to a primitive's own paths under rank.
// As in J, they use no fill cell, so their errors are reported.
func primitiveOnEmpty(t *core.Thread, u *core.Verb, ranks core.Ranks, x, y *array.Array) *array.Array {
	switch {
	case !anyEmpty(x, y):
	case x == nil && u.RankedMonad != nil && u.Ranks.Monad == core.Infinite && !u.Is("<"):
		return u.RankedMonad(t, y, core.CellRank(y, ranks.Monad))
	case x == nil && u.RankedMonad != nil && u.Ranks.Monad == 0:
		return t.Monad(u, y)
	case x != nil && u.RankedDyad != nil:
		return u.RankedDyad(t, x, y, core.CellRank(x, ranks.Left), core.CellRank(y, ranks.Right))
	}
	return nil
}

// needTriple reads one, two or three ranks or levels: all; left and right; or monad, left and right.
func needTriple(n *array.Array, what string, limit int64) core.Ranks {
	if n.Rank() > 1 {
		panic(fault.Rank.With("%s must be an atom or a list, not of shape %s", what, array.ShapeText(n.Shape())))
	}
	count := n.Len()
	if count < 1 || count > 3 {
		panic(fault.Length.With("%s has 1, 2 or 3 numbers, not %d", what, count))
	}
	at := func(fromEnd int) int {
		return int(NeedExtent(n.AtomAt(count-1-fromEnd%count), what, limit))
	}
	return core.Ranks{Monad: at(2), Left: at(1), Right: at(0)}
}
