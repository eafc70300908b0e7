package sparse

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/modifiers/compose"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

// The kernels here are monads, whose y is therefore sparse.

func same(c call) *array.Array { return c.y }

// forEachCell returns a result that is the same for every cell.
func (c call) forEachCell(result *array.Array) *array.Array {
	if c.hasFrame() {
		return nil
	}
	return result
}

func shapeOf(c call) *array.Array { return c.forEachCell(array.OfInts(c.y.Shape())) }
func tally(c call) *array.Array   { return c.forEachCell(array.OfInt(c.y.Tally())) }
func level(c call) *array.Array   { return c.forEachCell(array.OfInt(0)) }

func ravel(c call) *array.Array { return merged(c.y.Entries(), c.axis(), c.y.Rank()).Array() }

func ravelItems(c call) *array.Array {
	if c.right == 0 {
		return nil
	}
	return merged(c.y.Entries(), c.axis()+1, c.y.Rank()).Array()
}

func itemize(c call) *array.Array {
	e := withUnitAxis(c.t, c.y.Entries(), c.axis())
	if c.right == 0 {
		e = e.WithSparse(c.axis())
	}
	return e.Array()
}

// withAxis returns the call with cells that are atoms made into lists of one.
func (c call) withAxis() call {
	if c.right == 0 && c.y.IsSparse() && c.x.Len() == 1 {
		c.y, c.right = itemize(c), 1
	}
	return c
}

// grade gives a dense result under rank too.
func grade(c call) *array.Array {
	if !c.hasFrame() {
		return nil
	}
	return apply(c.t, compose.Ranked(c.t, c.verb, c.right), nil, c.y.Dense())
}

func reverse(c call) *array.Array {
	if c.right == 0 {
		return c.y
	}
	length := c.y.Shape()[c.axis()]
	return moved(c.t, c.y.Entries(), c.axis(), []int{length}, func(position int64, to func(int64)) {
		to(int64(length) - 1 - position)
	}).Array()
}

func transpose(c call) *array.Array {
	order := array.Axes(c.y.Rank())
	slices.Reverse(order[c.axis():])
	return permuted(c.t, c.y.Entries(), order).Array()
}

func head(c call) *array.Array { return c.endItem(func(int) int { return 0 }) }
func tail(c call) *array.Array { return c.endItem(func(length int) int { return length - 1 }) }

func (c call) endItem(position func(length int) int) *array.Array {
	if c.right == 0 {
		return c.y
	}
	e := c.y.Entries()
	if e.Shape[c.axis()] == 0 {
		e = window(c.t, e, c.axis(), 0, 1)
	}
	return selected(c.t, e, c.axis(), []int64{int64(position(e.Shape[c.axis()]))}, nil).Array()
}

func behead(c call) *array.Array {
	c.x = array.OfInt(1)
	return drop(c)
}

func curtail(c call) *array.Array {
	c.x = array.OfInt(-1)
	return drop(c)
}

// indices is I. y, which needs to look only at the entries if the others are 0.
func indices(c call) *array.Array {
	if c.y.Rank() > 1 || c.hasFrame() || !c.y.Entries().HasZeroElement() {
		return nil
	}
	e := c.y.Entries().WithSparse(0)
	return structure.Copy(c.t, e.Values, e.IndexTable().Ravel())
}
