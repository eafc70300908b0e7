package partition

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/scalar"
)

// groups sorts the items of y into classes, numbered in order of first appearance.
type groups struct {
	role core.Role
	// keys is nil for diagonals.
	keys, y *array.Array
	class   []int32 // of each item
	count   int
}

func (g groups) sizes() []int64 {
	array.Reserve(g.count, 8)
	sizes := make([]int64, g.count)
	for _, class := range g.class {
		sizes[class]++
	}
	return sizes
}

// firsts returns the index of the first item of each class.
func (g groups) firsts() []int32 {
	firsts := make([]int32, 0, g.count)
	for i, class := range g.class {
		if int(class) == len(firsts) {
			firsts = append(firsts, int32(i))
		}
	}
	return firsts
}

func (g groups) lasts() []int32 {
	lasts := make([]int32, g.count)
	for i, class := range g.class {
		lasts[class] = int32(i)
	}
	return lasts
}

// sortedItems are the indices of the items, class by class, with where each class starts and the last ends.
type sortedItems struct {
	groups
	order, bounds []int32
}

func (g groups) sorted() sortedItems {
	array.Reserve(len(g.class), 4)
	order, bounds := make([]int32, len(g.class)), make([]int32, g.count+1)
	start := int32(0)
	for class, size := range g.sizes() {
		bounds[class+1] = start
		start += int32(size)
	}
	// Each bound moves from the start of its group to the end as the group fills.
	for i, class := range g.class {
		order[bounds[class+1]] = int32(i)
		bounds[class+1]++
	}
	return sortedItems{g, order, bounds}
}

// runs returns the groups as runs in a copy of y that has been sorted by class.
func (s sortedItems) runs() runs {
	bounds := s.bounds
	return runs{
		role: s.role, y: array.SelectItems(s.y, s.order), count: s.count,
		at: func(i int) (int, int) { return int(bounds[i]), int(bounds[i+1] - bounds[i]) },
	}
}

func (g groups) series() series {
	items := g.sorted()
	sorted := items.runs()
	return series{
		role: g.role, frame: []int{g.count}, unsampled: noResults,
		piece:  func(i int) (*array.Array, core.Region) { return sorted.y.Items(sorted.at(i)), core.Region{} },
		sample: func() *array.Array { return fillItems(g.y, 0) }, scatter: items.members,
	}
}

// members returns the atoms of the keys and of y that are in a class.
func (s sortedItems) members(class int) (x, y []core.Region) {
	all := s.order[s.bounds[class]:s.bounds[class+1]]
	for _, i := range all[:min(len(all), core.MaxRuns)] {
		y = append(y, itemRegion(s.y, int(i), 1))
		if s.keys != nil {
			x = append(x, itemRegion(s.keys, int(i), 1))
		}
	}
	return x, y
}

// fastApply applies a pure operand to each group, building the groups only if it must.
func (g groups) fastApply(t *core.Thread, u operand) *array.Array {
	verb := u.pureVerb(t)
	switch {
	case g.count == 0:
		return g.sorted().runs().fastApply(t, u)
	case verb.Is("#"):
		return array.List(array.Int, g.sizes())
	case verb.Is("{."):
		return array.SelectItems(g.y, g.firsts())
	case verb.Is("{:"):
		return array.SelectItems(g.y, g.lasts())
	}
	if v := u.pureInsertion(t); v != nil {
		if result := scalar.InsertByKey(t, v, g.class, g.count, g.y); result != nil {
			return result
		}
	}
	summarise := func(tine operand) *array.Array { return g.fastApply(t, tine) }
	if result := forkOfSummaries(t, verb, summarise); result != nil {
		return result
	}
	return g.sorted().runs().fastApply(t, u)
}
