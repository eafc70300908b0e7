package format

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// fewAtoms is the size up to which a sparse array is easier to read in its dense form.
const fewAtoms = 100

// sparse writes J that makes a sparse array: from its dense form, or by amending one that has no entries.
func (w *lineWriter) sparse(a *array.Array, depth int) {
	e := a.Entries()
	if !a.IsEmpty() && a.Len() <= fewAtoms && len(e.Axes) == a.Rank() && e.HasZeroElement() && e.Purged(0).Len() == e.Len() {
		w.write("$.")
		w.noun(e.Dense(), depth)
		return
	}
	order, shape, axes := slices.Concat(e.Axes, e.DenseAxes()), e.Shape, e.Axes
	if e.Len() > 0 && !slices.IsSorted(order) {
		back := make([]int, len(order))
		shape, axes = array.Lengths(e.Shape, order), array.Axes(len(axes))
		for i, axis := range order {
			back[axis] = i
		}
		w.write(array.ShapeText(back) + "|:")
	}
	empty := func() {
		w.write("1$.")
		w.linked([]*array.Array{shortest(array.OfInts(shape)), shortest(array.OfInts(axes)), e.Element}, depth)
	}
	values, indices := amendment(e)
	switch {
	case e.Len() == 0:
		empty()
	case values.IsAtom():
		w.noun(values, depth)
		w.write("(")
		w.noun(indices, depth)
		w.write(")}")
		empty()
	default: // the shape comes first, so that the start of a cut line cannot be taken for a list
		w.write("(")
		empty()
		w.write(")(")
		w.noun(indices, depth)
		w.write(")}~")
		w.noun(values, depth)
	}
}

// shortest returns a list of one number as an atom.
func shortest(list *array.Array) *array.Array {
	if list.Len() == 1 {
		return list.AtomAt(0)
	}
	return list
}

// amendment returns the x and m of an x m} that stores the entries, if the sparse axes come first.
func amendment(e array.Entries) (values, indices *array.Array) {
	values, indices = e.Values, e.IndexTable()
	switch {
	case len(e.Axes) == 0 && e.Purged(0).Len() == 1:
		return values.Item(0), array.Ace
	case e.Len() == 1 && values.Rank() == 1 && e.Purged(0).Len() == 1: // an atom that is the element would not be stored
		return values.Item(0), array.Box(shortest(indices.Ravel()))
	case len(e.Axes) == 1:
		return values, indices.Ravel()
	}
	return values, indices
}

// boxedSparse writes boxes of which some hold sparse arrays. Only a gerund can box one, so each is taken from a gerund.
func (w *lineWriter) boxedSparse(contents []*array.Array, depth int) {
	for i := 0; i < len(contents) && !w.full(); i++ {
		if i > 0 {
			w.write(",")
		}
		before, after := "(<", ")"
		if contents[i].IsSparse() {
			before, after = "({:(0;1;0){::(", ")&]`'')"
		}
		w.write(before)
		w.noun(contents[i], depth+1)
		w.write(after)
	}
}
