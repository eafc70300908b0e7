package core

import (
	"sync"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// phrases caches the compiled text of Phrase, by language and text.
var phrases sync.Map

type phraseKey struct {
	language *Language
	text     string
}

var operandLayout = func() *Layout {
	layout := new(Layout)
	for _, name := range []string{"u", "m", "v", "n"} {
		layout.Slot(Intern(name))
	}
	return layout
}()

// Phrase evaluates a piece of the interpreter's own J, unobserved, with u and m
// standing for the first operand and v and n for the second. Either may be nil.
// It is the way to build a verb that must display as J, such as an inverse.
func (t *Thread) Phrase(text string, u, v Value) (value Value) {
	key := phraseKey{t.Language, text}
	compiled, known := phrases.Load(key)
	if !known {
		s := t.Compile(text, Origin{})
		s.Bind(operandLayout)
		compiled, _ = phrases.LoadOrStore(key, s)
	}
	t.Unobserved(func() {
		t.EnterScope(operandLayout)
		copy(t.scope.slots, []Value{u, u, v, v})
		f := t.Try(func() { value = t.Eval(compiled.(*Sentence)).Value })
		t.LeaveScope()
		if f != nil {
			panic(f.Error) // located afresh, in the user's sentence
		}
	})
	return value
}

// PhraseVerb is Phrase for text that makes a verb.
func (t *Thread) PhraseVerb(text string, u, v Value) *Verb { return t.Phrase(text, u, v).(*Verb) }

// Compute applies a verb written in J, as a piece of a primitive's work that is no step of it. For a monad, x is nil.
func (t *Thread) Compute(phrase string, x, y *array.Array) (result *array.Array) {
	verb, ok := t.Language.Primitives[phrase].(*Verb)
	if !ok {
		verb = t.PhraseVerb(phrase, nil, nil)
	}
	t.Unobserved(func() { result = t.Apply(verb, x, y) })
	return result
}
