package sparse

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

func from(c call) *array.Array {
	if !c.y.IsSparse() || c.x.IsSparse() && c.x.Len() > array.MaxRank<<16 || c.left < c.x.Rank() || c.right == 0 {
		return nil
	}
	e, x := c.y.Entries(), c.x.Dense()
	switch {
	case x.Type() != array.Boxed || x.IsEmpty():
		return selected(c.t, e, c.axis(), structure.Positions(x, e.Shape[c.axis()]), x.Shape()).Array()
	case x.IsAtom() && x.Boxes()[0].Type() == array.Boxed:
		for axis, s := range slices.Backward(structure.Selectors(x.Boxes()[0], e.Shape[c.axis():])) {
			if !s.TakesAll() {
				e = selected(c.t, e, c.axis()+axis, s.Chosen(), s.Shape)
			}
		}
		return e.Array()
	case x.IsAtom() && x.Boxes()[0].Rank() <= 1:
		for _, position := range listsIn(x.Boxes()[0], e.Shape[c.axis():]).positions {
			e = selected(c.t, e, c.axis(), []int64{position}, nil)
		}
		return e.Array()
	case c.hasFrame():
		return nil
	}
	cells, ok := readLists(x, e.Shape)
	switch {
	case !ok:
		return nil
	case cells.axes == 1:
		return selected(c.t, e, 0, cells.positions, cells.frame).Array()
	}
	return gathered(c.t, e, cells).Array()
}

// selection is some cells of an array, each given by its position on the leading axes.
type selection struct {
	frame     []int // the shape in which they are laid out
	axes      int
	positions []int64
}

func (s selection) count() int { return array.Count(s.frame) }

func (s selection) position(i int) []int64 { return s.positions[i*s.axes : (i+1)*s.axes] }

// readLists reads boxes that hold lists of indices, all of one length, and returns false for any others.
func readLists(boxes *array.Array, shape []int) (selection, bool) {
	if boxes.IsAtom() {
		return listsIn(boxes.Boxes()[0], shape), true
	}
	lists := make([]*array.Array, boxes.Len())
	for i, list := range boxes.Boxes() {
		if list.Type() == array.Boxed || list.Rank() > 1 || list.Len() != boxes.Boxes()[0].Len() {
			return selection{}, false
		}
		lists[i] = list.Ravel()
	}
	return listsIn(array.Assemble(boxes.Shape(), lists, nil), shape), true
}

// listsIn reads each list of an array as the position of a cell.
func listsIn(lists *array.Array, shape []int) selection {
	lists = lists.WithRank(1)
	s := selection{frame: core.FrameOf(lists, 1), axes: lists.Shape()[lists.Rank()-1]}
	s.positions = slices.Clone(lists.NeedInts("an index"))
	structure.CheckAxes(s.axes, shape)
	for i, index := range s.positions {
		s.positions[i] = structure.Position(index, shape[i%s.axes])
	}
	return s
}

// gathered returns the selected cells, in a frame whose axes are sparse.
func gathered(t *core.Thread, e array.Entries, cells selection) array.Entries {
	e = e.WithSparse(array.Axes(cells.axes)...)
	result := array.Entries{Shape: slices.Concat(cells.frame, e.Shape[cells.axes:]), Axes: array.Axes(len(cells.frame)), Element: e.Element}
	for _, axis := range e.Axes[cells.axes:] {
		result.Axes = append(result.Axes, axis-cells.axes+len(cells.frame))
	}
	var sources []int
	place := make([]int64, len(cells.frame))
	for i := range cells.count() {
		for entry, end := e.Find(cells.position(i)); entry < end; entry++ {
			t.Poll()
			sources = append(sources, entry)
			result.Indices = append(append(result.Indices, array.Unravel(place, i, cells.frame)...), e.Index(entry)[cells.axes:]...)
		}
	}
	result.Values = array.SelectItems(e.Values, sources)
	return result
}
