package core

import (
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// u. and v. are anchored verbs. Each stands for whatever the private name u or v
// holds when it runs, and runs that among the names of the sentence that called the definition.

// IsAnchored reports whether the form is u. or v.
func (f *Form) IsAnchored() bool { return f.Primitive != nil && f.Primitive.Anchors != 0 }

// Anchored returns the verb that stands for a private name.
func Anchored(name NameID) *Verb {
	role := Role(name.String() + ", among the caller's names")
	dyad := func(t *Thread, x, y *array.Array) (result *array.Array) {
		verb, self := NamesOf(t).Anchor(name), t.state.Self
		NamesOf(t).asCaller(func() {
			t.state.Self = verb
			t.Label(Part{Role: role})
			result = t.Apply(verb, x, y)
		})
		t.state.Self = self
		return result
	}
	return &Verb{
		Ranks: Unbounded, TakesSparse: true, Dyad: dyad,
		Monad: func(t *Thread, y *array.Array) *array.Array { return dyad(t, nil, y) },
	}
}

// definitionScope passes over the scopes of Phrase, whose u and v are not the program's.
func (n Names) definitionScope() *scope {
	s := n.t.state.scope
	for s != nil && s.layout == operandLayout {
		s = s.caller
	}
	return s
}

// Anchor returns the verb that the private name u or v holds.
func (n Names) Anchor(name NameID) *Verb {
	value := n.definitionScope().get(name)
	if value == nil {
		panic(fault.Value.With("%s. stands for the private name %[1]s, which has no value here", name))
	}
	verb, ok := value.(*Verb)
	if !ok {
		panic(fault.Domain.With("%s. stands for a verb, and %[1]s holds a %s", name, value.Class()))
	}
	return verb
}

// asCaller runs work with the private names and the locale of the sentence that called the running definition.
func (n Names) asCaller(work func()) {
	if n.t.state.scope.layout == operandLayout {
		n.borrowCaller(func() { n.asCaller(work) })
	} else {
		n.borrowCaller(work)
	}
}

func (n Names) borrowCaller(work func()) {
	t := n.t
	own, locale, sentenceLocale := t.state.scope, t.state.Locale, t.state.sentenceLocale
	t.suspended = append(t.suspended, own)
	t.state.scope, t.state.Locale, t.state.sentenceLocale = own.caller, own.callerLocale, own.callerLocale
	work()
	n.resumeScope()
	t.state.Locale, t.state.sentenceLocale = locale, sentenceLocale
}

// unanchored returns the verb that u. or v. stands for, free of names, which would mean something else here.
func (n Names) unanchored(anchored *Form) Value {
	verb := n.Anchor(anchored.Primitive.Anchors)
	if !verb.HasNames() {
		return verb
	}
	var fixed Value
	n.asCaller(func() { fixed = n.t.Derive(n.t.PrimitiveModifier("f."), verb, nil) })
	return fixed
}
