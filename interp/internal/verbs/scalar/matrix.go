package scalar

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// matrixProduct is x +/ . * y in floating point. It returns nil for the other types, for integers that floats
// might not hold exactly, and if a NaN shows that zero may have met infinity.
func matrixProduct(t *core.Thread, m matrices) *array.Array {
	typ := max(m.x.Type(), m.y.Type())
	if typ > array.Float || typ.IsExact() {
		return nil
	}
	if typ == array.Int && m.columns == 1 {
		return multiplyByIntList(t, m)
	}
	x, y := m.x.As(array.Float).Floats(), m.y.As(array.Float).Floats()
	if typ != array.Float && largestMagnitude(x)*largestMagnitude(y)*float64(m.inner) >= 0x1p53 {
		return nil
	}
	result := m.newResult(array.Float)
	z := result.Floats()
	switch {
	case m.columns == 1:
		t.Parallel(m.rows, m.inner, func(_ *core.Thread, from, to int) bool {
			for i := from; i < to; i++ {
				z[i] = dot(x[i*m.inner:][:m.inner], y)
			}
			return true
		})
	case m.rows < tileRows || m.inner*m.columns < tileRows*tileColumns:
		m.multiplyByRows(z, x, y)
	default:
		m.multiplyByTiles(t, z, x, y)
	}
	if typ != array.Float {
		whole := array.UnsetLike(array.Int, result)
		convert(whole.Ints(), z)
		return whole
	}
	if slices.ContainsFunc(z, math.IsNaN) {
		return nil
	}
	return result
}

// multiplyByIntList returns nil unless the atoms are so small that no sum can overflow.
func multiplyByIntList(t *core.Thread, m matrices) *array.Array {
	result := m.newResult(array.Int)
	z, x, y := result.Ints(), m.x.As(array.Int).Ints(), m.y.As(array.Int).Ints()
	largest := slices.MaxFunc(y, func(a, b int64) int { return cmp.Compare(uint64(max(a, -a)), uint64(max(b, -b))) })
	room := 62 - bits.Len(uint(m.inner)) - bits.Len64(uint64(max(largest, -largest)))
	if room < 0 {
		return nil
	}
	bound := int64(1) << room
	return ifDone(t.Parallel(m.rows, m.inner, func(_ *core.Thread, from, to int) bool {
		var spread int64
		for i := from; i < to; i++ {
			var sum int64
			for k, a := range x[i*len(y):][:len(y)] {
				sum, spread = sum+a*y[k], spread|(a+bound)
			}
			z[i] = sum
		}
		return uint64(spread) < 2*uint64(bound)
	}), result)
}

func largestMagnitude(atoms []float64) (largest float64) {
	for _, a := range atoms {
		largest = largerOf(math.Abs(a), largest)
	}
	return largest
}

func dot(x, y []float64) (sum float64) {
	y = y[:len(x)]
	for i, a := range x {
		sum += a * y[i]
	}
	return sum
}

// multiplyByRows adds up multiples of the rows of y, which suits an x too short to repay packing y.
func (m matrices) multiplyByRows(z, x, y []float64) {
	for i := range m.rows {
		row := z[i*m.columns:][:m.columns]
		for k, a := range x[i*m.inner:][:m.inner] {
			for j, b := range y[k*m.columns:][:len(row)] {
				row[j] += a * b
			}
		}
	}
}

// bandRows rows of x stay in the cache while all of y goes by.
const bandRows = 8 * tileRows

func (m matrices) multiplyByTiles(t *core.Thread, z, x, y []float64) {
	strips := m.pack(y)
	t.Parallel((m.rows+bandRows-1)/bandRows, len(y)*bandRows/8, func(_ *core.Thread, from, to int) bool {
		for band := from; band < to; band++ {
			m.multiplyBand(z, x, strips, band*bandRows, min((band+1)*bandRows, m.rows))
		}
		return true
	})
}

// pack rearranges y as strips one tile wide, each contiguous, padding the last with zeros.
func (m matrices) pack(y []float64) []tileRow {
	count := (m.columns + tileColumns - 1) / tileColumns
	array.Reserve(count*m.inner, 8*tileColumns)
	strips := make([]tileRow, count*m.inner)
	for k := range m.inner {
		row := y[k*m.columns:][:m.columns]
		for strip := range count {
			copy(strips[strip*m.inner+k][:], row[strip*tileColumns:])
		}
	}
	return strips
}

func (m matrices) multiplyBand(z, x []float64, strips []tileRow, first, end int) {
	var sums tile
	for column := 0; column < m.columns; column += tileColumns {
		strip := strips[column/tileColumns*m.inner:][:m.inner]
		for row := first; row < end; row += tileRows {
			top := min(row, m.rows-tileRows) // the last tile overlaps the one before
			multiplyTile(&sums, x[top*m.inner:][:tileRows*m.inner], strip)
			for i := row; i < top+tileRows; i++ {
				copy(z[i*m.columns+column:(i+1)*m.columns], sums[i-top][:])
			}
		}
	}
}
