package compose

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/modifiers/inverse"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// restoring puts what u made of a part of y back in that part's place.
type restoring func(t *core.Thread, part, changed, y *array.Array) *array.Array

const returnToPlace core.Role = "return to the place in y"

// structuralUnder returns u&.v if v only picks out atoms that the result can replace, and otherwise nil.
func structuralUnder(u, v *core.Verb) *core.Verb {
	restore := restorerOf(v)
	if restore == nil {
		return nil
	}
	monad := func(t *core.Thread, y *array.Array) *array.Array {
		part := call(t, innerVerb, 2, v, nil, y)
		return restore(t, part, call(t, outerVerb, 1, u, nil, part), y)
	}
	return &core.Verb{Ranks: core.Unbounded, Pure: u.Pure, TakesSparse: true, Monad: monad}
}

// restorerOf knows the ravel, m&{ and m&(];.0). A bond may also be written as a fork, such as m { ].
func restorerOf(v *core.Verb) restoring {
	if v.Is(",") {
		return restoreShape
	}
	if !v.DerivedBy("&") && !(v.IsTrain() && len(v.Operands) == 3 && inverse.IsSame(v.Operands[2])) {
		return nil
	}
	m, bonded := v.Operands[0].(*array.Array)
	switch dyad := core.FormOf(v.Operands[1]); {
	case bonded && dyad.Is("{"):
		return func(t *core.Thread, _, changed, y *array.Array) *array.Array { return amendAt(t, m, changed, y) }
	case bonded && isSubarray(dyad) && slices.Equal(m.Shape(), []int{2, 1}):
		return restorerOfRun(m)
	}
	return nil
}

func restoreShape(t *core.Thread, _, changed, y *array.Array) *array.Array {
	atoms := t.Compute(",", nil, changed)
	return call(t, "return to the shape of y", 0, t.PrimitiveVerb("$"), array.OfInts(y.Shape()), atoms)
}

func amendAt(t *core.Thread, indices, changed, y *array.Array) *array.Array {
	return call(t, returnToPlace, 0, t.Derive(t.PrimitiveModifier("}"), indices, nil).(*core.Verb), changed, y)
}

// isSubarray reports whether a verb is ];.0 or [;.0.
func isSubarray(dyad *core.Form) bool {
	if !dyad.DerivedBy(";.") || !inverse.IsSame(dyad.Operands[0]) {
		return false
	}
	return dyad.Operands[1].(*array.Array).NeedInt("the kind of cut") == 0
}

// restorerOfRun is for a start and a length, and is nil unless the length is positive.
func restorerOfRun(m *array.Array) restoring {
	run, ok := m.ToInts()
	if !ok || run.Ints()[1] <= 0 {
		return nil
	}
	return func(t *core.Thread, part, changed, y *array.Array) *array.Array {
		switch {
		case changed.Rank() != part.Rank():
			panic(fault.Rank.With("a subarray of rank %d cannot be replaced by one of rank %d", part.Rank(), changed.Rank()))
		case !slices.Equal(changed.Shape(), part.Shape()):
			panic(fault.Length.With("a subarray of shape %s cannot be replaced by one of shape %s",
				array.ShapeText(part.Shape()), array.ShapeText(changed.Shape())))
		}
		first := run.Ints()[0]
		if first < 0 { // it counts from the end, and is the last item of the run
			first += int64(y.Tally() + 1 - part.Tally())
		}
		indices := array.New(array.Int, part.Tally())
		for i := range indices.Ints() {
			indices.Ints()[i] = first + int64(i)
		}
		return amendAt(t, indices, changed, y)
	}
}
