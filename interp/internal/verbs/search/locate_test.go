package search

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Numbers a few units in the last place apart straddle the hasher's grid lines, which few sentences would do.
func TestHashingFindsWhatScanningDoes(t *testing.T) {
	thread := core.NewThread(nil, nil, core.NewState())
	chance := rand.New(rand.NewPCG(1, 2))
	const items = 400
	for _, size := range []int{1, 2, 5} {
		for shift := 10; shift < 20; shift++ {
			nearLine := func() *array.Array {
				a := array.New(array.Float, items, size)
				for i := range a.Floats() {
					line := math.Float64bits(1.5) + 1<<shift
					a.Floats()[i] = math.Float64frombits(line + chance.Uint64N(1600) - 800)
				}
				return a
			}
			for _, last := range []bool{false, true} {
				q := query{known: nearLine(), sought: nearLine(), items: items, size: size, last: last}
				found := make([]int64, items)
				locateByHash(thread, q, found)
				equal := equality(thread, q.known, q.sought, size, thread.Tolerance())
				for cell, got := range found {
					if want := q.scan(thread, equal, cell); int(got) != want {
						t.Fatalf("size %d, shift %d, last %v: cell %d found at %d, want %d", size, shift, last, cell, got, want)
					}
				}
			}
		}
	}
}

func TestSortingFindsWhatScanningDoes(t *testing.T) {
	thread := core.NewThread(nil, nil, core.NewState())
	chance := rand.New(rand.NewPCG(3, 4))
	unusual := []float64{0, math.Copysign(0, -1), math.Inf(1), math.Inf(-1), math.NaN()}
	crowded := func() *array.Array {
		a := array.New(array.Float, manyReals)
		for i := range a.Floats() {
			a.Floats()[i] = math.Float64frombits(math.Float64bits(1)+chance.Uint64N(400_000)-200_000) * float64(i%2*2-1)
			if chance.IntN(100) == 0 {
				a.Floats()[i] = unusual[chance.IntN(len(unusual))]
			}
		}
		return a
	}
	for _, last := range []bool{false, true} {
		q := query{known: crowded(), sought: crowded(), items: manyReals, size: 1, last: last}
		found := make([]int64, manyReals)
		if !locateReals(thread, q, found) {
			t.Fatal("the search was declined")
		}
		equal := equality(thread, q.known, q.sought, 1, thread.Tolerance())
		for cell, got := range found {
			if want := q.scan(thread, equal, cell); int(got) != want {
				t.Fatalf("last %v: cell %d found at %d, want %d", last, cell, got, want)
			}
		}
	}
}
