package travel

import (
	"math"

	"github.com/jstep/jstep/interp/internal/core"
)

// survey is the part of a sweep that clears the callers of a landing without observing them.
type survey struct {
	// trail is that of the landing or, on the way to it, of the latest alarm.
	trail  core.Trail
	isPast bool
	shared int
}

func (w *sweeper) surveyor(from *core.State) *core.Probe {
	s := &w.survey
	s.shared = math.MaxInt
	p := w.Lookout.probe(w.thread, from, func() {
		switch {
		case w.Last:
			s.trail.Leave(w.thread)
		case s.isPast:
			s.shared = s.trail.Shared(w.thread)
			panic(core.Abandoned)
		}
	})
	p.Awaited, p.Around = w.Landing, func(apply func()) {
		if w.Last {
			s.shared = s.trail.Shared(w.thread)
			panic(core.Abandoned)
		}
		s.shared = 0
		s.trail.Leave(w.thread)
		defer func() { s.isPast = true }()
		apply()
	}
	return p
}
