package partition

import (
	"math"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/compose"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/scalar"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

// endless stands for an infinite length. It is longer than any axis, and small enough to add to.
const endless = math.MaxInt >> 1

// needLengths reads integers and infinities, bringing them within plus or minus endless.
func needLengths(x *array.Array, what string) []int {
	array.Reserve(x.Len(), 8)
	lengths := make([]int, x.Len())
	for i := range lengths {
		lengths[i] = needLength(x.AtomAt(i), what)
	}
	return lengths
}

func needLength(atom *array.Array, what string) int {
	return int(compose.NeedExtent(atom, what, endless))
}

// infixes returns the overlapping runs of x items, or the runs of -x items that lie end to end.
func infixes(x, y *array.Array) runs {
	width, items := needLength(x, "the length of an infix"), y.Tally()
	if width < 0 {
		return runs{
			role: "infix", y: y, count: (items - width - 1) / -width,
			at: func(i int) (int, int) { return i * -width, min(-width, items+i*width) },
		}
	}
	if width == endless {
		width = items + 1
	}
	return runs{
		role: "infix", y: y, count: max(0, items-width+1), sampleLength: width,
		at: func(i int) (int, int) { return i, width },
	}
}

// maxCopiedWidth is the length beyond which copying overlapping infixes costs more than a call for each.
const maxCopiedWidth = 16

func fastInfix(t *core.Thread, u operand, x, y *array.Array) *array.Array {
	if !x.IsAtom() {
		return nil
	}
	width, items := needLength(x, "the length of an infix"), y.Tally()
	if y.IsEmpty() {
		if width < 0 && items%width != 0 {
			return nil
		}
		return infixes(x, y).series().applyToAlike(t, u.pureVerb(t))
	}
	if v := u.pureInsertion(t); v != nil && width != 0 && max(width, -width) <= items {
		if result := scalar.Infix(t, v, width, y); result != nil {
			return result
		}
		if width == 2 {
			if !isAtomic(v) {
				v = compose.Ranked(t, v, -1)
			}
			return t.Dyad(v, y.Items(0, items-1), y.Items(1, items-1))
		}
	}
	pieces, verb := infixes(x, y), u.pureVerb(t)
	isEven := width < 0 && items%width == 0 || 0 < width && width <= items
	if verb != nil && isOneOf(verb, "]", "[") && isEven {
		return structure.Infixes(y.WithRank(1), 0, width)
	}
	summarise := func(tine operand) *array.Array { return fastInfix(t, tine, x, y) }
	if result := pieces.fastScan(t, verb, summarise); result != nil {
		return result
	}
	// Infixes of one length are the items of an array, to which a verb can be applied in one call.
	if verb == nil || verb.RankedMonad == nil || !isEven || width > maxCopiedWidth {
		return nil
	}
	all := structure.Infixes(y.WithRank(1), 0, width)
	return verb.RankedMonad(t, all, all.Rank()-1)
}

// rankedInfix is x u\"rank y for one short length, if u only keeps or boxes each infix, or is arithmetic on a pair; or nil.
func rankedInfix(t *core.Thread, u operand, x, y *array.Array, rank int) *array.Array {
	width, ok := x.SmallInt()
	verb, axis := u.pureVerb(t), y.Rank()-rank
	if !ok || verb == nil || rank == 0 || y.IsEmpty() || y.Rank()+2 > array.MaxRank {
		return nil
	}
	items := int64(y.Shape()[axis])
	if width < -items || width > min(items, maxCopiedWidth) || width == 0 || width < 0 && items%width != 0 {
		return nil
	}
	if v := u.pureInsertion(t); v != nil && width == 2 && isArithmetic(v) && y.Type() <= array.Float {
		return t.Dyad(v, structure.RankedCurtail(t, y, rank), structure.RankedBehead(t, y, rank))
	}
	if !isOneOf(verb, "]", "[", "<") {
		return nil
	}
	all := structure.Infixes(y, axis, int(width))
	if verb.Is("<") {
		return structure.RankedBox(t, all, rank)
	}
	return all
}
