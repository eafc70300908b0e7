package interp

import (
	"context"
	"iter"

	"github.com/jstep/jstep/interp/internal/core"
)

// Task is a run that can be watched: a script, or the inside of one application.
// It can be watched any number of times, and has its effects once.
type Task struct {
	from    State
	script  *core.Listing
	before  core.Event // the event after which the application runs, if there is no script
	special *core.Special
}

// Begin returns the task of running a script. An error ends it.
func (s State) Begin(script Script) Task {
	return Task{from: s.at(s.state.Journalled()), script: s.program(script)}
}

func (task Task) run(t *core.Thread, observer *core.Observer) {
	if task.script == nil {
		observer.Special = task.special
		core.DriverOf(t).ObserveInside(observer, &task.before)
		return
	}
	core.DriverOf(t).Observe(observer, func() {
		parser := core.ParserOf(t)
		parser.RunProgram(task.script, func(text string, origin core.Origin) {
			if s := parser.Compile(text, origin); len(s.Tokens) > 1 {
				parser.EvalForDisplay(s)
			}
		})
	})
}

// Events runs the task, yielding each event as it happens. When the context
// ends, so does the task, with an error event. Descend, if not nil, is asked
// about each application; if it agrees, the events inside come next, one deeper.
func (task Task) Events(ctx context.Context, descend func(depth int, operator Value) bool) iter.Seq[Event] {
	return func(yield func(Event) bool) {
		t, release := task.from.thread(ctx)
		defer release()
		observer := &core.Observer{Yield: func(e *core.Event) bool { return yield(Event{*e}) }}
		if descend != nil {
			observer.Descend = func(depth int, a core.Application) bool {
				return descend(depth, Value{value: a.Operator, settings: t.Settings()})
			}
		}
		task.run(t, observer)
	}
}
