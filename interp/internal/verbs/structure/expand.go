package structure

import (
	"bytes"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Expand is x #^:_1 y: the items of y where x has a 1, and the fill (nil for the type's own) elsewhere.
func Expand(x, y, fill *array.Array) *array.Array {
	if x.Rank() > 1 {
		panic(fault.Rank.With("the places to expand into must be a list"))
	}
	mask := x.NeedBools("the places to expand into")
	y, fill = withFill(y, fill)
	ones := bytes.Count(mask, []byte{1})
	if !y.IsAtom() && ones != y.Tally() {
		panic(fault.Length.With("%d places do not match %d items", ones, y.Tally()))
	}
	places := array.New(array.Int, ones).Ints()[:0]
	for place, bit := range mask {
		if bit == 1 {
			places = append(places, int64(place))
		}
	}
	result := array.Filled(fill, append([]int{len(mask)}, y.ItemShape()...)...)
	array.Scatter(result, places, y.ItemLen(), y)
	if x.IsAtom() && y.IsAtom() {
		return result.Item(0)
	}
	return result
}
