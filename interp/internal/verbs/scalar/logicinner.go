package scalar

import (
	"math/bits"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// booleanProduct is x u/ . *. y where u is +, +. or ~:, and otherwise nil. It works on 64 pairs at a time.
func booleanProduct(t *core.Thread, u *core.Verb, m matrices) *array.Array {
	if !u.Is("+") && !u.Is("+.") && !u.Is("~:") {
		return nil
	}
	words := (m.inner + 63) / 64
	rows := packBits(m.x.Bytes(), m.rows, m.inner, m.inner, 1)
	columns := packBits(m.y.Bytes(), m.columns, m.inner, 1, m.columns)
	counts := m.newResult(array.Int)
	z := counts.Ints()
	t.Parallel(m.rows, m.columns*words, func(_ *core.Thread, from, to int) bool {
		for i := from; i < to; i++ {
			for j := range m.columns {
				column, count := columns[j*words:][:words], 0
				for k, word := range rows[i*words:][:words] {
					count += bits.OnesCount64(word & column[k])
				}
				z[i*m.columns+j] = int64(count)
			}
		}
		return true
	})
	switch {
	case u.Is("+"):
		return counts
	case u.Is("~:"):
		counts = Residue.apply(t, array.OfInt(2), counts)
	}
	return LargerThan.apply(t, counts, array.False)
}

// packBits packs so many lists of booleans into whole words each. Atom k of list i is at i*listStep + k*atomStep.
func packBits(atoms []byte, lists, length, listStep, atomStep int) []uint64 {
	words := (length + 63) / 64
	array.Reserve(lists*words, 8)
	packed := make([]uint64, 0, lists*words)
	for i := range lists {
		for first := 0; first < length; first += 64 {
			var word uint64
			for k := first; k < min(first+64, length); k++ {
				word = word<<1 | uint64(atoms[i*listStep+k*atomStep])
			}
			packed = append(packed, word)
		}
	}
	return packed
}
