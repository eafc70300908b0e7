package structure

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// Position returns the place along an axis that an index stands for. A negative one counts from the end.
func Position(index int64, length int) int64 {
	place := index
	if index < 0 {
		place += int64(length)
	}
	if uint64(place) >= uint64(length) {
		panic(fault.Index.With("index %s is outside an axis of length %d", fault.Signed(index), length))
	}
	return place
}

// RefusesIndex is the Verb.Refuses of { and {::, for an integer or a boxed list of them that lies outside y.
func RefusesIndex(x, y *array.Array) bool {
	if x == nil || !x.IsAtom() || y.IsSparse() {
		return false
	}
	if x.Type() == array.Boxed {
		x = x.Boxes()[0]
	}
	if x.Type() > array.Int || x.Rank() > 1 || x.Len() > y.Rank() {
		return false
	}
	for axis := range x.Len() {
		index, _ := x.AtomAt(axis).SmallInt()
		if length := y.Shape()[axis]; index >= int64(length) || index < -int64(length) {
			return true
		}
	}
	return false
}

// Positions is Position for every atom. The result may be the array's own atoms.
func Positions(indices *array.Array, length int) []int64 {
	given := indices.NeedInts("an index")
	for _, index := range given[vector.CountBelow(given, int64(length)):] {
		if uint64(index) >= uint64(length) {
			places := array.Unset(array.Int, len(given)).Ints()
			for i, index := range given {
				places[i] = Position(index, length)
			}
			return places
		}
	}
	return given
}

// Selection is the cells of an array that an index stands for. Both From and amend read indices through it.
type Selection struct {
	// Frame is the shape in which the cells are laid out.
	Frame []int
	// Cells counts in row-major order. It may be left out when the cells have no atoms.
	Cells []int64
	// Axes is the number of leading axes that the index uses up.
	Axes int
}

func (s Selection) from(y *array.Array) *array.Array {
	if len(s.Frame) == 0 && !y.IsEmpty() {
		return y.Cell(y.Rank()-s.Axes, int(s.Cells[0]))
	}
	result := array.UnsetFramed(y.Type(), s.Frame, y.Shape()[s.Axes:])
	if !result.IsEmpty() {
		array.Gather(result, 0, y, s.Cells, result.Len()/len(s.Cells))
	}
	return result
}

// OneCell reads the commonest indices, an integer or a boxed list of them, into an array with atoms.
// It returns the cell and the axes that are used up, and false for any other index.
func OneCell(index, y *array.Array) (cell, axes int, ok bool) {
	if !index.IsAtom() || y.IsAtom() || y.IsEmpty() {
		return 0, 0, false
	}
	if n, isInteger := index.SmallInt(); isInteger {
		return int(Position(n, y.Tally())), 1, true
	}
	if index.Type() != array.Boxed {
		return 0, 0, false
	}
	list := index.Boxes()[0]
	if list.Type() > array.Int || list.Rank() != 1 || list.Len() > y.Rank() {
		return 0, 0, false
	}
	if list.Type() == array.Int {
		return int(cellAt(list.Ints(), y.Shape())), list.Len(), true
	}
	for axis, bit := range list.Bytes() {
		cell = cell*y.Shape()[axis] + int(Position(int64(bit), y.Shape()[axis]))
	}
	return cell, list.Len(), true
}

// SelectItems reads numbers that each select an item of y.
func SelectItems(indices, y *array.Array) Selection {
	return Selection{indices.Shape(), Positions(indices, y.Tally()), min(1, y.Rank())}
}

// SelectBoxed reads the contents of one boxed index into an array of the given shape.
// Numbers are lists with an index for each leading axis. Boxes hold the selectors of one axis each.
func SelectBoxed(index *array.Array, shape []int) Selection {
	if index.Type() != array.Boxed {
		return selectByLists(index, shape)
	}
	selectors := Selectors(index, shape)
	selection := Selection{Axes: len(selectors)}
	for _, s := range selectors {
		selection.Frame = append(selection.Frame, s.Shape...)
	}
	if !slices.Contains(shape, 0) && !slices.Contains(selection.Frame, 0) {
		selection.Cells = crossSelectors(selectors, array.Count(selection.Frame))
	}
	return selection
}

// CheckAxes raises a length error if an index names more axes than the shape has.
func CheckAxes(axes int, shape []int) {
	if axes > len(shape) {
		panic(fault.Length.With("an index for %d axes does not fit an array of rank %d", axes, len(shape)))
	}
}

func selectByLists(lists *array.Array, shape []int) Selection {
	indices := lists.NeedInts("an index")
	frame, axes := core.FrameOf(lists, 1), 1
	if !lists.IsAtom() {
		axes = lists.Shape()[len(frame)]
	}
	CheckAxes(axes, shape)
	if axes == 0 && slices.Contains(shape, 0) {
		return Selection{Frame: frame}
	}
	cells := array.New(array.Int, array.Count(frame)).Ints()
	for i := range cells {
		cells[i] = cellAt(indices[i*axes:(i+1)*axes], shape)
	}
	return Selection{frame, cells, axes}
}

// cellAt returns the number of the cell that has the given index on each leading axis.
func cellAt(indices []int64, shape []int) (cell int64) {
	for axis, index := range indices {
		length := shape[axis]
		if uint64(index) >= uint64(length) {
			index = Position(index, length)
		}
		cell = cell*int64(length) + index
	}
	return cell
}

// SelectAlike reads boxes that all hold index lists of one length, and returns false for any others.
func SelectAlike(boxes *array.Array, shape []int) (Selection, bool) {
	lists := boxes.Boxes()
	axes := lists[0].Len()
	for _, index := range lists {
		if !index.Type().IsNumeric() && !index.IsEmpty() || index.Rank() > 1 || index.Len() != axes {
			return Selection{}, false
		}
	}
	CheckAxes(axes, shape)
	cells := array.Unset(array.Int, len(lists)).Ints()
	for i, index := range lists {
		if index.Type() == array.Int {
			cells[i] = cellAt(index.Ints(), shape)
		} else {
			cells[i] = cellAt(index.NeedInts("an index"), shape)
		}
	}
	return Selection{boxes.Shape(), cells, axes}, true
}
