package core

import (
	"errors"
	"io"
	"sync"
	"sync/atomic"
	"syscall"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/host"
)

// entry is a place in the journal of effects. The first thread to get there
// carries out the next effect, and later ones read its reply.
type entry struct {
	once   sync.Once
	done   atomic.Bool
	reply  host.Reply
	change Change
	next   *entry
}

// Change is what an effect does to a file. The zero Change is none.
type Change struct{ Action, Path string }

// Printed is a piece of output and all that came before it.
type Printed struct {
	Text   string
	Before *Printed
}

// Printed returns the output so far. It is kept only while there is a journal.
func (s *State) Printed() *Printed { return s.printed }

// Journalled returns the state with an empty journal, as the start of a run that may be repeated.
func (s *State) Journalled() *State {
	state := *s
	state.journal = new(entry)
	return &state
}

// Effect has the host carry out a request, unless an earlier run from the same state already has.
func (t *Thread) Effect(request host.Request) host.Reply {
	request.Directory = t.Settings.Directory
	e, change := t.journal, Change{request.Action(), request.Path}
	if change.Action != "" && t.BeforeChange != nil && (e == nil || !e.done.Load()) {
		t.BeforeChange(change)
	}
	if e == nil {
		return t.Host.Do(request)
	}
	e.once.Do(func() {
		e.reply, e.change, e.next = t.Host.Do(request), change, new(entry)
		e.done.Store(true)
	})
	t.journal = e.next
	if request.Op == host.Print || request.Op == host.PrintError {
		t.printed = &Printed{Text: request.Data, Before: t.printed}
	}
	return e.reply
}

// Write prints text. A run that cannot print is over: quietly if its reader has only stopped listening.
func (t *Thread) Write(text string) {
	if text == "" {
		return
	}
	switch err := t.Effect(host.Request{Op: host.Print, Data: text}).Err; {
	case err == nil:
	case errors.Is(err, syscall.EPIPE) || errors.Is(err, io.ErrClosedPipe):
		panic(&fault.Error{Kind: fault.Exit, Detail: "standard output is closed", Fatal: true})
	default:
		panic(&fault.Error{Kind: fault.Interface, Detail: "the output cannot be written: " + err.Error(), Fatal: true})
	}
}

// Changes returns what the runs from this state have done to files so far.
func (s *State) Changes() (changes []Change) {
	for e := s.journal; e != nil && e.done.Load(); e = e.next {
		if e.change.Action != "" {
			changes = append(changes, e.change)
		}
	}
	return changes
}

// Unjournalled returns the state with no journal, as the start of a run that happens once.
func (s *State) Unjournalled() *State {
	state := *s
	state.journal = nil
	return &state
}

// Detached returns the state without its hold on the past: the output, and the values around the last error.
func (s *State) Detached() *State {
	state := *s
	state.printed, state.LastError = nil, s.LastError.bare()
	return &state
}

// HasJournal reports whether effects are journalled, and output kept.
func (s *State) HasJournal() bool { return s.journal != nil }
