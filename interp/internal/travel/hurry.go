package travel

import "github.com/jstep/jstep/interp/internal/core"

// Hurry observes one level on the way to an event of it: its first events, a sample, and those just before the goal.
type Hurry struct {
	pace
	sampler sampler
	// Passed counts the events before the piece under way, observed or not.
	Passed int
}

const (
	firstEvents = 2048
	lastEvents  = 512
)

// NewHurry returns a hurry that observes everything until it is given a goal.
// The run goes on from an event, unless that is the zero Event.
func NewHurry(t *core.Thread, from *core.Event) *Hurry {
	h := &Hurry{sampler: newSampler(t, from.Clock, 0)}
	if from.Scene != nil {
		h.Saw(from)
	}
	return h
}

// HeadFor sets the index of the goal.
func (h *Hurry) HeadFor(goal int) {
	if goal != h.goal {
		h.headFor(goal)
	}
}

// Saw must be told of each event that is observed.
func (h *Hurry) Saw(e *core.Event) { h.next, h.Passed = e.Index+1, e.Index+1 }

// Skips is for a core.Observer.
func (h *Hurry) Skips(piece core.Piece) (until int, isRoutine bool) {
	h.Passed = piece.Index
	if h.skips(piece) {
		return quietUntil(piece, max(h.goal-lastEvents, min(piece.Index, h.goal))), false
	}
	return 0, false
}

func (h *Hurry) skips(piece core.Piece) bool {
	left := h.goal - piece.Index - piece.MaxEvents()
	switch {
	case left <= 1 || (piece.Index < firstEvents || left <= lastEvents) && h.sampler.isWorthASnapshot(firstEvents):
		return false
	case piece.Kind == core.Control:
		return piece.Index != h.next
	}
	isSampled := h.sampler.wants(&h.pace, piece)
	return !h.hasHalved(piece, &h.sampler) && !isSampled
}
