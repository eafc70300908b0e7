package sparse

import (
	"math"
	"slices"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

// The kernels here are dyads whose x is a list of counts, or of axes, for all the cells of y.

// hasOneList reports whether y is sparse, and x is an atom or a list that goes whole with each of its cells.
func (c call) hasOneList() bool { return c.y.IsSparse() && c.left >= c.x.Rank() && c.left <= 1 }

// counts returns the numbers in x, or false unless the same list of them serves every cell of a sparse y.
// An infinite one stands for the length of its axis.
func (c call) counts(what string) ([]int64, bool) {
	if !c.hasOneList() || c.right == 0 {
		return nil, false
	}
	if c.x.Len() > c.right {
		panic(fault.Length.With("%d counts are too many for an array of rank %d", c.x.Len(), c.right))
	}
	counts := make([]int64, c.x.Len())
	for i := range counts {
		if n := c.x.AtomAt(i); n.Type() == array.Float && math.IsInf(n.Floats()[0], 0) {
			counts[i] = int64(c.y.Shape()[c.axis()+i])
		} else {
			counts[i] = max(n.NeedInts(what)[0], -math.MaxInt64)
		}
	}
	return counts, true
}

// windows cuts a window, which a count and the length of the axis decide, from each leading axis of the cells.
func (c call) windows(what string, cut func(n, length int) (start, count int)) *array.Array {
	c = c.withAxis()
	counts, ok := c.counts(what)
	if !ok {
		return nil
	}
	e := c.y.Entries()
	for i, n := range counts {
		start, count := cut(int(n), e.Shape[c.axis()+i])
		e = window(c.t, e, c.axis()+i, start, count)
	}
	return e.Array()
}

func take(c call) *array.Array {
	if c.x.IsEmpty() {
		return nil
	}
	return c.windows("a count to take", func(n, length int) (int, int) {
		if n < 0 {
			return length + n, -n
		}
		return 0, n
	})
}

func drop(c call) *array.Array {
	return c.windows("a count to drop", func(n, length int) (int, int) { return max(n, 0), max(0, length-max(n, -n)) })
}

func rotate(c call) *array.Array {
	if _, whole := c.x.ToInts(); !whole {
		return nil
	}
	amounts, ok := c.counts("an amount to rotate by")
	if !ok {
		return nil
	}
	e := c.y.Entries()
	for i, amount := range amounts {
		length := int64(e.Shape[c.axis()+i])
		e = moved(c.t, e, c.axis()+i, []int{int(length)}, func(position int64, to func(int64)) {
			position = (position - amount%length) % length
			if position < 0 {
				position += length
			}
			to(position)
		})
	}
	return e.Array()
}

func rearrange(c call) *array.Array {
	if !c.hasOneList() {
		return nil
	}
	if c.x.Type() == array.Boxed {
		return c.diagonal()
	}
	needAxes(c.x, c.right)
	order := array.Axes(c.y.Rank())
	for _, named := range structure.Positions(c.x, c.right) {
		axis := c.axis() + int(named)
		order = append(slices.DeleteFunc(order, func(other int) bool { return other == axis }), axis)
	}
	return permuted(c.t, c.y.Entries(), order).Array()
}

// diagonal is (<0 1) |: y for a table.
func (c call) diagonal() *array.Array {
	if c.hasFrame() || c.y.Rank() != 2 || !array.Match(c.x, array.Box(array.OfInts([]int{0, 1})), 0) {
		return nil
	}
	e := c.y.Entries().WithSparse(0, 1)
	e = e.Filter(func(i int) bool { return e.Index(i)[0] == e.Index(i)[1] })
	e.Shape, e.Axes, e.Indices = []int{slices.Min(e.Shape)}, []int{0}, slices.Compact(slices.Clone(e.Indices))
	return e.Array()
}

// naturals returns the numbers in x, or false unless they are one list, none negative, for every cell of a sparse y.
func (c call) naturals() ([]int64, bool) {
	if !c.hasOneList() || c.right == 0 {
		return nil, false
	}
	whole, ok := c.x.ToInts()
	if !ok || slices.ContainsFunc(whole.Ints(), func(n int64) bool { return n < 0 }) {
		return nil, false
	}
	return whole.Ints(), true
}

func reshape(c call) *array.Array {
	counts, ok := c.naturals()
	if !ok {
		return nil
	}
	shape, total, items := make([]int, len(counts)), 1, int64(c.y.Shape()[c.axis()])
	for i, n := range counts {
		shape[i], total = int(n), lengthOf(float64(total)*float64(n), total*int(n))
	}
	if items == 0 && total > 0 && !slices.Contains(c.y.Shape()[c.axis()+1:], 0) {
		panic(fault.Length.With("there are no items to make shape %s from", array.ShapeText(shape)))
	}
	e := c.y.Entries()
	if items > 0 {
		array.Reserve(int(min(float64(e.Values.Len())*float64(int64(total)/items), array.MaxAtoms)), 8)
	}
	return moved(c.t, e, c.axis(), shape, func(position int64, to func(int64)) {
		for ; position < int64(total) && position >= 0; position += items {
			to(position)
		}
	}).Array()
}

// replicate is x # y.
func replicate(c call) *array.Array {
	counts, ok := c.naturals()
	if !ok {
		return nil
	}
	length := c.y.Shape()[c.axis()]
	start := func(position int64) int64 { return position * counts[0] }
	if c.x.IsAtom() {
		lengthOf(float64(length)*float64(counts[0]), 0)
	} else {
		if len(counts) != length {
			panic(fault.Length.With("%d counts do not match %d items", len(counts), length))
		}
		starts := array.NewIndices(length+1, 1)
		for i, n := range counts {
			starts[i+1] = int64(lengthOf(float64(starts[i])+float64(n), int(starts[i]+n)))
		}
		start = func(position int64) int64 { return starts[position] }
	}
	return moved(c.t, c.y.Entries(), c.axis(), []int{int(start(int64(length)))}, func(position int64, to func(int64)) {
		for target := start(position); target < start(position+1); target++ {
			to(target)
		}
	}).Array()
}
