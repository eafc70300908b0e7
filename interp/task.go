package interp

import (
	"context"
	"io"
	"iter"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/world/host"
)

// Task is a run that can be watched: a script, or the inside of one application.
// It can be watched any number of times, and has its effects once.
type Task struct {
	from   State
	script *core.Listing
	before core.Event // the event after which the application runs, if there is no script
}

// Begin returns the task of running a script. An error ends it.
func (s State) Begin(script Script) Task {
	return Task{from: s.at(s.state.Journalled()), script: s.program(script)}
}

func (task Task) run(t *core.Thread, observer *core.Observer) {
	if task.script == nil {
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
		observer := &core.Observer{Yield: func(e core.Event) bool { return yield(Event{e}) }}
		if descend != nil {
			observer.Descend = func(depth int, a core.Application) bool {
				return descend(depth, Value{value: a.Operator, settings: t.Settings()})
			}
		}
		task.run(t, observer)
	}
}

// Stepper runs a task one event at a time. It must be closed.
type Stepper struct {
	thread  *core.Thread
	next    func() (core.Event, bool)
	stop    func()
	ctx     context.Context
	release func() bool
}

// Stepper returns a stepper that stands before the task's first event.
func (task Task) Stepper() *Stepper {
	t := core.NewThread(task.from.language, task.from.host, task.from.state)
	s := &Stepper{thread: t, release: func() bool { return false }}
	s.next, s.stop = iter.Pull(func(yield func(core.Event) bool) {
		// An event with no scene says that the run is suspended in the middle of its work.
		driver := core.DriverOf(t)
		suspend := func() {
			driver.Signal.Store(false)
			if !yield(core.Event{}) {
				panic(core.Abandoned)
			}
		}
		driver.OnSignal = suspend
		driver.BeforeChange = func(change core.Change) {
			for stopsBefore(s.ctx, change) {
				suspend()
			}
		}
		driver.Await = func(op host.Op, wait *host.Wait) bool { return await(s.ctx, t, op, wait) }
		task.run(t, &core.Observer{Yield: yield})
	})
	return s
}

// Next runs on to the next event, and returns io.EOF after the last. If the
// context ends first it returns the context's error, and a later call goes on from there.
func (s *Stepper) Next(ctx context.Context) (Event, error) {
	if ctx != s.ctx {
		s.release()
		s.ctx, s.release = ctx, context.AfterFunc(ctx, func() { core.DriverOf(s.thread).Signal.Store(true) })
	}
	for ctx.Err() == nil {
		switch e, ok := s.next(); {
		case !ok:
			return Event{}, io.EOF
		case e.Scene != nil:
			return Event{e}, nil
		}
	}
	return Event{}, ctx.Err()
}

// Close abandons the run.
func (s *Stepper) Close() {
	s.release()
	s.stop()
}
