package text

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// FormatForeign returns the verb 8!:n, which formats numbers for a report by the phrases in x.
// Its result has a box for each number if n is 0, a box for each column if 1, and is one table if 2.
func FormatForeign(n int) *core.Verb {
	report := func(t *core.Thread, phrases []phrase, y *array.Array) *array.Array {
		if n > 0 && y.Rank() > 2 {
			panic(fault.Rank.With("a report has rows and columns, not the shape %s", array.ShapeText(y.Shape())))
		}
		cells := reportCells(t, phrases, y)
		switch n {
		case 0:
			return cells
		case 1:
			return reportColumns(cells)
		default:
			return reportTable(cells)
		}
	}
	return &core.Verb{
		Ranks: core.Unbounded, Pure: true,
		Monad: func(t *core.Thread, y *array.Array) *array.Array {
			count := min(columnCount(y), y.Len())
			array.Reserve(count, phraseBytes)
			phrases := make([]phrase, count)
			for i := range phrases {
				phrases[i] = plainPhrase
			}
			return report(t, phrases, y)
		},
		Dyad: func(t *core.Thread, x, y *array.Array) *array.Array {
			phrases, single := needPhrases(x)
			if !single && !isStrings(y) && len(phrases) != columnCount(y) {
				panic(fault.Length.With("%d format phrases for %d columns", len(phrases), columnCount(y)))
			}
			return report(t, phrases, y)
		},
	}
}

func columnCount(y *array.Array) int { return y.WithRank(1).Shape()[max(y.Rank()-1, 0)] }

// isStrings reports whether the rows of y go into a report as they are.
func isStrings(y *array.Array) bool { return y.Type().IsText() || y.IsEmpty() }

// reportCells returns the boxed text of each atom. The phrases take the atoms in turn.
func reportCells(t *core.Thread, phrases []phrase, y *array.Array) *array.Array {
	if isStrings(y) {
		y = y.WithRank(1).As(textType(y))
		cells := array.New(array.Boxed, y.Shape()[:y.Rank()-1]...)
		for i := range cells.Boxes() {
			cells.Boxes()[i] = y.Cell(1, i)
		}
		return cells
	}
	array.Reserve(y.Len(), 96)
	cells := array.NewLike(array.Boxed, y)
	if y.Type() == array.Boxed {
		for i, contents := range y.Boxes() {
			cells.Boxes()[i] = reportBox(t, &phrases[i%len(phrases)], contents)
		}
		return cells
	}
	if y.Type() > array.Int {
		y = array.List(array.Float, y.NeedFloats("the numbers of a report"))
	}
	for first := range phrases {
		for k, text := range phrases[first].format(t, y, first, len(phrases)) {
			cells.Boxes()[first+k*len(phrases)] = array.OfString(text)
		}
	}
	return cells
}

func textType(y *array.Array) array.Type {
	if y.Type().IsText() {
		return y.Type()
	}
	return array.Char
}

func reportBox(t *core.Thread, p *phrase, contents *array.Array) *array.Array {
	switch {
	case contents.Type() == array.Boxed && !contents.IsEmpty():
		panic(fault.Domain.With("a box in a report holds a number or a string, not more boxes"))
	case contents.Rank() > 1 || contents.Rank() == 1 && !isStrings(contents):
		panic(fault.Rank.With("a box in a report holds one number or a string"))
	}
	return reportCells(t, []phrase{*p}, contents).Boxes()[0]
}

func reportColumns(cells *array.Array) *array.Array {
	count := columnCount(cells)
	columns := array.New(array.Boxed, count)
	for c := range count {
		var column []*array.Array
		for i := c; i < cells.Len(); i += count {
			column = append(column, cells.Boxes()[i])
		}
		columns.Boxes()[c] = array.Assemble([]int{len(column)}, column, nil)
	}
	return columns
}

func reportTable(cells *array.Array) *array.Array {
	columns, rows, width := reportColumns(cells).Boxes(), cells.WithRank(2).Tally(), 0
	for _, column := range columns {
		width += column.ItemLen()
	}
	table, left := array.New(max(array.JoinedType(columns...), array.Char), rows, width), 0
	for _, column := range columns {
		column, size := column.As(table.Type()), column.ItemLen()
		for row := range rows {
			array.Copy(table, row*width+left, column, row*size, size)
		}
		left += size
	}
	return table
}
