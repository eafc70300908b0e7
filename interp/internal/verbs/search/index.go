package search

import (
	"bytes"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// IndexOf is x i. y.
func IndexOf(t *core.Thread, x, y *array.Array) *array.Array { return indexOf(t, x, y, false) }

// IndexOfLast is x i: y.
func IndexOfLast(t *core.Thread, x, y *array.Array) *array.Array { return indexOf(t, x, y, true) }

// alphabet is the bytes of a., in which each is its own index.
var alphabet = func() (all [256]byte) {
	for i := range all {
		all[i] = byte(i)
	}
	return all
}()

func indexOf(t *core.Thread, x, y *array.Array, last bool) *array.Array {
	if y.IsAtom() && x.Rank() == 1 && x.Type() == y.Type() {
		switch x.Type() {
		case array.Int:
			return array.OfInt(scanKeys(x.Ints(), y.Ints()[0], last))
		case array.Char, array.Bool:
			return array.OfInt(scanKeys(x.Bytes(), y.Bytes()[0], last))
		}
	}
	if x.Type() == array.Char && y.Type() == array.Char && x.Rank() == 1 && bytes.Equal(x.Bytes(), alphabet[:]) {
		result := array.UnsetLike(array.Int, y)
		array.WidenToInts(result.Ints(), y, 0)
		return result
	}
	item := x.ItemShape()
	frame := core.FrameOf(y, len(item))
	if !slices.Equal(item, y.Shape()[len(frame):]) {
		return array.Filled(array.OfInt(x.Tally()), frame...)
	}
	result := array.Unset(array.Int, frame...)
	if !result.IsEmpty() {
		locate(t, query{known: x, sought: y, items: x.Tally(), size: x.ItemLen(), last: last}, result.Ints())
	}
	return result
}

// FitIndexOf is the Verb.Fit of i., where !.1 promises sorted arguments and changes no result.
func FitIndexOf(t *core.Thread, u *core.Verb, n *array.Array) *core.Verb {
	if array.Match(n, array.True, 0) {
		n = array.False
	}
	return core.FitTolerance(t, u, n)
}
