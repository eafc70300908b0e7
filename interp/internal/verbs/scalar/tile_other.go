//go:build !amd64

package scalar

func multiplyTile(sums *tile, rows []float64, strip []tileRow) { multiplyTileInGo(sums, rows, strip) }
