package compose

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/atomwise"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// ambivalent returns a verb defined by one function, whose x is nil for the monad.
func ambivalent(ranks core.Ranks, apply core.DyadFunc) *core.Verb {
	return &core.Verb{Ranks: ranks, TakesSparse: true, Monad: monadOf(apply), Dyad: apply}
}

// looping is ambivalent for a verb that may loop or recur, for about so many steps. It has a fast path for single numbers.
func looping(steps int64, apply core.DyadFunc) (verb *core.Verb) {
	var closures atomwise.Closures
	verb = ambivalent(core.Unbounded, func(t *core.Thread, x, y *array.Array) *array.Array {
		if result := closures.Apply(t, verb, x, y, steps); result != nil {
			return result
		}
		return apply(t, x, y)
	})
	return verb
}

func monadOf(apply core.DyadFunc) core.MonadFunc {
	return func(t *core.Thread, y *array.Array) *array.Array { return apply(t, nil, y) }
}

// preferring puts fast paths, of which either may be nil, ahead of those that the verb has.
func preferring(verb *core.Verb, monad core.MonadFunc, dyad core.DyadFunc) *core.Verb {
	if monad != nil {
		next := verb.FastMonad
		verb.FastMonad = func(t *core.Thread, y *array.Array) *array.Array {
			if result := monad(t, y); result != nil || next == nil {
				return result
			}
			return next(t, y)
		}
	}
	if dyad != nil {
		next := verb.FastDyad
		verb.FastDyad = func(t *core.Thread, x, y *array.Array) *array.Array {
			if result := dyad(t, x, y); result != nil || next == nil {
				return result
			}
			return next(t, x, y)
		}
	}
	return verb
}

// call applies the operand at a position of the form, as a step with a role.
func call(t *core.Thread, role core.Role, position int, operand *core.Verb, x, y *array.Array) *array.Array {
	t.Label(core.Part{Role: role, Operand: position})
	return t.Apply(operand, x, y)
}

// consume is call for the last use of the arguments. Those that have been made since an epoch are discarded.
func consume(t *core.Thread, role core.Role, position int, operand *core.Verb, x, y *array.Array, since array.Epoch) *array.Array {
	t.Label(core.Part{Role: role, Operand: position})
	return t.DiscardBoth(x, y, t.Apply(operand, x, y), since)
}

// RanksOf returns the ranks that a verb shows to others, in which a negative rank is infinite.
func RanksOf(u *core.Verb) core.Ranks {
	shown := func(rank int) int {
		if rank < 0 {
			return core.Infinite
		}
		return rank
	}
	return core.Ranks{Monad: shown(u.Ranks.Monad), Left: shown(u.Ranks.Left), Right: shown(u.Ranks.Right)}
}

// isAtomic reports whether a verb has rank 0 and is made only of atomic parts.
func isAtomic(verb *core.Verb, parts ...*core.Verb) bool {
	return verb.Ranks == core.AllRanks(0) && !slices.ContainsFunc(parts, func(part *core.Verb) bool { return !part.Atomic })
}

// constant returns a verb that gives the noun whatever its arguments.
func constant(m *array.Array, ranks core.Ranks) *core.Verb {
	verb := ambivalent(ranks, func(*core.Thread, *array.Array, *array.Array) *array.Array { return m })
	verb.Pure = true
	verb.Atomic = m.IsAtom() && isAtomic(verb)
	return withCellPath(verb, func(_ *core.Thread, x, y cells) cells {
		return cells{array.Repeated(m, longerFrame(x, y)), m.Rank()}
	})
}

// Present returns the verb that a simple name holds now. Any other verb is returned as it is.
func Present(t *core.Thread, u *core.Verb) *core.Verb {
	if u.Name != nil && !u.Name.IsLocative() {
		if held, ok := core.NamesOf(t).Lookup(u.Name).(*core.Verb); ok {
			return held
		}
	}
	return u
}
