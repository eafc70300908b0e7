package structure

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Open is > y, for the whole of y.
func Open(_ *core.Thread, y *array.Array) *array.Array { return open(y, nil) }

// RankedOpen serves cells that are not boxed, and so stay as they are.
func RankedOpen(_ *core.Thread, y *array.Array, _ int) *array.Array {
	if y.Type() == array.Boxed || y.IsEmpty() {
		return nil
	}
	return y
}

// FitOpen returns Open with a fill.
func FitOpen(fill *array.Array) core.MonadFunc {
	needFill(fill)
	return func(_ *core.Thread, y *array.Array) *array.Array { return open(y, fill) }
}

func open(y, fill *array.Array) *array.Array {
	switch {
	case y.Type() != array.Boxed || y.IsEmpty():
		return y
	case y.IsAtom():
		return y.Boxes()[0]
	}
	return array.Assemble(y.Shape(), y.Boxes(), fill)
}
