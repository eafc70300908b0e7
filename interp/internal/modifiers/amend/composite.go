package amend

import (
	"encoding/binary"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

// composite is m} y: an item made by taking each atom from the item of y that m names there.
func composite(m, y *array.Array) *array.Array {
	if !slices.Equal(m.Shape(), y.ItemShape()) {
		kind := fault.Length
		if m.Rank() != len(y.ItemShape()) {
			kind = fault.Rank
		}
		panic(kind.With("indices of shape %s do not match items of shape %s",
			array.ShapeText(m.Shape()), array.ShapeText(y.ItemShape())))
	}
	if m.Type() == array.Bool && y.Tally() >= 2 && !y.IsEmpty() {
		switch y.Type() {
		case array.Bool, array.Char:
			return blendBytes(m, y)
		case array.Int:
			return blend[int64](m, y)
		case array.Float:
			return blend[float64](m, y)
		}
	}
	atoms := array.Unset(array.Int, m.Len()).Ints()
	for i, item := range structure.SelectItems(m, y).Cells {
		atoms[i] = item*int64(len(atoms)) + int64(i)
	}
	result := array.UnsetLike(y.Type(), m)
	array.Gather(result, 0, y, atoms, 1)
	return result
}

// blend is composite for a mask.
func blend[T int64 | float64](m, y *array.Array) *array.Array {
	result := array.UnsetLike(y.Type(), m)
	z, items := array.Atoms[T](result), array.Atoms[T](y)
	for i, item := range m.Bytes()[:len(z)] {
		z[i] = items[int(item)*len(z)+i]
	}
	return result
}

// blendBytes is blend, eight atoms at a time.
func blendBytes(m, y *array.Array) *array.Array {
	result, order := array.UnsetLike(y.Type(), m), binary.LittleEndian
	z, mask, items, i := result.Bytes(), m.Bytes(), y.Bytes(), 0
	for ; i+8 <= len(z); i += 8 {
		first, second := order.Uint64(items[i:]), order.Uint64(items[len(z)+i:])
		order.PutUint64(z[i:], first^(first^second)&(0xff*order.Uint64(mask[i:])))
	}
	for ; i < len(z); i++ {
		z[i] = items[int(mask[i])*len(z)+i]
	}
	return result
}

// choiceAmongAtoms is J's special code for r =. m} a , b ,: c, written with names and nothing else. It is
// nil unless they are all atoms, the one case in which its answer differs: by the definition, that is a rank error.
func choiceAmongAtoms(t *core.Thread, m *array.Array) core.MonadFunc {
	s := core.ParserOf(t).CurrentSentence()
	if !m.IsAtom() || s == nil || len(s.Tokens) < 8 || len(s.Tokens)%2 == 1 || s.Tokens[2].Class != grammar.Copula {
		return nil
	}
	var first *array.Array
	for i := 3; i < len(s.Tokens); i += 2 {
		if s.Tokens[i].Name == nil || i > 3 && !joins(s, i-1) {
			return nil
		}
		atom, isNoun := core.NamesOf(t).Borrow(s.Tokens[i].Name).(*array.Array)
		if i == 5 {
			first = atom
		}
		if !isNoun || !atom.IsAtom() || i > 3 && (atom.Type() != first.Type() || atom.Type() == array.Boxed) {
			return nil
		}
	}
	return func(_ *core.Thread, y *array.Array) *array.Array { return composite(m, y.Ravel()) }
}

// joins reports whether a token is the one that the special form has there.
func joins(s *core.Sentence, token int) bool {
	form := core.FormOf(s.Tokens[token].Value)
	switch {
	case form == nil:
		return false
	case token == 4:
		return form.Is("}")
	case token == len(s.Tokens)-2:
		return form.Is(",:")
	}
	return form.Is(",")
}
