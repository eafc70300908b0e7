package scalar

import (
	"math/rand/v2"
	"testing"
)

// The atoms are whole, so that a fused multiplication and addition rounds no differently.
func TestTileKernelsFollowTheDefinition(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for length := 1; length <= 40; length++ {
		rows, strip := make([]float64, tileRows*length), make([]tileRow, length)
		for i := range rows {
			rows[i] = float64(random.IntN(2000) - 1000)
		}
		var want, chosen, portable tile
		for k := range strip {
			for j := range tileColumns {
				strip[k][j] = float64(random.IntN(2000) - 1000)
				for i := range tileRows {
					want[i][j] += rows[i*length+k] * strip[k][j]
				}
			}
		}
		multiplyTile(&chosen, rows, strip)
		multiplyTileInGo(&portable, rows, strip)
		if chosen != want || portable != want {
			t.Fatalf("length %d: this processor gives %v and plain Go %v, want %v", length, chosen, portable, want)
		}
	}
}
