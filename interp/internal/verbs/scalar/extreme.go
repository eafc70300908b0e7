package scalar

import (
	"math/big"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// Min is x <. y.
var Min = &Dyad{
	table: andTable,
	rules: []rule{
		onInts(lesserInts).folding(leastInts).running(runningLeast[int64]),
		onExtendeds(choosing(-1, (*big.Int).Cmp)),
		onRationals(choosing(-1, array.CompareRationals)),
		onFloats(lesserFloats).folding(leastFloats).running(runningLeast[float64]),
	},
	special:     func(t *core.Thread, p pairing) *array.Array { return extreme(t, p, lesser[float64], lesser[string]) },
	fewInts:     lesserInts,
	twoInts:     func(a, b int64) *array.Array { return array.OfInt(min(a, b)) },
	twoReals:    func(_ *core.Thread, a, b float64) *array.Array { return array.OfFloat(lesserOf(a, b)) },
	associative: true, realsByRules: true,
}

// Max is x >. y.
var Max = &Dyad{
	table: orTable,
	rules: []rule{
		onInts(largerInts).folding(largestInts).running(runningLargest[int64]),
		onExtendeds(choosing(1, (*big.Int).Cmp)),
		onRationals(choosing(1, array.CompareRationals)),
		onFloats(largerFloats).folding(largestFloats).running(runningLargest[float64]),
	},
	special:     func(t *core.Thread, p pairing) *array.Array { return extreme(t, p, larger[float64], larger[string]) },
	fewInts:     largerInts,
	twoInts:     func(a, b int64) *array.Array { return array.OfInt(max(a, b)) },
	twoReals:    func(_ *core.Thread, a, b float64) *array.Array { return array.OfFloat(largerOf(a, b)) },
	associative: true, realsByRules: true,
}

// extreme deals with symbols, and with complex numbers that are really real.
func extreme(t *core.Thread, p pairing, reals kernel[float64, float64], symbols kernel[string, string]) *array.Array {
	switch {
	case p.x.Type() == array.Symbol && p.y.Type() == array.Symbol:
		return loop[string, string]{array.Symbol, array.Symbol, symbols}.onPairs(t, p)
	case p.hasComplex() && p.numeric().hasComplex():
		return onFloats(reals).onPairs(t, p.real())
	}
	return nil
}

// choosing returns the function that gives its left argument if that compares as wanted, and else its right.
func choosing[T *big.Int | *big.Rat](wanted int, compare func(a, b T) int) func(a, b T) T {
	return func(a, b T) T {
		if compare(a, b) == wanted {
			return a
		}
		return b
	}
}

type ordered interface{ int64 | float64 | string }

// lesserOf and largerOf differ from min and max in giving b if either is a NaN.
func lesserOf[T ordered](a, b T) T {
	if a < b {
		return a
	}
	return b
}

func largerOf[T ordered](a, b T) T {
	if a > b {
		return a
	}
	return b
}

func lesser[T ordered](_ *core.Thread, z, x, y []T) bool {
	x, y = x[:len(z)], y[:len(z)]
	for i, a := range x {
		z[i] = lesserOf(a, y[i])
	}
	return true
}

func larger[T ordered](_ *core.Thread, z, x, y []T) bool {
	x, y = x[:len(z)], y[:len(z)]
	for i, a := range x {
		z[i] = largerOf(a, y[i])
	}
	return true
}

func lesserInts(t *core.Thread, z, x, y []int64) bool {
	z, x, y = rest(vector.OnInts(vector.Lesser, z, x, y), z, x, y)
	return lesser(t, z, x, y)
}

func lesserFloats(t *core.Thread, z, x, y []float64) bool {
	z, x, y = rest(vector.OnFloats(vector.Lesser, z, x, y), z, x, y)
	return lesser(t, z, x, y)
}

func largerInts(t *core.Thread, z, x, y []int64) bool {
	z, x, y = rest(vector.OnInts(vector.Larger, z, x, y), z, x, y)
	return larger(t, z, x, y)
}

func largerFloats(t *core.Thread, z, x, y []float64) bool {
	z, x, y = rest(vector.OnFloats(vector.Larger, z, x, y), z, x, y)
	return larger(t, z, x, y)
}

func leastInts(z, lists []int64) bool   { return extremeInts(z, lists, -1) }
func largestInts(z, lists []int64) bool { return extremeInts(z, lists, 0) }

// extremeInts finds the largest of each list once the given bits are flipped. Flipping all reverses the order.
func extremeInts(z, lists []int64, flip int64) bool {
	length := len(lists) / len(z)
	for i := range z {
		list := lists[i*length:][:length]
		result := list[length-1] ^ flip
		if done, least, greatest := vector.Extent(list); done > 0 {
			result, list = max(result, least^flip, greatest^flip), list[done:]
		}
		for ; len(list) >= 2; list = list[2:] {
			result = max(result, max(list[0]^flip, list[1]^flip))
		}
		z[i] = result ^ flip
	}
	return true
}

func leastFloats(z, lists []float64) bool   { return extremeFloats(z, lists, -1) }
func largestFloats(z, lists []float64) bool { return extremeFloats(z, lists, 1) }

// extremeFloats finds the largest of each list once it is multiplied by a sign.
func extremeFloats(z, lists []float64, sign float64) bool {
	length := len(lists) / len(z)
	for i := range z {
		list := lists[i*length:][:length]
		result := sign * list[length-1]
		if done, largest := vector.LargestFloat(list, sign, result); done > 0 && largest != 0 {
			result, list = largest, list[done:]
		}
		for _, a := range list {
			result = largerOf(sign*a, result)
		}
		z[i] = sign * result
	}
	return true
}

func runningLeast[T int64 | float64](z, list []T, backwards bool) bool {
	i, step := course(len(list), backwards)
	for result := list[i]; uint(i) < uint(len(list)); i += step {
		result = lesserOf(result, list[i])
		z[i] = result
	}
	return true
}

func runningLargest[T int64 | float64](z, list []T, backwards bool) bool {
	i, step := course(len(list), backwards)
	for result := list[i]; uint(i) < uint(len(list)); i += step {
		result = largerOf(result, list[i])
		z[i] = result
	}
	return true
}
