package interp

import (
	"fmt"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

const departureWidth = 40

// Departure is for a Leave or a Fail that the steps before it do not lead to, because J has special code for
// the verb. It returns what that code gave and what the steps did, written so that they differ.
func (e Event) Departure() (special, defined string, ok bool) {
	detail := e.event.Detail
	if detail == nil || detail.Departure == nil {
		return "", "", false
	}
	s, a, b := e.State(), detail.Departure.Special, detail.Departure.Defined
	if a.Failure != nil || b.Failure != nil {
		return s.answerText(a), s.answerText(b), true
	}
	special, defined = s.toldApart(a.Noun, b.Noun)
	return special, defined, true
}

func (s State) answerText(a core.Answer) string {
	if a.Failure != nil {
		return a.Failure.Name()
	}
	return s.value(a.Noun).ShortSentence(departureWidth)
}

func (s State) toldApart(a, b *array.Array) (string, string) {
	left, right := s.value(a), s.value(b)
	for _, text := range []func(Value, int) string{Value.ShortSentence, Value.Sentence} {
		if l, r := text(left, departureWidth), text(right, departureWidth); l != r {
			return l, r
		}
	}
	// The difference lies beyond what fits.
	for i := 0; i < a.Len() && !a.IsAtom() && !a.IsSparse() && slices.Equal(a.Shape(), b.Shape()); i++ {
		if !array.Identical(a.AtomAt(i), b.AtomAt(i)) {
			l, r := s.toldApart(a.AtomAt(i), b.AtomAt(i))
			return fmt.Sprintf("%s as atom %d", l, i), r
		}
	}
	return left.Sentence(answerWidth), right.Sentence(answerWidth)
}
