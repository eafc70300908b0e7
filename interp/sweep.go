package interp

import (
	"context"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/travel"
)

// Moment orders what happens in a task: each event, and then the inside of the application that follows it.
type Moment int

// Endless is a moment that no task reaches.
const Endless = Moment(travel.Endless)

// MomentOf returns the moment of the event with an index. One more is that of its application.
func MomentOf(index int) Moment { return Moment(core.MomentOf(index)) }

// Index returns the index of the moment's event.
func (m Moment) Index() int { return core.Moment(m).Index() }

// IsInside reports whether the moment is that of an application.
func (m Moment) IsInside() bool { return core.Moment(m).IsInside() }

// Sweep is a run through a part of a task, in search of a moment. It has a Lookout, and goes
// at nearly full speed, or a Sieve, or else seeks its Landing or the end of its Path.
type Sweep struct {
	// Route is where to start: an event of the task, one of the application that follows it, and so on. The last
	// is as for Task.StepperAfter. Entries are the first events of the same levels.
	Route, Entries []Event
	// From is the first moment to look at, in the route's last level. To is the first not to, in the task's own.
	From, To Moment
	// Path, if set, has the index of an event in each level, from the task's own down. That event is the last to look at.
	Path []int
	// Clock is the Event.Clock at To, or zero if that is not known.
	Clock int64
	// Last asks for the last moment in place of the first.
	Last bool
	// IsThrifty suits one of very many short sweeps. It leaves fewer events to resume from.
	IsThrifty bool

	Lookout *Lookout
	// Along has the sweep go down to an alarm that an earlier one raised inside an application.
	Along Trail
	// Landing has the sweep go down to the moment at which that is called. With a Lookout it makes
	// the sweep a survey, which observes nothing below the task's own level: see Finding.Shared.
	Landing Landing
	Sieve   *Sieve
}

// Trail is the calls that were under way at an alarm. The zero Trail leads nowhere.
type Trail struct{ trail *core.Trail }

// Trail leads to where the error of a Fail event arose, if that is known.
func (e Event) Trail() Trail {
	if e.Kind() != Fail {
		return Trail{}
	}
	return Trail{e.event.Detail.Failure.Trail}
}

// Lookout says what to raise an alarm for. It is raised at each event that is wanted, or else
// inside the application that holds it. It may also be raised for nothing.
type Lookout struct {
	// Lines of a Source and FileLines are asked about. Covers reports whether the start of a
	// pass through one is wanted: always, or if its definition was called by one of some simple names. See Turn.
	Lines, FileLines []int
	Covers           func(Source) (always bool, ifCalled []string)
	// Verbs are those whose Enter is wanted, by name or written out. Holds reports whether a verb may have one of the latter in it.
	Verbs []string
	Holds func(verb Value) bool
	// Rules are those whose Fire is wanted.
	Rules []Rule
	// Assigned are the names whose assignments are wanted.
	Assigned []string
	// Errors wants every Fail, and NewErrors those at which an error arises.
	Errors, NewErrors bool

	// At most one of the rest may be set.

	// Conditions are sentences. The events that change names and leave one of them true are wanted.
	Conditions []string
	// Name wants the events at which it takes a value. See Task.Follow.
	Name Followed
	// Writes wants the event at which State.Writes reaches it.
	Writes int64
}

// Sieve looks at every event.
type Sieve struct {
	// Within reports whether to look inside an application.
	Within func(operator Value) bool
	// Matches is given each event, with the one before it in its level and the level's first.
	Matches func(e, before, first Event) bool
	// Wording, if set, has words that the text of any match has.
	Wording *Wording
	// Glances makes a sieve with a Wording quicker, above all where arrays change in place. What it finds is then only a Path, and an alarm.
	Glances bool
	// Budget, unless it is zero, is the number of events after which to give up.
	Budget int
}

// Wording spares a sieve the events whose text cannot have some words, without asking for that text. For that, two
// texts must differ only in their values and counts if their events differ only in the atoms and lengths of nouns, and in counts.
type Wording struct {
	// Words are each a run of letters and digits, or one other character. Only the first few are used.
	Words []string
	// Of gives the text of an event, and Written all the ways in which such a text may write or describe a value.
	Of      func(e, before, first Event) string
	Written func(Value) string
}

