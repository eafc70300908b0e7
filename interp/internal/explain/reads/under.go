package reads

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/inverse"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/represent"
)

// under is u&.v or u&.:v, on one cell.
func (w *writer) under(verb *core.Verb, x, y *term) *term {
	u, v := verbOperand(verb, 0), verbOperand(verb, 1)
	switch {
	case v == nil:
		return w.semidual(verb, x, y)
	case verb.Dyad != nil:
		return w.applyInverse(v, w.composed(verb, x, y))
	}
	// The result takes the place of the atoms that v picked out.
	return w.sharing(verb, nil, y, func(_, y *term) *term {
		changed := w.apply(u, nil, w.apply(v, nil, y))
		if isRavel(verb) {
			return w.primitive("$").on(w.primitive("$").on(nil, y), w.primitive(",").on(nil, changed))
		}
		amend := &action{phrase: adverbial(w.noun(v, 0), word("}"))}
		return amend.on(changed, y)
	})
}

// isRavel and isSelection tell the kinds of u&.v that have no dyad.
func isRavel(under *core.Verb) bool { return isOneOf(verbOperand(under, 1), ",") }

func isSelection(under *core.Verb) bool {
	v := verbOperand(under, 1)
	return v != nil && len(v.Operands) > 1 && isOneOf(verbOperand(v, 1), "{")
}

// semidual is u&.(a:`v) or u&.(v`a:), which takes only one argument under v.
func (w *writer) semidual(verb *core.Verb, x, y *term) *term {
	u, sides := verbOperand(verb, 0), nounOperand(verb, 1).Boxes()
	left, right := w.verbInBox(sides[0]), w.verbInBox(sides[1])
	switch {
	case right != nil:
		return w.applyInverse(right, w.sharing(verb, x, y, func(x, y *term) *term { return w.apply(u, x, w.apply(right, nil, y)) }))
	case left != nil:
		return w.applyInverse(left, w.apply(u, w.apply(left, nil, x), y))
	}
	return leaf(w.fail(), unknown)
}

// applyInverse undoes a monad: by the verb that does so, if that is plain to read, and otherwise by ^:_1.
func (w *writer) applyInverse(verb *core.Verb, y *term) *term {
	var undone *term
	back := w.plainInverse(verb)
	if back != nil && w.try(func() bool { undone = w.apply(back, nil, y); return true }) {
		return undone
	}
	var x *term
	if isBond(verb) && nounOperand(verb, 0) != nil {
		x, verb = w.nounTerm(verb, 0), verbOperand(verb, 1)
	}
	undo := &action{phrase: conjoined(w.asIs(verb), word("^:"), word("_1")), traits: w.traitsOf(verb)}
	undo.mayBeExact = true
	return undo.on(x, y)
}

// undoneBy returns the u of a monad u^:_1, if that holds a composition which its inverse would be rid of.
func (w *writer) undoneBy(power *core.Verb, u use) *core.Verb {
	count := nounOperand(power, 1)
	if u.isDyadic || count == nil || !array.Match(count, array.OfInt(-1), 0) {
		return nil
	}
	verb := verbOperand(power, 0)
	if !w.traitsOf(verb).isTacit || w.plainInverse(verb) == nil && (!isBond(verb) || nounOperand(verb, 0) == nil) {
		return nil
	}
	return verb
}

// plainInverse returns the inverse of a monad, if it is no harder to read than the monad with ^:_1.
func (w *writer) plainInverse(verb *core.Verb) *core.Verb {
	const mostAdded = 12
	back, _ := w.inverseOf(verb)
	if back == nil {
		return nil
	}
	for back.DerivedBy(":.") {
		back = verbOperand(back, 0)
	}
	room := mostAdded + len(represent.Line(w.resolved(verb), false, longestNamed))
	if len(represent.Line(back, false, room+1)) > room || !isPlain(back) {
		return nil
	}
	return back
}

// isPlain reports whether a verb is made of J's own words and names, and leaves no inverse to be found.
func isPlain(verb *core.Verb) bool {
	if verb.DerivedBy("^:") || verb.Primitive != nil && !verb.IsWordOfJ() {
		return false
	}
	for i := range verb.Operands {
		if part := verbOperand(verb, i); part != nil && !isPlain(part) {
			return false
		}
	}
	return true
}

// inverseOf returns the inverse of a monad. If it returns nil, hasNone says whether that is sure.
func (w *writer) inverseOf(verb *core.Verb) (back *core.Verb, hasNone bool) {
	fixed := w.fixed(verb)
	if fixed == nil {
		return nil, false
	}
	failure := w.thread().Try(func() { back = inverse.Of(w.thread(), fixed) })
	return back, failure != nil && !fixed.HasNames()
}

// fixed returns a verb with its tacit names replaced by their values, for a thread that has no names. It is nil
// if inverting the verb could apply a part of it, as it does to a tine that is a constant.
func (w *writer) fixed(verb *core.Verb) *core.Verb {
	w.visits++
	switch {
	case w.visits > mostVisits || verb.MadeBy != nil:
		return nil
	case verb.Name != nil:
		held := w.heldHere(verb)
		if held == nil || held.IsDefinition() || w.traitsOf(held).recurs || w.traitsOf(held).isCircular {
			return verb
		}
		return w.fixed(held)
	case verb.Primitive != nil || verb.IsDefinition():
		return verb
	}
	operands := make([]core.Value, len(verb.Operands))
	for i, operand := range verb.Operands {
		operands[i] = operand
		if part := verbOperand(verb, i); part != nil {
			part = w.fixed(part)
			if part == nil || verb.IsTrain() && isConstantTrain(part) {
				return nil
			}
			operands[i] = part
		}
	}
	if slices.Equal(operands, verb.Operands) {
		return verb
	}
	return w.built(verb.Operator, operands)
}

// isConstantTrain reports whether a verb may be a fork that computes a constant.
func isConstantTrain(verb *core.Verb) bool {
	if !verb.IsTrain() || len(verb.Operands) != 3 {
		return false
	}
	last := verbOperand(verb, 2)
	return isConstant(last) || last.DerivedBy(`"`) && nounOperand(last, 0) != nil || isConstantTrain(last)
}
