package numeric

import (
	"math/big"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// wholeRows returns a copy of a matrix with each row scaled to integers, and those scales.
// There is room for more columns of zeros.
func wholeRows(t *core.Thread, matrix *array.Array, extra int) (rows [][]big.Int, scales []*big.Int) {
	width := matrix.ItemLen()
	array.Reserve(matrix.Tally()*(width+extra), 128)
	for entries := range slices.Chunk(matrix.As(array.Rational).Rationals(), width) {
		row, scale := make([]big.Int, width+extra), commonDenominator(t, entries)
		for j, entry := range entries {
			row[j].Quo(scale, entry.Denom()).Mul(&row[j], entry.Num())
		}
		rows, scales = append(rows, row), append(scales, scale)
	}
	return rows, scales
}

func commonDenominator(t *core.Thread, fractions []*big.Rat) *big.Int {
	common := big.NewInt(1)
	for _, fraction := range fractions {
		t.Poll()
		factor := new(big.Int).GCD(nil, nil, common, fraction.Denom())
		common.Mul(common, factor.Quo(fraction.Denom(), factor))
	}
	return common
}

// eliminate is Bareiss's method, whose divisions are all exact. It returns the determinant, and stops if that is 0.
// If it clears above the diagonal too, the columns beyond the square end up solved and multiplied by the determinant.
func eliminate(t *core.Thread, rows [][]big.Int, above bool) *big.Int {
	previous, product, term := big.NewInt(1), new(big.Int), new(big.Int)
	for k := range rows {
		offset := slices.IndexFunc(rows[k:], func(row []big.Int) bool { return row[k].Sign() != 0 })
		if offset < 0 {
			return new(big.Int)
		}
		pivot := rows[k+offset]
		if offset > 0 {
			// Negating one of the swapped rows keeps the determinant.
			rows[k], rows[k+offset] = pivot, rows[k]
			for j := range pivot {
				pivot[j].Neg(&pivot[j])
			}
		}
		array.CheckExactBits(float64(2 * pivot[k].BitLen()))
		for i, row := range rows {
			if i == k || i < k && !above {
				continue
			}
			for j := k + 1; j < len(row); j++ {
				t.Poll()
				product.Sub(product.Mul(&row[j], &pivot[k]), term.Mul(&row[k], &pivot[j]))
				row[j].QuoRem(product, previous, term)
			}
		}
		previous = new(big.Int).Set(&pivot[k])
	}
	return previous
}

func exactDeterminant(t *core.Thread, matrix *array.Array) *big.Rat {
	rows, scales := wholeRows(t, matrix, 0)
	return new(big.Rat).SetFrac(eliminate(t, rows, false), productOf(scales))
}

// exactInverse is Gauss-Jordan elimination of a square matrix beside the identity.
func exactInverse(t *core.Thread, matrix *array.Array) *array.Array {
	if !isFinite(matrix) {
		panic(errNaN)
	}
	n := matrix.Tally()
	rows, scales := wholeRows(t, matrix, n)
	for i, scale := range scales {
		rows[i][n+i].Set(scale)
	}
	determinant := eliminate(t, rows, true)
	if determinant.Sign() == 0 {
		panic(fault.Domain.With(singularDetail))
	}
	result := array.NewLike(array.Rational, matrix)
	for i := range result.Len() {
		t.Poll()
		result.Rationals()[i] = new(big.Rat).SetFrac(&rows[i/n][n+i%n], determinant)
	}
	return result
}
