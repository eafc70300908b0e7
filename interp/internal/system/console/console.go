// Package console turns the value of a sentence into what J's console prints for it.
package console

import (
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
	"github.com/jstep/jstep/interp/internal/represent"
)

// Text returns the display of a value, as lines that each end in a line feed.
func Text(value core.Value, settings *core.Settings) string {
	if noun, ok := value.(*array.Array); ok {
		return format.Console(noun, settings.Style)
	}
	var text strings.Builder
	for _, number := range settings.Displays {
		text.WriteString(format.Console(represent.Console(value, number, settings), settings.Style))
	}
	return text.String()
}

// Answer returns what the console prints after a sentence, which is nothing after an assignment.
func Answer(t *core.Thread, outcome core.Outcome) string {
	if outcome.Value == nil || outcome.Assigned {
		return ""
	}
	return Text(core.NamesOf(t).Displayed(outcome.Value), t.Settings())
}
