package scalar

// A tile is the piece of a matrix product whose sums fill the vector registers.
const tileRows, tileColumns = 4, 12

type (
	tileRow [tileColumns]float64
	tile    [tileRows]tileRow
)

// multiplyTileInGo multiplies tileRows rows by a strip. It takes six sums at a time, as the compiler spills any more.
func multiplyTileInGo(sums *tile, rows []float64, strip []tileRow) {
	for i := 0; i < tileRows; i += 2 {
		upper, lower := rows[i*len(strip):][:len(strip)], rows[(i+1)*len(strip):][:len(strip)]
		for j := 0; j <= tileColumns-3; j += 3 {
			var u0, u1, u2, l0, l1, l2 float64
			for k := range strip {
				b, u, l := &strip[k], upper[k], lower[k]
				u0, l0 = u0+u*b[j], l0+l*b[j]
				u1, l1 = u1+u*b[j+1], l1+l*b[j+1]
				u2, l2 = u2+u*b[j+2], l2+l*b[j+2]
			}
			copy(sums[i][j:], []float64{u0, u1, u2})
			copy(sums[i+1][j:], []float64{l0, l1, l2})
		}
	}
}
