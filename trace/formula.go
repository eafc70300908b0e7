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
// At a width below MaxLine, a long table or verb is as Value.Legible has it.
func (s Step) Formula(width int) string {
	return s.formula(s.record.terms, width, func(v Value) string { return s.nameAmong(s.Operands(), v) })
}

func (s Step) formula(spell func(Step) []string, width int, name namer) string {
	if s.Kind == interp.Move {
		return s.Legible(s.Stack(1)[0], width)
	}
	texts, result := spell(s), s.Result
	if s.Kind == interp.Fire {
		result = s.changedItem().Value
	}
	formula := s.phrase(speller{texts, width, name}).Line(width)
	if !result.Exists() {
		return formula
	}
	// Beside all the digits of its arguments, a rounded result would look wrong, as in 1 | 2.9999999  →  1.
	if hasAllDigits(texts, s.values()) {
		result = result.Precise(true)
	}
	return formula + "  →  " + result.Legible(width)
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

// speller writes the values of a phrase.
type speller struct {
	// texts are the values as J. Nil stands for their lines.
	texts []string
	width int
	name  namer
}

// phrase returns the step's rule or call.
func (s Step) phrase(how speller) (phrase interp.Phrase) {
	if s.Application != nil {
		return s.Application.phrase(how)
	}
	operands := s.Operands()
	phrase = how.terms(s.values())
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

func (a *Application) phrase(how speller) interp.Phrase {
	phrase := how.terms(a.values())
	switch {
	case a.Via == nil:
	case a.X.Exists():
		phrase[1].Text = a.Via[0]
	default:
		phrase[0].Text = a.Via[0]
	}
	return phrase
}

func (how speller) terms(values []Value) interp.Phrase {
	terms := make(interp.Phrase, len(values))
	for i, v := range values {
		terms[i].Class = v.Class()
		switch {
		case v.precise && v.IsRounded():
			terms[i].Text = v.exactLine()
		case len(how.texts) == len(values):
			terms[i].Text = how.texts[i]
		default:
			terms[i].Text = v.Line(MaxLine)
		}
		terms[i].Text = v.legible(terms[i].Text, how.width, how.name)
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
func (a *Application) Phrase(width int) string { return a.spelled(width, nil) }

func (a *Application) spelled(width int, name namer) string {
	var texts []string
	if a.step != nil {
		texts = a.step.record.terms(*a.step)
	}
	return a.phrase(speller{texts, width, name}).Line(width)
}

// Label says what a call is for, such as "cell 2 of 6". Calls are counted from 1.
func (a *Application) Label() string {
	if a.Of == 0 && a.Index <= 0 {
		return a.Role
	}
	return oneOf(a.Role, a.Index, a.Of)
}

// oneOf names one of many by its index, and says how many there are if that is known.
func oneOf(unit string, index, of int) string {
	if of > 0 {
		return fmt.Sprintf("%s %d of %d", unit, index+1, of)
	}
	return fmt.Sprintf("%s %d", unit, index+1)
}
