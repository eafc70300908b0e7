package partition

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/modifiers/compose"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/scalar"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

// tileVerb is u;.3, or u;._3 if only complete tiles are wanted.
func tileVerb(u operand, complete bool) *core.Verb {
	dyad := func(t *core.Thread, x, y *array.Array) *array.Array {
		return blocks("tile", tilings(x, y, complete), y).apply(t, u)
	}
	verb := &core.Verb{
		Ranks: blockRanks, Pure: u.pure(), Dyad: dyad,
		Monad: func(t *core.Thread, y *array.Array) *array.Array {
			if y.IsAtom() {
				return dyad(t, array.EmptyList, y)
			}
			return dyad(t, array.Filled(array.OfInt(slices.Min(y.Shape())), y.Rank()), y)
		},
	}
	if complete {
		verb.FastDyad = func(t *core.Thread, x, y *array.Array) *array.Array { return fastTiles(t, u.pureVerb(t), x, y) }
	}
	return verb
}

// maxTiledAtoms bounds the array that holds all the tiles at once.
const maxTiledAtoms = 1 << 24

// fastTiles copies the complete tiles, which have one shape, into one array, and applies u to its cells.
func fastTiles(t *core.Thread, u *core.Verb, x, y *array.Array) *array.Array {
	if u == nil || x.Rank() > 2 || x.IsEmpty() || y.IsEmpty() || y.Rank() > array.MaxRank/2 {
		return nil
	}
	axes := tilings(x, y, true)
	frame, shape, atoms := make([]int, len(axes)), slices.Clone(y.Shape()), float64(y.Len())
	for k, axis := range axes {
		frame[k], shape[k] = axis.count, axis.at(0).length
		atoms *= float64(frame[k]) * float64(shape[k]) / float64(y.Shape()[k])
	}
	if atoms > 0 && array.Count(shape) > 1 {
		if result := reduceTiles(t, u, axes, y); result != nil {
			return result
		}
	}
	if atoms == 0 || atoms > maxTiledAtoms || array.Count(shape) > maxGatheredTile {
		return nil
	}
	tiles, spans := array.UnsetFramed(y.Type(), frame, shape), make([]span, len(axes))
	// They are copied a row at a time, as the same atoms are taken from further on in y for each row.
	across := frame[len(frame)-1]
	sources := rowOfTiles(axes, shape, y.Shape())
	for row := range tiles.Len() / len(sources) {
		chooseSpans(spans, axes, row*across)
		start := 0
		for k, s := range spans {
			start += s.start * array.Count(y.Shape()[k+1:])
		}
		array.Gather(tiles, row*len(sources), y.View(start, y.Len()-start), sources, 1)
	}
	return t.Monad(compose.Ranked(t, u, y.Rank()), tiles)
}

// reduceTiles serves v/@, on the tiles of a table, if the order of the atoms does not matter, by reducing the infixes
// of each axis. The time then does not grow with the size of a tile. It is nil for other verbs, and for tiles with gaps.
func reduceTiles(t *core.Thread, u *core.Verb, axes []axisCut, y *array.Array) *array.Array {
	v := insertedInAtoms(t, u)
	if v == nil || len(axes) != 2 || y.Rank() != 2 ||
		!(y.Type() == array.Int && isOneOf(v, "+", "<.", ">.") || y.Type() == array.Bool && isOneOf(v, "+", "<.", ">.", "+.", "*.")) {
		return nil
	}
	for _, axis := range axes {
		length := axis.at(0).length
		if axis.count != y.Tally()-length+1 || axis.at(1).start != 1 {
			return nil
		}
		if length > 1 {
			y = scalar.Infix(t, v, length, y)
		}
		if y == nil || y.Type() > array.Int {
			return nil
		}
		y = structure.Transpose(t, y)
	}
	return y
}

// insertedInAtoms returns v if the verb is v/@, or v/@:, or [: v/ , for a pure v, and otherwise nil.
func insertedInAtoms(t *core.Thread, u *core.Verb) *core.Verb {
	parts := u.Operands
	switch {
	case u.IsTrain() && len(parts) == 3 && core.FormOf(parts[0]) != nil && core.FormOf(parts[0]).Is("[:"):
		parts = parts[1:]
	case !u.DerivedBy("@") && !u.DerivedBy("@:"):
		return nil
	}
	if ravel := core.FormOf(parts[1]); ravel == nil || !ravel.Is(",") {
		return nil
	}
	return operand{parts[0].(*core.Verb)}.pureInsertion(t)
}

// maxGatheredTile is the size beyond which a call for each tile costs less than memory for them all.
const maxGatheredTile = 64

// rowOfTiles returns where in y the atoms of the first tiles lie: all those along the last axis that is cut.
func rowOfTiles(axes []axisCut, tile, shape []int) []int64 {
	last, offsets := len(axes)-1, []int64{0}
	for k, length := range tile {
		var longer []int64
		for _, offset := range offsets {
			for i := range length {
				if k <= last && axes[k].at(0).reversed {
					i = length - 1 - i
				}
				longer = append(longer, offset*int64(shape[k])+int64(i))
			}
		}
		offsets = longer
	}
	sources := array.Unset(array.Int, axes[last].count, len(offsets)).Ints()[:0]
	for i := range axes[last].count {
		start := int64(axes[last].at(i).start * array.Count(shape[last+1:]))
		for _, offset := range offsets {
			sources = append(sources, start+offset)
		}
	}
	return sources
}

func tilings(x, y *array.Array, complete bool) []axisCut {
	steps, sizes := needRows(x, y, "steps", 1)
	// J takes a negative size for the whole axis unless steps are given and every size is finite.
	whole := x.Rank() < 2 || slices.Contains(sizes, endless) || slices.Contains(sizes, -endless)
	axes := make([]axisCut, len(sizes))
	for axis, size := range sizes {
		if size < 0 && whole {
			size = -endless
		}
		axes[axis] = tiling(steps[axis], size, y.Shape()[axis], complete)
	}
	return axes
}

// tiling cuts an axis into spans of a size, each a step further on. A negative size reverses them.
func tiling(step, size, axisLength int, complete bool) axisCut {
	if step < 0 {
		panic(fault.Domain.With("the step between tiles cannot be negative"))
	}
	length := max(size, -size)
	if length == endless {
		length = axisLength
	}
	lastStart := axisLength - 1
	if complete {
		lastStart = min(lastStart, axisLength-length)
	}
	cut := axisCut{at: func(i int) span { return span{i * step, min(length, axisLength-i*step), size < 0} }}
	switch {
	case step == 0 && (lastStart >= 0 || complete && length == 0):
		cut.count = 1
	case lastStart >= 0:
		cut.count = lastStart/step + 1
	}
	return cut
}
