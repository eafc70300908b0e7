package trace

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/jstep/jstep/interp"
)

// CallName names the cursor's level in a word or two: the verb with the cell that it has, or the line of the top level.
func (c Cursor) CallName(width int) string {
	entry := c.Entry().Application
	switch {
	case entry == nil && c.step.Source.File != "":
		return fmt.Sprintf("line %d", c.step.LineNumber(c.step.Source.Line))
	case entry == nil:
		return "sentence"
	}
	name := entry.Operator.Line(width)
	if len(entry.Via) > 0 {
		name = entry.Via[0]
	}
	if call := c.place.call.step.Application; call != nil && (call.Of != 0 || call.Role == interp.FillCellRole) {
		return name + " (" + call.Label() + ")"
	}
	return name
}

// SourceName names the step's definition, and its file too unless that is the script being debugged.
func (s Step) SourceName(script interp.Script) string {
	var names []string
	if s.owner() != "" && !s.entry.Operator.Info().Standard {
		names = append(names, s.owner())
	}
	if file := s.Source.File; file != "" && (names == nil || file != script.File) {
		names = append(names, filepath.Base(file))
	}
	return strings.Join(names, " · ")
}
