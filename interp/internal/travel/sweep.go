package travel

import "github.com/jstep/jstep/interp/internal/core"

// Sweep is one run through a part of a task, in search of a moment. It has a Lookout or a Sieve, or else seeks its Landing or the end of its Path.
type Sweep struct {
	// Route is where to resume the task, as for a core.Observer. Entries are the first events of the same levels.
	Route, Entries []core.Event
	// From is the first moment to look at, in the route's last level. To is the first not to, in the task's own.
	From, To core.Moment
	// Clock is that of the moment To, or zero if it is not known.
	Clock int64
	// IsTop says that the task is a script, all of whose own events are wanted.
	IsTop bool
	// Last asks for the last moment in place of the first.
	Last bool
	// IsThrifty observes only as much as the time spent running pays for.
	IsThrifty bool

	Lookout *Lookout
	// Along, if set, is the trail of an alarm that an earlier sweep has met.
	Along *core.Trail
	// Landing, if set, is what to seek, Along its trail. With a Lookout it makes the sweep a survey: see Finding.Shared.
	Landing *core.Landing
	Sieve   *Sieve
	// Path is the index of an event in each level, from the task's own down. If there is one, that event is the last to look at.
	Path []int
}

// Sieve looks at every event.
type Sieve struct {
	// Within reports whether to look inside an application.
	Within func(operator core.Value) bool
	// Matches is given each event, the one before it in its level, and the level's first. It must keep none of the pointers.
	Matches func(e, before, first *core.Event) bool
	// Wording, if set, has words that the text of any match has.
	Wording *Wording
	// Glances has a sieve with a Wording record no state, so that arrays go on changing in place. It misses
	// nothing, but may stop at an event that shows such an array for nothing. All that it finds is a Path.
	Glances bool
	// Budget, unless it is zero, is the number of events after which to give up.
	Budget int
}

// Finding is what came of a sweep.
type Finding struct {
	// Levels lead to the moment At, which is in the last of them. If nothing was found they lead
	// to the first moment that a sieve had no budget for, or else At is Endless and there is only the task's own.
	Levels  []Sighted
	At      core.Moment
	IsFound bool
	// Trail leads on to an alarm that is inside an application.
	Trail *core.Trail
	// Path and Trail stand in for all the rest if a sieve has glanced at a match.
	Path []int
	// Shared is what a survey finds: the calls that its landing may share with the first alarm after it or, for Last, the last before it.
	// It is zero if there is no alarm, and more than any if the landing is not met.
	Shared int
}

type sweeper struct {
	Sweep
	thread   *core.Thread
	driver   core.Driver
	observer *core.Observer
	levels   []*level // by depth
	sampler  sampler
	// isOpen is set once From has come.
	isOpen bool
	// halfway is the clock at which the distance to the goal's will have halved.
	goal, halfway int64

	found struct {
		level           *level
		at              core.Moment
		previous, event core.Event
		isMatch         bool
		trail           core.Trail
	}
	survey  survey
	sieved  int
	words   *wordFilter
	glances bool
}

// Run carries out the sweep on a thread that starts from the task's state, by calling run.
func (s Sweep) Run(t *core.Thread, run func(*core.Observer)) Finding {
	w := &sweeper{Sweep: s, thread: t, driver: core.DriverOf(t), goal: s.Clock}
	observer := &core.Observer{Yield: w.yield, Descend: w.descend, Skips: w.skipsUntil, Route: s.Route, GoesDeep: true}
	w.observer = observer
	var outer *level
	for depth, e := range s.Route {
		l := &level{outer: outer, first: s.Entries[depth], last: e}
		if outer != nil {
			l.call = outer.last
		}
		if e.Scene != nil {
			l.next = e.Index + 1
		}
		w.place(l, depth)
		w.levels, outer = append(w.levels, l), l
	}
	outer.hold()
	from := outer.first
	if outer.last.Scene != nil {
		from = outer.last
	}
	w.aim(outer, from.Clock)
	if s.Lookout != nil && s.Landing != nil {
		observer.Probe, observer.Descend = w.surveyor(from.State), nil
	} else if s.Lookout != nil {
		observer.Probe = s.Lookout.probe(t, from.State, w.alarm)
	}
	if s.Sieve != nil && s.Sieve.Wording != nil {
		w.words = newWordFilter(t, s.Sieve.Wording)
		if s.Sieve.Glances {
			w.glances, observer.Glance = true, w.words.willChange
		}
	}
	run(observer)
	found := w.finding()
	found.Shared = w.survey.shared
	return found
}

