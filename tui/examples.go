package tui

import (
	"context"
	"slices"

	"github.com/jstep/jstep/tui/internal/draw"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

// example is a sentence with what to watch in it.
type example struct{ topic, sentence, watch string }

var examples = []example{
	{"monad", "%: 16", "fires once the mark arrives"},
	{"monad2", "- *: 3", "the verb on its left frees *:"},
	{"dyad", "2 * 1 2 3", "waits for the word on its left"},
	{"adverb", "+/ 1 2 3", "/ takes + before + is applied"},
	{"conjunction", "2&* 5", "& takes the 2, so * has no x"},
	{"fork", "(+/ % #) 1 2 6", "three verbs become one; press i"},
	{"hook", "(, |.) 'ab'", "two verbs join only at an edge"},
	{"assign", "1 + n =: 6", "n moves as a name, not a value"},
	{"paren", "(1 + 2) * 3", "( is an edge, like the mark"},
	{"scope", "10 - 4 - 1", "the right - fires first"},
	{"trains", "(<./ , >./ , #) 3 1 4", "forks form from the right"},
	{"late lookup", "((f =: -) , f) 4", "f is looked up only when applied"},
	{"rank", "10 20 + i. 2 3", "press i on + to see each cell"},
	{"error", "1 2 3 ([ + |:@]) i. 3 2", "press End, then e for the cause"},
}

// welcome says what to type, and lists the examples.
func (s *session) welcome(height int) []draw.Line {
	lines := draw.Wrapped(draw.Plain, "Type a J sentence and press Enter, then → to step through it. Or press Tab to choose an example.", s.width-2)
	for i := range lines {
		lines[i] = append(draw.Line{draw.Plain.Text(" ")}, lines[i]...)
	}
	lines = append(append([]draw.Line{nil}, lines...), nil)
	if height < 2*len(lines) && s.example >= 0 {
		lines = nil
	}
	s.transcript.owners = slices.Repeat([]int{-1}, len(lines))
	room := max(0, height-len(lines))
	first := draw.Window(s.example, len(examples), room)
	for i := first; i < min(len(examples), first+room); i++ {
		marker, ink := "   ", s.inks.verb
		if i == s.example {
			marker, ink = " ▸ ", s.inks.selected
		}
		e := examples[i]
		lines = append(lines, draw.Line{
			s.inks.focus.Text(marker), draw.Plain.Text(draw.Padded(e.topic, 13)), ink.Text(draw.Padded(e.sentence, 26)), s.inks.faint.Text(" " + e.watch),
		})
		s.transcript.owners = append(s.transcript.owners, i)
	}
	return lines
}

// exampleKey reports whether the list has used the key. Any other key closes the list.
func (s *session) exampleKey(message tea.KeyMsg) bool {
	switch {
	case key.Matches(message, olderKey):
		s.example = (s.example + len(examples) - 1) % len(examples)
	case key.Matches(message, newerKey, completeKey):
		s.example = (s.example + 1) % len(examples)
	case key.Matches(message, enterKey, stepEntryKey):
		s.openExample(examples[s.example])
	default:
		s.example = -1
		return key.Matches(message, escapeKey)
	}
	return true
}

// openExample steps through an example in a J of its own, so that it neither sees nor changes the session's names.
func (s *session) openExample(e example) {
	s.work("running", func(ctx context.Context) func() {
		fresh, _ := interp.New(interp.Options{})
		engine, err := trace.Debug(ctx, trace.Record(fresh, interp.Script{Text: e.sentence}))
		return func() {
			if err == nil {
				s.debug(engine)
				s.say("watch: " + e.watch + " · → steps · esc goes back")
			}
		}
	})
}
