package trace

import (
	"context"
	"math"
	"sync/atomic"

	"github.com/jstep/jstep/interp"
)

// gauge is how much of a move is done: the bits of a fraction, or zero if its end is not known.
type gauge struct{ atomic.Uint64 }

type gaugeKey struct{}

// Progress returns how much of the move under way is done, from 0 to 1, or false if its end is not known.
func (d *Debugger) Progress() (float64, bool) {
	done := math.Float64frombits(d.gauge.Load())
	return done, done > 0
}

// measuring starts a move. The caller must reset the gauge when it is over.
func (g *gauge) measuring(ctx context.Context) context.Context {
	return context.WithValue(ctx, gaugeKey{}, g)
}

// gaugedBy returns a context under which a run moves the gauge of the move, if there is one.
func gaugedBy(ctx context.Context, done func(clock int64, count int) float64) context.Context {
	g, ok := ctx.Value(gaugeKey{}).(*gauge)
	if !ok {
		return ctx
	}
	return interp.WithProgress(ctx, func(clock int64, count int) {
		if fraction := done(clock, count); ctx.Err() == nil && fraction >= 0 && fraction <= 1 {
			g.Store(max(g.Load(), math.Float64bits(fraction)))
		}
	})
}

func gaugedUntil(ctx context.Context, from, to int64) context.Context {
	if to <= from {
		return ctx
	}
	return gaugedBy(ctx, func(clock int64, _ int) float64 { return float64(clock-from) / float64(to-from) })
}

// gaugedBackwards is for a sweep of one stretch, on the way from a start back to the beginning of the run.
func gaugedBackwards(ctx context.Context, start, from, to int64) context.Context {
	return gaugedBy(ctx, func(clock int64, _ int) float64 { return float64(start-to+clock-from) / float64(start) })
}

// gauged is for the move to a step of the cursor's level.
func (c Cursor) gauged(ctx context.Context, index int) context.Context {
	const far = 100_000
	count, complete := c.Count()
	switch {
	case c.step.event() == noEvent || max(index-c.step.Index, c.step.Index-index) <= 1:
		return ctx
	case complete:
		index = min(index, count)
	case index == lastStep:
		return gaugedUntil(ctx, c.step.event().Clock(), c.place.endClock())
	}
	if index < far {
		return ctx
	}
	return gaugedBy(ctx, func(_ int64, count int) float64 { return float64(count) / float64(index) })
}

// endClock returns the run's clock at the end of a live level, or zero if that is not known.
func (p *place) endClock() int64 {
	if call := p.caller(); call != nil {
		return point{call.place, interp.MomentOf(call.step.Index + 1)}.clock()
	}
	if _, complete := p.level.known(); complete {
		return p.latestClock()
	}
	return 0
}

// latestClock returns the clock at the last step of a live level that is known, or zero if that is not at hand.
func (p *place) latestClock() int64 {
	count, _ := p.level.known()
	return point{p, interp.MomentOf(count - 1)}.clock()
}

// gauged is for a run through the whole of the place's level.
func (p *place) gauged(ctx context.Context) context.Context {
	if p.entry.event() == noEvent {
		return ctx
	}
	return gaugedUntil(ctx, p.entry.event().Clock(), p.endClock())
}
