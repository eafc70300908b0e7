package structure

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Same is [ y and ] y.
func Same(_ *core.Thread, y *array.Array) *array.Array { return y }

// Left is x [ y.
func Left(_ *core.Thread, x, _ *array.Array) *array.Array { return x }

// Right is x ] y.
func Right(_ *core.Thread, _, y *array.Array) *array.Array { return y }

// RankedLeft is x ["left right y, or nil.
func RankedLeft(t *core.Thread, x, y *array.Array, left, right int) *array.Array {
	return RankedRight(t, y, x, right, left)
}

// RankedRight is x ]"left right y, or nil.
func RankedRight(_ *core.Thread, x, y *array.Array, left, right int) *array.Array {
	if x.IsEmpty() || y.IsEmpty() {
		return nil
	}
	frame := core.Agree(core.FrameOf(x, left), core.FrameOf(y, right))
	if right == 0 {
		return repeatAtoms(y, frame[y.Rank():])
	}
	return spreadOver(frame, y, right)
}

// Constant returns the verb whose result is always the atom.
func Constant(atom *array.Array) *core.Verb {
	return &core.Verb{
		Ranks: core.Unbounded, Pure: true, TakesSparse: true,
		Monad: func(*core.Thread, *array.Array) *array.Array { return atom },
		Dyad:  func(_ *core.Thread, _, _ *array.Array) *array.Array { return atom },
		RankedMonad: func(_ *core.Thread, y *array.Array, rank int) *array.Array {
			if y.IsEmpty() {
				return nil
			}
			return array.Filled(atom, core.FrameOf(y, rank)...)
		},
		RankedDyad: func(_ *core.Thread, x, y *array.Array, left, right int) *array.Array {
			if x.IsEmpty() || y.IsEmpty() {
				return nil
			}
			return array.Filled(atom, core.Agree(core.FrameOf(x, left), core.FrameOf(y, right))...)
		},
	}
}
