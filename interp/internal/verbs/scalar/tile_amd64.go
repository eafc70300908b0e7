package scalar

import "golang.org/x/sys/cpu"

func multiplyTile(sums *tile, rows []float64, strip []tileRow) {
	if cpu.X86.HasAVX2 && cpu.X86.HasFMA {
		multiplyTileInAVX2(sums, &rows[0], &strip[0], len(strip))
	} else {
		multiplyTileInGo(sums, rows, strip)
	}
}

// multiplyTileInAVX2 is multiplyTileInGo, for rows and a strip of the given length, which must not be 0.
//
//go:noescape
func multiplyTileInAVX2(sums *tile, rows *float64, strip *tileRow, length int)
