package scalar

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// pathProduct is x <./ . + y, which joins shortest paths, or x >./ . + y if longest is true.
// It returns nil for a type other than integer or floating, and if a sum might overflow or be no number.
func pathProduct(t *core.Thread, m matrices, longest bool) *array.Array {
	switch max(m.x.Type(), m.y.Type()) {
	case array.Int:
		x, y := m.x.As(array.Int).Ints(), m.y.As(array.Int).Ints()
		isLarge := func(n int64) bool { return n >= 1<<62 || n <= -1<<62 }
		if !slices.ContainsFunc(x, isLarge) && !slices.ContainsFunc(y, isLarge) {
			return joinPaths(t, m, array.Int, x, y, longest)
		}
	case array.Float:
		x, y := m.x.As(array.Float).Floats(), m.y.As(array.Float).Floats()
		// A NaN among the atoms is both the least and the greatest.
		if !hasNaN(complex(slices.Min(x)+slices.Max(y), slices.Max(x)+slices.Min(y))) {
			return joinPaths(t, m, array.Float, x, y, longest)
		}
	}
	return nil
}

func joinPaths[T int64 | float64](t *core.Thread, m matrices, typ array.Type, x, y []T, longest bool) *array.Array {
	result := m.newResult(typ)
	z := array.Atoms[T](result)
	t.Parallel(m.rows, len(y), func(_ *core.Thread, from, to int) bool {
		for i := from; i < to; i++ {
			row, left := z[i*m.columns:][:m.columns], x[i*m.inner:][:m.inner]
			for j := range row {
				row[j] = left[0] + y[j]
			}
			for k, a := range left {
				improvePaths(row, a, y[k*m.columns:], longest)
			}
		}
		return true
	})
	return result
}

// improvePaths seldom writes, so that its branches are well predicted.
func improvePaths[T int64 | float64](row []T, first T, rests []T, longest bool) {
	rests = rests[:len(row)]
	if longest {
		for j, rest := range rests {
			if first+rest > row[j] {
				row[j] = first + rest
			}
		}
		return
	}
	for j, rest := range rests {
		if first+rest < row[j] {
			row[j] = first + rest
		}
	}
}
