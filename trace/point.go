package trace

import (
	"context"
	"slices"

	"github.com/jstep/jstep/interp"
)

// point is a moment of a live level. Unlike a cursor, it needs no step to have been made.
type point struct {
	place *place
	at    interp.Moment
}

// point returns the moment of the cursor's step, whose events its level is then sure to hold.
func (c Cursor) point() point {
	p := point{c.place, interp.MomentOf(c.step.Index)}
	if before := c.step.before; before != nil {
		p.level().keep(before.event())
	}
	p.level().keep(c.step.event())
	return p
}

func (p point) level() *liveLevel { return p.place.live() }

// live returns the level of a place in a live trace.
func (p *place) live() *liveLevel { return p.level.(*liveLevel) }

func (p point) next() point { return point{p.place, p.at + 1} }

// around returns the moment of the application that the point is in, and false at the top.
func (p point) around() (point, bool) {
	if p.place.isTop() {
		return p, false
	}
	return p.place.caller().point().next(), true
}

func (p point) cursor(ctx context.Context) (Cursor, error) {
	return Cursor{step: p.place.entry, place: p.place}.Seek(ctx, p.at.Index())
}

// clock returns the run's clock at the point, or zero if that is not at hand.
func (p point) clock() int64 {
	if e, held := p.level().event(p.at.Index()); held {
		return e.Clock()
	}
	return 0
}

// resumption returns the event from which to run up to the point, or noEvent for the start of its level.
func (p point) resumption() interp.Event {
	if p.at == 0 {
		return noEvent
	}
	return p.level().latest((p.at - 1).Index(), interp.Event.IsQuickToResume)
}

// lead is where a sweep has ended.
type lead struct {
	point
	isFound bool
	trail   interp.Trail
	shared  int
}

// sweep runs the level of a place from a point, which is in it or below it, and keeps the events that are seen.
func sweep(ctx context.Context, root *place, from point, s interp.Sweep) (lead, error) {
	places := []*place{from.place}
	s.Route, s.Entries, s.From = []interp.Event{from.resumption()}, []interp.Event{from.place.entry.event()}, from.at
	for p := from.place; p != root; p = p.up() {
		call := p.caller()
		s.Route, s.Entries = append(s.Route, call.step.event()), append(s.Entries, call.place.entry.event())
		places = append(places, call.place)
	}
	slices.Reverse(places)
	slices.Reverse(s.Route)
	slices.Reverse(s.Entries)
	var found interp.Finding
	task := root.live().run.task
	if !inBackground(func() { found = task.Sweep(ctx, s) }).wait(ctx) || ctx.Err() != nil {
		return lead{}, ctx.Err()
	}
	if found.Path != nil {
		return follow(ctx, root, from, s, found)
	}
	if s.IsThrifty && !found.IsFound {
		return lead{point: point{root, found.At}}, nil
	}
	p, err := placeOf(ctx, found.Levels, places)
	return lead{point{p, found.At}, found.IsFound, found.Trail, found.Shared}, err
}

// follow goes to what a sweep has glanced at.
func follow(ctx context.Context, root *place, from point, s interp.Sweep, found interp.Finding) (lead, error) {
	p, err := land(ctx, root, from, found.Trail)
	switch {
	case err != nil:
		return lead{}, err
	case p != nil:
		return sweep(ctx, p.made(), point{p, 0}, interp.Sweep{To: interp.Endless, Path: found.Path[p.depth()-root.depth():]})
	}
	s.Sieve, s.Path, s.IsThrifty = nil, found.Path, false
	return sweep(ctx, root, from, s)
}

// placeOf returns the place of the last of some levels. They start with the first of the known places, and may follow more of them.
func placeOf(ctx context.Context, levels []interp.Sighted, known []*place) (*place, error) {
	p, events := known[0], levels[0].Events()
	p.live().keepAll(events)
	for depth := 1; depth < len(levels); depth++ {
		call, _ := levels[depth].Call()
		if depth == len(known) || known[depth].callIndex != call.Index() {
			return Cursor{step: p.live().stepAmong(events, call.Index()), place: p}.placeOf(ctx, levels[depth:])
		}
		p, events = known[depth], levels[depth].Events()
		p.live().keepAll(events)
	}
	return p, nil
}

// placeOf returns the place of the last of some levels, the first of which runs after the cursor's step.
func (c Cursor) placeOf(ctx context.Context, levels []interp.Sighted) (*place, error) {
	last := len(levels) - 1
	if len(levels[last].Events()) == 0 { // the alarm came before its first event
		if last > 0 {
			p, _ := c.placeOf(ctx, levels[:last])
			call, _ := levels[last].Call()
			c = Cursor{step: p.live().stepAmong(levels[last-1].Events(), call.Index()), place: p}
		}
		start, err := c.IntoNext(ctx)
		return start.place, err
	}
	below, _ := c.below()
	l, events := below.(*liveLevel), levels[0].Events()
	l.keepAll(events)
	return placeBelow(&c, l, l.stepAmong(events, 0)).leadingTo(levels[1:]).made(), nil
}

func (l *liveLevel) keepAll(events []interp.Event) {
	for _, e := range events {
		l.keep(e)
	}
}

// stepAmong makes a step from events that the level itself may have had to let go. Any that is not among them it must hold.
func (l *liveLevel) stepAmong(events []interp.Event, index int) Step {
	find := func(i int) interp.Event {
		for _, e := range slices.Backward(events) {
			if e != noEvent && e.Index() == i {
				return e
			}
		}
		e, _ := l.event(i)
		return e
	}
	return l.run.stepAfter(find(index), find(index-1), find(0))
}
