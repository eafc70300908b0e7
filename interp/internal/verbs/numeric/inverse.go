package numeric

import (
	"math"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// narrowMatrix is the most columns that are quicker to invert one by one than by halves.
const narrowMatrix = 48

// inverse returns the least-squares inverse of a matrix with no more columns than rows.
func (f field[T]) inverse(t *core.Thread, matrix *array.Array) *array.Array {
	if !isFinite(matrix) {
		panic(errNaN)
	}
	result := f.inverseByHalves(t, matrix.As(f.typ), new(float64))
	if f.typ == array.Float {
		snapToCramer(t, result.Floats(), matrix)
	}
	return result
}

// inverseByHalves is Greville's method, which leaves most of the work to the matrix product:
// it inverts the left columns, and then the part of the right ones that is at right angles to those.
func (f field[T]) inverseByHalves(t *core.Thread, matrix *array.Array, greatest *float64) *array.Array {
	if matrix.ItemLen() <= narrowMatrix || f.typ != array.Float {
		return f.inverseByColumns(t, matrix, greatest)
	}
	half := array.OfInt(matrix.ItemLen() / 2)
	left, right := t.Compute(`{."1`, half, matrix), t.Compute(`}."1`, half, matrix)
	upper, projections := f.inverseByHalves(t, left, greatest), array.False
	for range 2 { // the second round removes what rounding left
		projection := t.Compute("+/ . *", upper, right)
		right, projections = t.Compute("-", right, t.Compute("+/ . *", left, projection)), t.Compute("+", projections, projection)
	}
	lower := f.inverseByHalves(t, right, greatest)
	return t.Compute(",", t.Compute("-", upper, t.Compute("+/ . *", projections, lower)), lower)
}

// inverseByColumns factors the matrix as Q times R, by modified Gram-Schmidt, and solves R z = Q* by back
// substitution. A column is taken to depend on others if little is left of it beside the greatest length so far.
func (f field[T]) inverseByColumns(t *core.Thread, matrix *array.Array, greatest *float64) *array.Array {
	height, width := matrix.Tally(), matrix.ItemLen()
	result := array.New(f.typ, width, height)
	q, r := array.Atoms[T](result), array.Atoms[T](array.New(f.typ, width, width))
	column := func(i int) []T { return q[i*height : (i+1)*height] }
	for i, entry := range array.Atoms[T](matrix) {
		q[i%width*height+i/width] = entry
	}
	lastIsZero := f.dot(column(width-1), column(width-1)) == 0
	least := math.Inf(1)
	for i := range width {
		// When most of a column has cancelled, what is left is far from right angles to the others until done again.
		var removed float64
		for k := range i {
			removed = max(removed, f.magnitude(r[k*width+i]))
		}
		if f.magnitude(f.dot(column(i), column(i))) < 1e-5*removed*removed {
			for k := range i {
				projection := f.dot(column(k), column(i))
				subtractMultiple(column(i), column(k), projection)
				r[k*width+i] += projection
			}
		}
		length := f.normalize(column(i))
		least, *greatest = min(least, length), max(*greatest, length)
		if least <= *greatest*array.DefaultTolerance {
			panic(singular(width, i == width-1 && lastIsZero))
		}
		r[i*width+i] = f.ofReal(length)
		for j := i + 1; j < width; j++ {
			t.Poll()
			r[i*width+j] = f.dot(column(i), column(j))
			subtractMultiple(column(j), column(i), r[i*width+j])
		}
	}
	f.substitute(t, r, width, column)
	return result
}

// substitute replaces the columns of Q with the rows of z, given the square matrix R.
func (f field[T]) substitute(t *core.Thread, r []T, width int, column func(i int) []T) {
	for i := width - 1; i >= 0; i-- {
		t.Poll()
		row := column(i)
		for k := range row {
			row[k] = f.conjugate(row[k])
		}
		for j := i + 1; j < width; j++ {
			subtractMultiple(row, column(j), r[i*width+j])
		}
		for k := range row {
			row[k] /= r[i*width+i]
		}
	}
}

// normalize scales a vector to length 1, and returns the length that it had.
func (f field[T]) normalize(vector []T) float64 {
	length := math.Sqrt(f.magnitude(f.dot(vector, vector)))
	if length < 1e-150 || length > 1e150 {
		length = 0
		for _, entry := range vector {
			length = math.Hypot(length, f.magnitude(entry))
		}
	}
	divisor := f.ofReal(length)
	for i := range vector {
		vector[i] /= divisor
	}
	return length
}
