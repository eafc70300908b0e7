package interp

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
	"github.com/jstep/jstep/interp/internal/represent"
)

var (
	exact = format.Spelling{Digits: format.AllDigits}
	bare  = format.Spelling{Digits: format.AllDigits, Bare: true}
	typed = format.Spelling{Digits: format.AllDigits, Typed: true}
)

// Sentence returns J that gives exactly the value, type and all. It is on one line, and cut as Line is.
func (v Value) Sentence(width int) string { return v.spelled(typed, width) }

// ShortSentence is Sentence with numbers at the print precision.
func (v Value) ShortSentence(width int) string { return v.spelled(v.shortSpelling(), width) }

func (v Value) shortSpelling() format.Spelling {
	if v.Class() == Noun || v.precise {
		return format.Spelling{Digits: v.style().Precision}
	}
	return format.Spelling{Digits: format.DefaultStyle.Precision}
}

func (v Value) spelled(spelling format.Spelling, width int) string {
	return v.respelled(spelling, width, nil)
}

func (v Value) respelled(spelling format.Spelling, width int, respell func(*core.Verb) string) (text string) {
	if noun, ok := v.value.(*array.Array); ok {
		return format.Sentence(noun, spelling, width)
	}
	if problem := attempt(func() { text = represent.Sentence(v.value, spelling, width, respell) }); problem != "" {
		return problem
	}
	return format.Visible(text)
}

// mostRoundedDigits are fewer than some floats need to be read back.
const mostRoundedDigits = 15

// Spell writes values that stand side by side as J, each cut to width, with the fewest digits
// that give the same answer as the values do. It finds out by trying them, in a J that has no
// files. What takes too long to try is written with all its digits.
func (s State) Spell(width int, values ...Value) []string {
	row := row{values, width}
	short, full := row.short(), row.full(s)
	if slices.Equal(short, full) {
		return short
	}
	precise := row.spelled(exact)
	if slices.Equal(short, precise) && !slices.ContainsFunc(values, Value.maySeeTypes) {
		return short
	}
	if slices.ContainsFunc(values, Value.isTooBigToTry) {
		return precise
	}
	if chosen := tryWithin(trialTime, &trial{state: s, row: row, full: full}); chosen != nil {
		return chosen
	}
	return precise
}

// row is values that are to be written side by side.
type row struct {
	values []Value
	width  int
}

func (r row) short() (texts []string) {
	for _, v := range r.values {
		texts = append(texts, v.ShortSentence(r.width))
	}
	return texts
}

func (r row) spelled(spelling format.Spelling) (texts []string) {
	for _, v := range r.values {
		texts = append(texts, v.spelled(spelling, r.width))
	}
	return texts
}

// full loses nothing, not even what no display shows: that a verb has a name's former rank, or a name that is hidden here.
func (r row) full(s State) (texts []string) {
	for _, v := range r.values {
		texts = append(texts, v.respelled(typed, r.width, func(verb *core.Verb) string {
			switch {
			case verb.Name == nil:
			case s.state.Unhidden(verb.Name) != verb.Name:
				return s.state.Unhidden(verb.Name).Text
			case verb != v.value:
				return s.withFormerRank(verb)
			}
			return ""
		}))
	}
	return texts
}

// withFormerRank writes a name whose ranks have changed since the verb around it was built, as that verb keeps the old ones.
func (s State) withFormerRank(name *core.Verb) string {
	now, isVerb := s.Lookup(name.Name.Text).value.(*core.Verb)
	switch then := name.Ranks; {
	case !isVerb || now.Ranks == then:
		return ""
	case then == core.AllRanks(then.Monad):
		return name.Name.Text + `"` + core.RankText(then.Monad)
	}
	return name.Name.Text + `"` + s.value(name).Info().Ranks
}

// candidates yields the spellings of the row that lose something, shortest first.
func (r row) candidates(yield func([]string) bool) {
	if !yield(r.short()) {
		return
	}
	for digits := r.values[0].settings.Style.Precision + 1; digits <= mostRoundedDigits; digits++ {
		if !yield(r.spelled(format.Spelling{Digits: digits})) {
			return
		}
	}
	yield(r.spelled(exact))
}

// maySeeTypes reports whether the value might tell the integer 1 from the boolean, as a foreign or a modifier can.
func (v Value) maySeeTypes() bool {
	verb, ok := v.value.(*core.Verb)
	return v.Class() == Adverb || v.Class() == Conjunction || ok && (!verb.Pure || verb.Primitive == nil && strings.Contains(v.Line(answerWidth), "!:"))
}
