package scalar

import (
	"math/big"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// asSquare returns y as a square matrix, or raises an error.
func asSquare(y *array.Array) *array.Array {
	switch rows, columns := y.Tally(), y.ItemLen(); {
	case y.Rank() > 2:
		panic(fault.Rank.With("a modular matrix cannot have %d axes", y.Rank()))
	case y.Rank() == 2 && rows > columns:
		panic(fault.Nonce.With("modular least squares"))
	case rows != columns:
		panic(fault.Domain.With("a square matrix is needed, not shape %s", array.ShapeText(y.Shape())))
	}
	return y.WithRank(2)
}

// invertMatrix is %. m. n y.
func (m modulus) invertMatrix(t *core.Thread, y *array.Array) *array.Array {
	size := asSquare(y).Tally()
	identity := array.New(array.Bool, size, size)
	for i := range size {
		identity.Bytes()[i*size+i] = 1
	}
	return m.divideByMatrix(t, identity, y)
}

// divideByMatrix is x %. m. n y, by Gauss-Jordan elimination.
func (m modulus) divideByMatrix(t *core.Thread, x, y *array.Array) *array.Array {
	rows, width := rowsOf(t, y), x.ItemLen()
	if x.IsAtom() {
		x = array.Filled(x, len(rows))
	}
	if x.Tally() != len(rows) {
		panic(fault.Length.With("x has %d items and y has %d", x.Tally(), len(rows)))
	}
	right := needExtended(t, x).Extendeds()
	for i := range rows {
		rows[i] = append(rows[i], right[i*width:][:width]...)
	}
	for column := range rows {
		m.clearBelow(t, rows, column)
		pivot := rows[column]
		m.subtract(t, pivot, pivot, new(big.Int).Sub(bigOne, m.inverse(pivot[column])))
		for _, row := range rows[:column] {
			m.subtract(t, row, pivot, row[column])
		}
	}
	result := array.NewLike(array.Extended, x)
	for i, row := range rows {
		copy(result.Extendeds()[i*width:], row[len(rows):])
	}
	return m.typed(result)
}

// determinant is -/ . * m. n y.
func (m modulus) determinant(t *core.Thread, y *array.Array) *array.Array {
	rows, product := rowsOf(t, y), bigOne
	for column := range rows {
		sign := big.NewInt(m.clearBelow(t, rows, column))
		product = extendedResidue(m.n, sign.Mul(sign, product).Mul(sign, rows[column][column]))
	}
	return m.typed(array.Scalar(array.Extended, product))
}

func rowsOf(t *core.Thread, y *array.Array) [][]*big.Int {
	atoms := needExtended(t, asSquare(y)).Extendeds()
	rows := make([][]*big.Int, y.Tally())
	for i := range rows {
		rows[i] = slices.Clone(atoms[i*len(rows):][:len(rows)])
	}
	return rows
}

// clearBelow makes a column zero below the diagonal, and returns the effect on the sign of the determinant.
// It runs Euclid's algorithm on the rows, which finds a pivot even if no one entry has an inverse.
func (m modulus) clearBelow(t *core.Thread, rows [][]*big.Int, column int) (sign int64) {
	sign = 1
	for i := column + 1; i < len(rows); i++ {
		for rows[i][column].Sign() != 0 {
			m.subtract(t, rows[column], rows[i], new(big.Int).Quo(rows[column][column], rows[i][column]))
			rows[column], rows[i], sign = rows[i], rows[column], -sign
		}
	}
	return sign
}

// subtract takes a multiple of one row from another.
func (m modulus) subtract(t *core.Thread, row, other []*big.Int, times *big.Int) {
	for i := range row {
		product := new(big.Int).Mul(times, other[i])
		row[i] = extendedResidue(m.n, product.Sub(row[i], product))
	}
	t.Poll()
}
