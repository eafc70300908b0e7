package core

import (
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

func (p Parser) fireVerb(verb *Verb, x, y *array.Array) *array.Array {
	t := p.t
	if t.observation != nil {
		return t.observedRule(Application{Operator: verb, X: nounOrNil(x), Y: y}).(*array.Array)
	}
	var result *array.Array
	if verb.Pure || verb.refersTo != nil { // a name sees to $: itself
		result = t.Apply(verb, x, y)
	} else {
		result = t.applyAsSelf(verb, x, y)
	}
	return t.DiscardBoth(x, y, result, 0)
}

// applyAsSelf applies a verb as the largest one around, which is the one that $: stands for.
func (t *Thread) applyAsSelf(verb *Verb, x, y *array.Array) *array.Array {
	self := t.state.Self
	t.state.Self = verb
	result := t.Apply(verb, x, y)
	t.state.Self = self
	return result
}

// build fires one of the rules that apply a modifier or make a train. The operands are in stack order, the rightmost word first.
func (p Parser) build(rule grammar.Rule, s *Sentence, operands []stackItem) (result Value) {
	t := p.t
	t.formed = nil
	switch rule {
	case grammar.ApplyAdverb:
		result = p.fireModifier(operands[0].value.(*Modifier), operands[1].value, nil)
	case grammar.ApplyConjunction:
		result = p.fireModifier(operands[1].value.(*Modifier), operands[2].value, operands[0].value)
	default:
		result = p.fireTrain(operands)
	}
	if t.formed != nil && t.formed == FormOf(result) {
		t.formed.noteWritten(s, operands)
	}
	t.formed = nil
	return result
}

func (p Parser) fireModifier(modifier *Modifier, u, v Value) Value {
	if p.t.observation != nil {
		return p.t.observedRule(Application{Operator: modifier, X: u, Y: v})
	}
	return p.t.Derive(modifier, u, v)
}

func (p Parser) fireTrain(operands []stackItem) Value {
	t := p.t
	parts := make([]Value, len(operands))
	for i, operand := range operands {
		parts[len(parts)-1-i] = operand.value
	}
	d, left, right := t.language.Dialect, parts[0].Class(), parts[1].Class()
	if len(parts) == 2 && !d.AllowsBident(left, right) {
		panic(p.unparsed(fault.Syntax.With("a %s and a %s make no train in J %s", left, right, d.Name), operands))
	}
	var train Value
	t.Unobserved(func() {
		if f := t.Try(func() { train = t.language.Train(t, parts...) }); f != nil {
			panic(p.unparsed(f.Error, operands))
		}
	})
	if form := FormOf(train); form != nil && form.IsTrain() && form.Operands[0] == parts[0] {
		t.formed = form
	}
	return train
}

func (p Parser) fireAssignment(s *Sentence, left *stackItem, private bool, value Value) {
	t := p.t
	if left.class != grammar.Noun {
		p.assignName(&s.Tokens[left.first], private, value)
		return
	}
	observation := t.observation // not Unobserved, which would hide the names from a probe
	t.observation = nil
	p.assignTo(p.targetAt(s, *left), value, private)
	t.observation = observation
}

func (p Parser) assignName(token *Token, private bool, value Value) {
	t, names := p.t, NamesOf(p.t)
	switch noun, _ := value.(*array.Array); {
	case noun != nil && noun == t.updated:
		t.updated = nil
		noun.Own(t.epoch)
		t.addLoan(noun)
	case len(t.loans) > 0 && names.assigned(token, private) != value:
		value = names.stored(value, token.Name, private)
	}
	names.assignAt(token.slot, token.Name, value, private)
}

// nounOrNil keeps a nil array from becoming a Value that is not nil.
func nounOrNil(noun *array.Array) Value {
	if noun == nil {
		return nil
	}
	return noun
}
