package core

import (
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// fire carries out a rule. The operands are in stack order, so the rightmost word comes first.
func (t *Thread) fire(rule grammar.Rule, s *Sentence, operands []stackItem) Value {
	switch rule {
	case grammar.Monad, grammar.Monad2:
		return t.fireVerb(operands[1].value.(*Verb), nil, operands[0].value.(*array.Array))
	case grammar.Dyad:
		return t.fireVerb(operands[1].value.(*Verb), operands[2].value.(*array.Array), operands[0].value.(*array.Array))
	case grammar.ApplyAdverb, grammar.ApplyConjunction, grammar.Fork, grammar.Bident:
		return t.derivedOnce(rule, s, operands)
	case grammar.Assign:
		t.fireAssignment(s, operands[2], s.Tokens[operands[1].first].Private, operands[0].value)
		return operands[0].value
	}
	return operands[1].value
}

func (t *Thread) fireVerb(verb *Verb, x, y *array.Array) *array.Array {
	if t.observation != nil {
		return t.observedRule(Application{Operator: verb, X: nounOrNil(x), Y: y}).(*array.Array)
	}
	var result *array.Array
	if verb.Pure {
		result = t.Apply(verb, x, y)
	} else {
		result = t.applyAsSelf(verb, x, y)
	}
	if y.IsOwned(t.epoch) {
		t.consumed(y, verb, result)
	}
	if x != nil && x.IsOwned(t.epoch) {
		t.consumed(x, verb, result)
	}
	return result
}

// applyAsSelf applies a verb as the largest one around, which is the one that $: stands for.
func (t *Thread) applyAsSelf(verb *Verb, x, y *array.Array) *array.Array {
	// The verb may look at its arguments' names, or assign them.
	y.Share(t.epoch)
	if x != nil {
		x.Share(t.epoch)
	}
	self := t.Self
	t.Self = verb
	result := t.Apply(verb, x, y)
	t.Self = self
	return result
}

// build fires one of the rules that apply a modifier or make a train.
func (t *Thread) build(rule grammar.Rule, operands []stackItem) Value {
	switch rule {
	case grammar.ApplyAdverb:
		return t.fireModifier(operands[0].value.(*Modifier), t.shared(operands[1].value), nil)
	case grammar.ApplyConjunction:
		return t.fireModifier(operands[1].value.(*Modifier), t.shared(operands[2].value), t.shared(operands[0].value))
	}
	return t.fireTrain(operands)
}

func (t *Thread) fireModifier(modifier *Modifier, u, v Value) Value {
	if t.observation != nil {
		return t.observedRule(Application{Operator: modifier, X: u, Y: v})
	}
	return t.Derive(modifier, u, v)
}

func (t *Thread) fireTrain(operands []stackItem) Value {
	parts := make([]Value, len(operands))
	for i, operand := range operands {
		parts[len(parts)-1-i] = t.shared(operand.value)
	}
	d, left, right := t.Language.Dialect, parts[0].Class(), parts[1].Class()
	if len(parts) == 2 && !d.AllowsBident(left, right) {
		panic(t.unparsed(fault.Syntax.With("a %s and a %s make no train in J %s", left, right, d.Name), operands))
	}
	var train Value
	t.Unobserved(func() {
		if f := t.Try(func() { train = t.Language.Train(t, parts...) }); f != nil {
			panic(t.unparsed(f.Error, operands))
		}
	})
	return train
}

func (t *Thread) fireAssignment(s *Sentence, left stackItem, private bool, value Value) {
	if noun, ok := value.(*array.Array); ok {
		noun.Share(t.epoch)
		if noun == t.updated {
			noun.Own(t.epoch)
			t.updated = nil
		}
	}
	token := &s.Tokens[left.first]
	switch {
	case left.class == grammar.Noun:
		t.Unobserved(func() { t.assignTo(t.targetAt(s, left), value, private) })
	case private && token.slot >= 0 && !t.IsLocked(token.Name.Simple):
		t.SetSlot(int(token.slot), value)
	default:
		t.Assign(token.Name, value, private)
	}
}

// tryUpdate returns the result of the dyad in name =: x u y if the verb can update the name, and otherwise nil.
func (t *Thread) tryUpdate(s *Sentence, operands []stackItem) Value {
	verb := operands[1].value.(*Verb)
	if verb.Update == nil || t.NoFastPaths {
		return nil
	}
	target, copula := &s.Tokens[1], &s.Tokens[2]
	if target.Name == nil || copula.Class != grammar.Copula {
		return nil
	}
	x, y := operands[2].value.(*array.Array), operands[0].value.(*array.Array)
	return nounOrNil(t.update(target.Name, copula.Private, verb, x, y))
}

// nounOrNil keeps a nil array from becoming a Value that is not nil.
func nounOrNil(noun *array.Array) Value {
	if noun == nil {
		return nil
	}
	return noun
}
