package structure

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Append is x , y.
func Append(_ *core.Thread, x, y *array.Array) *array.Array {
	typ := x.Type()
	var result *array.Array
	if x.Rank() <= 1 && y.Rank() <= 1 {
		if max(typ, y.Type()) == array.Int && x.Len()+y.Len() <= 8 && !x.IsEmpty() && !y.IsEmpty() {
			result = array.Unset(array.Int, x.Len()+y.Len())
			putFew(putFew(result.Ints(), x), y)
			return result
		}
		if typ != y.Type() {
			typ = array.JoinedType(x, y)
		}
		result = array.Unset(typ, x.Len()+y.Len())
	} else {
		item := x.ItemShape()
		if y.Rank() > x.Rank() {
			item = y.ItemShape()
		}
		front, back := wholeItems(x, item), wholeItems(y, item)
		if front < 0 || back < 0 {
			return appendCells(x, y, x.Rank(), y.Rank(), nil)
		}
		typ = array.JoinedType(x, y)
		result = array.UnsetFramed(typ, []int{addLengths(front, back)}, item)
	}
	array.Copy(result, 0, x.As(typ), 0, x.Len())
	array.Copy(result, x.Len(), y.As(typ), 0, y.Len())
	return result
}

// putFew writes a few booleans or integers at the front of a list, and returns the rest of it.
func putFew(list []int64, a *array.Array) []int64 {
	if a.Type() == array.Bool {
		for i, bit := range a.Bytes() {
			list[i] = int64(bit)
		}
		return list[a.Len():]
	}
	for i, n := range a.Ints() { //nolint:staticcheck // quicker than copy, for so few
		list[i] = n
	}
	return list[a.Len():]
}

// wholeItems returns how many items of the given shape an array is, or -1 if it would need padding or repeating.
func wholeItems(a *array.Array, item []int) int {
	switch {
	case slices.Equal(a.Shape(), item):
		return 1
	case slices.Equal(a.ItemShape(), item):
		return a.Tally()
	}
	return -1
}

// RankedAppend is x ,"left right y.
func RankedAppend(_ *core.Thread, x, y *array.Array, left, right int) *array.Array {
	return appendCells(x, y, left, right, nil)
}

// UpdateAppend is x , y for a result that replaces x. It declines unless x keeps its type and item shape.
func UpdateAppend(_ *core.Thread, x, y *array.Array, spare bool) *array.Array {
	if x.IsAtom() || x.IsEmpty() || array.JoinedType(x, y) != x.Type() {
		return nil
	}
	items := 1
	if !y.IsAtom() {
		items = wholeItems(y, x.ItemShape())
	}
	if items < 0 {
		return nil
	}
	y = y.As(x.Type())
	result := x.Grown(items, spare)
	array.Fill(result, x.Len(), result.Len()-x.Len(), y)
	return result
}

// Stitch is x ,. y.
func Stitch(_ *core.Thread, x, y *array.Array) *array.Array {
	return stitchCells(x, y, x.Rank(), y.Rank(), nil)
}

// RankedStitch is x ,."left right y, or nil.
func RankedStitch(_ *core.Thread, x, y *array.Array, left, right int) *array.Array {
	return stitchCells(x, y, left, right, nil)
}

func stitchCells(x, y *array.Array, left, right int, fill *array.Array) *array.Array {
	if left < x.Rank() || right < y.Rank() {
		if x.IsEmpty() || y.IsEmpty() {
			return nil
		}
		frame := core.Agree(core.FrameOf(x, left), core.FrameOf(y, right))
		if left > 0 && right > 0 && x.Shape()[x.Rank()-left] != y.Shape()[y.Rank()-right] {
			return nil // one pair of cells is the better place for the error
		}
		x, y = spreadOver(frame, x, left), spreadOver(frame, y, right)
	}
	return appendCells(x, y, max(left-1, 0), max(right-1, 0), fill)
}

// spreadOver repeats each cell of y, unless it is an atom, until they fill a frame that starts with their own.
func spreadOver(frame []int, y *array.Array, rank int) *array.Array {
	own, cell := y.Rank()-rank, y.Shape()[y.Rank()-rank:]
	if own == len(frame) || rank == 0 {
		return y
	}
	size := array.Count(cell)
	return strided(y, 0, []int{y.Len() / size, array.Count(frame[own:]), size}, []int{size, 0, 1}).Reshaped(slices.Concat(frame, cell)...)
}

// Laminate is x ,: y.
func Laminate(_ *core.Thread, x, y *array.Array) *array.Array {
	return laminateCells(x, y, x.Rank(), y.Rank(), nil)
}

