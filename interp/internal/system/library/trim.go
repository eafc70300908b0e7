package library

import (
	"bytes"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// trimmer returns the row of a verb that deletes the blanks at the ends of each list.
func trimmer(name, help string, leading, trailing bool) core.Primitive {
	primitive := native(name, help, func(t *core.Thread, y *array.Array) *array.Array {
		if y.IsEmpty() {
			return y
		}
		y = y.WithRank(1)
		marks, blank := y, " "
		if y.Type() != array.Char {
			marks, blank = t.Compute("=", y, array.FillOf(array.Char)), "\x01"
		}
		length := y.Shape()[y.Rank()-1]
		trimmed := func(row int) *array.Array {
			start, kept := row*length, marks.Bytes()[row*length:][:length]
			if leading {
				kept = bytes.TrimLeft(kept, blank)
				start += length - len(kept)
			}
			if trailing {
				kept = bytes.TrimRight(kept, blank)
			}
			return y.View(start, len(kept))
		}
		if y.Rank() == 1 {
			return trimmed(0)
		}
		rows := array.NewAssembler(core.FrameOf(y, 1)...)
		for row := range y.Len() / length {
			rows.Add(trimmed(row))
		}
		return rows.Result()
	}, nil)
	primitive.Verb.Pure = true
	return primitive
}
