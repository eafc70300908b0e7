package trace

import (
	"fmt"
	"slices"

	"github.com/jstep/jstep/interp"
)

// Title returns a word or two for the step, such as "move" or "2 dyad".
func (s Step) Title() string {
	if s.Kind == interp.Fire {
		return fmt.Sprintf("%d %s", s.Rule, s.Rule)
	}
	return s.Kind.String()
}

// Formula returns what the step did, such as "2 * 1 2 3  →  2 4 6", with each value cut to width.
// Left of the arrow is J that gives what is on the right, so it has more digits where they decide.
func (s Step) Formula(width int) string { return s.formula(s.record.terms, width) }

func (s Step) formula(spell func(Step) []string, width int) string {
	if s.Kind == interp.Move {
		return s.AsWritten(s.Stack(1)[0], width)
	}
	texts, result := spell(s), s.Result
	if s.Kind == interp.Fire {
		result = s.changedItem().Value
	}
	formula := s.phrase(texts).Line(width)
	if !result.Exists() {
		return formula
	}
	// Beside all the digits of its arguments, a rounded result would look wrong, as in 1 | 2.9999999  →  1.
	if hasAllDigits(texts, s.values()) {
		result = result.Precise(true)
	}
	return formula + "  →  " + result.Line(width)
}

// hasAllDigits reports whether the texts show more digits than the values' lines do, and leave out none.
func hasAllDigits(texts []string, values []Value) (more bool) {
	if !hasMoreDigits(texts, values) {
		return false
	}
	for i, v := range values {
		switch {
		case !v.IsRounded():
		case texts[i] != v.exactLine():
			return false
		default:
			more = true
		}
	}
	return more
}

// hasMoreDigits reports whether the texts spell the values otherwise than their lines do.
func hasMoreDigits(texts []string, values []Value) bool {
	return len(texts) == len(values) && !slices.EqualFunc(texts, values, isLineOf)
}

func isLineOf(text string, v Value) bool { return text == v.Line(MaxLine) }

// values returns what the step's rule or call takes, from left to right.
func (s Step) values() (values []Value) {
	if s.Application != nil {
		return s.Application.values()
	}
	for _, item := range s.Operands() {
		values = append(values, item.Value)
	}
	values = slices.DeleteFunc(values, func(v Value) bool { return !v.Exists() })
	if s.before != nil && s.before.Next == interp.AssignRule {
		return values[max(0, len(values)-1):] // names are written as they are
	}
	return values
}

func (a *Application) values() []Value {
	return slices.DeleteFunc([]Value{a.X, a.Operator, a.Y}, func(v Value) bool { return !v.Exists() })
}

// phrase returns the step's rule or call, given the texts of its values.
func (s Step) phrase(texts []string) (phrase interp.Phrase) {
	if s.Application != nil {
		return s.Application.phrase(texts)
	}
	operands := s.Operands()
	phrase = termsOf(s.values(), texts)
	if operands == nil || s.before.Next < interp.AssignRule {
		return phrase
	}
	word := func(i int) interp.Phrase {
		return interp.Phrase{{Class: operands[i].Class, Text: s.Text(operands[i], MaxLine)}}
	}
	if s.before.Next == interp.AssignRule {
		return slices.Concat(word(0), word(1), phrase)
	}
	return slices.Concat(word(0), phrase, word(2))
}

func (a *Application) phrase(texts []string) interp.Phrase {
	phrase := termsOf(a.values(), texts)
	switch {
	case a.Via == nil:
	case a.X.Exists():
		phrase[1].Text = a.Via[0]
	default:
		phrase[0].Text = a.Via[0]
	}
	return phrase
}

func termsOf(values []Value, texts []string) interp.Phrase {
	terms := make(interp.Phrase, len(values))
	for i, v := range values {
		terms[i].Class = v.Class()
		switch {
		case v.precise && v.IsRounded():
			terms[i].Text = v.exactLine()
		case len(texts) == len(values):
			terms[i].Text = texts[i]
		default:
			terms[i].Text = v.Line(MaxLine)
		}
	}
	return terms
}

func (v Value) exactLine() string {
	if v.Class() == interp.Noun {
		if text, err := v.Sentence(); err == nil {
			return cut(text, MaxLine)
		}
	}
	return v.Precise(true).Line(MaxLine)
}

// Phrase returns the application as J, with each value cut to width.
func (a *Application) Phrase(width int) string {
	var texts []string
	if a.step != nil {
		texts = a.step.record.terms(*a.step)
	}
	return a.phrase(texts).Line(width)
}

// Label says what a call is for, such as "cell 2 of 6". Calls are counted from 1.
func (a *Application) Label() string {
	switch {
	case a.Of > 0:
		return fmt.Sprintf("%s %d of %d", a.Role, a.Index+1, a.Of)
	case a.Of < 0 || a.Index > 0:
		return fmt.Sprintf("%s %d", a.Role, a.Index+1)
	}
	return a.Role
}
