package interp

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Application is a verb with its arguments, or a modifier with its operands.
type Application struct {
	Operator Value
	// X does not exist for a monad, nor Y for an adverb.
	X, Y Value
	// Via are the names that were looked up to reach the verb, for Enter.
	Via []string
	// Homes are those of the names that were found along the path of the locale in which the verb runs, such
	// as an object's class, each as a locative of the locale that has it.
	Homes []string
	// XFrame and YFrame count the axes over which the verb's rank loops.
	XFrame, YFrame int
	// Part is what a Call is for.
	Part Part
	// Fill is the atoms of the result that are padding, for Leave. Only the first few hundred runs are given.
	Fill []Region
}

// Part is what a call is for within the verb that makes it.
type Part struct {
	// Role is a few words, such as "left tine", "cell" or "iteration".
	Role string
	// Operand is the position of the called verb among the caller's Parts, counting from 1, or 0.
	Operand int
	// Index counts the calls of this role from 0. Of is their number: -1 if that is not known, and 0 for a lone call.
	Index, Of int
	// X and Y are the atoms of the caller's own arguments that the call works on.
	X, Y Region
}

// The roles of the calls that a verb's rank makes.
const (
	CellRole     = string(core.Cell)
	FillCellRole = string(core.FillCell)
)

// Application returns what is entered, called, returned from or left, and what failed to return.
func (e Event) Application() (Application, bool) {
	d := e.event.Detail
	if d == nil || d.Operator == nil {
		return Application{}, false
	}
	s, p := e.State(), d.Part
	a := Application{
		Operator: s.value(d.Operator), X: s.value(d.X), Y: s.value(d.Y), Fill: fillOf(d),
		Part: Part{string(p.Role), p.Operand, p.Index, p.Of, Region(p.X), Region(p.Y)},
	}
	for _, name := range d.Via {
		a.Via = append(a.Via, name.Text)
		if home := s.state.Home(name.Simple); home != 0 && home != s.state.Locale {
			a.Homes = append(a.Homes, core.Locative(name.Simple.String(), home))
		}
	}
	if verb, ok := d.Operator.(*core.Verb); ok && !verb.Whole && !d.OnCell() {
		if x, y := d.Arguments(); x == nil {
			a.YFrame = len(core.FrameOf(y, verb.Ranks.Monad))
		} else {
			a.XFrame, a.YFrame = len(core.FrameOf(x, verb.Ranks.Left)), len(core.FrameOf(y, verb.Ranks.Right))
		}
	}
	return a, true
}

// Scattered returns the atoms of the caller's arguments that a call works on, where they are not one run and so not
// in its Part. Only the first few hundred runs are given.
func (e Event) Scattered() (x, y []Region) {
	d := e.event.Detail
	if d == nil || d.Part.Scatter == nil || d.Part.Y.Count > 0 {
		return nil, nil
	}
	var left, right []core.Region
	attempt(func() { left, right = (*d.Part.Scatter)(d.Part.Index) })
	return regionsOf(left), regionsOf(right)
}

func regionsOf(runs []core.Region) (regions []Region) {
	for _, run := range runs {
		if run.Count > 0 {
			regions = append(regions, Region(run))
		}
	}
	return regions
}

const (
	maxFillRuns  = 500
	maxFillCells = 20_000
)

// fillOf finds the end of each row of the result that no cell's own atoms reach.
func fillOf(d *core.Detail) (fill []Region) {
	result, ok := d.Value.(*array.Array)
	if !ok || len(d.Unpadded) == 0 || len(d.Unpadded) > maxFillCells || result.IsEmpty() || result.IsSparse() {
		return nil
	}
	block := array.EnclosingShape(d.Unpadded)
	size := array.Count(block)
	if len(block) == 0 || size*len(d.Unpadded) != result.Len() {
		return nil
	}
	rows, width := block[:len(block)-1], block[len(block)-1]
	for i, cell := range d.Unpadded {
		shape := cell.WithRank(len(block)).Shape()
		for row := 0; row < size/width && len(fill) < maxFillRuns && !slices.Equal(shape, block); row++ {
			used := 0
			if reaches(shape, rows, row) {
				used = shape[len(rows)]
			}
			if used < width {
				fill = append(fill, Region{i*size + row*width + used, width - used})
			}
		}
	}
	return fill
}

// reaches reports whether a cell of the shape has atoms in a row of the block.
func reaches(shape, rows []int, row int) bool {
	for axis := len(rows) - 1; axis >= 0; axis-- {
		if row%rows[axis] >= shape[axis] {
			return false
		}
		row /= rows[axis]
	}
	return true
}
