package interp

import (
	"context"
	"io"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/world/host"
)

// Input is a standard input that is kept as it is read. Each state knows how far it has read, so an
// earlier state, or a fresh J with the same Input, gets the same text again.
type Input struct{ tape *host.Tape }

// NewInput returns the input that comes from a source. With none, it is typed: see WhenAsked.
func NewInput(source io.Reader) *Input { return &Input{host.NewTape(source)} }

// IsTyped reports whether the input is typed, and some of it has been.
func (in *Input) IsTyped() bool { return in != nil && in.tape.IsTyped() }

// Clear lets a fresh J that is given the input ask for all of it again. States that have it already are not changed.
func (in *Input) Clear() { in.tape = host.NewTape(nil) }

// Question is a program waiting for typed input.
type Question struct {
	// Whole reports that it wants all of the input, and not one line.
	Whole bool
	// Output is the last lines that it has printed.
	Output string

	wait *host.Wait
}

// questionLines is more than a screen has room for.
const questionLines = 200

// Type adds text to the input. A line needs its line feed.
func (q Question) Type(text string) { q.wait.Typed.Add([]byte(text), nil) }

// End says that there is no more input.
func (q Question) End() { q.wait.Typed.Add(nil, io.EOF) }

// IsAnswered reports whether anything has been typed since the question was asked.
func (q Question) IsAnswered() bool {
	select {
	case <-q.wait.Changed:
		return true
	default:
		return false
	}
}

type askerKey struct{}

// WhenAsked returns a context under which a run that needs typed input calls ask, on its own goroutine, and
// then waits. It asks again if what is typed is not enough. Under any other context there is no keyboard.
func WhenAsked(ctx context.Context, ask func(Question)) context.Context {
	return context.WithValue(ctx, askerKey{}, ask)
}

// await waits for input until the context ends, which it treats as any other work does.
func await(ctx context.Context, t *core.Thread, op host.Op, wait *host.Wait) bool {
	if wait.Typed != nil && ctx.Err() == nil {
		ask, ok := ctx.Value(askerKey{}).(func(Question))
		if !ok {
			return false
		}
		ask(Question{op == host.ReadInput, core.SessionOf(t).Printed().Last(questionLines).Text(), wait})
	}
	select {
	case <-wait.Changed:
	case <-ctx.Done():
		core.DriverOf(t).OnSignal()
	}
	return true
}
