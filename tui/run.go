// Package tui is the debugger's screen: keys in, panes out.
//
// The root model, app, only routes messages to one of two screens. The session
// is a prompt with a transcript. The debugger turns keys into the moves of a
// trace.Debugger, and draws where they lead. Each pane has a file and is handed what it
// shows, in panes.go; bands.go chooses the panes that suit the step.
//
// Anything that may run J goes to the worker, which runs one job at a time off
// the UI's goroutine and hands back a change to apply. A quick job is waited
// for, so a step is one update; a slow one gets a spinner and can be stopped.
package tui

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/themes"
	"github.com/jstep/jstep/trace"
)

// Options say what the debugger opens with.
type Options struct {
	// Trace is what to step through. With none, the prompt opens, in State.
	Trace *trace.Trace
	State interp.State
	// Reload, if set, makes the trace afresh from its file.
	Reload func(context.Context) (*trace.Trace, error)
	// Input, if set, is the standard input that Reload gives the program.
	Input *interp.Input
	// Reverse starts at the end and plays backwards.
	Reverse bool
	Theme   themes.Theme
	// Timeout, if not zero, stops any one piece of work that takes longer.
	Timeout time.Duration
	// HistoryFile, if set, keeps what is typed at the prompt between runs. The debugger's prompts have files beside it.
	HistoryFile string
}

// ExitError is the status with which a sentence typed at the prompt asked to exit.
type ExitError int

func (e ExitError) Error() string { return "the program asked to exit" }

// Run takes over the terminal until the user quits. Keys come from the terminal even if standard input is not one.
func Run(options Options) error {
	// Bold and reverse video are no colours, so they stay even where the monochrome theme is in use.
	lipgloss.SetColorProfile(min(termenv.NewOutput(os.Stdout, termenv.WithUnsafe()).ColorProfile(), termenv.ANSI))
	a, err := newApp(options)
	if err != nil {
		return err
	}
	defer func() { a.withdraw() }()
	a.copy = clipboardOf(os.Stdout)
	hungUp, stop := signal.NotifyContext(context.Background(), syscall.SIGHUP, syscall.SIGQUIT)
	defer stop()
	_, err = tea.NewProgram(a, tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithContext(hungUp)).Run()
	a.worker.wind()
	switch {
	case errors.Is(err, tea.ErrInterrupted) || hungUp.Err() != nil:
		return nil
	case err == nil && a.status != 0:
		return ExitError(a.status)
	}
	return err
}
