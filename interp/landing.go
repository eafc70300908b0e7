package interp

import (
	"time"

	"github.com/jstep/jstep/interp/internal/core"
)

// Landing is a call of a deep recursion, on a trail. A run can start there, without the calls around it.
type Landing struct {
	landing *core.Landing
	trail   *core.Trail
}

// Landings returns those of the trail, outermost first. They are some dozens of calls apart.
func (t Trail) Landings() (all []Landing) {
	if t.trail != nil {
		for _, l := range t.trail.Landings() {
			all = append(all, Landing{l, t.trail})
		}
	}
	return all
}

// Call returns an event that is of no level, and good only for Inside, State and Clock.
func (l Landing) Call() Event { return Event{l.landing.Call} }

// Calls returns the number of calls around the landing. A level may take several.
func (l Landing) Calls() int { return l.landing.Depth() }

// Flight stands for the calls since the landing before. Those with the same have as many levels.
func (l Landing) Flight() uint64 { return l.trail.Flight(l.landing) }

// Took returns the time since the landing before.
func (l Landing) Took() time.Duration { return l.landing.Took }