// Finding is what came of a sweep.
type Finding struct {
	// Levels lead from the task's own to the one that has the moment At. If nothing is found, At is the
	// first that a sieve had no budget for, or else Endless.
	Levels  []Sighted
	At      Moment
	IsFound bool
	Trail   Trail
	// Path, with Trail, stands in for all the rest if a sieve has glanced at a match. It is for another sweep to follow.
	Path []int
	// Shared is what a survey finds: the calls that its landing may share with the first alarm after it or, for Last, the
	// last before it. It is zero if there is no alarm, and more than any if the landing is not met. See Landing.Calls.
	Shared int
}

// Sighted is what a sweep has seen of a level.
type Sighted struct{ sighted travel.Sighted }

// Events are in no order. They include the first, and the next level's Call and the one before it, unless the route had those.
func (s Sighted) Events() (events []Event) {
	for e := range s.sighted.Events {
		events = append(events, Event{*e})
	}
	return events
}

// Call returns the event of the level above after which this one runs, and the one before that, if the sweep has seen it.
func (s Sighted) Call() (call, before Event) {
	e, previous := s.sighted.Call()
	return Event{e}, Event{previous}
}

// Sweep runs a part of the task. What it finds is of no use if the context has ended.
func (task Task) Sweep(ctx context.Context, s Sweep) Finding {
	t, release := task.from.thread(ctx)
	defer release()
	value := func(v core.Value) Value { return Value{value: v, settings: t.Settings()} }
	inner := travel.Sweep{
		Route: coreEvents(s.Route), Entries: coreEvents(s.Entries), From: core.Moment(s.From), To: core.Moment(s.To),
		Clock: s.Clock, IsTop: task.script != nil, Last: s.Last, IsThrifty: s.IsThrifty, Along: s.Along.trail, Path: s.Path,
	}
	if inner.Landing = s.Landing.landing; s.Lookout == nil && inner.Landing != nil {
		inner.Along = s.Landing.trail
	}
	if s.Lookout != nil {
		inner.Lookout = s.Lookout.inner(value)
	} else if s.Sieve != nil {
		inner.Sieve = s.Sieve.inner(value)
	}
	found := inner.Run(t, func(observer *core.Observer) { task.run(t, observer) })
	finding := Finding{At: Moment(found.At), IsFound: found.IsFound, Trail: Trail{found.Trail}, Shared: found.Shared, Path: found.Path}
	for _, level := range found.Levels {
		finding.Levels = append(finding.Levels, Sighted{level})
	}
	return finding
}

func coreEvents(events []Event) []core.Event {
	inner := make([]core.Event, len(events))
	for i, e := range events {
		inner[i] = e.event
	}
	return inner
}

func (l *Lookout) inner(value func(core.Value) Value) *travel.Lookout {
	inner := &travel.Lookout{
		Lines: l.Lines, FileLines: l.FileLines, Verbs: l.Verbs, Assigned: l.Assigned, Errors: l.Errors, NewErrors: l.NewErrors,
		Conditions: l.Conditions, Name: travel.Followed(l.Name), Writes: l.Writes,
		Holds: func(verb *core.Verb) bool { return l.Holds(value(verb)) },
	}
	for _, rule := range l.Rules {
		inner.Rules = append(inner.Rules, grammar.Rule(rule))
	}
	if l.Covers != nil {
		inner.Covers = func(origin core.Origin) (bool, []string) { return l.Covers(sourceAt(origin)) }
	}
	return inner
}

func (s *Sieve) inner(value func(core.Value) Value) *travel.Sieve {
	inner := &travel.Sieve{
		Within:  func(operator core.Value) bool { return s.Within(value(operator)) },
		Matches: func(e, before, first *core.Event) bool { return s.Matches(Event{*e}, Event{*before}, Event{*first}) },
		Glances: s.Glances, Budget: s.Budget,
	}
	if w := s.Wording; w != nil {
		inner.Wording = &travel.Wording{
			Words:   w.Words[:min(len(w.Words), travel.MaxWords)],
			Of:      func(e, before, first *core.Event) string { return w.Of(Event{*e}, Event{*before}, Event{*first}) },
			Written: func(v core.Value) string { return w.Written(value(v)) },
		}
	}
	return inner
}
