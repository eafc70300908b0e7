package reads

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// withOperands returns a verb whose modifier stays, with the operands written for the use that it makes of them.
func (w *writer) withOperands(verb *core.Verb, u use) phrase {
	uses := w.operandUses(verb, u)
	if uses == nil {
		w.noteValence(verb, u.isDyadic)
		return w.asIs(verb)
	}
	if isComposition(verb) && w.standardAdverb(verb) == "" {
		w.leftTacit++
	}
	if verb.DerivedBy("::") {
		defer func(before bool) { w.lacksValence = before }(w.lacksValence)
	}
	w.noteValence(verb, u.isDyadic)
	return w.derived(verb, func(position int) phrase {
		part := verbOperand(verb, position)
		switch {
		case position >= len(uses) || uses[position] == nil:
			return w.operandAsIs(verb, position)
		case part != nil:
			return w.verb(part, *uses[position])
		}
		return w.gerund(verb, position, func(member *core.Verb) phrase {
			defer func(before bool) { w.lacksValence = before }(w.lacksValence) // it may never be chosen
			return w.verb(member, *uses[position])
		})
	})
}

// operandUses returns the use of each operand, from the left. One with no use has to stay as it is.
func (w *writer) operandUses(verb *core.Verb, u use) []*use {
	// Once a part has been applied, all that stays sure is whether the numbers can be exact.
	later := unknown
	later.isInexact = u.isInexact() && !w.traitsOf(verb).mayBeExact
	monad, dyad, either := &use{x: later, y: later}, &use{isDyadic: true, x: later, y: later}, &use{isDyadic: u.isDyadic, x: later, y: later}
	same := &use{isDyadic: u.isDyadic, x: u.x, y: u.y}
	switch operator := operatorOf(verb); operator {
	case `"`:
		return []*use{new(u.onCells(w.writtenRanks(verb)))}
	case "&", "&.":
		if isOneOf(verbOperand(verb, 1), ">") && verbOperand(verb, 0) != nil {
			return []*use{either}
		}
	case "M.":
		if w.traitsOf(verb).isImpure {
			return nil // it matters just which results are remembered
		}
		same.showsRanks = u.showsRanks
		return []*use{same}
	case "L:", "S:":
		return []*use{either}
	case "::", "}":
		return []*use{same, same}
	case "@.":
		return []*use{either, same}
	case "^:":
		return w.powerUses(verb, same, either)
	case `\`, `\.`, "/.", ";.":
		monad.y.hasAtoms = u.y.hasAtoms && hasNoEmptyPiece(verb, u)
		return []*use{monad}
	case "/..":
		return []*use{dyad}
	case "/":
		dyad.showsRanks = u.isDyadic
		return []*use{w.unlessIdentity(verb, 0, dyad, u.isDyadic || u.y.hasAtoms)}
	case "`:":
		if array.Match(nounOperand(verb, 1), array.False, 0) {
			return []*use{same}
		}
		return []*use{w.unlessIdentity(verb, 0, dyad, u.y.hasAtoms)}
	case ".":
		dyad.showsRanks = true
		return []*use{monad, w.unlessIdentity(verb, 1, dyad, u.isDyadic)}
	case "F.", "F:":
		return []*use{monad, either}
	case "F..", "F.:", "F:.", "F::":
		return []*use{monad, w.unlessIdentity(verb, 1, dyad, u.y.hasAtoms)}
	}
	return nil
}

// writtenRanks returns those of u"n. A cyclic gerund reports none.
func (w *writer) writtenRanks(verb *core.Verb) core.Ranks {
	if verbOperand(verb, 0) == nil {
		return core.Unbounded
	}
	return verb.Ranks
}

// hasNoEmptyPiece reports whether a partition of some items gives its operand at least one each time.
func hasNoEmptyPiece(verb *core.Verb, u use) bool {
	switch operatorOf(verb) {
	case `\`:
		return !u.isDyadic || u.x.isNonZero
	case `\.`:
		return !u.isDyadic
	}
	return verb.DerivedBy("/.")
}

// unlessIdentity returns the use, unless the operand has an identity that may be called for.
func (w *writer) unlessIdentity(verb *core.Verb, position int, u *use, hasItems bool) *use {
	parts := w.gerundOperand(verb, position)
	if parts == nil {
		parts = []*core.Verb{verbOperand(verb, position)}
	}
	if hasItems || !w.mayHaveIdentity(parts[0]) || !w.traitsOf(verb).isTacit {
		return u
	}
	return nil
}

// mayHaveIdentity follows compose.Identity, which would apply parts of the verb to find out for sure.
func (w *writer) mayHaveIdentity(verb *core.Verb) bool {
	verb = w.resolved(verb)
	switch {
	case verb == nil || w.isSpent():
		return false
	case verb.Primitive != nil:
		return verb.Primitive.Identity != ""
	}
	switch operatorOf(verb) {
	case ":.", "M.", "m.", "/", "!.":
		return w.mayHaveIdentity(verbOperand(verb, 0))
	case "~":
		return verb.Ranks.Left == 0 && verb.Ranks.Right == 0 && w.mayHaveIdentity(verbOperand(verb, 0))
	case "&", "&.":
		return verbOperand(verb, 1) != nil && w.mayHaveIdentity(verbOperand(verb, 0))
	case ":":
		return w.mayHaveIdentity(verbOperand(verb, 1))
	}
	return verb.DerivedBy(".") || verb.DerivedBy("b.")
}

// powerUses leaves the u of u^:n as it is if it may have to be undone.
func (w *writer) powerUses(verb *core.Verb, same, repeated *use) []*use {
	counter := verbOperand(verb, 1)
	if members := w.gerundOperand(verb, 1); len(members) > 1 {
		counter = members[len(members)-2]
	}
	switch {
	case counter == nil && isForwards(nounOperand(verb, 1)):
	case counter == nil:
		repeated = nil
	case !w.givesNatural(counter, *same) && w.mayHaveInverse(verbOperand(verb, 0), same.isDyadic):
		repeated = nil
	}
	return []*use{repeated, same}
}

// isForwards reports whether no count of a power is negative.
func isForwards(counts *array.Array) bool {
	budget := mostExamined
	return everyLeaf(counts, &budget, func(open *array.Array) bool {
		if open.IsEmpty() {
			return true
		}
		return open.Type().IsNumeric() && open.Type() != array.Complex &&
			!slices.ContainsFunc(open.As(array.Float).Floats(), func(count float64) bool { return count < 0 })
	})
}

func (w *writer) givesNatural(verb *core.Verb, u use) (natural bool) {
	w.try(func() bool {
		natural = w.bodyOf(u, func(x, y *term) *term { return w.apply(verb, x, y) }).isNatural && !w.failed
		return false
	})
	return natural
}

func (w *writer) mayHaveInverse(verb *core.Verb, dyadic bool) bool {
	held := w.resolved(verb)
	switch {
	case held == nil:
		return true
	case held.IsDefinition() || held.IsTrain() && len(held.Operands) == 2:
		return false
	case dyadic || !w.traitsOf(verb).isTacit:
		return w.traitsOf(verb).isTacit
	}
	_, hasNone := w.inverseOf(verb)
	return !hasNone
}
