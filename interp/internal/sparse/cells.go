package sparse

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// The roles of the calls that a verb makes under rank.
const (
	storedCell   core.Role = "stored cell"
	unstoredCell core.Role = "unstored cell"
)

// goesByCell reports whether a verb is applied to each cell of a sparse frame, rather than to the dense form.
func goesByCell(verb *core.Verb, x *array.Array) bool {
	if x == nil {
		return verb.TakesSparse || isScalarMonad(verb) || isOneOf(verb, "+.", "*.", "i:", "q:")
	}
	return verb.TakesSparse || isScalarDyad(verb) || isOneOf(verb, "{", "{.", "}.", "|.", "$", "#")
}

func overCells(t *core.Thread, verb *core.Verb, x, y *array.Array) *array.Array {
	if !goesByCell(verb, x) || y.IsEmpty() || x != nil && x.IsEmpty() {
		return throughDense(t, verb, x, y)
	}
	c := newCall(t, verb, x, y).at(verb.Ranks)
	frame := core.FrameOf(y, c.right)
	if x != nil {
		frame = core.Agree(core.FrameOf(x, c.left), frame)
	}
	left, leftFits := newSide(x, c.left, frame)
	right, rightFits := newSide(y, c.right, frame)
	// A dense frame is taken for a sparse one too, unless leaving out its zeros could be noticed.
	hasSparseFrame := left.framed && x.IsSparse() || right.framed && y.IsSparse()
	if !leftFits || !rightFits || !hasSparseFrame && (!verb.Pure || verb.Primitive != nil) {
		return t.OverCells(verb, x, y)
	}
	result := c.overStored(frame, left, right)
	switch {
	case x == nil && verb.Is("+."):
		return withFrameOf(y, result)
	case x.IsSparse() && verb.Is("{"):
		return withFrameOf(x, result)
	}
	return result
}

// withFrameOf makes dense again the axes of a result that are dense in the argument whose atoms it was made from.
func withFrameOf(argument, result *array.Array) *array.Array {
	if !result.IsSparse() {
		return result
	}
	e := result.Entries()
	return e.WithAxes(slices.Concat(argument.Entries().Axes, e.Axes[argument.Rank():])).Array()
}

// side is an argument under rank. It has the whole frame, whose axes are then sparse, or goes whole into every result.
type side struct {
	argument *array.Array
	framed   bool
	entries  array.Entries
}

func newSide(argument *array.Array, rank int, frame []int) (s side, fits bool) {
	s.argument = argument
	switch {
	case argument == nil || rank == argument.Rank():
		return s, true
	case argument.Rank()-rank < len(frame) || !argument.AtomType().CanBeSparse():
		return s, false
	case argument.IsSparse():
		s.entries = argument.Entries().WithSparse(array.Axes(len(frame))...)
	default:
		s.entries = array.EntriesOf(argument, array.Axes(len(frame)), array.False)
	}
	s.framed = true
	return s, true
}

// leading returns the first few positions in the index of each entry.
func leading(e array.Entries, axes int) (positions []int64) {
	for i := range len(e.Indices) / max(len(e.Axes), 1) {
		positions = append(positions, e.Index(i)[:axes]...)
	}
	return positions
}

func (s side) cell(position []int64) *array.Array {
	switch {
	case !s.framed:
		return s.argument
	case s.argument.IsSparse():
		return s.entries.Cell(position).Array()
	}
	return s.entries.Cell(position).Dense()
}

// region returns where a cell lies among the atoms of the argument.
func (s side) region(position []int64, frame []int, cell *array.Array) core.Region {
	if !s.framed || s.argument.Len() > array.MaxAtoms {
		return core.Region{}
	}
	return core.Region{First: array.Offset(position, array.Axes(len(frame)), frame) * cell.Len(), Count: cell.Len()}
}

// overStored applies the verb to each cell that has entries, and to one that has none.
func (c call) overStored(frame []int, left, right side) *array.Array {
	all := slices.Concat(leading(left.entries, len(frame)), leading(right.entries, len(frame)))
	table, _ := array.DistinctIndices(all, len(all)/len(frame))
	stored := make([]*array.Array, table.Tally())
	for i := range stored {
		position := table.Item(i).Ints()
		x, y := left.cell(position), right.cell(position)
		c.t.Label(core.Part{
			Role: storedCell, Index: i, Of: len(stored), X: left.region(position, frame, x), Y: right.region(position, frame, y),
		})
		stored[i] = c.t.CallOnCell(c.verb, x, y)
	}
	var other *array.Array
	onOther := func() {
		nowhere := slices.Repeat([]int64{-1}, len(frame))
		c.t.Label(core.Part{Role: unstoredCell})
		other = c.t.CallOnCell(c.verb, left.cell(nowhere), right.cell(nowhere))
	}
	if float64(len(stored)) < size(frame) {
		onOther()
	} else if c.verb.Pure { // only the sparse element depends on it, so it must do no harm
		c.t.Unobserved(func() { c.t.Try(onOther) })
	}
	return assemble(frame, table, stored, other)
}

func size(shape []int) float64 {
	count := 1.0
	for _, length := range shape {
		count *= float64(length)
	}
	return count
}
