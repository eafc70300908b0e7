package scalar

import (
	"bytes"
	"encoding/binary"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/vector"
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
	case y.Type() <= array.Int && y.Rank() == 1 && y.Len() <= veryShort:
		if result := insertInFew(t, u, y); result != nil {
			return result
		}
	}
	return withReducers(u, y.Type(), func(_ *Dyad, r reducer) *array.Array { return r.insert(t, y, rank) })
}

// insertInFew is Insert for a very short list of booleans or integers, or nil.
func insertInFew(t *core.Thread, u *core.Verb, y *array.Array) *array.Array {
	d, _ := dyadOf(u)
	switch {
	case d == nil:
	case y.Type() == array.Bool && d.table != noTable:
		return array.OfBool(d.table.fold(y.Bytes()) == 1)
	case y.Type() == array.Int && d.fewInts != nil && d != Residue:
		total := atLeast(&t.Scratch().Ints[core.Left], 1)
		if d.rules[0].(closed[int64]).fold(total, y.Ints()) {
			return array.OfInt(total[0])
		}
	}
	return nil
}

// newInserted returns the array that is left when the first axis of each cell has gone.
func newInserted(typ array.Type, y *array.Array, rank int) *array.Array {
	axis := y.Rank() - rank
	return array.UnsetFramed(typ, y.Shape()[:axis], y.Shape()[axis+1:])
}

func (c closed[T]) insert(t *core.Thread, y *array.Array, rank int) *array.Array {
	result := newInserted(c.to, y, rank)
	items, width := cellsOf(y, rank)
	z, atoms := array.Atoms[T](result), array.Atoms[T](y.As(c.from))
	if len(z) == width || len(atoms) <= blockSize {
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
	right := items[len(items)-width:]
	if len(items) == width {
		copy(z, right)
	}
	for end := len(items) - width; end > 0; end, right = end-width, z {
		if !c.kernel(t, z, items[end-width:end], right) {
			return false
		}
		t.Poll()
	}
	return true
}

// countOnes is +/"rank y for booleans, which it need not widen.
func countOnes(y *array.Array, rank int) *array.Array {
	if y.Rank() == 1 {
		return array.OfInt(onesIn(y.Bytes()))
	}
	result := newInserted(array.Int, y, rank)
	items, width := cellsOf(y, rank)
	z, atoms := result.Ints(), y.Bytes()
	if width == 1 && items <= 8 {
		// The product has the sum of a word's bytes in its top one.
		for beyond := uint(64 - 8*items); len(atoms) >= 8; z, atoms = z[1:], atoms[items:] {
			z[0] = int64(binary.LittleEndian.Uint64(atoms) << (beyond & 63) * lowBitOfEachByte >> 56)
		}
	}
	for ; len(z) > 0; z, atoms = z[width:], atoms[items*width:] {
		if width == 1 {
			z[0] = onesIn(atoms[:items])
		} else {
			countColumns(z[:width], atoms[:items*width])
		}
	}
	return result
}

func onesIn(list []byte) (count int64) {
	if len(list) >= 16 {
		return int64(bytes.Count(list, []byte{1}))
	}
	for _, atom := range list {
		count += int64(atom)
	}
	return count
}

// countColumns counts in bytes for as long as they cannot overflow. Narrow rows are laid side by side, to make a wide one.
func countColumns(counts []int64, rows []byte) {
	const most = 255
	clear(counts)
	if len(rows) <= 64 {
		for ; len(rows) > 0; rows = rows[len(counts):] {
			for i := range counts {
				counts[i] += int64(rows[i])
			}
		}
		return
	}
	var room [1024]byte
	wide := len(counts) * max(1, min(len(room), len(rows)/16)/len(counts))
	for column := 0; column < wide; column += len(room) {
		sums := room[:min(len(room), wide-column)]
		for first := column; first < len(rows); first += most * wide {
			for at := first; at < min(len(rows), first+most*wide); at += wide {
				row := rows[at:min(len(rows), at+len(sums))]
				for i := vector.AddBytes(sums[:len(row)], row); i < len(row); i++ {
					sums[i] += row[i]
				}
			}
			for part := range slices.Chunk(sums, len(counts)) {
				for i, sum := range part {
					counts[column+i] += int64(sum)
				}
			}
			clear(sums)
		}
	}
}