// place has a level head for its event of the Path, if it has one.
func (w *sweeper) place(l *level, depth int) {
	l.isOnPath = depth < len(w.Path) && (depth == 0 || l.outer.isOnPath && l.call.Index == w.Path[depth-1])
	if l.isOnPath {
		l.headFor(w.Path[depth])
	}
}

func (w *sweeper) aim(innermost *level, clock int64) {
	w.sampler = newSampler(w.thread, clock, len(w.Route))
	if w.IsThrifty {
		w.sampler.credit = 0
	}
	if w.IsThrifty || w.Path != nil {
		w.goal = 0
		return
	}
	if w.Along != nil {
		w.goal = w.Along.Clock
	}
	w.halfway = clock + (w.goal-clock)/2
	switch {
	case w.To < Endless:
		innermost.headFor(w.To.Index())
	case w.From < Endless:
		innermost.headFor(w.From.Index())
	}
}

func (w *sweeper) finding() Finding {
	f := &w.found
	switch own := w.levels[0]; {
	case f.level == nil && w.glances && !w.IsTop:
		return Finding{Levels: []Sighted{{new(level)}}, At: Endless}
	case f.level == nil:
		return Finding{Levels: own.path(own.previous, own.last), At: Endless}
	case w.glances:
		return Finding{Path: f.level.indices(f.at.Index()), Trail: new(f.trail)}
	}
	return Finding{Levels: f.level.path(f.previous, f.event), At: f.at, IsFound: f.isMatch, Trail: new(f.trail)}
}

// isWanted reports whether a moment of the innermost level lies from From on.
func (w *sweeper) isWanted(depth int, now core.Moment) bool {
	if !w.isOpen && (depth < len(w.Route)-1 || now >= w.From) {
		w.isOpen = true
		if w.Sieve != nil {
			w.observer.Skips = nil // it skips nothing from here on, but what it has rehearsed
		}
		if w.glances {
			w.observer.Rehearses = w.rehearses
		}
	}
	return w.isOpen
}

func (w *sweeper) note(l *level, at core.Moment, isMatch bool) {
	l.hold()
	w.found.level, w.found.at, w.found.isMatch = l, at, isMatch
}

// alarm is the lookout's cry.
func (w *sweeper) alarm() {
	depth, now, hasArrived := w.driver.Moment()
	switch {
	case !hasArrived || !w.isWanted(depth, now):
		return
	case depth == 0 && now >= w.To:
		panic(core.Abandoned)
	}
	w.note(w.levels[depth], now, true)
	if now.IsInside() {
		w.found.trail.Leave(w.thread)
	}
	if !w.Last {
		panic(core.Abandoned)
	}
}

// markEvery is how many events a sieve lets pass between the few that it keeps.
const markEvery = 1 << 12

// A deep recursion has too many levels to keep their early events, which are also the quickest to make again.
const deep, early = 128, 64

func (w *sweeper) yield(e *core.Event) (goesOn bool) {
	depth, now := e.Scene.Depth, core.MomentOf(e.Index)
	l, isTop := w.levels[depth], w.IsTop && depth == 0
	l.see(e)
	isWanted, endsPath := w.isWanted(depth, now), l.isOnPath && depth == len(w.Path)-1 && e.Index == l.goal
	if isTop || !w.glances && (depth < deep || e.Index >= early) && (w.Sieve == nil || !isWanted || e.Index >= markEvery && e.Index%markEvery < 4) {
		l.keep(isTop)
	}
	switch {
	case depth == 0 && now >= w.To:
		return false
	case endsPath && w.Lookout == nil && w.Sieve == nil:
		w.noteLatest(l, now, true)
	case w.Sieve == nil && e.Kind == core.Leave:
		w.sampler.settle(&l.pace)
	case w.Sieve != nil && isWanted && !w.sieve(l, now):
		return false
	}
	return !endsPath && (depth > 0 || now+1 < w.To)
}

func (w *sweeper) sieve(l *level, now core.Moment) (goesOn bool) {
	w.sieved++
	verdict := mayMatch
	if w.words != nil {
		verdict = w.words.judge(&l.last, &l.previous, &l.first)
	}
	isMatch := verdict == cannotTell || verdict == mayMatch && w.Sieve.Matches(&l.last, &l.previous, &l.first)
	if !isMatch && w.sieved != w.Sieve.Budget {
		return true
	}
	if !isMatch {
		now++
	}
	w.noteLatest(l, now, isMatch)
	if w.glances {
		w.found.trail.Leave(w.thread)
	}
	return isMatch && w.Last
}

func (w *sweeper) noteLatest(l *level, at core.Moment, isMatch bool) {
	w.note(l, at, isMatch)
	w.found.previous, w.found.event = l.previous, l.last
}
