package text

import (
	"bytes"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
)

// DefaultFormat is ": y, the display of y as characters.
func DefaultFormat(t *core.Thread, y *array.Array) *array.Array {
	return format.Text(y, t.Settings().Style, t.Poll)
}

// FitFormat is ":!.n, which formats with n significant digits.
func FitFormat(_ *core.Thread, u *core.Verb, n *array.Array) *core.Verb {
	precision := n.NeedInt("a print precision")
	if precision < 1 {
		panic(fault.Domain.With("a print precision must be positive, not %d", precision))
	}
	if precision > format.MaxPrecision {
		panic(fault.Limit.With("a print precision can be %d at most, not %d", format.MaxPrecision, precision))
	}
	style := func(t *core.Thread) format.Style {
		style := t.Settings().Style
		style.Precision = precision
		return style
	}
	return &core.Verb{
		Ranks: u.Ranks, Pure: true, TakesSparse: true,
		Monad: func(t *core.Thread, y *array.Array) *array.Array { return format.Text(y, style(t), t.Poll) },
		Dyad: func(t *core.Thread, x, y *array.Array) *array.Array {
			return formatInStyle(t, x.Dense(), y.Dense(), style(t))
		},
	}
}

// Format is x ": y. For numbers, x gives each column's width and decimal
// places as wjd. For boxes, it says where their contents stand.
func Format(t *core.Thread, x, y *array.Array) *array.Array {
	return formatInStyle(t, x, y, t.Settings().Style)
}

func formatInStyle(t *core.Thread, x, y *array.Array, style format.Style) *array.Array {
	switch {
	case y.Type() == array.Boxed:
		style.Vertical, style.Horizontal = needAlignment(x)
		return format.Text(y, style, t.Poll)
	case !y.Type().IsNumeric():
		panic(fault.Domain.With("only numbers and boxes can be formatted with a left argument, not %s", y.Type().Plural()))
	}
	y = y.WithRank(1)
	frame, count := y.Shape()[:y.Rank()-1], y.Shape()[y.Rank()-1]
	fields := needFields(x)
	if !x.IsAtom() && len(fields) != count {
		panic(fault.Length.With("%d formats for %d columns", len(fields), count))
	}
	if y.IsEmpty() {
		return array.NewFramed(array.Char, frame, []int{emptyWidth(fields, count)})
	}
	return formatColumns(t, fields, y)
}

func needAlignment(x *array.Array) (vertical, horizontal int) {
	places := x.NeedInts("the alignment of boxes")
	if len(places) != 1 && len(places) != 2 {
		panic(fault.Length.With("the alignment of boxes is one number or two, not %d", len(places)))
	}
	if slices.Min(places) < 0 || slices.Max(places) > 2 {
		panic(fault.Domain.With("the alignment of boxes must be 0, 1 or 2"))
	}
	if len(places) == 2 {
		horizontal = int(places[1])
	}
	return int(places[0]), horizontal
}

func emptyWidth(fields []field, count int) int {
	width := 0
	for _, f := range fields {
		if f.width == 0 {
			return 0
		}
		width += f.width
	}
	if len(fields) == 1 {
		return array.Count([]int{width, count})
	}
	return width
}

// formatColumns formats an array with atoms. A single field serves for every column.
func formatColumns(t *core.Thread, fields []field, y *array.Array) *array.Array {
	count := y.Shape()[y.Rank()-1]
	rows := y.Len() / count
	// The text is made a column at a time, since a column may be as wide as its widest number.
	var columns []byte
	array.Reserve(count, 8)
	widths := make([]int, count)
	c := column{t: t, y: y, step: count}
	for c.first = range count {
		c.field = fields[c.first%len(fields)]
		before := len(columns)
		columns = c.appendTo(columns)
		widths[c.first] = (len(columns) - before) / rows
	}
	total := len(columns) / rows
	result := array.NewFramed(array.Char, y.Shape()[:y.Rank()-1], []int{total})
	left := 0
	for _, width := range widths {
		for row := range rows {
			columns = columns[copy(result.Bytes()[row*total+left:][:width], columns):]
		}
		left += width
	}
	return result
}

// A column is the atoms of y from the first onwards, a step apart.
type column struct {
	field
	t           *core.Thread
	y           *array.Array
	first, step int
	scratch     []byte
}

func (c *column) text(i int) (text []byte, width int) {
	c.t.Poll()
	c.scratch, width = c.appendAtom(c.scratch[:0], c.y, i)
	return c.scratch, width
}

// appendTo appends the column's numbers one after another, each padded to the column's width.
func (c *column) appendTo(dst []byte) []byte {
	width, gap, signed := c.width, 0, true
	if c.width == 0 {
		width, signed = c.measure()
		gap = min(c.first, 1)
	}
	dst = grown(dst, array.Count([]int{c.y.Len() / c.step, width + gap}))
	for i := c.first; i < c.y.Len(); i += c.step {
		text, needed := c.text(i)
		if !signed && isUnsigned(text) {
			text, needed = text[1:], needed-1
		}
		dst = format.AppendRepeated(dst, ' ', gap)
		switch {
		case needed > width && c.width > 0:
			dst = format.AppendRepeated(dst, '*', width)
		case c.exponential:
			dst = format.AppendRepeated(append(dst, text...), ' ', width-len(text))
		default:
			dst = append(format.AppendRepeated(dst, ' ', width-len(text)), text...)
		}
	}
	return dst
}

// measure returns the least width for the column, and whether that leaves room for a sign before an exponential.
func (c *column) measure() (width int, signed bool) {
	widestUnsigned := 0
	for i := c.first; i < c.y.Len(); i += c.step {
		text, _ := c.text(i)
		if isUnsigned(text) {
			widestUnsigned = max(widestUnsigned, len(text)-1)
			continue
		}
		width, signed = max(width, len(text)), signed || bytes.HasPrefix(text, []byte("_"))
	}
	if signed && widestUnsigned > 0 {
		widestUnsigned++
	}
	return max(width, widestUnsigned), signed
}

// isUnsigned reports whether a number starts with a blank in place of a sign.
func isUnsigned(text []byte) bool { return text[0] == ' ' }

// grown is slices.Grow within the memory limit.
func grown(text []byte, more int) []byte {
	if more > cap(text)-len(text) {
		array.Reserve(len(text)+len(text)/4+more, 1)
	}
	return slices.Grow(text, more)
}
