package text

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/search"
)

// A machine is the left argument f;s;m;ijrd of the sequential machine, with the column of each item of y.
type machine struct {
	output int // f
	// table holds a new state and an action for each state and column.
	table           []int64
	states, columns int
	// An item's column is either in inputs, or found by its byte in byteColumns.
	inputs, byteColumns []int64
	bytes               []byte
	// The run starts at item i, in state r, with a word open from item j unless that is -1.
	i, j, r int
	// lastColumn, unless it is -1, is the column for one more step after the last item.
	lastColumn int
}

// The kinds of output.
const (
	boxedWords = iota
	razedWords
	wordSpans
	wordCodes
	spansAndCodes
	traceSteps
)

func needMachine(t *core.Thread, x, y *array.Array) *machine {
	switch {
	case x.Rank() != 1:
		panic(fault.Rank.With("a machine is a list f;s;m;ijrd, not of shape %s", array.ShapeText(x.Shape())))
	case x.Type() != array.Boxed:
		panic(fault.Domain.With("a machine is boxes f;s;m;ijrd, not %s", x.Type().Plural()))
	case x.Len() < 2 || x.Len() > 4:
		panic(fault.Length.With("a machine has 2 to 4 boxes, not %d", x.Len()))
	}
	parts := append(slices.Clone(x.Boxes()), array.EmptyList, array.EmptyList)
	m := &machine{output: parts[0].NeedInt("the kind of output")}
	needWithin(int64(m.output), 0, traceSteps+1, "the kind of output")
	m.readTable(parts[1])
	m.readStart(parts[3], y.Tally())
	m.readInput(t, parts[2], y)
	return m
}

func needWithin(n int64, least, limit int, what string) {
	if n < int64(least) || n >= int64(limit) {
		panic(fault.Index.With("%s must be at least %d and less than %d, not %d", what, least, limit, n))
	}
}

func (m *machine) readTable(s *array.Array) {
	if s.Rank() != 3 {
		panic(fault.Rank.With("a state table has 3 axes, not %d", s.Rank()))
	}
	if s.Shape()[2] != 2 {
		panic(fault.Length.With("an entry of a state table has 2 numbers, not %d", s.Shape()[2]))
	}
	m.table, m.states, m.columns = s.NeedInts("a state table"), s.Shape()[0], s.Shape()[1]
	for entry := range slices.Chunk(m.table, 2) {
		needWithin(entry[0], 0, m.states, "a new state")
		needWithin(entry[1], 0, actionCount, "an action")
	}
}

func (m *machine) readStart(ijrd *array.Array, items int) {
	if ijrd.Rank() != 1 {
		panic(fault.Rank.With("the starting values ijrd must be a list"))
	}
	if ijrd.Len() > 4 {
		panic(fault.Length.With("there are 4 starting values ijrd, not %d", ijrd.Len()))
	}
	start := [4]int64{0, -1, 0, -1}
	copy(start[:], ijrd.NeedInts("the starting values ijrd"))
	m.i, m.j, m.r, m.lastColumn = int(start[0]), int(start[1]), int(start[2]), int(start[3])
	needWithin(start[0], 0, items+1, "the first item")
	needWithin(start[1], -1, m.i+1, "the start of the first word")
	needWithin(start[2], 0, m.states, "the first state")
	needWithin(start[3], -1, m.columns, "the column for the end")
}

func (m *machine) readInput(t *core.Thread, mapping, y *array.Array) {
	if mapping.Rank() > 1 {
		panic(fault.Rank.With("the mapping to columns must be a list, not of shape %s", array.ShapeText(mapping.Shape())))
	}
	switch {
	case mapping.IsEmpty():
		if y.Rank() > 1 {
			panic(fault.Rank.With("with no mapping, the input must be a list of columns"))
		}
		m.inputs = y.NeedInts("with no mapping, the input")
	case mapping.Type() == array.Boxed:
		needWithin(int64(mapping.Len()), 0, m.columns, "the number of boxes in the mapping")
		m.inputs = columnsByBox(t, mapping, y)
	default:
		m.byteColumns = mapping.NeedInts("the mapping to columns")
		if len(m.byteColumns) != 256 {
			panic(fault.Length.With("the mapping needs a column for each of the 256 bytes, not %d", mapping.Len()))
		}
		if y.Type() != array.Char || y.Rank() > 1 {
			panic(fault.Domain.With("with a mapping of bytes, the input must be a list of bytes"))
		}
		m.bytes = y.Bytes()
	}
	for _, columns := range [][]int64{m.inputs, m.byteColumns} {
		for _, column := range columns {
			needWithin(column, 0, m.columns, "a column")
		}
	}
}

// columnsByBox returns for each item the first box that holds it, or the number of boxes if none does.
func columnsByBox(t *core.Thread, boxes, y *array.Array) []int64 {
	members := t.Monad(t.PrimitiveVerb(";"), boxes)
	array.Reserve(members.Tally(), 8)
	var owners []int64
	for box, contents := range boxes.Boxes() {
		count := contents.Tally()
		if contents.Rank() < members.Rank() {
			count = 1
		}
		owners = append(owners, slices.Repeat([]int64{int64(box)}, count)...)
	}
	owners = append(owners, int64(boxes.Len()))
	found := search.IndexOf(t, members, y.WithRank(1))
	if found.Rank() != 1 {
		panic(fault.Rank.With("the boxes of the mapping must hold items like those of the input"))
	}
	columns := found.As(array.Int).Clone().Ints()
	for i, member := range columns {
		columns[i] = owners[member]
	}
	return columns
}

func (m *machine) column(item int) int {
	if m.byteColumns != nil {
		return int(m.byteColumns[m.bytes[item]])
	}
	return int(m.inputs[item])
}
