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
func (p Parser) Phrase(text string, u, v Value) (value Value) {
	t := p.t
	key := phraseKey{t.language, text}
	compiled, known := phrases.Load(key)
	if !known {
		s := p.Compile(text, Origin{})
		s.Bind(operandLayout)
		compiled, _ = phrases.LoadOrStore(key, s)
	}
	t.Unobserved(func() {
		NamesOf(t).EnterScope(operandLayout)
		copy(t.state.scope.slots, []Value{u, u, v, v})
		f := t.Try(func() { value = p.Eval(compiled.(*Sentence)).Value })
		NamesOf(t).LeaveScope()
		if f != nil {
			panic(f.Error) // located afresh, in the user's sentence
		}
	})
	return value
}

// PhraseVerb is Phrase for text that makes a verb.
func (t *Thread) PhraseVerb(text string, u, v Value) *Verb {
	return ParserOf(t).Phrase(text, u, v).(*Verb)
}

// Compute applies a verb written in J, as a piece of a primitive's work that is no step of it. For a monad, x is nil.
func (t *Thread) Compute(phrase string, x, y *array.Array) (result *array.Array) {
	verb, ok := t.language.Primitives[phrase].(*Verb)
	if !ok {
		verb = t.PhraseVerb(phrase, nil, nil)
	}
	t.Unobserved(func() { result = t.Apply(verb, x, y) })
	return result
}
