package compose

import (
	"iter"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// These serve an agenda whose selector gives an array of choices.

// branchByCell takes the shape of the choices as a frame, and applies to each cell the branch chosen for it.
// Given more than two cells for each branch, J applies each branch once, to a list of all its cells.
func branchByCell(t *core.Thread, branches []*core.Verb, choices, x, y *array.Array) *array.Array {
	x, y = x.Dense(), y.Dense()
	frame := choices.Shape()
	if choices.Type() != array.Bool {
		choices = array.List(array.Int, choices.NeedInts("selectors")).Reshaped(frame...)
	}
	if len(frame) > y.Rank() && (x == nil || len(frame) > x.Rank()) {
		panic(fault.Rank.With("selectors of shape %s have more axes than the arguments", array.ShapeText(frame)))
	}
	inFrame := func(a *array.Array) cells {
		if a == nil {
			return cells{}
		}
		common := min(a.Rank(), len(frame))
		if !slices.Equal(a.Shape()[:common], frame[:common]) {
			panic(fault.Length.With("selectors of shape %s do not fit an argument of shape %s",
				array.ShapeText(frame), array.ShapeText(a.Shape())))
		}
		return cells{a, a.Rank() - common}
	}
	xCells, yCells := inFrame(x), inFrame(y)
	if choices.IsEmpty() {
		return array.NewLike(array.Bool, choices)
	}
	if choices.Type() != array.Bool || len(branches) < 2 {
		for _, choice := range choices.As(array.Int).Ints() {
			branchIndex(choice, len(branches))
		}
	}
	p := pairUp(xCells, yCells)
	if choices.Len() > 2*len(branches) && p.x.isWholeOrEach(frame) && p.y.isWholeOrEach(frame) {
		return branchByGroup(t, branches, choices, p)
	}
	indices := choices.As(array.Int).Ints()
	return p.applyChosen(t, "branch for cell", func(i int) *core.Verb {
		return branches[branchIndex(indices[i], len(branches))]
	})
}

// branchByGroup applies a branch to the cells of each choice together, and puts the results in the order of the cells.
func branchByGroup(t *core.Thread, branches []*core.Verb, choices *array.Array, p pairing) *array.Array {
	var results []*array.Array
	var groups [][]int64
	for choice, group := range groupChoices(t, choices, len(branches)) {
		t.Label(core.Part{Role: chosenBranch, Index: choice, Of: len(branches)})
		result := t.Apply(branches[choice], p.x.listOf(group), p.y.listOf(group)).Dense()
		if result.IsAtom() || result.Tally() != len(group) {
			panic(fault.Rank.With("a branch took its %d cells as a list, and must give an item for each", len(group)))
		}
		results, groups = append(results, result), append(groups, group)
	}
	return mergeItems(p.frame, results, groups)
}

// groupChoices yields each branch that is chosen, and the cells that choose it. Negative choices come first, on their own.
func groupChoices(t *core.Thread, choices *array.Array, branches int) iter.Seq2[int, []int64] {
	return func(yield func(int, []int64) bool) {
		groups := make([][]int64, 2*branches)
		if choices.Type() == array.Bool && branches >= 2 {
			groups[0] = array.IndicesOfOnes(t.Compute("-.", nil, choices).Bytes()).Ints()
			groups[1] = array.IndicesOfOnes(choices.Bytes()).Ints()
		} else {
			array.Reserve(choices.Len(), 16)
			indices, sizes := choices.As(array.Int).Ints(), make([]int, len(groups))
			for _, choice := range indices {
				branchIndex(choice, branches)
				sizes[int(choice)+branches]++
			}
			for i, size := range sizes {
				groups[i] = make([]int64, 0, size)
			}
			for cell, choice := range indices {
				group := &groups[int(choice)+branches]
				*group = append(*group, int64(cell))
			}
		}
		for i, group := range groups {
			if len(group) > 0 && !yield(i%branches, group) {
				return
			}
		}
	}
}

// mergeItems returns a frame filled with the items of the lists. Those of each list go to the cells of its group.
func mergeItems(frame []int, lists []*array.Array, groups [][]int64) *array.Array {
	if slices.ContainsFunc(lists, func(list *array.Array) bool { return !slices.Equal(list.ItemShape(), lists[0].ItemShape()) }) {
		lists, groups = []*array.Array{joinItems(lists)}, [][]int64{slices.Concat(groups...)}
	}
	all := array.UnsetFramed(array.JoinedType(lists...), frame, lists[0].ItemShape())
	for i, list := range lists {
		array.Scatter(all, groups[i], list.ItemLen(), list.As(all.Type()))
	}
	return all
}

// joinItems returns the items of all the arrays, padded to one shape.
func joinItems(lists []*array.Array) *array.Array {
	firsts, count := make([]*array.Array, len(lists)), 0
	for i, list := range lists {
		firsts[i], count = list.Item(0), count+list.Tally()
	}
	shape := array.EnclosingShape(firsts)
	all := array.Filled(array.FillOf(array.JoinedType(lists...)), append([]int{count}, shape...)...)
	to := 0
	for i, list := range lists {
		items := list.Reshaped(append([]int{list.Tally()}, firsts[i].WithRank(len(shape)).Shape()...)...)
		array.Place(all, to, all.Shape(), items)
		to += list.Tally() * array.Count(shape)
	}
	return all
}
