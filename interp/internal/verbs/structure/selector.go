package structure

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// Selector chooses positions along one axis: those listed, or for a complement, all the others.
type Selector struct {
	// Shape is how the chosen positions are laid out.
	Shape      []int
	listed     []int64
	complement bool
	length     int
}

// Selectors reads boxes that hold the selectors of one leading axis each.
func Selectors(index *array.Array, shape []int) []Selector {
	if index.Rank() > 1 {
		panic(fault.Rank.With("the selectors for the axes must be a list, not of shape %s", array.ShapeText(index.Shape())))
	}
	CheckAxes(index.Len(), shape)
	selectors := make([]Selector, index.Len())
	for axis, contents := range index.Boxes() {
		selectors[axis] = newSelector(contents, shape[axis])
	}
	return selectors
}

func newSelector(contents *array.Array, length int) Selector {
	if contents.Type() != array.Boxed {
		return Selector{contents.Shape(), Positions(contents, length), false, length}
	}
	if !contents.IsAtom() || contents.Boxes()[0].Rank() > 1 {
		panic(fault.Rank.With("the positions to leave out must be one boxed list"))
	}
	omitted := slices.Clone(Positions(contents.Boxes()[0], length))
	slices.Sort(omitted)
	omitted = slices.Compact(omitted)
	return Selector{[]int{length - len(omitted)}, omitted, true, length}
}

// TakesAll reports whether the selector leaves out nothing, as a: does.
func (s Selector) TakesAll() bool { return s.complement && len(s.listed) == 0 }

// Chosen returns the positions.
func (s Selector) Chosen() []int64 {
	if !s.complement {
		return s.listed
	}
	chosen := progression(0, 1, s.Shape[0]).Ints()
	// Each position that is left out moves on those up to the next by one more.
	for i, omitted := range s.listed {
		run := chosen[int(omitted)-i:]
		if i+1 < len(s.listed) {
			run = run[:s.listed[i+1]-omitted-1]
		}
		for k := vector.Progression(run, omitted+1, 1); k < len(run); k++ {
			run[k] = omitted + 1 + int64(k)
		}
	}
	return chosen
}

// crossSelectors returns the cell for every combination of one position from each selector.
func crossSelectors(selectors []Selector, count int) []int64 {
	if len(selectors) == 1 {
		return selectors[0].Chosen()
	}
	cells, done := array.New(array.Int, count).Ints(), 1
	for _, s := range selectors {
		chosen := s.Chosen()
		// Going backwards, each cell spreads out over places that have already been read.
		for i, cell := range slices.Backward(cells[:done]) {
			for j, place := range chosen {
				cells[i*len(chosen)+j] = cell*int64(s.length) + place
			}
		}
		done *= len(chosen)
	}
	return cells
}
