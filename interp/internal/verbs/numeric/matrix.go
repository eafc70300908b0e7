package numeric

import (
	"math"
	"math/big"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// MatrixInverse is %. y. A list counts as one column, and a tall matrix has its least-squares inverse.
func MatrixInverse(t *core.Thread, y *array.Array) *array.Array {
	if y.IsAtom() {
		return t.Compute("%", nil, y)
	}
	rows, columns := y.Tally(), y.ItemLen()
	if y.Rank() == 1 && rows == 0 {
		return y
	}
	needNumbers(y, "the entries of a matrix")
	if rows < columns {
		panic(fault.Length.With("a matrix with %d columns needs at least as many rows, not %d", columns, rows))
	}
	shape := append(slices.Clone(y.ItemShape()), rows)
	if y.IsEmpty() {
		return array.New(y.Type(), shape...)
	}
	matrix := y.Reshaped(rows, columns)
	switch {
	case y.Type() == array.Complex:
		return complexes.inverse(t, matrix).Reshaped(shape...)
	case !y.Type().IsExact():
		return reals.inverse(t, matrix).Reshaped(shape...)
	case rows == columns:
		return exactInverse(t, matrix).Reshaped(shape...)
	}
	inverse := exactInverse(t, t.Compute("|: +/ . * ]", nil, matrix))
	return t.Compute("(+/ . * |:)", inverse, matrix).Reshaped(shape...)
}

// MatrixDivide is x %. y: the solution of y +/ . * z = x, or the best fit to one.
func MatrixDivide(t *core.Thread, x, y *array.Array) *array.Array {
	needNumbers(x, "the values of equations")
	needNumbers(y, "the entries of a matrix")
	if y.IsAtom() {
		return t.Compute("+/@:*", x, MatrixInverse(t, y))
	}
	inverse := MatrixInverse(t, y)
	if x.IsAtom() {
		x = array.Filled(x, y.Tally())
	}
	if x.Tally() != y.Tally() {
		panic(fault.Length.With("%d values for %d equations", x.Tally(), y.Tally()))
	}
	result := t.Compute("+/ . *", inverse, x)
	if x.Type() <= array.Int && result.Type() == array.Float && !result.IsEmpty() {
		result = result.Clone()
		snapToCramer(t, result.Floats(), y)
	}
	return result
}

// snapToCramer removes rounding errors from the solution of a square system of
// integers, which by Cramer's rule is made of integers over the determinant.
func snapToCramer(t *core.Thread, solution []float64, matrix *array.Array) {
	if matrix.Type() > array.Int || matrix.Tally() != matrix.ItemLen() {
		return
	}
	determinant := math.Round(math.Abs(reals.determinant(t, matrix)))
	if determinant == 0 || determinant > 1e20 {
		return
	}
	for i, f := range solution {
		solution[i] = math.Round(f*determinant) / determinant
	}
}

// isFinite reports whether a numeric array is free of infinities and of _.
func isFinite(a *array.Array) bool {
	switch a.Type() {
	case array.Rational:
		return !slices.ContainsFunc(a.Rationals(), func(r *big.Rat) bool { return array.InfinitySign(r) != 0 })
	case array.Float:
		return !slices.ContainsFunc(a.Floats(), func(f float64) bool { return isNaN(f * 0) })
	case array.Complex:
		return !slices.ContainsFunc(a.Complexes(), func(z complex128) bool { return isNaN(z * 0) })
	}
	return true
}

const singularDetail = "the matrix is singular: its columns are not independent"

// singular returns the error for dependent columns of floats. With only a few
// columns J mostly divides 0 by 0 first, unless all that is wrong is a last column of zeros.
func singular(columns int, lastIsZero bool) *fault.Error {
	if 2 <= columns && columns <= 4 && !lastIsZero {
		return fault.NaN.With(singularDetail)
	}
	return fault.Domain.With(singularDetail)
}
