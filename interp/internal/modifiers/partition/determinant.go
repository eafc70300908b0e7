package partition

import (
	"math/bits"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/numeric"
)

// determinant expands by minors down the first column. Self is the verb u . v.
func (d dot) determinant(t *core.Thread, self *core.Verb, y *array.Array) *array.Array {
	switch {
	case y.Rank() < 2 || y.Shape()[1] == 1:
		t.Label(core.Part{Role: "reduction", Operand: 1})
		return t.Monad(d.u, y.Ravel())
	case y.Shape()[1] == 0:
		return identity(t, d.v, y.Ravel())
	}
	rows, columns := y.Shape()[0], y.Shape()[1]
	first, _ := block(y, []span{{length: rows}, {length: 1}})
	rest, _ := block(y, []span{{length: rows}, {start: 1, length: columns - 1}})
	minors := outfixes(array.True, rest)
	minors.role = "minor"
	return d.product(t, first.Ravel(), minors.apply(t, operand{self}))
}

func (d dot) fastDeterminant(t *core.Thread, self *core.Verb, y *array.Array) *array.Array {
	u, v := operand{d.u}.pureInsertion(t), operand{d.v}.pureVerb(t)
	if u == nil || v == nil || y.Rank() < 2 {
		return nil
	}
	if y.IsEmpty() {
		if y.Rank() == 2 && y.Shape()[1] > 2 && isArithmetic(u) && isArithmetic(v) {
			return t.Monad(self, y.Reshaped(0, 2)) // with no rows, further columns change nothing
		}
		return nil
	}
	if frame := core.FrameOf(y, 2); len(frame) > 0 {
		results := array.NewAssembler(frame...)
		for i := range array.Count(frame) {
			results.Add(t.Monad(self, y.Cell(2, i)))
		}
		return results.Result()
	}
	if u.Is("-") && v.Is("*") {
		if result := numeric.Determinant(t, y); result != nil {
			return result
		}
	}
	rows, columns := y.Shape()[0], y.Shape()[1]
	if columns < 4 || rows >= 64 {
		return nil
	}
	return expansion{d, self, y, map[uint64]*array.Array{}}.minor(t, 1<<rows-1, 0)
}

// expansion works out each minor of y only once, which takes 2^n steps in place of !n.
type expansion struct {
	dot
	self  *core.Verb
	y     *array.Array
	known map[uint64]*array.Array
}

// minor returns the determinant of the rows whose bits are set, from a column onwards.
func (e expansion) minor(t *core.Thread, rows uint64, column int) *array.Array {
	if result := e.known[rows]; result != nil {
		return result
	}
	columns, count := e.y.Shape()[1], bits.OnesCount64(rows)
	if count == 0 {
		return t.Monad(e.self, array.New(e.y.Type(), 0, columns-column))
	}
	first, minors := array.New(e.y.Type(), count), array.NewAssembler(count)
	for i, left := 0, rows; left != 0; i, left = i+1, left&(left-1) {
		row := bits.TrailingZeros64(left)
		array.Copy(first, i, e.y, row*columns+column, 1)
		if column+1 < columns {
			minors.Add(e.minor(t, rows&^(1<<row), column+1))
		}
	}
	if column+1 == columns {
		return t.Monad(e.u, first)
	}
	e.known[rows] = e.product(t, first, minors.Result())
	return e.known[rows]
}
