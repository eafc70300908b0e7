package inverse

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// FastPaths returns the fast paths of u^:_1, either of which may be nil.
// Only #. has them, because J programs take the digits of a number that way.
func FastPaths(u *core.Verb) (core.MonadFunc, core.DyadFunc) {
	if base, v := leftBond(u); base != nil && v.Is("#.") {
		return func(t *core.Thread, y *array.Array) *array.Array { return digits(t, base, y) }, nil
	}
	if u.Is("#.") {
		return nil, digits
	}
	return nil, nil
}

// maxCounted bounds the numbers for which J's tolerant logarithm gives the true number of digits.
const maxCounted = 1 << 36

// digits is x #.^:_1 y for one base and numbers that are small and not negative, and otherwise nil.
func digits(t *core.Thread, x, y *array.Array) *array.Array {
	base, ok := x.SmallInt()
	if !ok || base < 2 || base > maxCounted || y.Type() != array.Int || y.IsEmpty() {
		return nil
	}
	largest := slices.Max(y.Ints())
	if largest > maxCounted || slices.Min(y.Ints()) < 0 {
		return nil
	}
	count := 1
	for ; largest >= base; largest /= base {
		count++
	}
	return t.Dyad(t.PrimitiveVerb("#:"), array.Filled(x, count), y)
}
