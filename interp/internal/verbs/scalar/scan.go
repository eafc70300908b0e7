package scalar

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Prefix is u/\"rank y, or nil.
func Prefix(t *core.Thread, u *core.Verb, y *array.Array, rank int) *array.Array {
	if !hasPairs(y, rank) {
		return nil
	}
	return withReducers(u, y.Type(), func(d *Dyad, r reducer) *array.Array {
		switch {
		case r.takes() == array.Bool:
			return d.table.prefixes(y, rank)
		case d.associative:
			return r.prefixes(t, y, rank, nil)
		case d == Minus: // a - b - c is (a - b) + c
			return r.prefixes(t, y, rank, Plus.ruleFor(r.takes()))
		case d == Divide:
			return r.prefixes(t, y, rank, Times.ruleFor(r.takes()))
		}
		return nil
	})
}

// Suffix is u/\."rank y, or nil.
func Suffix(t *core.Thread, u *core.Verb, y *array.Array, rank int) *array.Array {
	if !hasPairs(y, rank) {
		return nil
	}
	return withReducers(u, y.Type(), func(_ *Dyad, r reducer) *array.Array { return r.suffixes(t, y, rank) })
}

// Infix is size u/\ y, or nil.
func Infix(t *core.Thread, u *core.Verb, size int, y *array.Array) *array.Array {
	switch {
	case !hasPairs(y, y.Rank()) || size > y.Tally() || size < -y.Tally() || size*size < 4:
		return nil
	case size < 0 && (y.Tally()%size != 0 || y.Rank() == array.MaxRank):
		return nil
	case size < 0:
		return Insert(t, u, y.Reshaped(append([]int{y.Tally() / -size, -size}, y.ItemShape()...)...), y.Rank())
	}
	if y.Type() == array.Bool && size > shortWindow && (u.Is("+.") || u.Is("*.") || u.Is("<.") || u.Is(">.")) {
		// The method for long windows needs a kernel that can scan, and these verbs have one for integers.
		bools, _ := Infix(t, u, size, y.As(array.Int)).ToBools()
		return bools
	}
	if d, _ := dyadOf(u); d != nil && size == 2 {
		return d.apply(t, y.Items(0, y.Tally()-1), y.Items(1, y.Tally()-1))
	}
	return withReducers(u, y.Type(), func(d *Dyad, r reducer) *array.Array {
		return r.windows(t, y, size, d.associative && r.takes() != array.Bool)
	})
}

// cellScan fills z with a scan of one cell, whose items have the given width.
type cellScan[T array.Atom] func(t *core.Thread, z, items []T, width int) bool

// roomToScan returns y in the rule's type, and the array for the results. A converted copy can be scanned where it lies.
func (c *closed[T]) roomToScan(y *array.Array) (source, result *array.Array) {
	if y.Type() == c.from {
		return y, array.UnsetLike(c.to, y)
	}
	source = y.As(c.from)
	return source, source
}

// scanList is scanCells for one list, by the rule's own loop.
func (c *closed[T]) scanList(y *array.Array, backwards bool) *array.Array {
	source, result := c.roomToScan(y)
	return ifDone(c.run(array.Atoms[T](result), array.Atoms[T](source), backwards), result)
}

// scanCells makes an array like y by running a scan on each cell.
func (c *closed[T]) scanCells(t *core.Thread, y *array.Array, rank int, scan cellScan[T]) *array.Array {
	source, result := c.roomToScan(y)
	items, width := cellsOf(y, rank)
	z, atoms, size := array.Atoms[T](result), array.Atoms[T](source), items*width
	return ifDone(t.Parallel(len(z)/size, size, func(t *core.Thread, from, to int) bool {
		for at := from * size; at < to*size; at += size {
			if !scan(t, z[at:at+size], atoms[at:at+size], width) {
				return false
			}
		}
		return true
	}), result)
}

