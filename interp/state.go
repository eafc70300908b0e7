package interp

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/dialect"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/host"
	"github.com/jstep/jstep/interp/internal/vocabulary"
)

// Options set up a fresh J. The zero value is J 9.7 with no keyboard, whose output is only kept, for State.Output.
type Options struct {
	// Dialect is one of Dialects, or empty for the first.
	Dialect        string
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	// NoFiles gives programs an empty file system in memory, and no console, in place of the machine's.
	NoFiles bool
}

// Dialects returns the names of the versions of J, the default first.
func Dialects() []string {
	var names []string
	for _, d := range dialect.All {
		names = append(names, d.Name)
	}
	return names
}

// State is a J session at one moment. States are equal if they are the same moment.
type State struct {
	language *core.Language
	host     host.Host
	state    *core.State
}

// New returns the state of a fresh J.
func New(options Options) (State, error) {
	chosen := slices.Index(Dialects(), cmp.Or(options.Dialect, dialect.Modern.Name))
	if chosen < 0 {
		return State{}, fmt.Errorf("unknown dialect %q: choose from %s", options.Dialect, strings.Join(Dialects(), ", "))
	}
	var outside host.Host = &host.System{
		Stdin: options.Stdin, Stdout: cmp.Or(options.Stdout, io.Discard), Stderr: cmp.Or(options.Stderr, io.Discard),
	}
	if options.NoFiles {
		outside = new(host.Memory)
	}
	state := core.NewState()
	if options.Stdout == nil {
		state = state.Journalled()
	}
	return State{vocabulary.Language(dialect.All[chosen]), outside, state}, nil
}

// thread returns a thread that starts from the state and fails when the context ends.
func (s State) thread(ctx context.Context) (t *core.Thread, release func() bool) {
	t = core.NewThread(s.language, s.host, s.state)
	t.OnSignal = func() { panic(stopped(ctx)) }
	t.BeforeChange = func(change core.Change) {
		if stopsBefore(ctx, change) {
			panic(stopped(ctx))
		}
	}
	if ctx.Err() != nil {
		t.Signal.Store(true)
	}
	return t, context.AfterFunc(ctx, func() { t.Signal.Store(true) })
}

func stopped(ctx context.Context) *fault.Error {
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return &fault.Error{Kind: fault.TimeLimit, Detail: "the time allowed has run out", Fatal: true}
	}
	return &fault.Error{Kind: fault.Interrupt, Fatal: true}
}

func (s State) at(state *core.State) State { return State{s.language, s.host, state} }

// Output returns the last lines printed on the way to this state, or all if lines is negative.
// What Run has written to Options.Stdout is not among them.
func (s State) Output(lines int) string {
	var pieces []string
	for p, seen := s.state.Printed(), 0; p != nil && (lines < 0 || seen <= lines); p = p.Before {
		pieces, seen = append(pieces, p.Text), seen+strings.Count(p.Text, "\n")
	}
	slices.Reverse(pieces)
	text := strings.Join(pieces, "")
	start := len(strings.TrimSuffix(text, "\n"))
	for ; lines > 0 && start >= 0; lines-- {
		start = strings.LastIndexByte(text[:start], '\n')
	}
	if lines < 0 || text == "" {
		return text
	}
	return text[min(start+1, len(text)):]
}

// Detached returns the state with the same names and settings, but without what only its past needs, such as its Output.
func (s State) Detached() State { return s.at(s.state.Detached()) }

// OutputSince returns what has been printed between an earlier state of the same run and this one.
func (s State) OutputSince(earlier State) string {
	var pieces []string
	for p := s.state.Printed(); p != nil && p != earlier.state.Printed(); p = p.Before {
		pieces = append(pieces, p.Text)
	}
	slices.Reverse(pieces)
	return strings.Join(pieces, "")
}
