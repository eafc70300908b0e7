package sparse

import (
	"math"
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// divide is x %. y for a tridiagonal table y, in time that is linear in its length.
func divide(c call) *array.Array {
	n := c.y.Tally()
	if c.hasFrame() || !c.y.IsSparse() || !slices.Equal(c.y.Shape(), []int{n, n}) || !slices.Equal(c.x.Shape(), []int{n}) ||
		max(c.x.AtomType(), c.y.AtomType()) > array.Float || !c.y.Entries().HasZeroElement() {
		return nil
	}
	e := c.y.Entries().WithSparse(0, 1).Purged(0)
	rows := array.New(array.Float, n, 3).Floats() // the atoms below, on and above the diagonal
	for i, value := range e.Values.As(array.Float).Floats() {
		row, column := e.Index(i)[0], e.Index(i)[1]
		if column < row-1 || column > row+1 {
			return nil
		}
		rows[3*row+1+column-row] = value
	}
	result := c.x.As(array.Float).Clone()
	if !solveTridiagonal(rows, result.Floats()) {
		return nil
	}
	return result
}

// solveTridiagonal replaces the right side by the solution. It exchanges rows as needed, and fails on a singular matrix.
func solveTridiagonal(rows, side []float64) bool {
	for i := range side {
		pivot := rows[3*i:][:3] // from now on, it starts at the diagonal
		if i == 0 {
			pivot[0], pivot[1], pivot[2] = pivot[1], pivot[2], 0
		}
		if i+1 < len(side) {
			next := rows[3*i+3:][:3]
			if math.Abs(next[0]) > math.Abs(pivot[0]) {
				*(*[3]float64)(pivot), *(*[3]float64)(next) = [3]float64(next), [3]float64(pivot)
				side[i], side[i+1] = side[i+1], side[i]
			}
			factor := next[0] / pivot[0]
			next[0], next[1], next[2] = next[1]-factor*pivot[1], next[2]-factor*pivot[2], 0
			side[i+1] -= factor * side[i]
		}
		if pivot[0] == 0 {
			return false
		}
	}
	for i := range slices.Backward(side) {
		for k := 1; k < 3 && i+k < len(side); k++ {
			side[i] -= rows[3*i+k] * side[i+k]
		}
		side[i] /= rows[3*i]
	}
	return true
}
