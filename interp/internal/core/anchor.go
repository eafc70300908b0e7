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
		verb, self := t.Anchor(name), t.Self
		t.AsCaller(func() {
			t.Self = verb
			t.Label(Part{Role: role})
			result = t.Apply(verb, x, y)
		})
		t.Self = self
		return result
	}
	return &Verb{
		Ranks: Unbounded, TakesSparse: true, Dyad: dyad,
		Monad: func(t *Thread, y *array.Array) *array.Array { return dyad(t, nil, y) },
	}
}

// definitionScope passes over the scopes of Phrase, whose u and v are not the program's.
func (t *Thread) definitionScope() *scope {
	s := t.scope
	for s != nil && s.layout == operandLayout {
		s = s.caller
	}
	return s
}

// Anchor returns the verb that the private name u or v holds.
func (t *Thread) Anchor(name NameID) *Verb {
	value := t.definitionScope().get(name)
	if value == nil {
		panic(fault.Value.With("%s. stands for the private name %[1]s, which has no value here", name))
	}
	verb, ok := value.(*Verb)
	if !ok {
		panic(fault.Domain.With("%s. stands for a verb, and %[1]s holds a %s", name, value.Class()))
	}
	return verb
}

// AsCaller runs work with the private names and the locale of the sentence that called the running definition.
func (t *Thread) AsCaller(work func()) {
	if t.scope.layout == operandLayout {
		t.borrowCaller(func() { t.AsCaller(work) })
	} else {
		t.borrowCaller(work)
	}
}

func (t *Thread) borrowCaller(work func()) {
	own, locale, sentenceLocale := t.scope, t.Locale, t.sentenceLocale
	t.suspended = append(t.suspended, own)
	t.scope, t.Locale, t.sentenceLocale = own.caller, own.callerLocale, own.callerLocale
	work()
	t.resumeScope()
	t.Locale, t.sentenceLocale = locale, sentenceLocale
}

// unanchored returns the verb that u. or v. stands for, free of names, which would mean something else here.
func (t *Thread) unanchored(anchored *Form) Value {
	verb := t.Anchor(anchored.Primitive.Anchors)
	if !verb.HasNames() {
		return verb
	}
	var fixed Value
	t.AsCaller(func() { fixed = t.Derive(t.PrimitiveModifier("f."), verb, nil) })
	return fixed
}
