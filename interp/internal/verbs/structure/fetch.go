package structure

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Fetch is x {:: y.
func Fetch(_ *core.Thread, x, y *array.Array) *array.Array {
	if x.Type() != array.Boxed {
		return fetchStep(x, y)
	}
	for i, index := range x.Boxes() {
		selected := selectStep(index, y)
		if !selected.IsAtom() && i < x.Len()-1 {
			panic(fault.Rank.With("step %d of the path selects shape %s, not one box", i, array.ShapeText(selected.Shape())))
		}
		y = openAtom(selected)
	}
	return y
}

func fetchStep(index, y *array.Array) *array.Array {
	if n, ok := index.SmallInt(); ok && y.Rank() == 1 && y.Type() == array.Boxed {
		return y.Boxes()[Position(n, y.Len())]
	}
	return openAtom(selectStep(index, y))
}

func selectStep(index, y *array.Array) *array.Array {
	if index.IsAtom() && index.Type() != array.Boxed {
		return SelectItems(index, y).from(y)
	}
	return SelectBoxed(index, y.Shape()).from(y)
}

func openAtom(y *array.Array) *array.Array {
	if y.IsAtom() {
		return open(y, nil)
	}
	return y
}
