package search

import (
	"bytes"
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// ordering returns the comparison of cell i of a with cell j of b, for arrays of one type.
func ordering(t *core.Thread, a, b *array.Array, size int) func(i, j int) int {
	c := &comparer{t: t}
	return func(i, j int) int { return c.atoms(a, i*size, b, j*size, size, 0) }
}

// comparer compares arrays in J's total ordering.
type comparer struct {
	t     *core.Thread
	known array.Memo[[2]*array.Array, int]
}

// atoms compares two runs of atoms of one type, as words are in a dictionary.
func (c *comparer) atoms(a *array.Array, i int, b *array.Array, j, count, depth int) int {
	switch a.Type() {
	case array.Bool, array.Char:
		return bytes.Compare(a.Bytes()[i:i+count], b.Bytes()[j:j+count])
	case array.Int:
		return slices.Compare(a.Ints()[i:i+count], b.Ints()[j:j+count])
	case array.Unicode, array.Unicode4:
		return slices.CompareFunc(a.Runes()[i:i+count], b.Runes()[j:j+count], func(p, q rune) int {
			return cmp.Compare(uint32(p), uint32(q))
		})
	case array.Symbol:
		return slices.Compare(a.Symbols()[i:i+count], b.Symbols()[j:j+count])
	case array.Float:
		return slices.CompareFunc(a.Floats()[i:i+count], b.Floats()[j:j+count], compareFloats)
	case array.Complex:
		return slices.CompareFunc(a.Complexes()[i:i+count], b.Complexes()[j:j+count], func(p, q complex128) int {
			return cmp.Or(compareFloats(real(p), real(q)), compareFloats(imag(p), imag(q)))
		})
	case array.Extended:
		return slices.CompareFunc(a.Extendeds()[i:i+count], b.Extendeds()[j:j+count], (*big.Int).Cmp)
	case array.Rational:
		return slices.CompareFunc(a.Rationals()[i:i+count], b.Rationals()[j:j+count], array.CompareRationals)
	}
	array.CheckNesting(depth)
	return slices.CompareFunc(a.Boxes()[i:i+count], b.Boxes()[j:j+count], func(p, q *array.Array) int {
		if p.Type() != array.Boxed && p.Len() <= shortRow {
			return c.arrays(p, q, depth+1)
		}
		c.t.Poll()
		return c.known.Of([2]*array.Array{p, q}, p.Len(), func() int { return c.arrays(p, q, depth+1) })
	})
}

func compareFloats(p, q float64) int { return cmp.Compare(floatKey(p), floatKey(q)) }

// floatKey returns a word that orders as the float does, with _. last.
func floatKey(f float64) uint64 {
	switch {
	case math.IsNaN(f):
		return math.MaxUint64
	case f < 0:
		return ^math.Float64bits(f)
	}
	return math.Float64bits(f) | 1<<63
}

// arrays is J's total ordering of the contents of boxes: by kind, then
// by rank, then by atoms, as if both were padded with something less than any atom.
func (c *comparer) arrays(a, b *array.Array, depth int) int {
	if a == b {
		return 0
	}
	if order := cmp.Or(kindOf(a)-kindOf(b), a.Rank()-b.Rank()); order != 0 {
		return order
	}
	// Padding would first appear on the last axis whose lengths differ.
	common, longer := min(a.Len(), b.Len(), 1), 0
	for axis := a.Rank() - 1; axis >= 0 && longer == 0; axis-- {
		common *= min(a.Shape()[axis], b.Shape()[axis])
		longer = cmp.Compare(a.Shape()[axis], b.Shape()[axis])
	}
	if common == 0 {
		return longer
	}
	if a.Type() != b.Type() {
		typ := max(a.Type(), b.Type())
		a, b = a.View(0, common).As(typ), b.View(0, common).As(typ)
	}
	return cmp.Or(c.atoms(a, 0, b, 0, common, depth), longer)
}

// kindOf ranks numbers and empty arrays first, then symbols, characters and boxes.
func kindOf(a *array.Array) int {
	switch typ := a.Type(); {
	case a.IsEmpty() || typ.IsNumeric():
		return 0
	case typ == array.Symbol:
		return 1
	case typ.IsText():
		return 2
	}
	return 3
}
