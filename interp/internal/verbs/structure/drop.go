package structure

import (
	"math"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Drop is x }. y.
func Drop(_ *core.Thread, x, y *array.Array) *array.Array { return drop(x, y, 0, nil) }

// RankedDrop is x }."left right y.
func RankedDrop(_ *core.Thread, x, y *array.Array, left, right int) *array.Array {
	return alongAxis(drop).ranked(x, y, left, right, nil)
}

// Behead is }. y.
func Behead(_ *core.Thread, y *array.Array) *array.Array { return drop(array.True, y, 0, nil) }

// RankedBehead is }."rank y.
func RankedBehead(_ *core.Thread, y *array.Array, rank int) *array.Array {
	return drop(array.True, y, y.Rank()-rank, nil)
}

// Curtail is }: y.
func Curtail(_ *core.Thread, y *array.Array) *array.Array { return drop(array.OfInt(-1), y, 0, nil) }

// RankedCurtail is }:"rank y.
func RankedCurtail(_ *core.Thread, y *array.Array, rank int) *array.Array {
	return drop(array.OfInt(-1), y, y.Rank()-rank, nil)
}

func drop(x, y *array.Array, first int, _ *array.Array) *array.Array {
	if n, ok := x.SmallInt(); ok && first == 0 {
		return y.Items(remainder(y.Tally(), n))
	}
	counts, unbounded := boundedCounts(x, "a count to drop")
	y = withAxes(y, first, len(counts))
	starts, shape := make([]int, y.Rank()), slices.Clone(y.Shape())
	for i, n := range counts {
		if unbounded.has(i) {
			n = math.MaxInt64
		}
		starts[first+i], shape[first+i] = remainder(shape[first+i], n)
	}
	return window(y, starts, shape, nil)
}

// remainder returns what is left of an axis once n positions have been dropped.
func remainder(length int, n int64) (start, count int) {
	if n < 0 {
		return 0, max(0, length+int(n))
	}
	start = min(length, int(n))
	return start, length - start
}
