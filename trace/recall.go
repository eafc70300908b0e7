package trace

import (
	"context"
	"time"

	"github.com/jstep/jstep/interp"
)

// A move hurries past most steps, but the panes show those that led up to the cursor.
// So they are made afterwards, as far back as that is quick.
const (
	recalledSteps = 2048
	// The sentences that the calls among those steps may run.
	recalledSentences = 20_000
)

// recallTime bounds what those calls may take.
var recallTime = 50 * time.Millisecond

// recall fills the gaps among the steps before the cursor, nearest first.
func (c Cursor) recall(ctx context.Context) {
	l, isLive := c.place.level.(*liveLevel)
	if !isLive || c.step.Depth == 0 || ctx.Err() != nil {
		return
	}
	gap := l.gapBefore(c.step.Index, recalledSteps/2)
	if gap < 0 || gap == l.costly {
		return
	}
	ctx, release := context.WithTimeout(ctx, recallTime)
	defer release()
	floor := c.step.event().Clock() - recalledSentences
	for size := 64; gap >= 0; size *= 2 {
		if !l.fill(ctx, max(0, gap-size), gap, floor) {
			l.costly = gap
			return
		}
		gap = l.gapBefore(c.step.Index, recalledSteps)
	}
}

// fill makes the events up to the last of a gap, from the first or the gap's start, unless that means running from before a clock.
func (l *liveLevel) fill(ctx context.Context, first, last int, floor int64) bool {
	if held := l.latest(last, interp.Event.IsQuickToResume); held != noEvent {
		first = max(first, held.Index()+1)
	}
	from := l.latest(first-1, interp.Event.IsQuickToResume)
	start := from
	if from == noEvent {
		start, _ = l.event(0)
	}
	if next, _ := l.event(last + 1); next == noEvent || start.Clock() < floor && next.Clock()-start.Clock() > recalledSentences/10 {
		return false
	}
	return l.remake(ctx, from, first, last) && l.gapBefore(last, 0) < 0
}
