package trace

import (
	"context"

	"github.com/jstep/jstep/interp"
)

// A hunt that leaves a deep recursion would have to make every flight above it. A survey clears them in one unobserved run.

// maySurvey is false for errors, of which an unobserved run tells only once, however many levels they go through.
func (h *hunt) maySurvey(p *place) bool {
	return p.landing != nil && !h.hasSurveyed && h.lookout != nil && !h.lookout.Errors && !h.staysInLevel
}

// survey is for a landing that is clear to its end or, with last, from its start. It returns the outermost place of which that is true too.
func (h *hunt) survey(ctx context.Context, cleared *place, last bool) (*place, error) {
	head := cleared
	for p := cleared; !p.isTop(); p = p.atHand() {
		if p.landing != nil {
			head = p.landing.head
		}
	}
	if !isWorthASurvey(head, cleared, last) {
		return cleared, nil
	}
	h.hasSurveyed = true
	s := interp.Sweep{To: interp.Endless, Last: last, Lookout: h.lookout, Landing: cleared.landing.Landing}
	found, err := sweep(ctx, head.made(), point{head, 0}, s)
	switch {
	case err != nil:
		return nil, err
	case found.shared == 0:
		return head, nil
	}
	for p := cleared; p != head; p = p.atHand() {
		if p.landing != nil && p.landing.Calls() >= found.shared {
			cleared = p
		}
	}
	return cleared, nil
}

// isWorthASurvey is false for a few levels, and where it would run again far more than the flights that it spares.
func isWorthASurvey(head, cleared *place, last bool) bool {
	const fewest, sentencesForLevel = 256, 64
	levels, began := int64(cleared.depth()-head.depth()), cleared.callEvent().Clock()
	return levels >= fewest && (last || cleared.latestClock()-began <= began-head.callEvent().Clock()+levels*sentencesForLevel)
}
