package trace

import (
	"context"
	"slices"
	"time"

	"github.com/jstep/jstep/interp"
)

// hunt is a search of a live trace. It stops just where a walk through every step would, but makes
// next to none of them: the query's lookout clears the run at full speed, up to an alarm. The hunt then closes
// in on that alarm, and gives the step there to the query to judge. A query for text has no lookout, and glances at every event.
type hunt struct {
	query
	// misses counts the alarms that were for nothing.
	misses int
	// staysInLevel keeps a hunt that goes backwards from going out to the caller.
	staysInLevel bool
	hasSurveyed  bool
}

// patience is the number of false alarms that a hunt puts up with. After each of the next it sieves, for ever longer.
const patience = 8

// sieve is for a sweep of the level of a place.
func (h *hunt) sieve(root *place, budget int) interp.Sweep {
	outermost := root.live().run
	stepOf := func(e, before, first interp.Event) Step {
		run := outermost
		run.depth += e.Depth()
		return run.stepAfter(e, before, first)
	}
	sieve := &interp.Sieve{
		Budget: budget,
		Within: func(operator interp.Value) bool {
			value := Value{live: operator}
			return hasInside(value) && h.within(value)
		},
		Matches: func(e, before, first interp.Event) bool { return h.matches(stepOf(e, before, first)) },
	}
	if h.text != "" {
		sieve.Wording = searched(h.text).wording(stepOf)
	}
	return interp.Sweep{To: interp.Endless, Sieve: sieve}
}

// look returns a sweep that raises an alarm, or with a budget one that sieves.
func (h *hunt) look(root *place, budget int) interp.Sweep {
	if h.lookout != nil && budget == 0 {
		return interp.Sweep{To: interp.Endless, Lookout: h.lookout}
	}
	s := h.sieve(root, budget)
	s.Sieve.Glances = budget == 0
	return s
}

// forwards returns the first step that matches, from a point on.
func (h *hunt) forwards(ctx context.Context, from point) (Cursor, error) {
	for budget := 0; ; {
		l, err := h.onwards(ctx, from, budget)
		isAlarm := l.isFound && budget == 0
		if isAlarm {
			l, err = h.judge(ctx, l, false)
		}
		switch {
		case err != nil:
			return Cursor{}, err
		case l.isFound:
			return l.cursor(ctx)
		case l.at == interp.Endless:
			return Cursor{}, ErrNotFound
		case !isAlarm:
			from, budget = l.point, 0
		case h.misses > patience:
			from, budget = l.next(), 1<<min(h.misses, 40)
		default:
			from = l.next()
		}
	}
}

// onwards sweeps from a point to the end of the run. To resume a call costs something for each call
// around it, and what is sought is often near, so it takes in the callers by stages.
func (h *hunt) onwards(ctx context.Context, from point, budget int) (lead, error) {
	const near = 16
	root := from.place
	for callers := near; ; callers *= 8 {
		isFar := callers > near && budget == 0
		for i := 0; i < callers && !root.isTop() && root.caller().step.event().IsQuickToResume(); i++ {
			if root = root.up(); isFar && h.maySurvey(root) {
				break
			}
		}
		l, err := sweep(ctx, root, from, h.look(root, budget))
		if err != nil || l.at != interp.Endless {
			return l, err
		}
		if root.isTop() {
			count, _ := root.level.known()
			l.level().end(count)
			return l, nil
		}
		if isFar && h.maySurvey(root) {
			if root, err = h.survey(ctx, root, false); err != nil {
				return l, err
			}
		}
		from, root = point{root.made(), interp.Endless}, root.up().made()
	}
}

