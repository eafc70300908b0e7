package scalar

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// InsertByKey is x u//. y, or nil. Item i of y is in groups[i], and each group from 0 to count-1 has an item.
func InsertByKey(t *core.Thread, u *core.Verb, groups []int32, count int, y *array.Array) *array.Array {
	if !hasPairs(y, y.Rank()) {
		return nil
	}
	return withReducers(u, y.Type(), func(d *Dyad, r reducer) *array.Array {
		return r.byKey(t, y, groups, count, d.associative)
	})
}

// byKey takes the items from the left, as J does, if the dyad is associative.
func (c closed[T]) byKey(t *core.Thread, y *array.Array, groups []int32, count int, associative bool) *array.Array {
	result := array.NewFramed(c.to, []int{count}, y.ItemShape())
	z, atoms, width := array.Atoms[T](result), array.Atoms[T](y.As(c.from)), y.ItemLen()
	if width == 1 && c.tally != nil {
		return ifDone(c.tally(z, atoms, groups), result)
	}
	started := make([]bool, count)
	for i := range groups {
		if !associative {
			i = len(groups) - 1 - i
		}
		group := int(groups[i])
		total, item := z[group*width:][:width], atoms[i*width:][:width]
		if !started[group] {
			started[group] = true
			copy(total, item)
		} else if !c.kernel(t, total, item, total) {
			return nil
		}
	}
	return result
}
