package tui

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

// session is the prompt. Each entry keeps its trace, so any of them can be stepped as it was.
type session struct {
	*app
	state   interp.State
	entries []entry
	past    *past
	// chosen is the entry that → steps through.
	chosen int

	input input
	// above are the finished lines of an entry that is still being typed.
	above  []string
	recall recall
	// stepsNext opens the debugger on the next entry, because it is an edit of the one that was being stepped.
	stepsNext bool
	// origin is the debugger from which the prompt was opened, if it was.
	origin *debugger

	example    int // the one selected, or -1 if the list does not have the keys
	transcript transcript
}

func newSession(a *app, state interp.State) *session {
	a.withdraw()
	kept := new(past)
	a.withdraw = interp.WhenMemoryIsShort(kept.letGo)
	return &session{app: a, past: kept, state: state.Detached(), input: newInput(""), recall: loadRecall(a.options.HistoryFile), example: -1}
}

var (
	stepEntryKey    = bind("right", "→", "step through it")
	earlierEntryKey = bind("left", "←", "earlier sentence")
	completeKey     = bind("tab", "tab", "complete")
	olderKey        = bind("up,ctrl+p", "↑", "history")
	newerKey        = bind("down,ctrl+n", "↓", "history")
	pageKey         = bind("pgup,pgdown", "pgup", "scroll")
	endOfInputKey   = bind("ctrl+d", "ctrl+d", "quit")
	backspaceKey    = bind("backspace", "", "")
)

func (s *session) typing() bool { return true }

func (s *session) isEmpty() bool { return s.input.text() == "" && s.above == nil }

// stepThrough opens the debugger on the chosen entry.
func (s *session) stepThrough() {
	if r := s.past.at(s.chosen); r.trace != nil {
		s.debug(r.trace, r.start)
	} else {
		s.say("its steps were let go to make room · ↑ recalls it, to be run again")
	}
}

func (s *session) key(message tea.KeyMsg) {
	switch empty := s.isEmpty(); {
	case s.example >= 0 && s.exampleKey(message):
	case message.Paste:
		s.paste(string(message.Runes))
	case key.Matches(message, enterKey):
		s.endLine()
	case empty && key.Matches(message, interruptKey, endOfInputKey):
		s.quit()
	case key.Matches(message, interruptKey, escapeKey):
		s.abandon()
	case empty && key.Matches(message, completeKey):
		s.example = 0
	case key.Matches(message, completeKey):
		s.complete()
	case empty && key.Matches(message, stepEntryKey) && len(s.entries) > 0:
		s.stepThrough()
	case empty && key.Matches(message, earlierEntryKey) && len(s.entries) > 0:
		s.choose((s.chosen + len(s.entries) - 1) % len(s.entries))
	case key.Matches(message, olderKey):
		s.setText(s.recall.move(-1, s.text()))
	case key.Matches(message, newerKey):
		s.setText(s.recall.move(1, s.text()))
	case key.Matches(message, pageKey):
		s.transcript.turnPage(message.Type == tea.KeyPgDown)
	case key.Matches(message, backspaceKey) && s.input.text() == "" && s.above != nil:
		s.setText(strings.Join(s.above, "\n"))
	default:
		s.input.edit(message)
	}
}

func (s *session) text() string {
	return strings.Join(append(slices.Clip(s.above), s.input.text()), "\n")
}

func (s *session) setText(text string) {
	lines := strings.Split(text, "\n")
	last := len(lines) - 1
	if s.above = nil; last > 0 {
		s.above = lines[:last]
	}
	s.input.setText(lines[last])
}

func (s *session) edit(text string) {
	s.setText(strings.Trim(text, "\n"))
	s.screen, s.stepsNext, s.example = s, true, -1
}

// abandon clears the line. An edit that is given up goes back to the debugger, as does Esc on an empty line.
func (s *session) abandon() {
	switch {
	case s.stepsNext && len(s.entries) == 0 && s.origin != nil:
		s.screen, s.session = s.debugger, nil
	case s.stepsNext:
		s.screen = s.debugger
	case s.isEmpty() && s.origin != nil:
		s.screen, s.debugger = s.origin, s.origin
	}
	s.setText("")
	s.stepsNext = false
}

// paste puts many lines into one entry, which is run at once only if the paste ends its last line.
func (s *session) paste(text string) {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	before, after := s.input.halves()
	text, ended := strings.CutSuffix(text, "\n")
	s.setText(strings.Join(append(slices.Clip(s.above), before+text), "\n"))
	if s.input.setHalves(s.input.text(), after); ended {
		s.endLine()
	}
}

func (s *session) endLine() {
	script := interp.Script{Text: s.text()}
	if script.Unfinished() {
		s.setText(script.Text + "\n")
		return
	}
	s.setText("")
	if err := s.recall.add(script.Text); err != nil {
		s.complain(err)
	}
	s.run(script)
}

func (s *session) run(script interp.Script) {
	from, steps, forgotten := s.state, s.stepsNext, s.past.forgotten()
	s.stepsNext = false
	s.work("running", func(ctx context.Context) func() {
		e, r := entry{text: script.Text}, recording{trace: trace.Record(from, script)}
		var err error
		if r.start, err = r.trace.Start(ctx); err != nil {
			return func() {} // only blanks and comments
		}
		last := e.runToEnd(ctx, r, from)
		return func() {
			state, _ := last.State()
			s.state, s.entries = state.Detached(), append(s.entries, e)
			s.past.add(r)
			if gone := s.past.forgotten(); gone > forgotten {
				s.say(fmt.Sprintf("memory was short: %s can no longer be stepped · names are kept", oldest(gone)))
			}
			s.choose(len(s.entries) - 1)
			if last.Err != nil && last.Err.Exit {
				s.status = last.Err.Status
				s.quit()
			} else if steps {
				s.stepThrough()
			}
		}
	})
}

func oldest(count int) string {
	if count == 1 {
		return "the first entry"
	}
	return fmt.Sprintf("the first %d entries", count)
}

func (s *session) choose(entry int) { s.chosen, s.transcript.follows = entry, true }
