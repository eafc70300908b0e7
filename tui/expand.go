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

func (d *debugger) toggleExpanded() {
	d.value.expanded = !d.value.expanded
	before := len(d.tree.branches)
	d.tree.follow(d.cursor, d.value.expanded)
	value, _ := d.value.subject(d)
	switch {
	case d.isShown(&d.tree) && len(d.tree.branches) != before:
	case !d.value.expanded:
		d.say("verbs keep their names")
	case value.Exists() && value.Class() != interp.Noun && d.value.expansion.isNews():
		d.revealValue("")
	default:
		d.say("no verb here has a name to expand · later ones will be")
	}
}
