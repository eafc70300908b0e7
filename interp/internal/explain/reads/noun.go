package reads

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
	"github.com/jstep/jstep/interp/internal/represent"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// longestInPlaceOfName is the most bytes of a noun that read better than a locative for it.
const longestInPlaceOfName = 24

var exact = format.Spelling{Digits: format.AllDigits, Typed: true}

func (w *writer) nounTerm(verb *core.Verb, position int) *term {
	return leaf(w.noun(verb, position), factsOf(nounOperand(verb, position)))
}

// noun returns an operand in the user's words, if they would still give it, and otherwise spells it exactly.
func (w *writer) noun(verb *core.Verb, position int) phrase {
	noun, written := nounOperand(verb, position), verb.OperandWritten(position)
	if text := w.ownWords(written, noun); text != "" {
		return nounPhrase(text)
	}
	if alphabet := w.scope.Language.Primitives["a."].(*array.Array); noun.Type() == array.Char && array.Match(noun, alphabet, 0) {
		return word("a.")
	}
	spelled := spelling(noun)
	name := w.holder(written, noun)
	switch {
	case len(spelled) > longestInPlaceOfName && name != nil && !w.isPrivate(ownWord(name.Text)):
		return w.reaching(name)
	case strings.Contains(spelled, "…"):
		return w.fail()
	}
	return nounPhrase(spelled)
}

// spelling returns J that gives exactly a noun, or ends in … if that would be too long.
func spelling(noun *array.Array) string {
	spelled := format.Sentence(noun, exact, longestNoun)
	if noun.Type() == array.Int && !noun.IsSparse() && len(spelled) > longestInPlaceOfName && noun.Len() <= mostExamined {
		// The linear display knows progressions, such as 1+i.30.
		if linear := represent.Linear(noun); strings.Contains(linear, "i.") && len(linear) < len(spelled) {
			return linear
		}
	}
	return spelled
}

func nounPhrase(text string) phrase {
	if len(words.Source(text)) == 1 {
		return word(text)
	}
	return phrase{text, loose}
}

// holder returns the name that the words are, if it still holds the noun.
func (w *writer) holder(written core.Words, noun *array.Array) *core.Name {
	if written.Sentence == nil {
		return nil
	}
	tokens := written.Bare().Tokens()
	name := tokens[0].Name
	if len(tokens) > 1 || name == nil || w.lookup(name.Text) != core.Value(noun) || w.changes(name) {
		return nil
	}
	return name
}

// ownWords returns the text that gave a noun, or "" unless it is sure to give the same here.
func (w *writer) ownWords(written core.Words, noun *array.Array) string {
	if written.Sentence == nil {
		return ""
	}
	written = written.Bare()
	if name := w.holder(written, noun); name != nil && w.isVisible(name) {
		return name.Text
	}
	isAtSite := w.nameDepth == 0 && w.site.holds(written)
	tokens := written.Tokens()
	for i, token := range tokens {
		isEvoked := i > 0 && isWord(token, "~") && w.isText(tokens[i-1])
		if isEvoked || token.Name == nil && !w.isSteadyWord(token) || token.Name != nil && (!isAtSite || !w.isSteadyName(token.Name)) {
			return ""
		}
	}
	text := written.Text()
	if isAtSite {
		text = w.site.rewritten(written)
	}
	if format.Visible(text) != text {
		return ""
	}
	return text
}

func isWord(token core.Token, spelling string) bool {
	form := core.FormOf(token.Value)
	return form != nil && form.Is(spelling)
}

// isText reports whether a word is characters, which ~ would take for a name.
func (w *writer) isText(token core.Token) bool {
	value := token.Value
	if token.Name != nil {
		value = w.lookup(token.Name.Text)
	}
	noun, isNoun := value.(*array.Array)
	return isNoun && noun.Type().IsText()
}

// isSteadyWord reports whether a word that is no name does the same whenever and wherever it is run.
func (w *writer) isSteadyWord(token core.Token) bool {
	switch value := token.Value.(type) {
	case *core.Verb:
		return value.Pure
	case *core.Modifier:
		return isSteadyModifier(value)
	}
	return token.Class != grammar.Copula
}

func isSteadyModifier(modifier *core.Modifier) bool {
	if modifier.IsTrain() {
		return !slices.ContainsFunc(modifier.Operands, func(part core.Value) bool {
			inner, isModifier := part.(*core.Modifier)
			verb, isVerb := part.(*core.Verb)
			return isModifier && !isSteadyModifier(inner) || isVerb && !verb.Pure
		})
	}
	return modifier.IsWordOfJ() && !modifier.Is("!:") && !modifier.Is(":")
}

// isSteadyName is isSteadyWord for a name of the sentence that is being read.
func (w *writer) isSteadyName(name *core.Name) bool {
	if !w.isVisible(name) || w.changes(name) {
		return false
	}
	switch value := w.lookup(name.Text).(type) {
	case *array.Array:
		return true
	case *core.Verb:
		return !w.traitsOf(value).isImpure && !w.traitsOf(value).seesNames
	case *core.Modifier:
		return isSteadyModifier(value)
	}
	return false
}

// gerund returns a noun operand. If the modifier takes it as a gerund, its verbs are written by member.
func (w *writer) gerund(verb *core.Verb, position int, member func(*core.Verb) phrase) phrase {
	members := w.gerundOperand(verb, position)
	if members == nil {
		return w.noun(verb, position)
	}
	writtenOut, phrases := w.writtenOut, make([]phrase, len(members))
	for i, part := range members {
		phrases[i] = member(part)
	}
	noun := nounOperand(verb, position)
	name := w.holder(verb.OperandWritten(position), noun)
	switch {
	case w.writtenOut == writtenOut && name != nil && w.isVisible(name):
		return word(name.Text)
	case noun.Rank() != 1:
		return phrase{"(" + array.ShapeText(noun.Shape()) + ") $ " + gerundOf(phrases).text, loose}
	}
	return gerundOf(phrases)
}
