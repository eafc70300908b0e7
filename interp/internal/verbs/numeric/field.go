package numeric

import (
	"math"
	"math/cmplx"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// field is what linear algebra needs to know about the reals or the complex numbers.
type field[T inexact] struct {
	typ       array.Type
	magnitude func(T) float64
	conjugate func(T) T
	ofReal    func(float64) T
	// dot is the inner product, with the first argument conjugated.
	dot func(a, b []T) T
}

var reals = field[float64]{
	typ: array.Float, magnitude: math.Abs,
	conjugate: func(f float64) float64 { return f },
	ofReal:    func(f float64) float64 { return f },
	dot: func(a, b []float64) float64 {
		var even, odd float64 // two sums can be added to at once
		for ; len(a) >= 2 && len(b) >= 2; a, b = a[2:], b[2:] {
			even, odd = even+a[0]*b[0], odd+a[1]*b[1]
		}
		if len(a) == 1 {
			even += a[0] * b[0]
		}
		return even + odd
	},
}

var complexes = field[complex128]{
	typ: array.Complex, magnitude: cmplx.Abs, conjugate: cmplx.Conj,
	ofReal: func(f float64) complex128 { return complex(f, 0) },
	dot: func(a, b []complex128) (sum complex128) {
		for i, z := range b[:len(a)] {
			sum += cmplx.Conj(a[i]) * z
		}
		return sum
	},
}

// subtractMultiple takes a multiple of one row from another.
func subtractMultiple[T inexact](from, row []T, multiple T) {
	for ; len(from) >= 4 && len(row) >= 4; from, row = from[4:], row[4:] {
		from[0], from[1] = from[0]-multiple*row[0], from[1]-multiple*row[1]
		from[2], from[3] = from[2]-multiple*row[2], from[3]-multiple*row[3]
	}
	for i := range from {
		from[i] -= multiple * row[i]
	}
}
