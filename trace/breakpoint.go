package trace

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/jstep/jstep/interp"
)

// Breakpoint is a kind of step at which Continue stops.
type Breakpoint struct {
	kind breakpointKind
	rule interp.Rule
	// text is the verb, the name, the condition, or the name of the definition that has the line.
	text string
	line int // from 0
	// The line is one of a file, of a named definition, or of these lines.
	file  string
	lines []string
}

type breakpointKind uint8

const (
	onRule breakpointKind = iota
	onVerb
	onAssignment
	onLine
	onCondition
)

// breakpointSyntax lists what ParseBreakpoint accepts.
const breakpointSyntax = "verb +/ · set NAME · line 3 · line NAME 3 · rule dyad · when SENTENCE"

// ParseBreakpoint reads a breakpoint. A line with no name is one of the source that the step is in.
func ParseBreakpoint(text string, at Step) (Breakpoint, error) {
	word, rest, _ := strings.Cut(strings.TrimSpace(text), " ")
	if rest = strings.TrimSpace(rest); rest != "" {
		switch word {
		case "verb":
			return Breakpoint{kind: onVerb, text: rest}, nil
		case "set":
			return Breakpoint{kind: onAssignment, text: rest}, nil
		case "when":
			if _, live := at.State(); !live {
				return Breakpoint{}, ErrReplay
			}
			return Breakpoint{kind: onCondition, text: rest}, nil
		case "rule":
			return ruleBreakpoint(rest)
		case "line":
			return lineBreakpoint(strings.Fields(rest), at)
		}
	}
	return Breakpoint{}, errors.New("write one of: " + breakpointSyntax)
}

func ruleBreakpoint(name string) (Breakpoint, error) {
	for rule := interp.MonadRule; rule <= interp.ParenRule; rule++ {
		if name == strconv.Itoa(int(rule)) || name == rule.String() || strings.EqualFold(name, rule.Title()) {
			return Breakpoint{kind: onRule, rule: rule}, nil
		}
	}
	return Breakpoint{}, fmt.Errorf("%s is no rule: give a number from 0 to 8, or a name such as dyad", name)
}

func lineBreakpoint(fields []string, at Step) (Breakpoint, error) {
	number, err := strconv.Atoi(fields[len(fields)-1])
	switch {
	case err != nil || number < 1 || len(fields) > 2:
		return Breakpoint{}, errors.New("write line 3 or line NAME 3, counting from 1")
	case len(fields) == 2:
		return Breakpoint{kind: onLine, text: fields[0], line: number - 1}, nil
	case at.Source.Lines == nil:
		return Breakpoint{}, errors.New("this step is in no source: write line NAME 3")
	case number > len(at.Source.Lines) && (at.Source.File == "" || at.Depth == 0):
		return Breakpoint{}, fmt.Errorf("the source has only %d lines", len(at.Source.Lines))
	case at.Source.File != "":
		return Breakpoint{kind: onLine, file: at.Source.File, line: number - 1}, nil
	}
	return LineBreakpoint(at.Source, number-1), nil
}

// LineBreakpoint returns the breakpoint on a line, counting from 0, of a source.
func LineBreakpoint(source interp.Source, line int) Breakpoint {
	if source.File != "" {
		return Breakpoint{kind: onLine, file: source.File, line: source.FileLine - source.Line + line}
	}
	return Breakpoint{kind: onLine, lines: source.Lines, line: line}
}

// String returns the breakpoint much as ParseBreakpoint reads it.
func (b Breakpoint) String() string {
	switch b.kind {
	case onRule:
		return "rule " + b.rule.String()
	case onVerb:
		return "verb " + b.text
	case onAssignment:
		return "set " + b.text
	case onCondition:
		return "when " + b.text
	}
	return strings.Join(strings.Fields(fmt.Sprint("line ", b.text, " ", b.line+1)), " ")
}

// Condition returns the sentence of a "when" breakpoint, and nothing for any other.
func (b Breakpoint) Condition() string {
	if b.kind != onCondition {
		return ""
	}
	return b.text
}

