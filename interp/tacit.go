package interp

import (
	"context"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// Tacit returns the verb that 13 : makes of an explicit verb of one line. It does not exist if there is none.
// Whatever needs neither x nor y is computed, as in Preview.
func (s State) Tacit(ctx context.Context, explicit Value) (tacit Value) {
	line := onlyLine(explicit.value)
	if line == nil {
		return Value{}
	}
	s, _ = s.sandbox()
	t, release := s.thread(ctx)
	defer release()
	core.SessionOf(t).Input, core.DriverOf(t).BeforeChange = core.Input{}, nil
	core.DriverOf(t).Guard(func() {
		verb, isVerb := t.Derive(t.PrimitiveModifier(":"), array.OfInt(13), line).(*core.Verb)
		if isVerb && !verb.IsDefinition() {
			tacit = s.value(verb)
		}
	})
	return tacit
}

// onlyLine returns the text of an explicit verb that has one line, or nil.
func onlyLine(value core.Value) *array.Array {
	verb, isVerb := value.(*core.Verb)
	if !isVerb || !verb.IsDefinition() {
		return nil
	}
	text, isNoun := verb.Operands[1].(*array.Array)
	if !isNoun || text.Type() != array.Char || text.Rank() > 1 && text.Tally() != 1 {
		return nil
	}
	line := text.Text()
	isX := func(word words.Word) bool { return word.In(line) == "x" }
	// The x of a monad is an ordinary name, which 13 : would take for an argument.
	if strings.Contains(line, "\n") || verb.Dyad == nil && slices.ContainsFunc(words.Source(line), isX) {
		return nil
	}
	return text.Ravel()
}
