package compose

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// pairing matches the cells of the arguments, for the loops that core's rank cannot run. The frame is not empty.
type pairing struct {
	x, y  spread
	frame []int
	count int
}

// spread is an argument whose every cell goes into a run of results.
type spread struct {
	cells
	repeat int
}

func pairUp(x, y cells) pairing {
	frame := longerFrame(x, y)
	over := func(c cells) spread { return spread{c, array.Count(frame[len(c.frame()):])} }
	return pairing{over(x), over(y), frame, array.Count(frame)}
}

func (s spread) index(result int) int {
	if s.repeat == 1 {
		return result
	}
	return result / s.repeat
}

// cell returns the cell that goes into a result, or nil for an absent argument.
func (s spread) cell(result int) *array.Array {
	if s.absent() {
		return nil
	}
	return s.Cell(s.rank, s.index(result))
}

// opened is cell, followed by > if the cells are atoms.
func (s spread) opened(result int) *array.Array {
	if s.absent() || s.rank > 0 || s.Type() != array.Boxed {
		return s.cell(result)
	}
	return s.Boxes()[s.index(result)]
}

// isWholeOrEach reports whether all the results of the frame share one cell, or each has its own.
func (s spread) isWholeOrEach(frame []int) bool {
	return len(s.frame()) == 0 || len(s.frame()) == len(frame)
}

// listOf returns some of the cells as the items of an array. An argument with no frame is returned whole.
func (s spread) listOf(chosen []int64) *array.Array {
	frame := s.frame()
	if len(frame) == 0 {
		return s.Array
	}
	return array.SelectItems(s.Reshaped(append([]int{array.Count(frame)}, s.Shape()[len(frame):]...)...), chosen)
}

func (s spread) region(result int) core.Region {
	if s.absent() {
		return core.Region{}
	}
	size := array.Count(s.Shape()[s.Rank()-s.rank:])
	return core.Region{First: s.index(result) * size, Count: size}
}

// applyChosen applies a verb of its own to each pair of cells, and assembles the results.
func (p pairing) applyChosen(t *core.Thread, role core.Role, choose func(i int) *core.Verb) *array.Array {
	results := t.NewAssembler(p.frame...)
	for i := results.First(role); i < p.count; i++ {
		if t.Observed() {
			t.Label(core.Part{Role: role, Index: i, Of: p.count, X: p.x.region(i), Y: p.y.region(i)})
		}
		results.Add(t.Apply(choose(i), p.x.cell(i), p.y.cell(i)))
	}
	return results.Result()
}

// boxEach returns the frame filled with boxes.
func (p pairing) boxEach(contents func(i int) *array.Array) *array.Array {
	result := array.New(array.Boxed, p.frame...)
	boxes := result.Boxes()
	for i := range boxes {
		boxes[i] = contents(i)
		array.CheckBoxable(boxes[i])
	}
	return result
}
