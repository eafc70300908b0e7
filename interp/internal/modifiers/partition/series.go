package partition

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// series is the pieces into which a modifier cuts its argument.
type series struct {
	role  core.Role
	frame []int
	// piece returns piece i, and where it lies in the argument if it is one run of atoms.
	piece func(i int) (*array.Array, core.Region)
	// scatter, if set, says where the pieces lie that are not.
	scatter core.Scatter
	// sample returns the piece that stands in when there are none.
	sample func() *array.Array
	// unsampled, if set, is the result when there are no pieces and the operand rejects the sample.
	unsampled *array.Array
	shown     *core.Scatter
}

// noResults is what most of these modifiers give when nothing tells them the shape of a result.
var noResults = array.New(array.Int, 0, 0)

// apply applies the operand to each piece and assembles the results.
func (s series) apply(t *core.Thread, u operand) *array.Array {
	count := array.Count(s.frame)
	if count == 0 {
		return onSample(t, s.frame, s.unsampled, func() *array.Array { return t.Monad(u[0], s.sample()) })
	}
	if s.scatter != nil && t.Observed() {
		s.shown = new(s.scatter) // so that no label points into the series, which would move it to the heap
	}
	if len(s.frame) == 0 {
		return s.call(t, u, 0, 0)
	}
	results := t.NewAssembler(s.frame...)
	for i := results.First(s.role); i < count; i++ {
		results.Add(s.call(t, u, i, count))
	}
	return results.Result()
}

func (s *series) call(t *core.Thread, u operand, i, count int) *array.Array {
	since := array.LastEpoch()
	piece, region := s.piece(i)
	t.Label(core.Part{Role: s.role, Index: i, Of: count, Y: region, Scatter: s.shown})
	result := t.Monad(u.at(i), piece)
	t.Discard(piece, result, since)
	return result
}

// applyToAlike is apply for a pure verb and pieces that are all alike, as those of an empty array may be.
func (s series) applyToAlike(t *core.Thread, u *core.Verb) *array.Array {
	if u == nil || array.Count(s.frame) == 0 {
		return nil
	}
	piece, _ := s.piece(0)
	return array.Repeated(t.Monad(u, piece), s.frame)
}

// onSample is Thread.OnFill with a result of its own, unless nil, for when compute fails.
func onSample(t *core.Thread, frame []int, unsampled *array.Array, compute func() *array.Array) *array.Array {
	var sampled *array.Array
	result := t.OnFill(frame, func() *array.Array {
		sampled = compute()
		return sampled
	})
	if sampled == nil && unsampled != nil {
		return unsampled
	}
	return result
}

func itemRegion(y *array.Array, start, count int) core.Region {
	size := y.ItemLen()
	return core.Region{First: start * size, Count: count * size}
}

// fillItems returns count items of fill that are shaped like those of y.
func fillItems(y *array.Array, count int) *array.Array {
	return array.Filled(array.FillOf(y.Type()), append([]int{count}, y.ItemShape()...)...)
}
