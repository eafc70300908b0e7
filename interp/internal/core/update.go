package core

import (
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// tryUpdate returns the result of the dyad in name =: x u y if the verb can update the name, and otherwise nil.
// The stack ends with y, u, x and the copula, and the sentence has the loans from firstLoan on.
func (p Parser) tryUpdate(s *Sentence, stack []stackItem, firstLoan int) Value {
	t := p.t
	below, top := stack[:len(stack)-4], stack[len(stack)-4:]
	verb := top[1].value.(*Verb)
	if t.state.scope == nil || t.controls.NoFastPaths {
		return nil
	}
	// With anything else after y, the assignment might never come.
	if after := below[len(below)-1].class; after != grammar.Mark && after != grammar.RightParen {
		return nil
	}
	target, private := &s.Tokens[top[3].first-1], s.Tokens[top[3].first].Private
	x, y := top[2].value.(*array.Array), top[0].value.(*array.Array)
	reused, other := y, x
	if verb.Updates == Left {
		reused, other = x, y
	}
	if target.Class != grammar.Name || anySparse(x, y) || NamesOf(t).assigned(target, private) != Value(reused) {
		return nil
	}
	// The other argument may be stored in the result, which is then too big to search.
	other = NamesOf(t).stored(other, target.Name, private).(*array.Array)
	if verb.Updates == Left {
		y = other
	} else {
		x = other
	}
	spare := t.isSpare(reused, firstLoan) && !isOperand(reused, verb) && !isStacked(reused, below[marks:])
	if t.observation != nil {
		return p.showUpdate(verb, x, y, offer{reused, spare})
	}
	t.replaces(reused, t.Updating(verb, x, y, spare))
	return nounOrNil(t.updated)
}

// replaces takes what a verb's Update gave for an array.
func (t *Thread) replaces(reused, updated *array.Array) {
	t.updated = updated
	if updated != nil && updated != reused {
		t.noteUpdated(updated)
		reused.Share(t.epoch)
	}
}

// Updating is Apply for a verb's Update.
func (t *Thread) Updating(verb *Verb, x, y *array.Array, spare bool) *array.Array {
	t.push(verb, x, y)
	result := verb.Update(t, x, y, spare)
	t.pop()
	return result
}

func (t *Thread) noteUpdated(noun *array.Array) {
	if !noun.IsSparse() {
		t.largestUpdated = max(t.largestUpdated, noun.Len()*noun.Type().Size())
	}
}

// isSpare reports whether only the array's name, and the sentence whose loans begin at first, can refer to it.
func (t *Thread) isSpare(noun *array.Array, first int) bool {
	at := t.loanOf(noun)
	return noun.IsOwned(t.epoch) && at >= first && !t.loans[at].pinned
}

func isOperand(lent *array.Array, verb *Verb) bool {
	for _, operand := range verb.Operands {
		if noun, isNoun := operand.(*array.Array); isNoun && refersTo(noun, lent) || !isNoun && isOperand(lent, operand.(*Verb)) {
			return true
		}
	}
	return false
}

func isStacked(lent *array.Array, stack []stackItem) bool {
	for _, item := range stack {
		switch value := item.value.(type) {
		case *array.Array:
			if refersTo(value, lent) {
				return true
			}
		case *Verb, *Modifier:
			if FormOf(value).Operands != nil {
				return true
			}
		}
	}
	return false
}

// assigned returns the value that an assignment would replace, or nil if it might fail.
func (n Names) assigned(target *Token, private bool) Value {
	t, name := n.t, target.Name
	home := name.Locale
	switch {
	case name.given || name.holders != nil || target.erases:
		return nil
	case home != 0:
	case private && target.slot >= 0:
		return t.state.scope.slots[target.slot]
	case private && t.state.scope != nil:
		return t.state.scope.get(name.Simple)
	case t.state.scope.get(name.Simple) != nil:
		return nil
	default:
		home = t.state.Locale
	}
	if l := t.state.locales.get(home); l != nil {
		return l.names.get(name.Simple)
	}
	return nil
}

// stored returns the value, or a copy, for a name to hold.
func (n Names) stored(value Value, name *Name, private bool) Value {
	switch t := n.t; {
	case len(t.loans) == 0:
		return value
	case private && t.state.scope != nil && !name.IsLocative():
		return t.keptPrivately(value)
	default:
		return t.kept(value, 0)
	}
}
