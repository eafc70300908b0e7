package tui

import (
	"context"
	"fmt"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
	"github.com/jstep/jstep/tui/internal/draw"
)

// watchStrip shows the watched sentences under the panes, with ◂ after those that the last move changed.
type watchStrip struct {
	watches []trace.Watch
	isStale bool
}

const (
	// The strip takes at most one part in watchShare of the screen's height.
	watchShare = 8
	// leastWatch is the narrowest that a watch is made, to fit beside another.
	leastWatch = 24
)

// expire forgets the values, so that none is shown at a step that it does not belong to.
func (w *watchStrip) expire(sentences []string) {
	// The engine reads once more after the last watch goes, and so forgets it too.
	w.watches, w.isStale = nil, w.isStale || len(sentences)+len(w.watches) > 0
	for _, sentence := range sentences {
		w.watches = append(w.watches, trace.Watch{Sentence: sentence, Problem: "…"})
	}
}

// readWatches comes after all the keys that have arrived, so that steps that are never seen cost nothing.
func (d *debugger) readWatches() {
	if !d.watches.isStale {
		return
	}
	d.watches.isStale = false
	d.work("watching", func(ctx context.Context) func() {
		watches := d.engine.Watches(ctx)
		return func() { d.watches.watches = watches }
	})
}

// draw gives each watch a column of fixed width, so that values stand still from step to step.
func (w *watchStrip) draw(inks *inks, width, height int) (rows []draw.Line) {
	if len(w.watches) == 0 {
		return nil
	}
	most := max(1, width/leastWatch)
	shown := w.watches[:min(len(w.watches), most*max(1, height))]
	count := (len(shown) + most - 1) / most
	columns := (len(shown) + count - 1) / count
	rows = make([]draw.Line, count)
	for i, watch := range shown {
		cell := watchCell(inks, watch, width/columns)
		if i == len(shown)-1 && len(shown) < len(w.watches) {
			cell = draw.Line{inks.faint.Text(fmt.Sprintf(" … %d more watches", len(w.watches)-i))}
		}
		rows[i/columns] = append(rows[i/columns], cell.Add(draw.Plain, draw.Spaces(width/columns-cell.Width()))...)
	}
	return rows
}

func watchCell(inks *inks, w trace.Watch, width int) draw.Line {
	cell := draw.Line{inks.focus.Text(" " + draw.Cut(interp.Visible(w.Sentence), width/2)), inks.faint.Text(" → ")}
	room := max(1, width-cell.Width()-2)
	value := inks.faint.Text(draw.Cut(w.Problem, room))
	if w.Value.Exists() {
		value = inks.of(w.Value.Class()).Text(w.Value.Line(room))
	}
	if !w.Changed {
		return append(cell, value)
	}
	return cell.Add(inks.changed, value.Text+" ◂")
}