// RankedLaminate is x ,:"left right y.
func RankedLaminate(_ *core.Thread, x, y *array.Array, left, right int) *array.Array {
	return laminateCells(x, y, left, right, nil)
}

func laminateCells(x, y *array.Array, left, right int, fill *array.Array) *array.Array {
	if left > 0 && left == x.Rank() && right == left && slices.Equal(x.Shape(), y.Shape()) {
		typ := array.JoinedType(x, y)
		result := array.UnsetFramed(typ, []int{2}, x.Shape())
		array.Copy(result, 0, x.As(typ), 0, x.Len())
		array.Copy(result, x.Len(), y.As(typ), 0, y.Len())
		return result
	}
	if left == 0 && right == 0 {
		return appendCells(withUnitAxes(x, x.Rank(), 2), y, 2, 0, fill)
	}
	if left > 0 {
		x, left = withUnitAxes(x, x.Rank()-left, 1), left+1
	}
	if right > 0 {
		y, right = withUnitAxes(y, y.Rank()-right, 1), right+1
	}
	return appendCells(x, y, left, right, fill)
}

// appendCells appends each cell of y to the matching cell of x.
func appendCells(x, y *array.Array, left, right int, fill *array.Array) *array.Array {
	frame := core.Agree(core.FrameOf(x, left), core.FrameOf(y, right))
	rank := max(left, right, 1)
	front, back := newAppendage(x, left, rank), newAppendage(y, right, rank)
	var room [8]int
	shape := append(append(room[:0], frame...), addLengths(front.items(), back.items()))
	for axis := 1; axis < rank; axis++ {
		shape = append(shape, max(front.length(axis), back.length(axis)))
	}
	item, typ := shape[len(frame)+1:], array.JoinedType(x, y)
	if common, ok := array.Common(x.Type(), y.Type()); ok && slices.Contains(frame, 0) {
		typ = common // as for two cells of fills
	}
	if fill != nil && (front.needsPadding(item) || back.needsPadding(item)) {
		typ = array.JoinedType(x, y, fill)
	} else {
		fill = nil
	}
	result := array.Unset(typ, shape...)
	if !result.IsEmpty() {
		cell := array.Count(shape[len(frame):])
		front.place(result, array.Stride{Step: cell}, item, fill)
		back.place(result, array.Stride{Start: front.items() * array.Count(item), Step: cell}, item, fill)
	}
	return result
}

// appendage is one argument of an append. Unless its cells are atoms, they have the rank of the result's.
type appendage struct {
	*array.Array
	frame int // the number of axes outside the cells
}

func newAppendage(argument *array.Array, cellRank, resultRank int) appendage {
	frame := argument.Rank() - cellRank
	if cellRank > 0 {
		argument = withUnitAxes(argument, frame, resultRank-cellRank)
	}
	return appendage{argument, frame}
}

func (a appendage) hasAtomCells() bool { return a.frame == a.Rank() }

func (a appendage) items() int {
	if a.hasAtomCells() {
		return 1
	}
	return a.length(0)
}

// length returns the room that a cell needs along an axis. An atom fits any.
func (a appendage) length(axis int) int {
	if a.hasAtomCells() {
		return 0
	}
	return a.Shape()[a.frame+axis]
}

func (a appendage) needsPadding(item []int) bool {
	return !a.hasAtomCells() && a.items() > 0 && !slices.Equal(a.Shape()[a.frame+1:], item)
}

// place brings the cells to the item shape, and copies each to as many places as it is paired with.
func (a appendage) place(result *array.Array, to array.Stride, item []int, fill *array.Array) {
	source := a.As(result.Type())
	switch {
	case a.items() == 0:
		return
	case a.hasAtomCells():
		source = repeatAtoms(source, item)
	case a.needsPadding(item):
		if fill != nil {
			fill = fill.As(result.Type())
		}
		source = window(source, make([]int, a.Rank()), slices.Concat(a.Shape()[:a.frame+1], item), fill)
	}
	cells := array.Count(a.Shape()[:a.frame])
	size, repeats := source.Len()/cells, result.Len()/to.Step/cells
	switch {
	case repeats == 1:
		array.CopyRuns(result, to, source, array.Stride{Step: size}, cells, size)
		return
	case cells == 1:
		array.CopyRuns(result, to, source, array.Stride{}, repeats, size)
		return
	}
	block{result, source, []int{repeats * to.Step, to.Step}, []int{size, 0}, size}.
		copy(to.Start, 0, []int{cells, repeats})
}
