package structure

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Catalogue is { y.
func Catalogue(t *core.Thread, y *array.Array) *array.Array {
	if y.Type() != array.Boxed || y.IsEmpty() {
		// A copy, because the verb promises never to box its argument itself.
		return array.Box(y.Clone())
	}
	sets := y.Boxes()
	typ := array.JoinedType(sets...)
	var shape []int
	for _, set := range sets {
		shape = append(shape, set.Shape()...)
		array.CheckRank(len(shape))
	}
	count := array.Count(shape)
	if count == 0 {
		return array.New(array.Boxed, shape...)
	}
	array.Reserve(count, boxBytes+len(sets)*typ.Size())
	// The combinations are the rows of one table, filled in a column at a time.
	table, width := array.New(typ, count, len(sets)), len(sets)
	rounds := 1
	for column, set := range sets {
		t.Poll()
		choices, repeats := set.Len(), count/rounds/set.Len()
		block{table, set.As(typ), []int{choices * repeats * width, repeats * width, width}, []int{0, 1, 0}, 1}.
			copy(column, 0, []int{rounds, choices, repeats})
		rounds *= choices
	}
	return RankedBox(t, table, 1).Reshaped(shape...)
}
