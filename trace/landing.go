package trace

import (
	"context"
	"sync"
	"time"

	"github.com/jstep/jstep/interp"
)

// landing is the part of a place that was reached without its callers. See interp.Landing.
type landing struct {
	interp.Landing
	// head is the place of the landing before. The flight of places between the two is made when it is first wanted.
	head *place
	once sync.Once
}

// quickFlight is the longest that a flight may have taken to be left for later, when there is no way to stop its run.
var quickFlight = 30 * time.Millisecond

// land returns the place of a landing near the end of a trail that a sweep has left, or nil. It runs again only
// those flights that are slow, or unlike any before: it must know how many levels each has.
func land(ctx context.Context, root *place, from point, trail interp.Trail) (p *place, err error) {
	// The last two could be mistaken for calls that came before.
	landings := trail.Landings()
	if landings = landings[:max(0, len(landings)-2)]; len(landings) < 3 {
		return nil, nil
	}
	levels := map[uint64]int{}
	for _, l := range landings {
		head, flight := from.place, l.Flight()
		if count := levels[flight]; count > 0 && l.Took() <= quickFlight {
			p = &place{isCalledInDefinition: head.isCalledInDefinition, landing: &landing{Landing: l, head: head}}
			p.unmade = &unmade{call: l.Call(), depth: head.depth() + count, recorder: head.recorder()}
		} else {
			call, err := callOf(ctx, root.made(), from, l)
			if call == nil {
				return nil, err
			}
			p = call.place.below(call.step.event(), call.step.before.event(), interp.Sighted{})
			levels[flight] = p.depth() - head.depth()
		}
		root, from = p, point{p, 0}
	}
	return p, nil
}

// fromLanding is a sweep towards an alarm that starts at a landing near it. It finds nothing if there is none.
func (h *hunt) fromLanding(ctx context.Context, alarm lead, s interp.Sweep) (lead, error) {
	if s.Last && h.lookout.Errors {
		return lead{}, nil
	}
	p, err := land(ctx, alarm.place, alarm.point, alarm.trail)
	if p == nil {
		return lead{}, err
	}
	s.To = interp.Endless
	return sweep(ctx, p.made(), point{p, 0}, s)
}

// callOf returns the step after which a landing runs, sweeping down to it, or nil if the run does not get there.
func callOf(ctx context.Context, root *place, from point, l interp.Landing) (*Cursor, error) {
	found, err := sweep(ctx, root, from, interp.Sweep{To: interp.Endless, Landing: l, IsThrifty: true})
	if err != nil || !found.isFound {
		return nil, err
	}
	return &Cursor{step: found.level().stepAmong(nil, found.at.Index()), place: found.place}, nil
}

// up returns the place of the level above, or nil at the top.
func (p *place) up() *place {
	if l := p.landing; l != nil {
		l.once.Do(func() { p.takeCallers(l) })
	}
	return p.outer
}

func (p *place) takeCallers(l *landing) {
	// The run has a place of its own, as it may go on beside a move that uses the head's.
	head := l.head.made()
	own := &place{level: head.level, entry: head.entry, isCalledInDefinition: head.isCalledInDefinition}
	call, _ := callOf(context.Background(), own, point{own, 0}, l.Landing)
	if call == nil { // it was refused memory
		p.outer, p.call = head, &Cursor{step: head.entry, place: head}
		return
	}
	p.outer, p.callIndex, p.call = call.place, call.step.Index, call
	p.outer.onward = p
	for at := p.outer; at != head; at = at.outer {
		at.isFromAfter = p.isFromAfter
		if at.outer == own {
			at.outer, at.call.place = head, head
		}
	}
}

// outTo returns the place around this one that has a depth. It makes only the flight that that is in.
func (p *place) outTo(depth int) *place {
	for p.depth() > depth {
		if l := p.landing; l != nil && l.head.depth() >= depth {
			p = l.head
		} else {
			p = p.up()
		}
	}
	return p
}

// atHand returns the nearest place around this one that takes no run to find.
func (p *place) atHand() *place {
	if p.landing != nil {
		return p.landing.head
	}
	return p.outer
}
