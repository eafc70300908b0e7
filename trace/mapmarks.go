package trace

import (
	"slices"

	"github.com/jstep/jstep/interp"
)

// What a map points out, because J does it without a word.

// markEnd reads the last step of an application.
func (b *builder) markEnd(n *node, end Cursor) {
	if end.step.Kind == interp.Leave && end.step.isPadded() {
		n.padding = end
		n.mark(fillMark)
	}
	if end.step.Note != "" {
		n.mark(specialMark)
	}
}

// mayHaveFill reports whether the results of the node's calls can differ in shape, as atoms cannot.
func (n *node) mayHaveFill() bool {
	entry := n.inside.step.Application
	return n.Value.Exists() && len(n.Value.Info().Shape) > max(1, entry.XFrame, entry.YFrame) && atomCount(n.Value) > 0
}

// markShortCell finds fill in a series that is too long to be run to its end.
func (n *node) markShortCell(call *node) {
	if size := n.atomsPerCall(); size > 0 && call.Value.Exists() && call.role != "pairing" && atomCount(call.Value) < size {
		n.mark(fillMark)
	}
}

// markFolded marks a part whose inside is not shown.
func (b *builder) markFolded(n *node) {
	entry, info := n.inside.step.Application, n.Verb.Info()
	switch cells := entry.cells(); {
	case n.Err != nil || n.Verb.Class() != interp.Verb:
	case entry.XFrame+entry.YFrame == 0:
		if info.Primitive && n.X.Exists() && pads(n.Verb.Line(4), n.X.Info().Shape, n.Y.Info().Shape, n.Value.Info().Shape) {
			n.mark(fillMark)
		}
	case cells == 0 && (!info.Primitive || len(n.Value.Info().Shape) > max(entry.XFrame, entry.YFrame)):
		if call, ok := b.callNumbered(n, 0); ok && call.step.Application.Role == interp.FillCellRole {
			n.mark(fillCellMark)
		}
	case cells > 1 && cells <= n.probeLimit() && n.mayHaveFill():
		if end, ok := b.seek(n.inside, lastStep); ok {
			b.markEnd(n, end)
		}
	}
}

// cells counts those in the longer frame.
func (a *Application) cells() int {
	framed, axes := a.Y, a.YFrame
	if a.XFrame > a.YFrame {
		framed, axes = a.X, a.XFrame
	}
	if axes == 0 {
		return 1
	}
	shape := framed.Info().Shape
	return product(shape[:min(axes, len(shape))])
}

// pads reports whether a primitive dyad has added fill, from the shapes of its arguments and its result.
func pads(verb string, x, y, result []int) bool {
	switch verb {
	case "{.":
		for axis := 1; axis <= len(result); axis++ {
			had := 1
			if axis <= len(y) {
				had = y[len(y)-axis]
			}
			if result[len(result)-axis] > had {
				return !slices.Contains(result, 0)
			}
		}
	case ",", ",:":
		// An atom is repeated, and not padded.
		return len(x) > 0 && len(y) > 0 && product(result) > product(x)+product(y)
	}
	return false
}
