package represent

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// elementMarks are what J adds to a sparse element, to be sure of its type.
var elementMarks = map[array.Type]string{array.Int: "+-~2", array.Float: "+-~2.1", array.Complex: "+-~2j1"}

// sparse amends an array with no entries, which is turned so that its sparse axes come first.
func (p *printer) sparse(a *array.Array, depth int) piece {
	e := a.Entries()
	text := func(noun *array.Array) string { return p.noun(noun, depth).text }
	operand := func(noun *array.Array) string {
		written := p.noun(noun, depth)
		if written.loose {
			return "(" + written.text + ")"
		}
		return written.text
	}
	shape := array.OfInts(e.Shape)
	empty := "1$." + text(shape)
	if e.Element.Type() != array.Float || !e.HasZeroElement() || len(e.Axes) < a.Rank() {
		empty = "1$." + operand(shape) + ";" + operand(array.OfInts(e.Axes)) + ";" + text(e.Element) + elementMarks[e.Element.Type()]
	}
	switch {
	case e.Len() == 0:
		return expression(empty)
	case len(e.Axes) == 0:
		return expression(operand(e.Values.Item(0)) + " a:}" + empty)
	case a.Rank() == 1:
		return expression(operand(e.Values) + " (" + text(e.IndexTable().Ravel()) + ")}" + empty)
	}
	amend, order := operand(e.Values)+" ((<)"+text(e.IndexTable())+")}", slices.Concat(e.Axes, e.DenseAxes())
	if slices.IsSorted(order) {
		return expression(amend + empty)
	}
	back := make([]int, len(order))
	for i, axis := range order {
		back[axis] = i
	}
	for back[0] == slices.Min(back) { // |: leaves the axes that it is not given in front, in order
		back = back[1:]
	}
	return expression(operand(array.OfInts(back)) + "|:" + amend + operand(array.OfInts(e.DenseAxes())) + "|:" + empty)
}
