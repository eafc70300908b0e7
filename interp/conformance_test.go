package interp

import (
	"errors"
	"strings"
	"testing"
)

// sentences splits input into the pieces that the console would run one at a time.
func sentences(input string) (scripts []Script) {
	var pending Script
	for line := range strings.Lines(input) {
		pending.Text += line
		if !pending.Unfinished() {
			scripts, pending = append(scripts, pending), Script{}
		}
	}
	return append(scripts, pending)
}

func runUnobserved(t *testing.T, from State, input string) (State, string) {
	var printed strings.Builder
	for _, script := range sentences(input) {
		after, err := from.Run(t.Context(), script, RunOptions{Print: true})
		printed.WriteString(after.OutputSince(from))
		if failure, ok := errors.AsType[*Error](err); ok {
			printed.WriteString(failure.Report())
		}
		from = after
	}
	return from, printed.String()
}

// runAtFullDepth steps into every application.
func runAtFullDepth(t *testing.T, from State, input string) (State, string) {
	var printed strings.Builder
	for _, script := range sentences(input) {
		for event := range from.Begin(script).Events(t.Context(), func(int, Value) bool { return true }) {
			if event.Depth() > 0 {
				continue
			}
			printed.WriteString(event.State().OutputSince(from))
			from = event.State()
			if result, assigned := event.Result(); result.Exists() && !assigned {
				printed.WriteString(result.console())
			} else if event.Kind() == Fail {
				printed.WriteString(event.Err().Report())
			}
		}
	}
	return from, printed.String()
}

func TestAgreesWithJ(t *testing.T) {
	checkSessions(t, readSessions(t, "conformance", "transcripts"), "", runUnobserved)
}

func TestAgreesWithJAtFullDepth(t *testing.T) {
	checkSessions(t, readSessions(t, "conformance"), "", runAtFullDepth)
}

func TestOlderDialects(t *testing.T) {
	for _, dialect := range Dialects()[1:] {
		sessions := readSessions(t, "dialects/"+dialect)
		checkSessions(t, sessions, dialect, runUnobserved)
		checkSessions(t, sessions, dialect, runAtFullDepth)
	}
}
