package core

import (
	"math"

	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Shortcut is a run of words that can be brought to a noun without parsing them.
// It is a fast path: an observed sentence is always parsed word by word.
type Shortcut struct {
	// First is the leftmost of its tokens.
	First int32
	// Compute has no effect and raises no error. It gives nil to leave the words to the parser.
	Compute func(*Thread) *array.Array

	events int // that an observer would see
}

// AddShortcut offers the parser a shortcut whose rightmost token is last.
func (s *Sentence) AddShortcut(last int32, shortcut Shortcut) {
	if len(s.shortcuts) < math.MaxUint8 {
		shortcut.events = eventsOf(s.Tokens[shortcut.First : last+1])
		s.shortcuts = append(s.shortcuts, shortcut)
		s.Tokens[last].shortcut = uint8(len(s.shortcuts))
	}
}

// eventsOf counts a move for each token, and a rule for each verb and each pair of parentheses.
func eventsOf(tokens []Token) int {
	events := len(tokens)
	for _, token := range tokens {
		if token.Class == grammar.Verb || token.Class == grammar.RightParen {
			events++
		}
	}
	return events
}

// AddAmendment offers the parser a way to run all of name =. x m} name. Amend changes the array, or does nothing and reports false.
func (s *Sentence) AddAmendment(amend func(t *Thread, a *array.Array) bool) {
	s.amendment, s.amendmentEvents = amend, eventsOf(s.Tokens[1:])+2 // and the adverb and its verb
}

// byAmendment returns the value of a sentence whose amendment could be made in place, and otherwise nil.
func (p Parser) byAmendment(s *Sentence, skipping *observation) Value {
	t, target, private := p.t, &s.Tokens[1], s.Tokens[2].Private
	if !t.MaySpareCalls() || t.probesRules() {
		return nil
	}
	noun, _ := NamesOf(t).assigned(target, private).(*array.Array)
	if noun == nil || !noun.IsOwned(t.epoch) || t.loanOf(noun) >= 0 ||
		NamesOf(t).Peek(&s.Tokens[len(s.Tokens)-1]) != Value(noun) || !s.amendment(t, noun) {
		return nil
	}
	t.updated = noun
	skipping.pass(s.amendmentEvents)
	p.assignName(target, private, noun)
	if t.probesNames() {
		t.places = append(t.places, Place{Sentence: s, calls: len(t.calls), clock: t.clock - 1})
		t.probe.Changed()
		t.places = t.places[:len(t.places)-1]
	}
	skipping.pass(2) // the assignment and the mark
	return noun
}

// IsPlainName reports whether the token is a name whose lookup can neither fail nor change anything.
func (token *Token) IsPlainName() bool {
	return token.Name != nil && !token.erases && !token.Name.IsLocative()
}

// Peek returns the value of a plain name, or nil. The caller must not keep it.
func (n Names) Peek(token *Token) Value {
	if token.slot >= 0 {
		if value := n.t.state.scope.slots[token.slot]; value != nil {
			return value
		}
	}
	value, _ := n.find(token.Name)
	return value
}

// shortcutAt returns the shortcut that ends with a token, or nil if there is none that may be used now.
func (p Parser) shortcutAt(s *Sentence, last int32) *Shortcut {
	number := s.Tokens[last].shortcut
	if number == 0 || p.t.observation != nil || p.t.controls.NoFastPaths || p.t.probesRules() {
		return nil
	}
	shortcut := &s.shortcuts[number-1]
	if probe := p.t.probe; probe != nil && probe.Primitives != nil && probe.wantsAny(s.Tokens[shortcut.First:last+1]) {
		return nil
	}
	return shortcut
}

// byShortcut runs a sentence that is just a shortcut, or assigns one to a private name.
// It also reports whether it tried the shortcut, so that the parser need not try again.
func (p Parser) byShortcut(s *Sentence, skipping *observation) (outcome Outcome, tried bool) {
	t := p.t
	shortcut := p.shortcutAt(s, int32(len(s.Tokens)-1))
	if shortcut == nil {
		return outcome, false
	}
	if shortcut.First == 1 {
		result := shortcut.Compute(t)
		if result != nil {
			skipping.pass(shortcut.events + 1) // and the mark
		}
		return Outcome{Value: nounOrNil(result)}, true
	}
	target := &s.Tokens[1]
	if shortcut.First != 3 || !s.Tokens[2].Private || target.Class != grammar.Name || target.slot < 0 || NamesOf(t).IsLocked(target.Name.Simple) {
		return outcome, false
	}
	result := shortcut.Compute(t)
	if result == nil {
		return outcome, true
	}
	NamesOf(t).SetSlot(int(target.slot), result)
	skipping.pass(shortcut.events + 2) // and the copula and the name
	if t.probe != nil {
		t.noteAssigned(target.Name, 0)
		t.noteChanged()
	}
	skipping.pass(2) // the assignment and the mark
	return Outcome{Value: result, Assigned: true}, true
}
