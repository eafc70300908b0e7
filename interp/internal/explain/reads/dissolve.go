package reads

import (
	"cmp"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/verbs/scalar"
)

// isComposition reports whether a verb only says which of its parts gets which argument.
func isComposition(verb *core.Verb) bool {
	switch operatorOf(verb) {
	case "@", "@:", "&", "&:", "&.", "&.:", "~":
		return true
	}
	return verb.IsTrain()
}

// dissolves reports whether a verb can be written as the applications of its parts.
func (w *writer) dissolves(verb *core.Verb, u use) bool {
	switch operator := operatorOf(verb); {
	case verb.MadeBy != nil || operator != "^:" && w.standardAdverb(verb) != "":
		return false
	case operator == ":.", operator == ":" && !verb.IsDefinition():
		return true
	case operator == "^:":
		return w.undoneBy(verb, u) != nil
	case !isComposition(verb):
		return false
	case u.isDyadic && (verb.Dyad == nil || isBond(verb)), !u.isDyadic && verb.Monad == nil:
		w.noteValence(verb, u.isDyadic)
		return false
	case boxesEachResult(verb) && u.isEmpty():
		return false
	case operator == "&." && verb.Dyad == nil:
		return isRavel(verb) || isSelection(verb)
	}
	return !w.hasSpecialCode(verb, u)
}

func isBond(verb *core.Verb) bool {
	return verb.DerivedBy("&") && (nounOperand(verb, 0) != nil || nounOperand(verb, 1) != nil)
}

// boxesEachResult reports whether a verb is <@v or u&.>. With no cells J knows that its result is boxes, even if v or u fails on fills.
func boxesEachResult(verb *core.Verb) bool {
	return verb.DerivedBy("@") && isOneOf(verbOperand(verb, 0), "<") && verb.Ranks != core.Unbounded ||
		verb.DerivedBy("&.") && isOneOf(verbOperand(verb, 1), ">")
}

// hasSpecialCode reports whether J may be exact for the whole of u@v, where the two steps would round.
func (w *writer) hasSpecialCode(verb *core.Verb, u use) bool {
	last := len(verb.Operands) - 1
	if !verb.DerivedBy("@") && !verb.DerivedBy("@:") && !w.isCapped(verb) || verbOperand(verb, last) == nil {
		return false
	}
	outer, inner := verbOperand(verb, last-1), verbOperand(verb, last)
	monad, dyad := scalar.Composed(outer, inner)
	isExact := u.isDyadic && dyad != nil || !u.isDyadic && monad != nil
	if isOneOf(outer, "<.", ">.") {
		return isExact && !u.isInexact() || u.mayOverflow()
	}
	return isExact || outer.Is("^") && inner.Is("o.") && !u.isDyadic
}

func (w *writer) isCapped(verb *core.Verb) bool {
	return verb.IsTrain() && len(verb.Operands) == 3 && isOneOf(w.resolved(verbOperand(verb, 0)), "[:")
}

// dissolve returns the term for a verb that dissolves, on one cell of each argument.
func (w *writer) dissolve(verb *core.Verb, x, y *term) *term {
	w.writtenOut++
	if verb.IsTrain() {
		return w.train(verb, x, y)
	}
	last := len(verb.Operands) - 1
	u, v := verbOperand(verb, 0), verbOperand(verb, last)
	switch operator := operatorOf(verb); {
	case operator == ":.", operator == ":" && x == nil:
		return w.apply(u, x, y)
	case operator == ":":
		return w.apply(v, x, y)
	case operator == "^:":
		return w.applyInverse(u, y)
	case operator == "~":
		return w.sharing(verb, x, y, func(x, y *term) *term { return w.apply(u, y, cmp.Or(x, y)) })
	case operator == "@" && v == nil:
		return w.apply(u, nil, w.keeping(w.keeping(w.nounTerm(verb, 1), x), y))
	case operator == "@", operator == "@:":
		return w.apply(u, nil, w.apply(v, x, y))
	case operator == "&.", operator == "&.:":
		return w.under(verb, x, y)
	case u == nil:
		return w.apply(v, w.nounTerm(verb, 0), y)
	case v == nil:
		return w.apply(u, y, w.nounTerm(verb, 1))
	}
	return w.composed(verb, x, y)
}

func (w *writer) train(verb *core.Verb, x, y *term) *term {
	last := len(verb.Operands) - 1
	f, g, h := verbOperand(verb, 0), verbOperand(verb, last-1), verbOperand(verb, last)
	switch {
	case f == nil:
		return w.apply(g, w.nounTerm(verb, 0), w.apply(h, x, y))
	case w.isCapped(verb):
		return w.apply(g, nil, w.apply(h, x, y))
	}
	return w.sharing(verb, x, y, func(x, y *term) *term {
		if last == 1 {
			return w.apply(g, cmp.Or(x, y), w.apply(h, nil, y))
		}
		return w.apply(g, w.apply(f, x, y), w.apply(h, x, y))
	})
}

// composed applies the right operand to each argument, and the left to the results.
func (w *writer) composed(verb *core.Verb, x, y *term) *term {
	u, v := verbOperand(verb, 0), verbOperand(verb, 1)
	if x == nil {
		return w.apply(u, nil, w.apply(v, nil, y))
	}
	return w.sharing(verb, x, y, func(x, y *term) *term { return w.apply(u, w.apply(v, nil, x), w.apply(v, nil, y)) })
}
