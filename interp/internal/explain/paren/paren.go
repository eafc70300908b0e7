// Package paren writes a sentence with the parentheses that the parse table implies.
//
// It watches the real parser, with a stand-in for the result of every verb,
// and puts parentheses around each phrase that a later rule takes as an operand.
package paren

import (
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// unknown stands for a noun that a verb would have computed. It can also be assigned to, as a name.
var unknown = array.Scalar(array.Char, byte('x'))

// marks are what is written around one token.
type marks struct {
	open, close int
	tight       bool // no space before it, if the words stay apart without one
}

// Of returns the sentence fully parenthesized. The thread's names may change, but no verb is applied.
func Of(t *core.Thread, text string) (string, *core.Failure) {
	var s *core.Sentence
	var all []marks
	var before core.Event
	parser := core.ParserOf(t)
	observer := &core.Observer{
		StandIn: func(a core.Application) core.Value { return standIn(t, a) },
		Yield: func(e *core.Event) bool {
			if e.Kind == core.Fire {
				enclose(all, parser.Language(), &before, e.Rule)
			}
			before = *e
			return true
		},
	}
	failure := core.DriverOf(t).Observe(observer, func() {
		s = parser.Compile(text, core.Origin{})
		all = make([]marks, len(s.Tokens))
		parser.Eval(s)
	})
	if failure != nil {
		return "", failure
	}
	return write(s, all), nil
}

// standIn lets a tacit modifier run on known operands, since only that tells the class of its result.
func standIn(t *core.Thread, a core.Application) core.Value {
	if a.Operator.Class() == grammar.Verb {
		return unknown
	}
	switch form := core.FormOf(core.NamesOf(t).Resolve(a.Operator)); {
	case !form.HasDefinition() && a.X != unknown && a.Y != unknown && !readsInput(form, a):
		return nil
	case form.Is("`"):
		return unknown
	case form.Is(":"):
		return t.Derive(t.PrimitiveModifier(":"), kindOf(a.X), array.OfString("y"))
	}
	return t.PrimitiveVerb("]")
}

func readsInput(form *core.Form, a core.Application) bool {
	text, ok := a.Y.(*array.Array)
	return ok && form.Is(":") && text.Type().IsNumeric()
}

func kindOf(left core.Value) core.Value {
	if kind, ok := left.(*array.Array); ok && kind != unknown {
		return kind
	}
	return array.OfInt(3)
}

func enclose(all []marks, language *core.Language, before *core.Event, rule grammar.Rule) {
	if rule == grammar.Paren {
		return
	}
	top := before.Top()
	first, last := language.Operands(rule, top[3].Class)
	for position := first; position <= last; position++ {
		item := top[position]
		if position > first && (rule == grammar.ApplyAdverb || rule == grammar.ApplyConjunction) {
			all[item.First].tight = true
		}
		if item.First < item.Last && rule != grammar.Assign && item.Rule != grammar.Paren {
			all[item.First].open++
			all[item.Last].close++
		}
	}
}

func write(s *core.Sentence, all []marks) string {
	var text strings.Builder
	previous := "("
	for i := 1; i < len(s.Tokens); i++ {
		word := strings.Repeat("(", all[i].open) + s.Text[s.Tokens[i].Start:s.Tokens[i].End]
		if !strings.HasSuffix(previous, "(") && word != ")" && !(all[i].tight && staysApart(previous, word)) {
			text.WriteByte(' ')
		}
		previous = word + strings.Repeat(")", all[i].close)
		text.WriteString(previous)
	}
	return text.String()
}

func staysApart(left, right string) bool {
	isDefinition := strings.HasPrefix(right, "{{") || strings.HasSuffix(left, "}}")
	spaced := left == ":" || left == "." || isDefinition
	return !spaced && len(words.Split(left+right)) == len(words.Split(left))+len(words.Split(right)) &&
		!strings.HasPrefix(right, ":") && !strings.HasPrefix(right, ".")
}
