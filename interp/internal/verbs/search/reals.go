package search

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// From this many floats, sorting them is quicker than hashing them, and stays so however close they are.
const manyReals = 1 << 12

// locateReals is locate for long lists of floats, and reports whether it has answered.
func locateReals[P position](t *core.Thread, q query, found []P) bool {
	if q.size != 1 || q.known.Type() != array.Float || q.items < manyReals {
		return false
	}
	known := sortReals(t, q.known)
	sought := known
	if q.sought != q.known {
		sought = sortReals(t, q.sought)
	}
	// The matches of a number are a window of the sorted items, which slides up with the number.
	// The queue has those in the window that no later one is preferred to, so the best is first.
	array.Reserve(q.items, 4)
	queue := make([]int32, 0, q.items)
	next, tolerance := 0, t.Tolerance()
	for j, wanted := range sought.values {
		for ; next < q.items; next++ {
			value := known.values[next]
			if !(value < wanted || wanted != wanted || array.FloatsMatch(value, wanted, tolerance)) {
				break
			}
			for len(queue) > 0 && known.order[next] > known.order[queue[len(queue)-1]] == q.last {
				queue = queue[:len(queue)-1]
			}
			queue = append(queue, int32(next))
		}
		for len(queue) > 0 && !array.FloatsMatch(known.values[queue[0]], wanted, tolerance) {
			queue = queue[1:]
		}
		found[sought.order[j]] = P(q.items)
		if len(queue) > 0 {
			found[sought.order[j]] = P(known.order[queue[0]])
		}
	}
	if q.distinct {
		// Unless a first match has an earlier one of its own, tolerance has made no difference.
		for _, first := range found {
			if found[first] != first {
				return false
			}
		}
	}
	return true
}

// sortedReals is floats in rising order, and where each came from.
type sortedReals struct {
	values []float64
	order  []int64
}

func sortReals(t *core.Thread, a *array.Array) sortedReals {
	list := a.Ravel()
	order := grade(t, list, false)
	return sortedReals{array.SelectItems(list, order).Floats(), order}
}
