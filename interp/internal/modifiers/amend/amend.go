// Package amend is the adverb }, which makes a copy of an array with some of its cells replaced.
//
// Whatever its operand, the dyad comes down to a structure.Selection and the
// atoms to put there. A noun gives the indices directly. A verb computes
// positions among the atoms, and a gerund computes all three arguments.
//
// The copy is skipped when the result is about to replace the only reference
// to the original (see core.Verb.Update), so a loop can amend in constant time.
package amend

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/represent"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

// Amend is the adverb }.
func Amend(t *core.Thread, u, _ core.Value) core.Value {
	m, isNoun := u.(*array.Array)
	if !isNoun {
		return byVerb(u.(*core.Verb))
	}
	if startsWithText(m) {
		if verbs, ok := represent.Gerund(t, m); ok {
			return byGerund(m, verbs)
		}
	}
	return &core.Verb{
		Ranks: core.Unbounded, Pure: true, Updates: core.Right, FastMonad: choiceAmongAtoms(t, m),
		Monad: func(_ *core.Thread, y *array.Array) *array.Array { return composite(m, y) },
		Dyad: func(t *core.Thread, x, y *array.Array) *array.Array {
			if changesNothing(x, m, y) {
				return y
			}
			return amend(t, x, m, y, false)
		},
		Update: func(t *core.Thread, x, y *array.Array, spare bool) *array.Array { return update(t, x, m, y, spare) },
	}
}

// startsWithText reports whether the first leaf of boxes is text, as in a gerund and in no index.
func startsWithText(m *array.Array) bool {
	leaf := m
	for leaf.Type() == array.Boxed && !leaf.IsEmpty() {
		leaf = leaf.Boxes()[0]
	}
	return leaf != m && leaf.Type().IsText() && !leaf.IsEmpty()
}

// update is x m} y for a result that replaces y.
func update(t *core.Thread, x, m, y *array.Array, spare bool) *array.Array {
	if y.IsAtom() {
		return nil
	}
	return amend(t, x, m, y, spare)
}

// worthChecking is the least atoms that take longer to copy than an index does to read twice.
const worthChecking = 1 << 11

// changesNothing reports whether x is one atom, and already in its one place in a large y.
func changesNothing(x, m, y *array.Array) bool {
	if y.Len() < worthChecking || !x.IsAtom() || !m.IsAtom() || x.Type() != y.Type() && (x.Type() != array.Bool || y.Type() != array.Int) {
		return false
	}
	if m.Type() == array.Boxed && m.Boxes()[0].Len() != y.Rank() {
		return false
	}
	at := selection(m, y)
	return len(at.Frame) == 0 && at.Axes == y.Rank() && array.SameAtoms(x.As(y.Type()), 0, y, int(at.Cells[0]), 1)
}

// amend is x m} y. The result is a new array, or y itself if that is spare.
func amend(t *core.Thread, x, m, y *array.Array, spare bool) *array.Array {
	if x.Type() == y.Type() || x.Type() < y.Type() && y.Type().IsNumeric() {
		if cell, axes, ok := structure.OneCell(m, y); ok && (x.IsAtom() || slices.Equal(x.Shape(), y.Shape()[axes:])) {
			x = x.As(y.Type())
			if !spare {
				y = y.Clone()
			}
			size := array.Count(y.Shape()[axes:])
			array.Fill(y, cell*size, size, x)
			return y
		}
	}
	return replace(t, x, selection(m, y), y, spare)
}

// selection returns the cells of y that m stands for. A table of numbers has an index list in each row.
func selection(m, y *array.Array) structure.Selection {
	switch {
	case m.Type() != array.Boxed || m.IsEmpty():
		if m.Rank() <= 1 {
			return structure.SelectItems(m, y)
		}
		return structure.SelectBoxed(m, y.Shape())
	case m.IsAtom():
		return structure.SelectBoxed(m.Boxes()[0], y.Shape())
	}
	if all, ok := structure.SelectAlike(m, y.Shape()); ok {
		return all
	}
	panic(fault.Domain.With("several boxed indices must be lists of numbers, all of one length"))
}

// replace returns y with x in the selected cells. The result is a new array, or y itself if that is spare.
func replace(t *core.Thread, x *array.Array, selected structure.Selection, y *array.Array, spare bool) *array.Array {
	var room [8]int
	cell := y.Shape()[selected.Axes:]
	shape := append(append(room[:0], selected.Frame...), cell...)
	CheckFit(x.Shape(), shape)
	if slices.Contains(shape, 0) {
		if spare {
			return y
		}
		return y.Clone()
	}
	typ, size := array.JoinedType(x, y), array.Count(cell)
	x, result := x.As(typ), y.As(typ)
	// Repeated indices can ask for far more work than y has atoms. It is then done in
	// batches that each use x a whole number of times, and on a copy, in case of an interrupt.
	period := max(1, x.Len()/size)
	batch := period * max(1, max(y.Len(), batchAtoms)/(period*size))
	if result == y && (!spare || len(selected.Cells) > batch) {
		result = y.Clone()
	}
	for done := 0; done < len(selected.Cells); done += batch {
		t.Poll()
		array.Scatter(result, selected.Cells[done:min(done+batch, len(selected.Cells))], size, x)
	}
	return result
}

const batchAtoms = 1 << 20

// CheckFit raises an error unless the new values have the shape of a cell of the selection.
func CheckFit(values, selected []int) {
	kind, frame := fault.Rank, len(selected)-len(values)
	if frame >= 0 {
		if slices.Equal(values, selected[frame:]) {
			return
		}
		kind = fault.Length
	}
	panic(kind.With("new values of shape %s do not fit a selection of shape %s",
		array.ShapeText(values), array.ShapeText(selected)))
}
