package compose

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/represent"
)

const chosenBranch core.Role = "chosen branch"

// Agenda is m@.v, which applies the verb of the gerund that v picks, and m@.n, the train of those that n picks.
func Agenda(t *core.Thread, left, right core.Value) core.Value {
	m := core.NeedNoun(left, "the left operand")
	if n, ok := right.(*array.Array); ok {
		return pickTrain(t, m, n, 0)
	}
	selector, branches := core.NeedVerb(right, "the right operand"), NeedGerundList(t, m)
	verb := looping(1, func(t *core.Thread, x, y *array.Array) *array.Array {
		choice := call(t, "selector", 2, selector, x, y)
		if !choice.IsAtom() {
			return branchByCell(t, branches, choice, x, y)
		}
		i := branchIndex(int64(choice.NeedInt("a selector")), len(branches))
		t.Label(core.Part{Role: chosenBranch, Index: i, Of: len(branches)})
		return t.Apply(branches[i], x, y)
	})
	verb.Branches, verb.Pure = branches, selector.Pure && AllPure(branches)
	return verb
}

func branchIndex(choice int64, count int) int {
	if choice < -int64(count) || choice >= int64(count) {
		panic(fault.Index.With("there is no case %d in a gerund of %d", choice, count))
	}
	if choice < 0 {
		return int(choice) + count
	}
	return int(choice)
}

// pickTrain parses the items of m that n picks. Boxes in n act as parentheses.
func pickTrain(t *core.Thread, m, n *array.Array, depth int) core.Value {
	checkPhrase(n, depth)
	words := make([]core.Value, n.Len())
	if n.Type() == array.Boxed {
		for i, group := range n.Boxes() {
			words[i] = pickTrain(t, m, group, depth+1)
		}
		return joinAll(t, words)
	}
	for i, choice := range n.NeedInts("the indices") {
		switch item := m.Item(branchIndex(choice, m.Tally())); {
		case item.Type() != array.Boxed || !item.IsAtom():
			words[i] = trainOf(t, item, depth)
		default:
			words[i] = represent.FromAtomic(t, item.Boxes()[0])
		}
	}
	return joinAll(t, words)
}
