package numeric

import (
	"math"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Determinant is -/ . * y for a square matrix of finite numbers with more than two rows, and otherwise nil.
func Determinant(t *core.Thread, y *array.Array) *array.Array {
	if y.Rank() != 2 || y.Tally() != y.ItemLen() || y.Tally() <= 2 || !y.Type().IsNumeric() || !isFinite(y) {
		return nil
	}
	switch {
	case y.Type() == array.Complex:
		return array.Scalar(array.Complex, complexes.determinant(t, y))
	case y.Type().IsExact():
		return array.Scalar(array.Rational, exactDeterminant(t, y))
	case y.Type() == array.Float:
		return array.OfFloat(reals.determinant(t, y))
	}
	return array.OfFloat(math.Round(reals.determinant(t, y)))
}

// determinant is Gaussian elimination, always on the largest entry left.
func (f field[T]) determinant(t *core.Thread, matrix *array.Array) T {
	n, entries := matrix.Tally(), array.Atoms[T](matrix.As(f.typ).Clone())
	product := T(1)
	for k := range n {
		pivot, largest := 0, 0.0
		for i := k; i < n; i++ {
			for at := i*n + k; at < (i+1)*n; at++ {
				if size := f.magnitude(entries[at]); size > largest {
					pivot, largest = at, size
				}
			}
		}
		if largest == 0 {
			return 0
		}
		if row := pivot / n; row != k {
			product = -product
			for j := k; j < n; j++ {
				entries[k*n+j], entries[row*n+j] = entries[row*n+j], entries[k*n+j]
			}
		}
		if column := pivot % n; column != k {
			product = -product
			for i := k; i < n; i++ {
				entries[i*n+k], entries[i*n+column] = entries[i*n+column], entries[i*n+k]
			}
		}
		product *= entries[k*n+k]
		for i := k + 1; i < n; i++ {
			t.Poll()
			subtractMultiple(entries[i*n+k+1:(i+1)*n], entries[k*n+k+1:], entries[i*n+k]/entries[k*n+k])
		}
	}
	return product
}
