package sparse

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

// Convert is $. y. An atom stays as it is.
func Convert(_ *core.Thread, y *array.Array) *array.Array {
	if y.IsSparse() || y.IsAtom() {
		return y
	}
	return entriesOf(y, array.Axes(y.Rank())).Array()
}

// entriesOf returns a dense array's entries other than 0.
func entriesOf(y *array.Array, axes []int) array.Entries {
	array.CheckSparseType(y.Type())
	return array.EntriesOf(y, axes, array.FillOf(y.Type()))
}

// Function is x $. y.
func Function(t *core.Thread, x, y *array.Array) *array.Array {
	if x.Type() == array.Boxed {
		return respecify(x, y)
	}
	if x.Rank() == 1 && !x.IsEmpty() {
		panic(errNoCase)
	}
	switch n := x.NeedInt("the left argument"); {
	case n == 0 && y.IsSparse():
		return y.Dense()
	case n == 0:
		return Convert(t, y)
	case n == 1:
		return create(y.Dense())
	case n == 2 && !y.IsSparse():
		return array.OfInts(array.Axes(y.Rank()))
	default:
		return part(n, y, t.Tolerance())
	}
}

var errNoCase = fault.Domain.With("the left argument must be _1, 0 to 5, 7 or 8, or one of 2;a  2 1;a  2 2;a  3;e")

func needSparse(y *array.Array) array.Entries {
	if !y.IsSparse() {
		panic(fault.Domain.With("y must be a sparse array, as $. makes"))
	}
	return y.Entries()
}

func part(n int, y *array.Array, tolerance float64) *array.Array {
	if n < -1 || n == 6 || n > 8 {
		panic(errNoCase)
	}
	e := needSparse(y)
	switch n {
	case -1:
		return array.OfBoxes(array.OfInts(e.Shape), array.OfInts(e.Axes), e.Element)
	case 2:
		return array.OfInts(e.Axes)
	case 3:
		return e.Element
	case 4:
		return e.IndexTable()
	case 5:
		return e.Values
	case 7:
		return array.OfInt(e.Len())
	default:
		return e.Purged(tolerance).Array()
	}
}

// create is 1 $. shape;axes;element, of which the last two may be left out.
func create(y *array.Array) *array.Array {
	parts := []*array.Array{y}
	if y.Type() == array.Boxed {
		parts = y.Boxes()
	}
	switch {
	case y.Rank() > 1 || len(parts) > 0 && parts[0].Rank() > 1:
		panic(fault.Rank.With("y must be a shape, or a list of boxes that starts with one"))
	case len(parts) == 0 || len(parts) > 3:
		panic(fault.Length.With("y has a shape, and may have axes and an element: not %d boxes", len(parts)))
	case parts[0].IsEmpty():
		panic(fault.Length.With("a sparse array must have an axis"))
	}
	array.CheckRank(parts[0].Len())
	var shape []int
	for _, length := range parts[0].NeedInts("the shape") {
		shape = append(shape, int(length))
		if length < 0 {
			panic(fault.Domain.With("an axis cannot have a negative length"))
		}
	}
	axes, element := array.Axes(len(shape)), array.FillOf(array.Float)
	if len(parts) > 1 {
		axes = needAxes(parts[1], len(shape))
	}
	if len(parts) > 2 {
		element = needElement(parts[2])
	}
	array.CheckSparseType(element.Type())
	return array.NoEntries(shape, axes, element).Array()
}

func needAxes(list *array.Array, rank int) (axes []int) {
	if list.Rank() > 1 {
		panic(fault.Rank.With("the sparse axes must be a list, not of shape %s", array.ShapeText(list.Shape())))
	}
	for _, axis := range structure.Positions(list, rank) {
		if slices.Contains(axes, int(axis)) {
			panic(fault.Index.With("axis %d is named twice", axis))
		}
		axes = append(axes, int(axis))
	}
	slices.Sort(axes)
	return axes
}

func needElement(element *array.Array) *array.Array {
	if !element.IsAtom() {
		panic(fault.Rank.With("the sparse element must be an atom, not of shape %s", array.ShapeText(element.Shape())))
	}
	return element
}

// respecify is x $. y for a boxed x, which gives a case and new axes or a new element.
func respecify(x, y *array.Array) *array.Array {
	switch {
	case x.Rank() != 1:
		panic(fault.Rank.With("a boxed left argument must be a list"))
	case x.Len() != 2:
		panic(fault.Length.With("a boxed left argument must have 2 boxes, not %d", x.Len()))
	}
	given := x.Boxes()[1]
	switch n := x.Boxes()[0].NeedInts("the case"); {
	case slices.Equal(n, []int64{2}):
		return withAxes(y, given).Array()
	case slices.Equal(n, []int64{2, 1}):
		return array.OfInt(bytesOf(withAxes(y, given)))
	case slices.Equal(n, []int64{2, 2}):
		return array.OfInt(withAxes(y, given).Len())
	case slices.Equal(n, []int64{3}):
		e := needSparse(y)
		e.Element = needElement(given)
		if !given.Type().CanBeSparse() {
			panic(fault.Domain.With("the sparse element cannot be %s", given.Type()))
		}
		return e.Array()
	}
	panic(errNoCase)
}

func withAxes(y, list *array.Array) array.Entries {
	axes := needAxes(list, y.Rank())
	if !y.IsSparse() {
		return entriesOf(y, axes)
	}
	if slices.Equal(axes, y.Entries().Axes) {
		return y.Entries().Purged(0)
	}
	return y.Entries().WithAxes(axes)
}

// bytesOf returns the space that J reckons the array to need.
func bytesOf(e array.Entries) int {
	const headers, word = 280, 8
	return headers + word*(2*len(e.Shape)-len(e.Axes)+len(e.Indices)) + (1+e.Values.Len())*e.Element.Type().Size()
}
