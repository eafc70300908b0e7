package trace

import (
	"fmt"

	"github.com/jstep/jstep/interp"
)

// Outlook is NextAction, under its earlier name.
//
// Deprecated: use NextAction.
func (s Step) Outlook() string { return s.NextAction() }

// NextAction says what the parser will do next, and why.
func (s Step) NextAction() string {
	switch sentence := s.Sentence(); {
	case sentence == nil || s.Kind == interp.Fail:
		return ""
	case s.Next != interp.NoRule:
		return fmt.Sprintf("row %d, %s, matches", s.Next, s.Next)
	case s.Result.Exists():
		return "nothing, the parse is done"
	case s.Queued == 0:
		return "no row matches and the queue is empty"
	default:
		return "move " + cut(sentence.Word(s.Queued-1), phraseWidth/4) + "; no row matches"
	}
}

// Waiting returns the first row that the stack would match with the right word on top of it.
func (s Step) Waiting() interp.Rule {
	top := s.Classes()
	for rule := interp.MonadRule; rule <= interp.BidentRule; rule++ {
		if rule.Accepts(1, top[0]) && rule.Accepts(2, top[1]) && rule.Accepts(3, top[2]) {
			if rule == interp.BidentRule && top[0] != top[1] {
				break // any two words would do, which explains nothing
			}
			return rule
		}
	}
	return interp.NoRule
}

// Classes returns the classes of the top four items, with marks for those that are missing.
func (s Step) Classes() (top [4]interp.Class) {
	for i, item := range s.Stack(len(top)) {
		top[i] = item.Class
	}
	return top
}
