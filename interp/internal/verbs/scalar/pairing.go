package scalar

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// pairing says which atoms of two arguments meet in each atom of the result.
type pairing struct {
	x, y *array.Array
	// like has the shape of the result, unless shape is set.
	like        *array.Array
	shape       []int
	count       int
	left, right walk
}

// walk is the order in which an argument is read: it is cut into cells of so many
// atoms, each cell is read several times, and each atom is repeated as it is read.
type walk struct{ cell, passes, repeats int }

// pair matches two arguments by prefix agreement.
func pair(x, y *array.Array) pairing {
	core.Agree(x.Shape(), y.Shape())
	p := pairing{x: x, y: y, like: y}
	if x.Rank() > y.Rank() {
		p.like = x
	}
	p.count = p.like.Len()
	p.left, p.right = walkWhole(x, p.count), walkWhole(y, p.count)
	return p
}

func walkWhole(a *array.Array, count int) walk {
	if a.Len() == count || a.IsEmpty() {
		return walk{a.Len(), 1, 1}
	}
	return walk{a.Len(), 1, count / a.Len()}
}

// pairCells matches the cells of the given ranks, and then the atoms within them.
func pairCells(x, y *array.Array, left, right int) pairing {
	xFrame, yFrame := core.FrameOf(x, left), core.FrameOf(y, right)
	xCell, yCell := x.Shape()[len(xFrame):], y.Shape()[len(yFrame):]
	frame, cell := core.Agree(xFrame, yFrame), core.Agree(xCell, yCell)
	p := pairing{x: x, y: y, like: y, count: y.Len()}
	switch {
	case len(frame) == len(yFrame) && len(cell) == len(yCell):
	case len(frame) == len(xFrame) && len(cell) == len(xCell):
		p.like, p.count = x, x.Len()
	default:
		p.shape = slices.Concat(frame, cell)
		p.count = array.Count(p.shape)
	}
	if p.count > 0 {
		p.left = walk{array.Count(xCell), array.Count(frame[len(xFrame):]), array.Count(cell[len(xCell):])}
		p.right = walk{array.Count(yCell), array.Count(frame[len(yFrame):]), array.Count(cell[len(yCell):])}
	}
	return p
}

// unsetResult returns the array for the results, all of which the caller must write.
func (p pairing) unsetResult(typ array.Type) *array.Array {
	if len(p.shape) > 0 {
		return array.Unset(typ, p.shape...)
	}
	return array.UnsetLike(typ, p.like)
}

// with returns the same pairing of other arguments, which have the same shapes.
func (p pairing) with(x, y *array.Array) pairing {
	p.x, p.y = x, y
	return p
}

func (p pairing) swapped() pairing {
	p.x, p.y, p.left, p.right = p.y, p.x, p.right, p.left
	return p
}

// numeric raises a domain error unless both arguments are numeric or no atoms meet.
// In that case, an argument that has no numbers to offer counts as boolean.
func (p pairing) numeric() pairing {
	if p.x.Type().IsNumeric() && p.y.Type().IsNumeric() {
		return p
	}
	standIn := func(a *array.Array) *array.Array {
		if p.count == 0 && (a.IsEmpty() || !a.Type().IsNumeric()) {
			return array.NewLike(array.Bool, a)
		}
		return needNumbers(a)
	}
	return p.with(standIn(p.x), standIn(p.y))
}
