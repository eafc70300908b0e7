package scalar

import (
	"math/big"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// kernel sets each z[i] from x[i] and y[i], in rising order, so z may overlap them.
// It returns false if some result does not fit the type.
type kernel[Z, T array.Atom] func(t *core.Thread, z []Z, x, y []T) bool

// rule is a dyad on arguments of one type.
type rule interface {
	takes() array.Type
	// onPairs returns nil if the results need a wider type.
	onPairs(t *core.Thread, p pairing) *array.Array
	// onFew is onPairs for one block of results, shaped like an argument. The other is like it too, or an atom.
	onFew(t *core.Thread, x, y, like *array.Array) *array.Array
}

// rest returns what is left for a kernel's own loop once some atoms have been done.
func rest[Z, T array.Atom](done int, z []Z, x, y []T) (_ []Z, _, _ []T) {
	return z[done:], x[done:len(z)], y[done:len(z)]
}

// loop is the rule that runs a kernel.
type loop[Z, T array.Atom] struct {
	from, to array.Type
	kernel   kernel[Z, T]
}

func (l loop[Z, T]) takes() array.Type { return l.from }

func (l loop[Z, T]) onFew(t *core.Thread, x, y, like *array.Array) *array.Array {
	result := array.UnsetLike(l.to, like)
	left, right := readFew[T](t, x, l.from, like.Len(), core.Left), readFew[T](t, y, l.from, like.Len(), core.Right)
	return ifDone(l.kernel(t, array.Atoms[Z](result), left, right), result)
}

func (l loop[Z, T]) onPairs(t *core.Thread, p pairing) *array.Array {
	if p.count == 1 && p.shape == nil {
		return l.onFew(t, p.x, p.y, p.like)
	}
	result := p.unsetResult(l.to)
	if p.count == 0 {
		return result
	}
	z := array.Atoms[Z](result)
	x, y := newReader[T](p.x, l.from, p.left, p.count, core.Left), newReader[T](p.y, l.from, p.right, p.count, core.Right)
	if p.count <= blockSize {
		return ifDone(l.kernel(t, z, x.read(t, 0, p.count), y.read(t, 0, p.count)), result)
	}
	return ifDone(l.inBlocks(t, z, x, y), result)
}

// middling is the most atoms that are not worth the closure that Thread.Parallel needs.
const middling = 1 << 15

func (l loop[Z, T]) inBlocks(t *core.Thread, z []Z, x, y reader[T]) bool {
	// If each block is a whole number of passes over a short argument, one buffer serves them all.
	step := blockSize - blockSize%max(1, x.period(), y.period())
	if len(z) <= middling {
		return l.onBlocks(t, z, x, y, 0, step)
	}
	left, right := x, y // only these copies go to the heap
	return t.Parallel(len(z), 1, func(t *core.Thread, from, to int) bool { return l.onBlocks(t, z[:to], left, right, from, step) })
}

func (l loop[Z, T]) onBlocks(t *core.Thread, z []Z, x, y reader[T], from, step int) bool {
	for ; from < len(z); from += step {
		n := min(step, len(z)-from)
		if !l.kernel(t, z[from:from+n], x.read(t, from, n), y.read(t, from, n)) {
			return false
		}
	}
	return true
}

// ifDone returns the result, or nil if the loop that was to fill it gave up.
func ifDone(done bool, result *array.Array) *array.Array {
	if !done {
		return nil
	}
	return result
}

// closed is a loop whose results have the type of its arguments, so that it can be inserted.
type closed[T array.Atom] struct {
	loop[T, T]
	// fold, if set, inserts the dyad in each of len(z) lists, faster than the kernel can.
	fold func(z, lists []T) bool
	// run, if set, scans a list from either end, faster than the kernel can.
	run func(z, list []T, backwards bool) bool
	// alternate, if set, scans a list from the left with the dyad and its opposite in turn.
	alternate func(z, list []T) bool
	// tally, if set, combines each atom of a list into the total for its group, which starts at zero.
	tally func(totals, list []T, groups []int32) bool
	// byHalves lets a list be split, for an exact, associative dyad whose results grow: equal sizes cost least.
	byHalves bool
}

func newClosed[T array.Atom](typ array.Type, k kernel[T, T]) closed[T] {
	return closed[T]{loop: loop[T, T]{typ, typ, k}}
}

func (c closed[T]) folding(fold func(z, lists []T) bool) closed[T] {
	c.fold = fold
	return c
}

func (c closed[T]) running(run func(z, list []T, backwards bool) bool) closed[T] {
	c.run = run
	return c
}

func (c closed[T]) alternating(alternate func(z, list []T) bool) closed[T] {
	c.alternate = alternate
	return c
}

func (c closed[T]) tallying(tally func(totals, list []T, groups []int32) bool) closed[T] {
	c.tally = tally
	return c
}

func (c closed[T]) halving() closed[T] {
	c.byHalves = true
	return c
}

func onInts(k kernel[int64, int64]) closed[int64]         { return newClosed(array.Int, k) }
func onFloats(k kernel[float64, float64]) closed[float64] { return newClosed(array.Float, k) }

// each makes a kernel of a function on atoms, for work that dwarfs the cost of a call.
func each[Z, T array.Atom](f func(t *core.Thread, a, b T) (Z, bool)) kernel[Z, T] {
	return func(t *core.Thread, z []Z, x, y []T) (ok bool) {
		for i := range z {
			z[i], ok = f(t, x[i], y[i])
			if !ok {
				return false
			}
		}
		return true
	}
}

// onComplexes makes the rule for a function that is defined on all complex numbers.
// It is not inlined, because the compiler would then inline nothing within the loop.
//
//go:noinline
func onComplexes(f func(a, b complex128) complex128) closed[complex128] {
	return newClosed(array.Complex, func(_ *core.Thread, z, x, y []complex128) bool {
		x, y = x[:len(z)], y[:len(z)]
		for i, a := range x {
			z[i] = checkedComplex(f(a, y[i]), a, y[i])
		}
		return true
	})
}

// onTolerantComplexes is onComplexes for a function that needs the comparison tolerance.
func onTolerantComplexes(f func(a, b complex128, tolerance float64) complex128) closed[complex128] {
	return newClosed(array.Complex, each(func(t *core.Thread, a, b complex128) (complex128, bool) {
		return checkedComplex(f(a, b, t.Tolerance()), a, b), true
	}))
}

// onExtendeds makes the rule for a function that returns nil where its result is not an integer.
func onExtendeds(f func(a, b *big.Int) *big.Int) closed[*big.Int] {
	return newClosed(array.Extended, each(func(t *core.Thread, a, b *big.Int) (*big.Int, bool) {
		result := f(a, b)
		if result != nil {
			account(t, result)
		}
		return result, result != nil
	}))
}

// onRationals makes the rule for a function that returns nil where its result is not rational.
func onRationals(f func(a, b *big.Rat) *big.Rat) closed[*big.Rat] {
	return newClosed(array.Rational, each(func(t *core.Thread, a, b *big.Rat) (*big.Rat, bool) {
		result := f(a, b)
		if result != nil {
			account(t, result.Num())
			account(t, result.Denom())
		}
		return result, result != nil
	}))
}

// account keeps a loop that makes exact numbers interruptible and within the memory limit.
func account(t *core.Thread, n *big.Int) {
	t.Poll()
	array.Reserve(len(n.Bits()), 8)
}
