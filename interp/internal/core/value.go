package core

import (
	"strconv"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Value is a noun, a verb or a modifier.
type Value interface{ Class() grammar.Class }

// MonadFunc is the monadic case of a verb.
type MonadFunc func(t *Thread, y *array.Array) *array.Array

// DyadFunc is the dyadic case of a verb.
type DyadFunc func(t *Thread, x, y *array.Array) *array.Array

// Infinite is the rank _, and -Infinite is __.
const Infinite = array.MaxRank + 1

// Ranks are the ranks of a verb. A negative rank counts back from the argument's.
type Ranks struct{ Monad, Left, Right int }

// AllRanks returns the same rank three times.
func AllRanks(rank int) Ranks { return Ranks{rank, rank, rank} }

// RankText writes a rank as J does.
func RankText(rank int) string {
	switch {
	case rank >= Infinite:
		return "_"
	case rank <= -Infinite:
		return "__"
	case rank < 0:
		return "_" + strconv.Itoa(-rank)
	}
	return strconv.Itoa(rank)
}

// Unbounded is the ranks _ _ _.
var Unbounded = AllRanks(Infinite)

// Verb is a J verb. It is not changed once a modifier has returned it.
type Verb struct {
	Form
	Ranks Ranks

	// Monad and Dyad define the verb on one cell. Nil is a missing valence.
	// They call operands through the thread, which is what makes them steppable.
	Monad MonadFunc
	Dyad  DyadFunc

	// FastMonad and FastDyad, if set, get the whole arguments first, and return
	// nil to decline. They have no effects. A step into the verb shows Monad or
	// Dyad at work, but the fast result is the one that counts.
	FastMonad MonadFunc
	FastDyad  DyadFunc

	// refersTo is set for the verb that a name puts on the stack.
	refersTo *Name

	// Whole verbs get their whole arguments; their Ranks are only reported.
	Whole bool
	// Pure verbs read no name and have no effect.
	Pure bool
	// Atomic verbs have rank 0 and give an atom for each atom.
	Atomic bool
	// TakesSparse verbs are given sparse arguments as they are: they only hand them on, or know their form.
	TakesSparse bool
	// SetsLocale verbs change the locale of their caller, even when called by name.
	SetsLocale bool

	// RankedMonad and RankedDyad, if set, are fast paths for this verb under ".
	// The ranks are those of the cells, from 0 to the argument's own. Nil declines, as
	// they must where the results differ in shape: the next verb of a composition would take the fills for its argument.
	RankedMonad func(t *Thread, y *array.Array, rank int) *array.Array
	RankedDyad  func(t *Thread, x, y *array.Array, left, right int) *array.Array

	// Refuses, if set, reports true only if the verb is sure to raise an index error before it has done anything.
	// It spares :: a panic, which takes longer than a whole sentence.
	Refuses func(x, y *array.Array) bool

	// Fit returns the verb for u!.n, given this verb as u. Nil is a domain error.
	Fit func(t *Thread, u *Verb, n *array.Array) *Verb

	// Update serves name =: x u y where the name holds the argument that Updates
	// selects. It returns a newly made array, or nil to decline. If spare is true
	// it may reuse that argument's memory, once nothing can go wrong.
	Update  func(t *Thread, x, y *array.Array, spare bool) *array.Array
	Updates Side

	// CellVerb, if set, is what a step into this verb shows as applied to each cell.
	CellVerb *Verb

	// MadeBy, if set, is the locative modifier that made the verb run in another locale, with its operands.
	MadeBy *Form

	// Branches are the verbs among which an agenda chooses.
	Branches []*Verb
}

// Side is one of the arguments of a dyad.
type Side uint8

// The sides.
const (
	Right Side = iota
	Left
)

// Class returns grammar.Verb.
func (v *Verb) Class() grammar.Class { return grammar.Verb }

// DeriveFunc applies a modifier. For an adverb, v is nil. If it returns a verb
// with no Form, the thread records the modifier and operands as its form.
type DeriveFunc func(t *Thread, u, v Value) Value

// Modifier is an adverb or a conjunction.
type Modifier struct {
	Form
	Conjunction bool
	Derive      DeriveFunc
}

// Class returns grammar.Adverb or grammar.Conjunction.
func (m *Modifier) Class() grammar.Class {
	if m.Conjunction {
		return grammar.Conjunction
	}
	return grammar.Adverb
}

// NeedVerb returns an operand as a verb, or raises a domain error about what it stands for.
func NeedVerb(operand Value, what string) *Verb {
	verb, ok := operand.(*Verb)
	if !ok {
		panic(fault.Domain.With("%s must be a verb, not a %s", what, operand.Class()))
	}
	return verb
}

// NeedNoun returns an operand as a noun, or raises a domain error about what it stands for.
func NeedNoun(operand Value, what string) *array.Array {
	noun, ok := operand.(*array.Array)
	if !ok {
		panic(fault.Domain.With("%s must be a noun, not a %s", what, operand.Class()))
	}
	return noun
}