// prefixes accumulates from the left. If odd is set, it takes turns with the dyad itself.
func (c closed[T]) prefixes(t *core.Thread, y *array.Array, rank int, odd rule) *array.Array {
	if odd == nil && y.Rank() == 1 && c.run != nil {
		return c.scanList(y, false)
	}
	return c.prefixesOfCells(t, y, rank, odd)
}

// prefixesOfCells and suffixesOfCells stand apart because their closures move the rule to the heap.
func (c closed[T]) prefixesOfCells(t *core.Thread, y *array.Array, rank int, odd rule) *array.Array {
	if odd == nil {
		return c.scanCells(t, y, rank, c.scanForwards)
	}
	kernels := [2]kernel[T, T]{c.kernel, odd.(closed[T]).kernel}
	return c.scanCells(t, y, rank, func(t *core.Thread, z, items []T, width int) bool {
		if width == 1 && c.alternate != nil {
			return c.alternate(z, items)
		}
		copy(z, items[:width])
		for at, turn := width, 0; at < len(z); at, turn = at+width, 1-turn {
			if !kernels[turn](t, z[at:at+width], z[at-width:], items[at:]) {
				return false
			}
		}
		return true
	})
}

func (c closed[T]) suffixes(t *core.Thread, y *array.Array, rank int) *array.Array {
	if y.Rank() == 1 && c.run != nil {
		return c.scanList(y, true)
	}
	return c.suffixesOfCells(t, y, rank)
}

func (c closed[T]) suffixesOfCells(t *core.Thread, y *array.Array, rank int) *array.Array {
	return c.scanCells(t, y, rank, c.scanBackwards)
}

// scanForwards has the kernel read its own results, one item behind where it writes.
func (c *closed[T]) scanForwards(t *core.Thread, z, items []T, width int) bool {
	if width == 1 && c.run != nil {
		return c.run(z, items[:len(z)], false)
	}
	copy(z, items[:width])
	return c.kernel(t, z[width:], z, items[width:])
}

func (c *closed[T]) scanBackwards(t *core.Thread, z, items []T, width int) bool {
	if width == 1 && c.run != nil {
		return c.run(z, items[:len(z)], true)
	}
	last := len(z) - width
	copy(z[last:], items[last:])
	for end := last; end > 0; end -= width {
		if !c.kernel(t, z[end-width:end], items[end-width:], z[end:]) {
			return false
		}
	}
	return true
}

// shortWindow is the most items for which a pass for each is the quickest way to combine them.
const shortWindow = 8

func (c closed[T]) windows(t *core.Thread, y *array.Array, size int, associative bool) *array.Array {
	result := array.NewFramed(c.to, []int{y.Tally() - size + 1}, y.ItemShape())
	z, atoms, width := array.Atoms[T](result), array.Atoms[T](y.As(c.from)), y.ItemLen()
	if associative && size > shortWindow {
		if !c.longWindows(t, z, atoms, size*width, width) {
			return nil
		}
		return result
	}
	right := atoms[(size-1)*width:]
	for item := size - 2; item >= 0; item, right = item-1, z {
		if !c.kernel(t, z, atoms[item*width:], right) {
			return nil
		}
		t.Poll()
	}
	return result
}

// longWindows takes the same time for any span, by van Herk's method: with the
// atoms cut into blocks of that span, a window is a suffix of one block and a prefix of the next.
func (c *closed[T]) longWindows(t *core.Thread, z, atoms []T, span, width int) bool {
	array.Reserve(2*span, c.from.Size())
	suffixes, prefixes := make([]T, span), make([]T, span)
	for at := 0; at < len(z); at += span {
		if !c.scanBackwards(t, suffixes, atoms[at:at+span], width) {
			return false
		}
		copy(z[at:], suffixes[:width])
		rest := z[at+width : min(at+span, len(z))]
		if len(rest) > 0 && !(c.scanForwards(t, prefixes[:len(rest)], atoms[at+span:], width) &&
			c.kernel(t, rest, suffixes[width:], prefixes)) {
			return false
		}
	}
	return true
}
