package reads

import (
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// definitionTraits are opaque, unless the words of an explicit verb show that it only computes.
// Then its place in the order of work does not matter, which spares a reading some braces and parentheses.
func (w *writer) definitionTraits(verb *core.Verb) traits {
	const longestExamined = 2000
	text := nounOperand(verb, 1)
	if text == nil || text.Type() != array.Char || text.Len() > longestExamined || !w.scope.Language.Dialect.WritesBraces {
		return opaque
	}
	table := text.WithRank(max(text.Rank(), 2))
	for i := range table.Tally() {
		line := table.Item(i).Text()
		if strings.TrimSpace(line) != ":" && !w.onlyComputes(line) {
			return opaque
		}
	}
	return traits{needsLocale: true, mayBeExact: true}
}

func (w *writer) onlyComputes(line string) bool {
	previous := words.Graphic
	for word := range words.SplitSeq(line) {
		text := word.In(line)
		isEvoked := text == "~" && previous == words.String
		if isEvoked || word.Kind == words.Name && !w.isQuietName(text) || word.Kind == words.Graphic && !w.isQuietWord(text) {
			return false
		}
		previous = word.Kind
	}
	return true
}

func (w *writer) isQuietWord(spelling string) bool {
	primitive := w.scope.Language.Primitives[spelling]
	return spelling != "=:" && (primitive == nil || w.isSteadyWord(core.Token{Value: primitive}))
}

// isQuietName is for a name in a definition. One with no value here is taken to be the definition's own.
func (w *writer) isQuietName(text string) bool {
	name := core.ParseName(text, w.scope.Language.Dialect)
	if name == nil || name.IsLocative() || w.changes(name) {
		return false
	}
	if text == "x" || text == "y" {
		return true
	}
	if w.isPrivate(text) {
		return false // it hides what the definition would find
	}
	switch value := w.lookup(text).(type) {
	case *array.Array:
		return w.scope.Changes != nil
	case *core.Verb:
		return !w.traitsOf(value).isImpure
	case *core.Modifier:
		return isSteadyModifier(value)
	}
	return true
}
