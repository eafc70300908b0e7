package partition

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

// insertJoining is u/ y for the verbs that join their arguments, which would
// otherwise copy the growing result at every insertion. It is nil for other verbs.
// There must be at least two items.
func insertJoining(t *core.Thread, u *core.Verb, y *array.Array) *array.Array {
	switch {
	case u.Is(";"):
		return linkItems(t, u, y)
	case appendsContents(u) && y.Type() == array.Boxed && y.Rank() == 1 && areLikeLists(y.Boxes()):
		return array.Box(t.Monad(t.PrimitiveVerb(";"), y))
	case u.Is(",.") && y.Rank() > 2:
		// Item i of the result is made of item i of every item.
		shape := y.Shape()
		axes := append([]int{1, 0}, array.Axes(y.Rank())[2:]...)
		return structure.RearrangeAxes(t, array.OfInts(axes), y).Reshaped(append([]int{shape[1], shape[0] * shape[2]}, shape[3:]...)...)
	case u.Is(",.") && y.Rank() == 2:
		return structure.Transpose(t, y)
	case appendsContents(u) && y.Type() == array.Boxed && haveLikeItems(y.Boxes()):
		return insertByHalves(t, u, y, 0, y.Tally())
	}
	return nil
}

// appendSuffixes is ,&.>/\. y for contents that differ only in length, or nil. Each result is a view of the first.
func appendSuffixes(t *core.Thread, u *core.Verb, y *array.Array) *array.Array {
	if !appendsContents(u) || y.Type() != array.Boxed || y.Rank() != 1 {
		return nil
	}
	parts := y.Boxes()
	isUnlike := func(a *array.Array) bool { return a.IsAtom() || a.Type() != parts[0].Type() }
	if slices.ContainsFunc(parts, isUnlike) || !haveLikeItems(parts) {
		return nil
	}
	all, start := t.Monad(t.PrimitiveVerb(";"), y), 0
	return all.BoxRuns(len(parts), func(i int) (int, int) {
		first := start
		start += parts[i].Tally()
		return first, all.Tally() - first
	})
}

// linkItems is ;/ y, in which only the last item escapes boxing, and only if it is boxed already.
func linkItems(t *core.Thread, link *core.Verb, y *array.Array) *array.Array {
	count := y.Tally() - 2
	array.Reserve(count, 56)
	front := array.New(array.Boxed, count)
	for i := range count {
		front.Boxes()[i] = y.Item(i)
	}
	back := t.Dyad(link, y.Item(count), y.Item(count+1))
	if back.Rank() > 1 {
		return nil
	}
	return t.Dyad(t.PrimitiveVerb(","), front, back)
}

// appendsContents reports whether the verb is ,&.>.
func appendsContents(u *core.Verb) bool {
	if !u.DerivedBy("&.") {
		return false
	}
	left, right := core.FormOf(u.Operands[0]), core.FormOf(u.Operands[1])
	return left != nil && right != nil && left.Is(",") && right.Is(">")
}

// areLikeLists reports whether the arrays are lists or atoms of one type, which append just as they raze.
func areLikeLists(contents []*array.Array) bool {
	return !slices.ContainsFunc(contents, func(a *array.Array) bool { return a.Rank() > 1 || a.Type() != contents[0].Type() })
}

// haveLikeItems reports whether the arrays can be appended without padding, so that the grouping does not matter.
func haveLikeItems(contents []*array.Array) bool {
	shape := contents[0].ItemShape()
	return !slices.ContainsFunc(contents, func(a *array.Array) bool { return !slices.Equal(a.ItemShape(), shape) })
}

// insertByHalves inserts an associative verb between the items from start up to end.
func insertByHalves(t *core.Thread, u *core.Verb, y *array.Array, start, end int) *array.Array {
	if end-start == 1 {
		return y.Item(start)
	}
	middle := (start + end) / 2
	return t.Dyad(u, insertByHalves(t, u, y, start, middle), insertByHalves(t, u, y, middle, end))
}
