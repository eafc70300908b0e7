package trace

import (
	"context"
	"fmt"
	"sync/atomic"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/interp/output"
)

// liveRun is a run that the interpreter carries out on demand.
type liveRun struct {
	task  interp.Task
	depth int
	// caller is the state from which an application is made.
	caller interp.State
	// shared by all the runs of a trace
	recorder *recorder
}

func (r liveRun) open() level {
	l := &liveLevel{run: r, store: store{chunks: map[int][]interp.Event{}}}
	enrol(l)
	return l
}

func (r liveRun) walk(ctx context.Context, descend descent, visit func(Step) bool) error {
	var levels []walkedLevel
	var events func(int, interp.Value) bool
	if descend != nil {
		events = func(depth int, operator interp.Value) bool {
			value := Value{live: operator}
			return hasInside(value) && descend(r.depth+depth, value)
		}
	}
	for event := range r.task.Events(ctx, events) {
		if event.Depth() == len(levels) {
			level := walkedLevel{run: r, first: event}
			level.run.depth += len(levels)
			if len(levels) > 0 {
				level.run.caller, _ = levels[len(levels)-1].last.State()
			}
			levels = append(levels, level)
		}
		levels = levels[:event.Depth()+1]
		here := &levels[event.Depth()]
		step := here.run.step(event, here.first, here.last)
		here.last = step.alone()
		if !visit(step) {
			break
		}
	}
	return nil
}

type walkedLevel struct {
	run   liveRun
	first interp.Event
	last  *Step
}

// alone returns a copy that does not keep the steps before it alive.
func (s Step) alone() *Step {
	s.before = nil
	if s.Application != nil {
		a := *s.Application
		a.step, s.Application = &s, &a
	}
	return &s
}

// hasInside leaves out the primitive modifiers, which only build a verb.
func hasInside(operator Value) bool {
	return !operator.live.IsPrimitiveModifier()
}

// stepAfter makes the step of an event, given the one before it, if any, and its level's first.
func (r liveRun) stepAfter(e, previous, first interp.Event) Step {
	if e.Index() == 0 || previous == noEvent {
		return r.step(e, first, nil)
	}
	return r.step(e, first, r.step(previous, first, nil).alone())
}

func (r liveRun) step(e, first interp.Event, before *Step) Step {
	s := Step{
		Kind: e.Kind(), Index: e.Index(), Depth: r.depth, Rule: e.Rule(), Height: e.Height(),
		Source: e.Source(), Err: e.Err(), before: before,
	}
	s.record = &liveRecord{e, first, r.caller, s.Depth, r.recorder}
	s.Next, s.NextFirst, s.NextLast = e.NextRule()
	_, s.Queued, _ = e.Sentence()
	s.Result.live, s.Assigned = e.Result()
	if _, operator, ok := e.Inside(); ok && hasInside(Value{live: operator}) {
		s.pending.live = operator
	}
	s.Application = applicationOf(e)
	if before != nil {
		s.entry = before.entry
	} else {
		s.entry = applicationOf(first)
	}
	if special, defined, ok := e.Departure(); ok {
		s.Note = fmt.Sprintf("J has special code for this verb, which gives %s. The steps of its definition gave %s.", special, defined)
	}
	if s.Application != nil {
		s.Application.step = new(s)
	}
	return s
}

func applicationOf(e interp.Event) *Application {
	a, ok := e.Application()
	if !ok {
		return nil
	}
	return &Application{
		Operator: Value{live: a.Operator}, X: Value{live: a.X}, Y: Value{live: a.Y},
		Via: a.Via, Homes: a.Homes, XFrame: a.XFrame, YFrame: a.YFrame,
		Role: a.Part.Role, Operand: a.Part.Operand, Index: a.Part.Index, Of: a.Part.Of,
	}
}

type liveRecord struct {
	event, first interp.Event
	caller       interp.State
	depth        int
	recorder     *recorder
}

// parsed is a sentence with its words worked out.
type parsed struct {
	from interp.Sentence
	Sentence
}

// sentenceCache holds the latest sentence at each of a few depths, as most steps share theirs with the one before.
type sentenceCache [8]atomic.Pointer[parsed]

func (r *liveRecord) sentence() *Sentence {
	from, _, ok := r.event.Sentence()
	if !ok {
		return nil
	}
	slot := &r.recorder.sentences[r.depth%len(r.recorder.sentences)]
	known := slot.Load()
	if known == nil || known.from != from {
		known = &parsed{from, Sentence{from.Text(), from.Words()}}
		slot.Store(known)
	}
	return &known.Sentence
}

func (r *liveRecord) stack(limit int) []Item {
	items := make([]Item, 0, min(limit, r.event.Height()))
	for item := range r.event.Stack() {
		if len(items) == limit {
			break
		}
		items = append(items, Item{item.Class, Value{live: item.Value}, item.First, item.Last, item.Made})
	}
	return items
}

func (r *liveRecord) scope() scope { return liveScope{r.event.State()} }

func (r *liveRecord) account(s Step) string {
	if s.Kind == interp.Control {
		return controlAccount(s, r.event.Account())
	}
	return account(s)
}

func (r *liveRecord) shown() string {
	if result, _ := r.event.Result(); result.Exists() && r.depth == 0 {
		return result.String()
	}
	return ""
}

func (r *liveRecord) inside() (run, error) {
	task, _, _ := r.event.Inside()
	return liveRun{task, r.depth + 1, r.event.State(), r.recorder}, nil
}

func (r *liveRecord) marks(precise bool) (marks Marks) {
	entry, _ := r.first.Application()
	result, _ := r.event.Result()
	markedAtomsOf(r.event).locate(&marks, Value{live: entry.X}, Value{live: entry.Y}, Value{live: result},
		func(noun Value, atoms interp.Region) interp.Rect {
			return r.recorder.locate(noun.Precise(precise).shownLive(), atoms)
		})
	return marks
}

type liveScope struct{ interp.State }

func (s liveScope) names() []Name            { return sortNames(namesOf(s.Names())) }
func (s liveScope) lookup(name string) Value { return Value{live: s.Lookup(name)} }
func (s liveScope) locale() string           { return s.Locale() }
func (s liveScope) log() *output.Log         { return s.Log() }

func (s liveScope) caughtUp(call Step) scope {
	state, _ := call.State()
	return liveScope{s.CaughtUp(state)}
}

func namesOf(bindings []interp.Binding) []Name {
	names := make([]Name, len(bindings))
	for i, b := range bindings {
		names[i] = Name{Name: b.Name, Value: Value{live: b.Value}, Private: b.Private, Inherited: b.Inherited}
	}
	return names
}

// event returns the step's event, or noEvent in a replay.
func (s Step) event() interp.Event {
	switch record := s.record.(type) {
	case *liveRecord:
		return record.event
	case *waiting:
		return Step{record: record.record}.event()
	}
	return noEvent
}
