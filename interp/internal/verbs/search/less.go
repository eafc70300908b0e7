package search

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Less is x -. y: the items of x that are not cells of y.
func Less(t *core.Thread, x, y *array.Array) *array.Array {
	item := x.ItemShape()
	frame := core.FrameOf(y, len(item))
	if x.Tally() == 0 || slices.Contains(frame, 0) || !slices.Equal(item, y.Shape()[len(frame):]) {
		return x.WithRank(1)
	}
	if typ, related := array.Common(x.Type(), y.Type()); related && (len(frame) > 0 || x.IsAtom()) {
		x = x.As(typ)
	}
	switch {
	case x.IsEmpty() && len(frame) == 0:
		return x
	case x.IsEmpty():
		return x.Items(0, 0)
	}
	if since := array.LastEpoch(); x.Rank() == 1 {
		if missing := markAtoms(t, x, y, 1); missing != nil {
			result := keepItems(x, missing.Bytes())
			t.Discard(missing, result, since)
			return result
		}
	}
	cells := array.Count(frame)
	array.Reserve(x.Tally(), 4)
	found := make([]int32, x.Tally())
	locate(t, query{known: y, sought: x, items: cells, size: x.ItemLen()}, found)
	missing := array.Unset(array.Bool, len(found)).Bytes()
	for i, at := range found {
		missing[i] = array.Bit(int(at) == cells)
	}
	return keepItems(x, missing)
}
