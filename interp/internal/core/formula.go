package core

import (
	"math"

	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Formula is a run of words that can be brought to a noun without parsing them.
// It is a fast path: an observed sentence is always parsed word by word.
type Formula struct {
	// First is the leftmost of its tokens.
	First int32
	// Compute has no effect and raises no error. It gives nil to leave the words to the parser.
	Compute func(*Thread) *array.Array
}

// AddFormula offers the parser a formula whose rightmost token is last.
func (s *Sentence) AddFormula(last int32, f Formula) {
	if len(s.formulas) < math.MaxUint8 {
		s.formulas = append(s.formulas, f)
		s.Tokens[last].formula = uint8(len(s.formulas))
	}
}

// IsPlainName reports whether the token is a name whose lookup can neither fail nor change anything.
func (token *Token) IsPlainName() bool {
	return token.Name != nil && !token.erases && !token.Name.IsLocative()
}

// Peek returns the value of a plain name, or nil. The caller must not keep it.
func (t *Thread) Peek(token *Token) Value {
	if token.slot >= 0 {
		if value := t.frame.slots[token.slot]; value != nil {
			return value
		}
	}
	value, _ := t.find(token.Name)
	return value
}

// formulaAt returns the formula that ends with a token, or nil if there is none that may be used now.
func (t *Thread) formulaAt(s *Sentence, last int32) *Formula {
	number := s.Tokens[last].formula
	if number == 0 || t.watch != nil || t.NoFastPaths {
		return nil
	}
	return &s.formulas[number-1]
}

// byFormula runs a sentence that is just a formula, or assigns one to a private name.
// It also reports whether it tried the formula, so that the parser need not try again.
func (t *Thread) byFormula(s *Sentence) (outcome Outcome, tried bool) {
	f := t.formulaAt(s, int32(len(s.Tokens)-1))
	if f == nil {
		return outcome, false
	}
	if f.First == 1 {
		return Outcome{Value: nounOrNil(f.Compute(t))}, true
	}
	target := &s.Tokens[1]
	if f.First != 3 || !s.Tokens[2].Private || target.Class != grammar.Name || target.slot < 0 || t.IsLocked(target.Name.Simple) {
		return outcome, false
	}
	result := f.Compute(t)
	if result == nil {
		return outcome, true
	}
	t.SetSlot(int(target.slot), result)
	return Outcome{Value: result, Assigned: true}, true
}
