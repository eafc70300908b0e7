package partition

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// span is a stretch of one axis.
type span struct {
	start, length int
	reversed      bool
}

// axisCut is the spans into which one axis is cut.
type axisCut struct {
	count int
	at    func(i int) span
	// unframed axes have one span, and add no axis to the result.
	unframed bool
}

// blocks returns the blocks of y for every choice of one span from each of its leading axes.
func blocks(role core.Role, axes []axisCut, y *array.Array) series {
	var frame []int
	for _, axis := range axes {
		if !axis.unframed {
			frame = append(frame, axis.count)
		}
	}
	spans := make([]span, len(axes))
	return series{
		role: role, frame: frame, sample: func() *array.Array { return y },
		piece: func(i int) (*array.Array, core.Region) {
			chooseSpans(spans, axes, i)
			return block(y, spans)
		},
		scatter: func(i int) (_, runs []core.Region) {
			own := make([]span, len(axes))
			chooseSpans(own, axes, i)
			return nil, appendRuns(nil, 0, y.Shape(), own)
		},
	}
}

// appendRuns adds the rows of a block that lies within the cell which starts at an atom.
func appendRuns(runs []core.Region, from int, shape []int, spans []span) []core.Region {
	if len(spans) == 0 || array.Count(shape) == 0 {
		return runs
	}
	s, size := spans[0], array.Count(shape[1:])
	if len(spans) == 1 {
		return append(runs, core.Region{First: from + s.start*size, Count: s.length * size})
	}
	for i := 0; i < min(s.length, core.MaxRuns) && len(runs) < core.MaxRuns; i++ {
		runs = appendRuns(runs, from+(s.start+i)*size, shape[1:], spans[1:])
	}
	return runs
}

// chooseSpans sets the spans of block i, counting in row-major order.
func chooseSpans(spans []span, axes []axisCut, i int) {
	for k := len(axes) - 1; k >= 0; k-- {
		spans[k] = axes[k].at(i % axes[k].count)
		i /= axes[k].count
	}
}

// block returns the part of y that lies within a span on each of its leading axes.
func block(y *array.Array, spans []span) (*array.Array, core.Region) {
	for n := len(spans); n > 0 && spans[n-1] == (span{length: y.Shape()[n-1]}); n-- {
		spans = spans[:n-1]
	}
	switch {
	case len(spans) == 0:
		return y, core.Region{Count: y.Len()}
	case len(spans) == 1 && !spans[0].reversed:
		return y.Items(spans[0].start, spans[0].length), itemRegion(y, spans[0].start, spans[0].length)
	}
	var room [8]int
	lengths := room[:0]
	for _, s := range spans {
		lengths = append(lengths, s.length)
	}
	result := array.UnsetFramed(y.Type(), lengths, y.Shape()[len(spans):])
	if !result.IsEmpty() {
		copyBlock(result, 0, y, 0, y.Shape(), spans)
	}
	return result, core.Region{}
}

// copyBlock copies from the cell of src that starts at atom from, and returns where in dst it stopped.
func copyBlock(dst *array.Array, to int, src *array.Array, from int, shape []int, spans []span) int {
	s, size := spans[0], array.Count(shape[1:])
	if len(spans) == 1 && !s.reversed {
		array.Copy(dst, to, src, from+s.start*size, s.length*size)
		return to + s.length*size
	}
	if len(spans) == 2 && !s.reversed && !spans[1].reversed {
		inner := array.Count(shape[2:])
		rows, run := array.Stride{Start: from + s.start*size + spans[1].start*inner, Step: size}, spans[1].length*inner
		array.CopyRuns(dst, array.Stride{Start: to, Step: run}, src, rows, s.length, run)
		return to + s.length*run
	}
	for i := range s.length {
		if s.reversed {
			i = s.length - 1 - i
		}
		item := from + (s.start+i)*size
		if len(spans) > 1 {
			to = copyBlock(dst, to, src, item, shape[1:], spans[1:])
		} else {
			array.Copy(dst, to, src, item, size)
			to += size
		}
	}
	return to
}
