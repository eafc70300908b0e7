package compose

import (
	"math"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/modifiers/inverse"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/represent"
	"github.com/jstep/jstep/interp/internal/verbs/scalar"
)

// The questions that u b. answers.
const (
	askInverse  = -1
	askRanks    = 0
	askIdentity = 1
)

// Basic is b.: u b. tells the ranks, inverse or identity of u, and m b. is a function on bits.
func Basic(_ *core.Thread, operand, _ core.Value) core.Value {
	if m, ok := operand.(*array.Array); ok {
		return scalar.Bitwise(m)
	}
	u := core.NeedVerb(operand, "the operand")
	return &core.Verb{Monad: func(t *core.Thread, y *array.Array) *array.Array {
		switch question := y.NeedInt("the argument"); question {
		case askRanks:
			return rankList(RanksOf(u))
		case askInverse:
			return array.OfString(represent.Linear(inverse.Of(t, u)))
		case askIdentity:
			if identity := Identity(t, u); identity != nil {
				return array.OfString(represent.Linear(identity))
			}
			panic(fault.Domain.With("the verb has no identity element"))
		default:
			panic(fault.Domain.With("the argument must be _1, 0 or 1, not %d", question))
		}
	}}
}

func rankList(ranks core.Ranks) *array.Array {
	atoms := make([]*array.Array, 0, 3)
	for _, rank := range []int{ranks.Monad, ranks.Left, ranks.Right} {
		if rank >= array.MaxRank {
			atoms = append(atoms, array.OfFloat(math.Inf(1)))
		} else {
			atoms = append(atoms, array.OfInt(rank))
		}
	}
	return array.Assemble([]int{len(atoms)}, atoms, nil)
}
