package reads

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// facts are what is sure of a noun. Each lets some part be written out, or written more simply.
type facts struct {
	// maxRank spares a " that would find only one cell.
	maxRank int
	// hasAtoms spares u/ its identity, and so does an infix whose length isNonZero.
	hasAtoms, isNonZero bool
	// isNatural says that no number is negative, so that a power needs no inverse.
	isNatural bool
	// isInexact says that no number is extended or rational, so that <.@%: has no special code to run.
	isInexact bool
	// The last two hold a reading back. Verbs that agree on every cell may differ when there is none,
	// and one atom's overflow turns its neighbours to floats only if they are computed together.
	isEmpty, mayOverflow bool
}

var unknown = facts{maxRank: core.Infinite}

// use is how a verb is going to be applied.
type use struct {
	isDyadic bool
	x, y     facts
	// showsRanks is set if the modifier around the verb asks for its ranks.
	showsRanks bool
}

func anyUse(dyadic bool) use { return use{isDyadic: dyadic, x: unknown, y: unknown} }

func useOn(x, y *term) use {
	if x == nil {
		return use{x: unknown, y: y.facts}
	}
	return use{isDyadic: true, x: x.facts, y: y.facts}
}

// onCells returns the use of a verb that is given cells of these arguments.
func (u use) onCells(ranks core.Ranks) use {
	if u.isDyadic {
		return use{isDyadic: true, x: u.x.ofCells(ranks.Left), y: u.y.ofCells(ranks.Right)}
	}
	return use{x: unknown, y: u.y.ofCells(ranks.Monad)}
}

// isOneCell reports whether a verb of these ranks is sure to take the arguments whole.
func (u use) isOneCell(ranks core.Ranks) bool {
	if u.isDyadic {
		return u.x.maxRank <= ranks.Left && u.y.maxRank <= ranks.Right
	}
	return u.y.maxRank <= ranks.Monad
}

func (u use) isInexact() bool { return u.y.isInexact && (!u.isDyadic || u.x.isInexact) }

func (u use) isEmpty() bool { return u.y.isEmpty || u.isDyadic && u.x.isEmpty }

func (u use) mayOverflow() bool { return u.y.mayOverflow || u.isDyadic && u.x.mayOverflow }

func (f facts) ofCells(rank int) facts {
	if rank >= 0 {
		f.maxRank = min(f.maxRank, rank)
	}
	f.isNonZero = f.isNonZero && f.hasAtoms // or the cell is of fills
	return f
}

// mostExamined is the most atoms that are read for the sake of a fact.
const mostExamined = 1000

func factsOf(noun *array.Array) facts {
	if noun == nil || noun.IsSparse() {
		return unknown
	}
	budget := mostExamined
	f := facts{maxRank: noun.Rank(), hasAtoms: !noun.IsEmpty(), isEmpty: noun.IsEmpty(), isInexact: everyLeaf(noun, &budget, isInexact)}
	if noun.Type().IsNumeric() && noun.Len() <= mostExamined {
		if whole, isWhole := noun.ToInts(); isWhole {
			f.isNonZero = f.hasAtoms && !slices.Contains(whole.Ints(), 0)
			f.isNatural = !slices.ContainsFunc(whole.Ints(), func(n int64) bool { return n < 0 })
			f.mayOverflow = slices.ContainsFunc(whole.Ints(), func(n int64) bool { return n != int64(int32(n)) })
		}
	}
	return f
}

func isInexact(noun *array.Array) bool { return !noun.AtomType().IsExact() }

// everyLeaf reports whether all the open nouns within one pass a test. It gives up after so many boxes.
func everyLeaf(noun *array.Array, budget *int, passes func(*array.Array) bool) bool {
	if noun.Type() != array.Boxed {
		return passes(noun)
	}
	*budget -= noun.Len()
	return *budget >= 0 && !slices.ContainsFunc(noun.Boxes(), func(contents *array.Array) bool { return !everyLeaf(contents, budget, passes) })
}

func isOneOf(verb *core.Verb, spellings ...string) bool {
	return verb != nil && verb.Primitive != nil && slices.Contains(spellings, verb.Primitive.Spelling)
}

func isAtomwise(verb *core.Verb, dyadic bool) bool {
	return verb != nil && verb.Primitive != nil && verb.Pure && (verb.Atomic || dyadic && isOneOf(verb, "<", ">", "=", "~:", "+.", "*."))
}

// resultFacts returns what is sure of the action's result.
func (a *action) resultFacts(x, y *term) facts {
	u := useOn(x, y)
	f := unknown
	if u.isDyadic {
		f.maxRank, f.isNatural = dyadRank(a.verb, u), isNaturalDyad(a.verb, u)
	} else {
		f.maxRank, f.isNatural = monadRank(a.verb, u.y), isNaturalMonad(a.verb, u.y)
	}
	keepsAtoms := isAtomwise(a.verb, u.isDyadic) || !u.isDyadic && isOneOf(a.verb, "|.", "|:", ",", ",.", ",:", "~.", "/:", `\:`)
	f.hasAtoms = f.maxRank == 0 || keepsAtoms && u.y.hasAtoms && (!u.isDyadic || u.x.hasAtoms)
	f.isEmpty, f.mayOverflow = keepsAtoms && u.isEmpty(), keepsAtoms && u.mayOverflow()
	f.isInexact = u.isInexact() && !a.mayBeExact
	return f
}

func monadRank(verb *core.Verb, y facts) int {
	switch {
	case isAtomwise(verb, false), isOneOf(verb, "|.", "|:", "?"):
		return y.maxRank
	case isOneOf(verb, "#", "<", "L."):
		return 0
	case isOneOf(verb, "$", ",", "/:", `\:`, "~:"), isOneOf(verb, "i.", "i:", "q:") && y.maxRank == 0:
		return 1
	case isOneOf(verb, "}.", "}:", "~."):
		return max(y.maxRank, 1)
	case y.maxRank < core.Infinite && (isOneOf(verb, "{.", "{:") || isAtomwise(inserted(verb), true)):
		return max(y.maxRank-1, 0)
	}
	return core.Infinite
}

func dyadRank(verb *core.Verb, u use) int {
	switch {
	case isAtomwise(verb, true):
		return max(u.x.maxRank, u.y.maxRank)
	case isOneOf(verb, "-:"):
		return 0
	case isOneOf(verb, ","):
		return max(u.x.maxRank, u.y.maxRank, 1)
	}
	return core.Infinite
}

func isNaturalMonad(verb *core.Verb, y facts) bool {
	return isOneOf(verb, "#", "$", "L.", "|", "~:") ||
		y.isNatural && (isOneOf(verb, "*", ">:", "+:", "{.", "{:", ",", "i.") || isOneOf(inserted(verb), "+", "*", "+.", "*."))
}

func isNaturalDyad(verb *core.Verb, u use) bool {
	return isOneOf(verb, "=", "~:", "<", "<:", ">", ">:", "-:", "e.", "E.", "i.", "i:", "+:", "*:") ||
		u.x.isNatural && (u.y.isNatural && isOneOf(verb, "+", "*", "+.", "*.", "<.", ">.") || u.x.isNonZero && isOneOf(verb, "|"))
}

// inserted returns the u of u/, or nil.
func inserted(verb *core.Verb) *core.Verb {
	if verb == nil || !verb.DerivedBy("/") {
		return nil
	}
	return verbOperand(verb, 0)
}