// After returns the breakpoint for a script that has been edited: on the nearest line with the same text, if any.
func (b Breakpoint) After(old, edited interp.Script) Breakpoint {
	before, after := strings.Split(old.Text, "\n"), strings.Split(edited.Text, "\n")
	if b.file == "" || b.file != old.File || b.line >= len(before) {
		return b
	}
	for distance := range max(len(before), len(after)) {
		for _, line := range []int{b.line + distance, b.line - distance} {
			if line >= 0 && line < len(after) && after[line] == before[b.line] {
				b.line = line
				return b
			}
		}
	}
	return b
}

// Equal reports whether the two stop at the same steps.
func (b Breakpoint) Equal(other Breakpoint) bool {
	return b.String() == other.String() && b.file == other.file && slices.Equal(b.lines, other.lines)
}

// Covers reports whether the breakpoint is on a line, counting from 0, of the step's source.
func (b Breakpoint) Covers(s Step, line int) bool {
	switch {
	case b.kind != onLine || s.Source.Lines == nil:
		return false
	case b.file != "":
		return b.file == s.Source.File && b.line == s.Source.FileLine-s.Source.Line+line
	case b.text != "":
		return b.line == line && namesSame(s.owner(), b.text)
	}
	return b.line == line && slices.Equal(b.lines, s.Source.Lines)
}

func (b Breakpoint) stopsAt(ctx context.Context, s Step) bool {
	switch b.kind {
	case onRule:
		return s.Rule == b.rule
	case onAssignment:
		return s.AssignsDirectly(b.text)
	case onVerb:
		return s.Kind == interp.Enter && s.Application.applies(b.text)
	case onLine:
		return s.startsLine() && b.Covers(s, s.Source.Line)
	}
	state, live := s.State()
	if !live || !s.changesNames() {
		return false
	}
	value, _, err := preview(ctx, state, b.text)
	return err == nil && value.live.IsTrue()
}

func (s Step) changesNames() bool {
	if s.before == nil {
		return s.Kind == interp.Enter && s.Application.runsText()
	}
	return !s.sameScope(*s.before)
}

// startsLine reports whether the step is the first of a pass through a line of its source.
func (s Step) startsLine() bool {
	if s.Kind != interp.Begin && s.Kind != interp.Control {
		return false
	}
	b := s.before
	if b == nil || b.Source.Lines == nil || b.Source.Line != s.Source.Line {
		return true
	}
	// A loop on one line comes round to an earlier part of it.
	return s.Kind == interp.Begin && s.column() <= b.column() || s.Kind == interp.Control && b.Kind == interp.Control
}

func (s Step) column() int {
	if sentence := s.Sentence(); sentence != nil && len(sentence.Words) > 1 {
		return int(sentence.Words[1].Start)
	}
	return s.Source.Start
}

func (a *Application) applies(verb string) bool {
	return slices.ContainsFunc(a.Via, func(name string) bool { return namesSame(name, verb) }) ||
		squeezed(a.Operator.Line(len(verb)*2+8)) == squeezed(verb)
}

func squeezed(text string) string { return strings.ReplaceAll(text, " ", "") }

// mayLieWithin spares the search the inside of verbs that run no sentence.
func (b Breakpoint) mayLieWithin(operator Value) bool {
	return !operator.Info().Pure || b.kind == onVerb && strings.Contains(squeezed(operator.Line(MaxLine)), squeezed(b.text))
}

// Continue moves forwards (direction 1) or backwards (-1) to the next step at which
// a breakpoint stops, inside calls too, and returns that breakpoint.
func (c Cursor) Continue(ctx context.Context, direction int, breakpoints []Breakpoint) (Cursor, Breakpoint, error) {
	if len(breakpoints) == 0 {
		return c, Breakpoint{}, ErrNotFound
	}
	breakpoints = slices.Clone(breakpoints) // a stopped search may outlast this call
	var hit Breakpoint
	found, err := c.find(ctx, direction, query{
		matches: func(s Step) bool {
			i := slices.IndexFunc(breakpoints, func(b Breakpoint) bool { return b.stopsAt(ctx, s) })
			if i >= 0 {
				hit = breakpoints[i]
			}
			return i >= 0
		},
		within: func(operator Value) bool {
			return slices.ContainsFunc(breakpoints, func(b Breakpoint) bool { return b.mayLieWithin(operator) })
		},
	})
	if err != nil {
		return found, Breakpoint{}, err
	}
	return found, hit, nil
}
