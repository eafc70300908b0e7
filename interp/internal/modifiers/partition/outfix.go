package partition

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// outfixes returns what is left of y when each infix is taken out.
func outfixes(x, y *array.Array) series {
	if width := needLength(x, "the length of an outfix"); max(width, -width) == endless {
		panic(fault.Limit.With("an outfix cannot leave out infinitely many items"))
	}
	gaps, size := infixes(x, y), y.ItemLen()
	return series{
		role: "outfix", frame: []int{gaps.count},
		piece: func(i int) (*array.Array, core.Region) {
			start, length := gaps.at(i)
			rest := array.NewFramed(y.Type(), []int{y.Tally() - length}, y.ItemShape())
			array.Copy(rest, 0, y, 0, start*size)
			array.Copy(rest, start*size, y, (start+length)*size, rest.Len()-start*size)
			return rest, core.Region{}
		},
		scatter: func(i int) (_, runs []core.Region) {
			start, length := gaps.at(i)
			return nil, []core.Region{itemRegion(y, 0, start), itemRegion(y, start+length, y.Tally()-start-length)}
		},
		sample: func() *array.Array { return fillItems(y, 0) },
	}
}

// fastOutfix is x v/\. y for an associative v, which joins the total before each gap to the total after it.
func fastOutfix(t *core.Thread, u operand, x, y *array.Array) *array.Array {
	if !x.IsAtom() {
		return nil
	}
	width := needLength(x, "the length of an outfix")
	if y.IsEmpty() && width >= 0 {
		return outfixes(x, y).applyToAlike(t, u.pureVerb(t))
	}
	v, inner := u.pureInsertion(t), y.Tally()-width-1 // the gaps that touch neither end
	if v == nil || !isAssociative(v) || !isArithmetic(v) || !y.Type().IsNumeric() || width < 1 || inner < 1 {
		return nil
	}
	before, after := fastPrefix(t, u, y), fastSuffix(t, u, y)
	if y.Type() != array.Float && (before.Type() == array.Float || after.Type() == array.Float) {
		return nil // a total overflowed, though those of the outfixes may not
	}
	middle, join := t.Dyad(v, before.Items(0, inner), after.Items(width+1, inner)), t.PrimitiveVerb(",")
	return t.Dyad(join, after.Items(width, 1), t.Dyad(join, middle, before.Items(inner, 1)))
}