// backwards returns the last step that matches, before a point.
func (h *hunt) backwards(ctx context.Context, to point) (Cursor, error) {
	start, began, stride := to.clock(), time.Now(), 0
	for sieves := 0; ; {
		if to.at == 0 && stride > 0 && h.maySurvey(to.place) {
			var err error
			if to.place, err = h.survey(ctx, to.place, true); err != nil {
				return Cursor{}, err
			}
		}
		if to.at == 0 {
			around, isInside := to.around()
			if !isInside || h.staysInLevel {
				return Cursor{}, ErrNotFound
			}
			to = around
		}
		from, path := to.stretchBefore(stride), []int(nil)
		if stride > 0 && to.at.IsInside() && !h.staysInLevel {
			if outer, inward := to.callersBefore(stride, start); len(inward) > 2 {
				from, path = outer, inward
			}
		}
		s := h.look(from.place, 0)
		if sieves < h.misses-patience {
			s, sieves = h.sieve(from.place, 0), sieves+1
		}
		s.To, s.Path, s.Clock, s.Last, s.IsThrifty = to.at, path, to.clock(), true, stride > 0
		if path != nil {
			s.To = from.at + 1
		}
		l, err := sweep(gaugedBackwards(ctx, start, from.clock(), s.Clock), from.place, from, s)
		switch {
		case err == nil && !l.isFound:
			l.point = from
		case err == nil && (s.Lookout != nil || s.Sieve.Glances):
			l, err = h.judge(ctx, l, true)
		}
		switch {
		case err != nil:
			return Cursor{}, err
		case l.isFound:
			return l.cursor(ctx)
		}
		to = l.point
		if time.Since(began) > nearTime {
			stride = min(4*stride+1, 1<<40)
		}
	}
}

// nearTime is how long a hunt goes back in short stretches, before it takes what it seeks to be far.
var nearTime = 8 * time.Millisecond

// stretchBefore returns the start of the next stretch to sweep on the way back. Besides
// a stride of events it has just one application or one gap, as any other may be long.
func (p point) stretchBefore(stride int) point {
	last := (p.at - 2).Index() - stride
	if p.at < 2 || last < 0 {
		return point{p.place, 0}
	}
	follower := (p.at - 1).Index() + 1
	e := p.level().latest(last, func(e interp.Event) bool {
		_, _, applies := e.Inside()
		isStart := applies || e.Index() < follower-1
		follower = e.Index()
		if isStart && !e.IsQuickToResume() {
			follower = interp.Endless.Index()
		}
		return isStart && e.IsQuickToResume()
	})
	if e == noEvent {
		return point{p.place, 0}
	}
	return point{p.place, interp.MomentOf(e.Index()) + 1}
}

// callersBefore is stretchBefore for a deep recursion, where a sweep for each call would cost more than the calls. It goes out
// through up to so many, that have taken a few times the sentences since a start. It also returns the indices that lead back in.
func (p point) callersBefore(most int, start int64) (from point, path []int) {
	const few = 256
	now := p.clock()
	floor := now - few - 4*(start-now)
	path = []int{p.at.Index()}
	var callee *place
	for at := p.place; at.landing == nil && at.outer != nil && len(path) <= most && at.callEvent().Clock() >= floor; at = at.outer {
		callee, path = at, append(path, at.callIndex)
	}
	if callee == nil {
		return p, nil
	}
	slices.Reverse(path)
	return callee.caller().point().next(), path
}

// judge finds the first or the last match at an alarm. If there is none, it returns the moment that it has cleared.
func (h *hunt) judge(ctx context.Context, alarm lead, last bool) (lead, error) {
	alarm, err := h.closeIn(ctx, alarm, last)
	l := alarm
	if err == nil && alarm.isFound {
		s := h.sieve(alarm.place, 0)
		s.To, s.Last = alarm.at+1, last
		l, err = sweep(ctx, alarm.place, alarm.point, s)
	}
	if !l.isFound {
		l.point = alarm.point
		h.misses++
	}
	return l, err
}

// closeIn follows an alarm down through the applications that it is inside, as far as a lookout can.
func (h *hunt) closeIn(ctx context.Context, alarm lead, last bool) (lead, error) {
	for alarm.at.IsInside() {
		s := interp.Sweep{To: alarm.at + 1, Last: last, Lookout: h.lookout, Along: alarm.trail}
		if landed, err := h.fromLanding(ctx, alarm, s); err != nil {
			return alarm, err
		} else if landed.isFound {
			alarm = landed
			continue
		}
		deeper, err := sweep(ctx, alarm.place, alarm.point, s)
		isGuided := alarm.trail != interp.Trail{}
		if err != nil || !deeper.isFound || deeper.place == alarm.place && isGuided {
			alarm.isFound = deeper.isFound
			return alarm, err
		}
		alarm = deeper
	}
	return alarm, nil
}
