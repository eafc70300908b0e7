package foreign

import (
	"math/cmplx"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

func needMatrix(y *array.Array) *array.Array {
	if !y.Type().IsNumeric() && !y.IsEmpty() {
		panic(fault.Domain.With("a matrix must hold numbers, not %s", y.Type().Plural()))
	}
	if y.Rank() < 2 {
		return y.Reshaped(y.Len(), 1)
	}
	return y
}

// invertTriangle is 128!:1, the inverse of an upper triangular matrix.
func invertTriangle(t *core.Thread, y *array.Array) *array.Array {
	if y.Rank() < 2 {
		panic(fault.Rank.With("a triangular matrix must be a table"))
	}
	y = needMatrix(y)
	if y.Tally() != y.ItemLen() {
		panic(fault.Length.With("a matrix of shape %s is not square", array.ShapeText(y.Shape())))
	}
	return t.Become(t.PhraseVerb("%.@(* <:/~@i.@#)", nil, nil), nil, y)
}

// decomposeQR is 128!:0, by modified Gram-Schmidt: orthonormal columns, and an upper triangle with a positive diagonal.
func decomposeQR(t *core.Thread, y *array.Array) *array.Array {
	y = needMatrix(y)
	rows, columns := y.Tally(), y.ItemLen()
	if rows < columns {
		panic(fault.Length.With("a matrix of shape %s has more columns than rows", array.ShapeText(y.Shape())))
	}
	orthonormal, triangle := y.As(array.Complex).Clone(), array.New(array.Complex, columns, columns)
	q, r := orthonormal.Complexes(), triangle.Complexes()
	dot := func(a, b int) (sum complex128) {
		for at := 0; at < len(q); at += columns {
			sum += cmplx.Conj(q[at+a]) * q[at+b]
		}
		return sum
	}
	for j := range columns {
		for i := range j {
			t.Poll()
			r[i*columns+j] = dot(i, j)
			for at := 0; at < len(q); at += columns {
				q[at+j] -= r[i*columns+j] * q[at+i]
			}
		}
		r[j*columns+j] = cmplx.Sqrt(dot(j, j))
		switch length := r[j*columns+j]; {
		case length == 0:
			panic(fault.Domain.With("the columns of the matrix are not independent"))
		case cmplx.IsInf(length):
			panic(fault.Domain.With("a column of the matrix is too long to measure"))
		}
		for at := 0; at < len(q); at += columns {
			q[at+j] /= r[j*columns+j]
		}
	}
	if y.Type() != array.Complex {
		return array.OfBoxes(realParts(orthonormal), realParts(triangle))
	}
	return array.OfBoxes(orthonormal, triangle)
}

func realParts(a *array.Array) *array.Array {
	reals := array.NewLike(array.Float, a)
	for i, z := range a.Complexes() {
		reals.Floats()[i] = real(z)
	}
	return reals
}
