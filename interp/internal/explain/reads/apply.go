package reads

import (
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/compose"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// verb returns the phrase for a verb, for one use.
func (w *writer) verb(verb *core.Verb, u use) phrase {
	switch {
	case w.isSpent():
		return w.fail()
	case verb.Name != nil:
		return w.named(verb, u)
	case verb.MadeBy != nil || verb.Primitive != nil:
		w.noteValence(verb, u.isDyadic)
		return w.asIs(verb)
	case !w.dissolves(verb, u):
		return w.withOperands(verb, u)
	}
	var written phrase
	if !w.try(func() bool { written = w.defined(verb, u); return true }) {
		return w.asIs(verb)
	}
	return written
}

// defined returns a train or a composition as a definition, with the ranks that it needs.
func (w *writer) defined(verb *core.Verb, u use) phrase {
	ranks := compose.RanksOf(verb)
	b := w.cellBody(verb, u)
	if !needsNoRanks(verb, b, u) || u.showsRanks && !anyUse(u.isDyadic).isOneCell(ranks) {
		return ranked(w.definition(b), ranks, u.isDyadic)
	}
	if b.onlyCallsADefinition() && !u.showsRanks {
		return b.action.phrase
	}
	return w.definition(b)
}

// cellBody returns what a verb that dissolves does to one cell.
func (w *writer) cellBody(verb *core.Verb, u use) body {
	return w.bodyOf(u.onCells(cellRanks(verb)), func(x, y *term) *term { return w.dissolve(verb, x, y) })
}

// cellRanks are those at which a verb cuts its arguments. One such as u~ leaves that to its operand.
func cellRanks(verb *core.Verb) core.Ranks {
	if verb.Whole {
		return core.Unbounded
	}
	return verb.Ranks
}

// needsNoRanks reports whether a verb's body gives the same for whole arguments as it does cell by cell.
func needsNoRanks(verb *core.Verb, b body, u use) bool {
	ranks := cellRanks(verb)
	pairsAtoms := !u.isDyadic || ranks.Left == 0 && ranks.Right == 0
	return u.isOneCell(ranks) || pairsAtoms && b.isAtomwise() && !u.isEmpty() && !u.mayOverflow()
}

// apply returns the term for a verb on its arguments. For a monad, x is nil.
func (w *writer) apply(verb *core.Verb, x, y *term) *term {
	u := useOn(x, y)
	switch {
	case w.isSpent():
		return y
	case verb.Name != nil:
		return w.applyNamed(verb, x, y)
	case verb.MadeBy != nil:
	case isOneOf(verb, "[", "]") && x == nil:
		return y
	case verb.Is("["):
		return w.keeping(x, y)
	case verb.Is("]") && x.isLeaf():
		return y
	case isConstant(verb):
		return w.keeping(w.keeping(constantOf(verb), x), y)
	case verb.DerivedBy(`"`) && u.isOneCell(verb.Ranks):
		return w.applyToCell(verb, x, y)
	case w.dissolves(verb, u) && u.isOneCell(cellRanks(verb)):
		return w.dissolve(verb, x, y)
	case w.dissolves(verb, u):
		b := w.cellBody(verb, u)
		if needsNoRanks(verb, b, u) {
			return w.bodyOn(verb, b, x, y)
		}
		return w.actionOf(verb, ranked(w.definition(b), verb.Ranks, u.isDyadic)).on(x, y)
	}
	return w.actionOf(verb, w.verb(verb, u)).on(x, y)
}

func (w *writer) actionOf(verb *core.Verb, text phrase) *action {
	return &action{phrase: text, traits: w.traitsOf(verb), verb: verb}
}

func (w *writer) primitive(spelling string) *action {
	return &action{phrase: word(spelling), verb: w.thread().PrimitiveVerb(spelling)}
}

// applyToCell is for u"n or m"n, on arguments that are one cell.
func (w *writer) applyToCell(verb *core.Verb, x, y *term) *term {
	if u := verbOperand(verb, 0); u != nil {
		return w.apply(u, x, y)
	}
	if w.gerundOperand(verb, 0) != nil {
		return w.actionOf(verb, w.verb(verb, useOn(x, y))).on(x, y)
	}
	return w.keeping(w.keeping(w.nounTerm(verb, 0), x), y)
}

// keeping returns a term that also computes one whose value is not wanted, since that may fail or have an effect.
func (w *writer) keeping(wanted, unwanted *term) *term {
	if unwanted == nil || unwanted.isLeaf() {
		return wanted
	}
	return w.primitive("[").on(wanted, unwanted)
}

// isConstant reports whether the verb is one of _9: to 9:, _: or __:.
func isConstant(verb *core.Verb) bool {
	if verb.Primitive == nil {
		return false
	}
	number, inflected := strings.CutSuffix(verb.Primitive.Spelling, ":")
	return inflected && startsWithNumber(number)
}

func constantOf(verb *core.Verb) *term {
	number := strings.TrimSuffix(verb.Primitive.Spelling, ":")
	return leaf(word(number), facts{hasAtoms: true, isInexact: true, isNonZero: number != "0", isNatural: number[0] != '_'})
}

// sharing builds a term that may use its arguments twice, out of order or not at all.
func (w *writer) sharing(verb *core.Verb, x, y *term, build func(x, y *term) *term) *term {
	return w.bodyOn(verb, w.bodyOf(useOn(x, y), build), x, y)
}

// bodyOn writes arguments into a verb's body if it can, and otherwise gives them to it as a definition.
func (w *writer) bodyOn(verb *core.Verb, b body, x, y *term) *term {
	if b.canTake(x, y) {
		return b.on(x, y)
	}
	return w.actionOf(verb, w.definition(b)).on(x, y)
}

// noteValence notes a primitive or a definition that cannot be applied so.
func (w *writer) noteValence(verb *core.Verb, dyadic bool) {
	if dyadic && verb.Dyad == nil || !dyadic && verb.Monad == nil {
		w.lacksValence = true
	}
}

func verbOperand(verb *core.Verb, position int) *core.Verb {
	operand, _ := verb.Operands[position].(*core.Verb)
	return operand
}

func nounOperand(verb *core.Verb, position int) *array.Array {
	operand, _ := verb.Operands[position].(*array.Array)
	return operand
}

// operatorOf returns the spelling of the primitive modifier that made a verb, or "".
func operatorOf(verb *core.Verb) string {
	if verb.Operator == nil || verb.Operator.Primitive == nil {
		return ""
	}
	return verb.Operator.Primitive.Spelling
}
