package core

import (
	"cmp"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Evoke returns what a name puts on the stack: a noun's value, and for a verb a
// reference that looks the name up again when it is applied.
func (n Names) Evoke(name *Name) Value { return n.stacked(name, n.Borrow(name)) }

func (n Names) stacked(name *Name, value Value) Value {
	if value != nil && name.operand {
		return value
	}
	switch value := value.(type) {
	case nil:
		return name.verb(Unbounded)
	case *Verb:
		return name.verb(value.Ranks)
	case *Modifier:
		if value.HasNames() || value.explicit || name.IsLocative() {
			return name.modifier(value.Conjunction)
		}
	}
	return value
}

func (n *Name) verb(ranks Ranks) *Verb {
	if known := n.reference.Load(); known != nil && known.Ranks == ranks {
		return known
	}
	verb := &Verb{
		Form: Form{Name: n}, refersTo: n, Ranks: ranks, Whole: true, TakesSparse: true,
		Monad: func(t *Thread, y *array.Array) *array.Array { return t.applyNamed(n, nil, y) },
		Dyad:  func(t *Thread, x, y *array.Array) *array.Array { return t.applyNamed(n, x, y) },
	}
	n.reference.Store(verb)
	return verb
}

func (n Names) findAs(name *Name, class grammar.Class) (Value, NameID) {
	value, locale := n.find(name)
	n.t.noteCalled(name, value, locale)
	if value == nil {
		panic(unassigned(name))
	}
	// A tacit verb of a script goes on meaning the public name, though its caller has a private noun so named.
	if value.Class() == grammar.Noun && !name.inDefinition && !name.IsLocative() {
		value = cmp.Or(n.public(locale, name.Simple), value)
	}
	if value.Class() != class {
		panic(fault.Domain.With("%s was taken for a %s, and now holds a %s", name.Text, class, value.Class()))
	}
	return value, locale
}

// Unhidden returns a name as a sentence here would have to write it: as a locative if findAs passes over a private noun for it.
func (s *State) Unhidden(name *Name) *Name {
	if _, isNoun := s.scope.get(name.Simple).(*array.Array); !isNoun || name.inDefinition || name.IsLocative() {
		return name
	}
	return &Name{Text: Locative(name.Text, s.Locale), Simple: name.Simple, Locale: s.Locale}
}

// applyNamed applies the name's present value, as part of the same step.
func (t *Thread) applyNamed(name *Name, x, y *array.Array) *array.Array {
	value, locale := NamesOf(t).findAs(name, grammar.Verb)
	verb := value.(*Verb)
	self, before := t.state.Self, t.state.Locale
	if locale == before && t.observation == nil && !verb.SetsLocale {
		t.state.Self = verb
		result := t.Apply(verb, x, y)
		t.state.Self, t.state.Locale = self, before
		return result
	}
	t.push(verb, x, y)
	t.state.Self, t.state.Locale = verb, locale
	var result *array.Array
	if t.observation != nil {
		t.observation.via = append(t.observation.via, t.state.Unhidden(name))
		result = t.show(verb, x, y)
	} else {
		result = t.run(verb, x, y)
	}
	t.state.Self = self
	if !verb.SetsLocale {
		t.state.Locale = before
	}
	t.pop()
	return result
}

// CallerLocale returns the locale that was current before the running verb or modifier was looked up.
func (n Names) CallerLocale() NameID {
	t := n.t
	if len(t.calls) == 0 {
		return t.state.Locale
	}
	return t.calls[len(t.calls)-1].locale
}

func (n *Name) modifier(conjunction bool) *Modifier {
	reference := &Modifier{Form: Form{Name: n}, Conjunction: conjunction}
	reference.Derive = func(t *Thread, u, v Value) Value {
		value, locale := NamesOf(t).findAs(n, reference.Class())
		before := t.state.Locale
		t.push(nil, nil, nil)
		t.state.Locale = locale
		modifier := value.(*Modifier)
		result := t.derive(modifier, u, v)
		t.state.Locale = before
		t.pop()
		verb, isVerb := result.(*Verb)
		if !isVerb || locale == before || verb.Pure {
			return result
		}
		// A definition that waits for y sees to the locale itself, as u. must find its caller's.
		made := verb
		if !modifier.explicit || verb.Operator != modifier {
			made = verb.runIn(locale)
		}
		made.MadeBy = &Form{Operator: reference, Operands: []Value{u}}
		if v != nil {
			made.MadeBy.Operands = append(made.MadeBy.Operands, v)
		}
		return made
	}
	return reference
}

// runIn returns a verb that displays as v does, and does its work in a locale wherever it is applied.
func (v *Verb) runIn(locale NameID) *Verb {
	dyad := func(t *Thread, x, y *array.Array) *array.Array {
		before := t.state.Locale
		t.state.Locale = locale
		result := t.Become(v, x, y)
		t.state.Locale = before
		return result
	}
	return &Verb{
		Form: v.Form, Ranks: v.Ranks, Whole: true, TakesSparse: true, Dyad: dyad,
		Monad: func(t *Thread, y *array.Array) *array.Array { return dyad(t, nil, y) },
	}
}
