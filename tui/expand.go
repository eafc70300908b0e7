package tui

import (
	"context"
	"time"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

// expansion remembers the last value that had its names expanded.
type expansion struct {
	step     trace.Step
	from, to trace.Value
	err      error
}

// expansionTime keeps a verb whose expansion is enormous from holding up the screen.
const expansionTime = 100 * time.Millisecond

func (e *expansion) of(s trace.Step, value trace.Value) trace.Value {
	if value != e.from || !s.SameNames(e.step) {
		ctx, cancel := context.WithTimeout(context.Background(), expansionTime)
		defer cancel()
		*e = expansion{step: s, from: value}
		e.to, e.err = s.Expand(ctx, value)
	}
	return e.to
}

// isNews reports whether the expansion shows anything that the value did not.
func (e *expansion) isNews() bool {
	return e.err != nil || e.to.Line(trace.MaxLine) != e.from.Line(trace.MaxLine) || rowsOf(e.to) != rowsOf(e.from)
}

func rowsOf(value trace.Value) int {
	rows, _ := value.View(interp.Linear).Size()
	return rows
}
