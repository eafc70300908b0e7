package tui

import (
	"context"
	"strings"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

// entry is what was typed, and what came of it.
type entry struct {
	text   string
	answer []answerLine
}

type answerLine struct {
	text    string
	isError bool
}

// maxKeptBytes is more of a line than any screen shows.
const maxKeptBytes = 4096

// runToEnd collects what J's console would print for the entry, and returns its last step.
func (e *entry) runToEnd(ctx context.Context, r recording, before interp.State) trace.Step {
	defer r.trace.Close()
	say := func(text string, isError bool) {
		for _, text := range lastLines(text, maxKeptLines) {
			e.answer = append(e.answer, answerLine{strings.Clone(text[:min(len(text), maxKeptBytes)]), isError})
		}
		e.answer = e.answer[max(0, len(e.answer)-maxKeptLines):]
	}
	for at := r.start; ; {
		var err error
		at, err = at.Scan(ctx, 1, func(s trace.Step) bool { return s.Result.Exists() })
		step := at.Step()
		state, _ := step.State()
		say(state.OutputSince(before), false)
		switch before = state; {
		case err != nil:
			say("|"+wasStopped(err), true)
			return step
		case step.Err != nil:
			say(step.Err.Report(), true)
		case !step.Assigned:
			say(step.Shown(), false)
		}
		if at.AtEnd() {
			return step
		}
	}
}
