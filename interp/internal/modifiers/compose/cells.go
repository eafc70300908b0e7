package compose

import (
	"math"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// cells is an array seen as a frame of cells of one rank.
// The zero value is the absent x of a monad, or a result that could not be had.
type cells struct {
	*array.Array
	rank int
}

// cellPath applies a verb to all its cells at once, or declines with the zero value.
type cellPath func(t *core.Thread, x, y cells) cells

// whole returns an array, or nil, as a single cell.
func whole(a *array.Array) cells {
	if a == nil {
		return cells{}
	}
	return cells{a, a.Rank()}
}

func (c cells) absent() bool { return c.Array == nil }

func (c cells) frame() []int {
	if c.absent() {
		return nil
	}
	return core.FrameOf(c.Array, c.rank)
}

func anyEmpty(x, y *array.Array) bool { return y.IsEmpty() || x != nil && x.IsEmpty() }

func longerFrame(x, y cells) []int { return core.Agree(x.frame(), y.frame()) }

// withCellPath gives an ambivalent verb fast paths, for its own rank and under ", that call the path.
func withCellPath(verb *core.Verb, path cellPath) *core.Verb {
	ranked := func(t *core.Thread, x, y *array.Array, left, right int) *array.Array {
		xCells, yCells, ok := narrow(cells{x, left}, cells{y, right}, verb.Ranks)
		if !ok || len(longerFrame(xCells, yCells)) == 0 || anyEmpty(x, y) {
			return nil
		}
		return path(t, xCells, yCells).Array
	}
	verb.RankedDyad = ranked
	verb.RankedMonad = func(t *core.Thread, y *array.Array, rank int) *array.Array { return ranked(t, nil, y, 0, rank) }
	if verb.Ranks == core.Unbounded {
		return verb
	}
	verb.FastMonad = func(t *core.Thread, y *array.Array) *array.Array {
		if y.Rank() <= verb.Ranks.Monad {
			return nil
		}
		return ranked(t, nil, y, 0, y.Rank())
	}
	verb.FastDyad = func(t *core.Thread, x, y *array.Array) *array.Array {
		if x.Rank() <= verb.Ranks.Left && y.Rank() <= verb.Ranks.Right {
			return nil
		}
		return ranked(t, x, y, x.Rank(), y.Rank())
	}
	return verb
}

// narrow cuts cells again at a verb's ranks. It fails if the two cuts together pair the cells as no single cut does.
func narrow(x, y cells, ranks core.Ranks) (innerX, innerY cells, ok bool) {
	if x.absent() {
		return x, y.cut(ranks.Monad), true
	}
	innerX, innerY = x.cut(ranks.Left), y.cut(ranks.Right)
	longer := len(x.frame()) - len(y.frame())
	return innerX, innerY, longer == 0 || longer < 0 && innerX == x || longer > 0 && innerY == y
}

func (c cells) cut(rank int) cells { return cells{c.Array, core.CutRank(c.rank, rank)} }

// onCells applies a verb to all the cells at once, or declines. Nothing impure is run.
func onCells(t *core.Thread, u *core.Verb, x, y cells) cells {
	if y.absent() || anyEmpty(x.Array, y.Array) || x.IsSparse() || y.IsSparse() {
		return cells{}
	}
	if u.Name != nil {
		u = Present(t, u)
		if !u.Pure && partsLeft(t, u, maxFollowed) < 0 {
			return cells{}
		}
	}
	frame := longerFrame(x, y)
	var result *array.Array
	switch {
	case u.Pure && (len(frame) == 0 || u.Atomic && pairsAsAtoms(x, y)):
		result = t.Apply(u, x.Array, y.Array)
	case (u.Is("]") || u.Is("[") && x.absent()) && len(y.frame()) == len(frame):
		return y
	case u.Is("[") && len(x.frame()) == len(frame):
		return x
	case x.absent() && u.RankedMonad != nil:
		result = u.RankedMonad(t, y.Array, y.rank)
	case !x.absent() && u.RankedDyad != nil:
		result = u.RankedDyad(t, x.Array, y.Array, x.rank, y.rank)
	}
	if result == nil || result.IsSparse() {
		return cells{}
	}
	return cells{result, result.Rank() - len(frame)}
}

// maxFollowed bounds the parts of a named verb whose paths are followed, so that no name can lead back to itself.
const maxFollowed = 64

// partsLeft counts the parts of a value, through names, off a budget. It stops when that is below zero.
func partsLeft(t *core.Thread, value core.Value, budget int) int {
	u, ok := value.(*core.Verb)
	if !ok || budget < 0 || !u.HasNames() {
		return budget
	}
	if u.Name != nil {
		return partsLeft(t, Present(t, u), budget-1)
	}
	for _, operand := range u.Operands {
		budget = partsLeft(t, operand, budget-1)
	}
	return budget
}

func pairsAsAtoms(x, y cells) bool {
	_, _, ok := narrow(x, y, core.AllRanks(0))
	return ok
}

// onBoth is onCells for a dyad whose left argument may have been declined.
func onBoth(t *core.Thread, u *core.Verb, x, y cells) cells {
	if x.absent() {
		return x
	}
	return onCells(t, u, x, y)
}

// maxSpread bounds the atoms of an intermediate result in which the cells of one argument are repeated.
const maxSpread = 1 << 22

// passedOn is onCells for a result that another verb will take. It declines if
// one cell may have widened the type of the others, which that verb could tell.
func passedOn(t *core.Thread, u *core.Verb, x, y cells) cells {
	if y.absent() || y.Type().IsExact() || !x.absent() && (x.Type().IsExact() || spreads(x, y) || spreads(y, x)) {
		return cells{}
	}
	result := onCells(t, u, x, y)
	if result.absent() {
		return result
	}
	given := y.Type()
	if !x.absent() {
		given = max(given, x.Type())
	}
	switch typ := result.Type(); {
	case typ.IsExact(), typ == array.Complex && given != typ:
		return cells{}
	case typ == array.Float && (given != typ || mayGiveIntegers(u)) && slices.ContainsFunc(result.Floats(), beyondIntegers):
		return cells{}
	}
	return result
}

func mayGiveIntegers(u *core.Verb) bool { return u.Primitive == nil || u.Is("<.") || u.Is(">.") }

func beyondIntegers(f float64) bool { return math.Abs(f) >= 0x1p63 }

// spreads reports whether repeating the cells of short over the frame of long would take much memory.
func spreads(short, long cells) bool {
	cell := short.Len() / max(1, array.Count(short.frame()))
	return float64(cell)*float64(array.Count(long.frame())) > float64(max(maxSpread, short.Len(), long.Len()))
}
