package scalar

import (
	"bytes"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// cellsOf returns the number of items in each cell of the given rank, and of atoms in each item.
func cellsOf(y *array.Array, rank int) (items, width int) {
	cell := y.Shape()[y.Rank()-rank:]
	return cell[0], array.Count(cell[1:])
}

// hasPairs reports whether each cell of the given rank has two items or more, with atoms in them.
func hasPairs(y *array.Array, rank int) bool {
	return rank > 0 && !y.IsEmpty() && y.Shape()[y.Rank()-rank] > 1
}

// Insert is u/"rank y, or nil.
func Insert(t *core.Thread, u *core.Verb, y *array.Array, rank int) *array.Array {
	switch {
	case !hasPairs(y, rank):
		return nil
	case y.Type() == array.Bool && u.Is("+"):
		return countOnes(y, rank)
	}
	return withReducers(u, y.Type(), func(_ *Dyad, r reducer) *array.Array { return r.insert(t, y, rank) })
}

// newInserted returns the array that is left when the first axis of each cell has gone.
func newInserted(typ array.Type, y *array.Array, rank int) *array.Array {
	axis := y.Rank() - rank
	return array.NewFramed(typ, y.Shape()[:axis], y.Shape()[axis+1:])
}

func (c closed[T]) insert(t *core.Thread, y *array.Array, rank int) *array.Array {
	result := newInserted(c.to, y, rank)
	items, width := cellsOf(y, rank)
	z, atoms := array.Atoms[T](result), array.Atoms[T](y.As(c.from))
	if len(z) == width {
		return ifDone(c.reduce(t, z, atoms, width), result)
	}
	return ifDone(c.reduceCells(t, z, atoms, items, width), result)
}

func (c closed[T]) reduceCells(t *core.Thread, z, atoms []T, items, width int) bool {
	return t.Parallel(len(z)/width, items*width, func(t *core.Thread, from, to int) bool {
		return c.reduce(t, z[from*width:to*width], atoms[from*items*width:to*items*width], width)
	})
}

// reduce inserts the dyad in each of a run of cells, whose items have the given width.
func (c *closed[T]) reduce(t *core.Thread, z, cells []T, width int) bool {
	if width == 1 && c.fold != nil {
		return c.fold(z, cells)
	}
	for size := len(cells) / (len(z) / width); len(z) > 0; z, cells = z[width:], cells[size:] {
		if !c.reduceCell(t, z[:width], cells[:size]) {
			return false
		}
	}
	return true
}

func (c *closed[T]) reduceCell(t *core.Thread, z, items []T) bool {
	width := len(z)
	if half := len(items) / 2; c.byHalves && width == 1 && half >= 8 {
		var parts [2]T
		return c.reduceCell(t, parts[1:], items[half:]) && c.reduceCell(t, parts[:1], items[:half]) &&
			c.kernel(t, z, parts[:1], parts[1:])
	}
	copy(z, items[len(items)-width:])
	for end := len(items) - width; end > 0; end -= width {
		if !c.kernel(t, z, items[end-width:end], z) {
			return false
		}
		t.Poll()
	}
	return true
}

// countOnes is +/"rank y for booleans, which it need not widen.
func countOnes(y *array.Array, rank int) *array.Array {
	result := newInserted(array.Int, y, rank)
	items, width := cellsOf(y, rank)
	for z, atoms := result.Ints(), y.Bytes(); len(z) > 0; z, atoms = z[width:], atoms[items*width:] {
		if width == 1 {
			z[0] = int64(bytes.Count(atoms[:items], []byte{1}))
			continue
		}
		for item := range slices.Chunk(atoms[:items*width], width) {
			for i, atom := range item {
				z[i] += int64(atom)
			}
		}
	}
	return result
}
