package partition

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/compose"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// operand is a verb, or the verbs of a gerund, which are applied in turn.
type operand []*core.Verb

func newOperand(t *core.Thread, u core.Value) operand {
	if m, isNoun := u.(*array.Array); isNoun {
		return compose.NeedGerundList(t, m)
	}
	return operand{core.NeedVerb(u, "the operand")}
}

// at returns the verb for call i.
func (u operand) at(i int) *core.Verb {
	if len(u) == 1 {
		return u[0]
	}
	return u[i%len(u)]
}

func (u operand) pure() bool { return compose.AllPure(u) }

// pureVerb returns the one pure verb that the operand is or now names, and otherwise nil.
func (u operand) pureVerb(t *core.Thread) *core.Verb {
	if len(u) != 1 {
		return nil
	}
	if verb := compose.Present(t, u[0]); verb.Pure {
		return verb
	}
	return nil
}

// pureInsertion returns v if the operand is v/ for a pure v, and otherwise nil.
func (u operand) pureInsertion(t *core.Thread) *core.Verb {
	verb := u.pureVerb(t)
	if verb == nil {
		verb = u[0]
	}
	if v := inserted(verb); v != nil && len(u) == 1 {
		return operand{v}.pureVerb(t)
	}
	return nil
}

// inserted returns v if the verb is v/, and otherwise nil.
func inserted(verb *core.Verb) *core.Verb {
	if !verb.DerivedBy("/") {
		return nil
	}
	v, _ := verb.Operands[0].(*core.Verb)
	return v
}

// isOneOf reports whether the verb is one of the primitives.
func isOneOf(verb *core.Verb, spellings ...string) bool {
	return verb.Primitive != nil && slices.Contains(spellings, verb.Primitive.Spelling)
}

// isAtomic reports whether the dyad gives an atom for each pair of atoms.
func isAtomic(verb *core.Verb) bool {
	// These are not Atomic as a whole, because of their monads.
	return verb.Atomic || isOneOf(verb, "<", ">", "=", "~:", "+.", "*.")
}

func isArithmetic(verb *core.Verb) bool { return verb.Primitive != nil && isAtomic(verb) }

func isAssociative(verb *core.Verb) bool {
	return isOneOf(verb, "+", "*", "<.", ">.", "+.", "*.", "[", "]")
}

func leftRank(verb *core.Verb) int { return compose.RanksOf(verb).Left }
