package search

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// The paths under rank, for cells so short that setting up a search or a sort would cost more than the work.

// shortRow is the most atoms for which comparing every pair is quick.
const shortRow = 40

// RankedGradeUp is /:"rank y, or nil.
func RankedGradeUp(t *core.Thread, y *array.Array, rank int) *array.Array {
	return gradeRows(t, y, rank, false, false)
}

// RankedGradeDown is \:"rank y, or nil.
func RankedGradeDown(t *core.Thread, y *array.Array, rank int) *array.Array {
	return gradeRows(t, y, rank, true, false)
}

// RankedSortUp is x /:"left right y, or nil.
func RankedSortUp(t *core.Thread, x, y *array.Array, left, right int) *array.Array {
	return sortRows(t, x, y, left, right, false)
}

// RankedSortDown is x \:"left right y, or nil.
func RankedSortDown(t *core.Thread, x, y *array.Array, left, right int) *array.Array {
	return sortRows(t, x, y, left, right, true)
}

func sortRows(t *core.Thread, x, y *array.Array, left, right int, descending bool) *array.Array {
	if left != right || !slices.Equal(x.Shape(), y.Shape()) {
		return nil
	}
	order := gradeRows(t, y, right, descending, true)
	if order == nil {
		return nil
	}
	result := array.UnsetLike(x.Type(), x)
	array.Gather(result, 0, x, order.Ints(), 1)
	return result
}

// gradeRows places each atom by counting those that come before it, which takes no branch that could be
// mispredicted. If throughout is true, the indices count from the start of y and not of the row.
func gradeRows(t *core.Thread, y *array.Array, rank int, descending, throughout bool) *array.Array {
	if rank != 1 || y.IsEmpty() || y.Shape()[y.Rank()-1] > shortRow {
		return nil
	}
	result, length := array.UnsetLike(array.Int, y), y.Shape()[y.Rank()-1]
	order, flip := result.Ints(), -int64(array.Bit(descending))
	if !writePrefixes(order, y, 1) {
		return nil
	}
	t.Parallel(len(order)/length, length*length, func(_ *core.Thread, from, to int) bool {
		keys := make([]int64, length)
		for row := from; row < to; row++ {
			indices, first := run(order, row, length), row*length*int(array.Bit(throughout))
			for i, key := range indices {
				keys[i] = key ^ flip
			}
			var later [shortRow]byte // for each atom, how many of those later in the row come before it
			for i := length - 1; i >= 0; i-- {
				key, place := keys[i], byte(i)+later[i]
				for j, earlier := range keys[:i] {
					swapped := array.Bit(earlier > key)
					place, later[j] = place-swapped, later[j]+swapped
				}
				indices[place] = int64(first + i)
			}
		}
		return true
	})
	return result
}

// RankedMatch is x -:"left right y for cells of one shape in one frame, or nil.
func RankedMatch(t *core.Thread, x, y *array.Array, left, right int) *array.Array {
	frame, cell := core.FrameOf(y, right), y.Shape()[y.Rank()-right:]
	typ, related := array.Common(x.Type(), y.Type())
	if !related || typ == array.Complex || x.IsEmpty() || y.IsEmpty() ||
		!slices.Equal(x.Shape()[x.Rank()-left:], cell) {
		return nil
	}
	if len(frame) == 0 {
		x, y, frame = y, x, core.FrameOf(x, left)
	} else if left < x.Rank() && !slices.Equal(x.Shape(), y.Shape()) {
		return nil
	}
	result, step := array.New(array.Bool, frame...), int(array.Bit(x.Len() == y.Len()))
	matches, size := result.Bytes(), array.Count(cell)
	switch typ {
	case array.Bool, array.Char:
		matchRuns(matches, x.Bytes(), y.Bytes(), step*size, size)
		return result
	case array.Int:
		matchRuns(matches, x.As(typ).Ints(), y.As(typ).Ints(), step*size, size)
		return result
	}
	equal := equality(t, x.As(typ), y.As(typ), size, t.Tolerance())
	for i := range matches {
		t.Poll()
		matches[i] = array.Bit(equal(i*step, i))
	}
	return result
}

// matchRuns compares each run of y with a run of x, which moves on by a step.
func matchRuns[K key](matches []byte, x, y []K, step, size int) {
	for i, at := 0, 0; i < len(matches); i, at = i+1, at+step {
		matches[i] = array.Bit(x[at] == y[i*size] && slices.Equal(x[at:at+size], run(y, i, size)))
	}
}

// RankedIndexOf is x i."left right y for one x, or for lists that are each searched for a few atoms; or nil.
func RankedIndexOf(t *core.Thread, x, y *array.Array, left, right int) *array.Array {
	typ, related := array.Common(x.Type(), y.Type())
	frame, cell := core.FrameOf(x, left), y.Shape()[y.Rank()-right:]
	if left == x.Rank() && right >= left-1 && !y.IsEmpty() {
		return IndexOf(t, x, y) // one table serves every cell
	}
	if left != 1 || len(frame) == 0 || !related || typ > array.Int && typ != array.Char || x.IsEmpty() || y.IsEmpty() ||
		right < y.Rank() && !slices.Equal(frame, core.FrameOf(y, right)) {
		return nil
	}
	length, size := x.Shape()[len(frame)], array.Count(cell)
	if min(length, size) > shortRow || size > 8*shortRow {
		return nil
	}
	result := array.NewFramed(array.Int, frame, cell)
	if typ == array.Int {
		scanRows(result.Ints(), x.As(typ).Ints(), y.As(typ).Ints(), length, size)
	} else {
		scanRows(result.Ints(), x.Bytes(), y.Bytes(), length, size)
	}
	return result
}

// scanRows seeks size keys in each row of the given length: its own, or the same for all.
func scanRows[K key](found []int64, known, sought []K, length, size int) {
	step := int(array.Bit(len(sought) > size))
	for row := range len(found) / size {
		for j, wanted := range run(sought, row*step, size) {
			found[row*size+j] = int64(scanKeys(run(known, row, length), wanted, false))
		}
	}
}

// RankedMember is x e."left right y, or nil.
func RankedMember(t *core.Thread, x, y *array.Array, left, right int) *array.Array {
	if right == y.Rank() && left >= right-1 && !x.IsEmpty() {
		return Member(t, x, y)
	}
	if found := RankedIndexOf(t, y, x, right, left); found != nil {
		return wereFound(found, y.Shape()[y.Rank()-1])
	}
	return nil
}
