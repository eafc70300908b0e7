package core

import (
	"slices"
	"testing"

	"github.com/jstep/jstep/interp/internal/fault"
)

func TestParallelRunsEveryPassOnce(t *testing.T) {
	passes := make([]int, 10*pieceCost+7)
	done := NewThread(nil, nil, NewState()).Parallel(len(passes), 1, func(_ *Thread, from, to int) bool {
		for i := from; i < to; i++ {
			passes[i]++
		}
		return true
	})
	if !done || slices.Min(passes) != 1 || slices.Max(passes) != 1 {
		t.Errorf("done is %v, with each pass run %d to %d times", done, slices.Min(passes), slices.Max(passes))
	}
}

func TestParallelStopsAsAPlainLoopWould(t *testing.T) {
	thread := NewThread(nil, nil, NewState())
	for round := range 200 {
		givesUp, raises := 50+round%2, 51-round%2
		done := true
		failure := thread.Try(func() {
			done = thread.Parallel(100, pieceCost, func(_ *Thread, pass, _ int) bool {
				if pass == raises {
					panic(fault.Domain.With("pass %d", pass))
				}
				return pass != givesUp
			})
		})
		if (failure != nil) != (raises < givesUp) || failure == nil && done {
			t.Fatalf("giving up at %d and raising at %d gave %v and %v", givesUp, raises, done, failure)
		}
	}
}
