package travel

import (
	"math"
	"unsafe"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// knownForm is one of the few verbs and modifiers that a loop meets again and again.
type knownForm struct {
	form *core.Form
	likeness
}

// ofForm keys a verb or a modifier by how it is put together.
func (s *valueSearch) ofForm(value core.Value) likeness {
	form := core.FormOf(value)
	known := &s.forms[uint64(uintptr(unsafe.Pointer(form)))*0x9e3779b97f4a7c15>>56]
	if known.form != form {
		l := s.ofParts(value, form)
		*known = knownForm{form, l}
	}
	return known.likeness
}

func (s *valueSearch) ofParts(value core.Value, form *core.Form) (l likeness) {
	l.mix(uint64(value.Class()))
	switch {
	case form.Primitive != nil:
		l.mixText(form.Primitive.Spelling)
		return l
	case form.Name != nil:
		l.mixText(form.Name.Text)
		return l
	case form.IsDefinition():
		return s.textOf(value)
	case form.Operator != nil:
		l.add(s.ofForm(form.Operator))
	}
	for _, operand := range form.Operands {
		noun, isNoun := operand.(*array.Array)
		switch {
		case !isNoun:
			l.add(s.ofForm(operand))
		case form.DerivedBy("}") && isShortIndex(noun):
			l.add(s.ofIndex(noun))
		case noun.Type() == array.Boxed:
			return s.textOf(value)
		case noun.Type() == array.Int && noun.IsAtom() || noun.Type() == array.Bool && noun.IsAtom():
			n, _ := noun.SmallInt()
			l.add(s.of(noun))
			l.mix(uint64(max(-largestCode, min(n, largestCode))))
		default:
			l.mix(s.kindOf(noun).key + bit(noun.Type() == array.Float && noun.Len() == 1 && math.IsInf(noun.Floats()[0], 0)))
			l.words |= s.textOf(value).words | s.of(noun).words
		}
	}
	return l
}

// largestCode bounds the operands that choose what a modifier does, as those of !: and ;. do.
const largestCode = 130

// isShortIndex reports whether a noun is a few whole numbers, perhaps in a box.
func isShortIndex(noun *array.Array) bool {
	const few = 4
	if noun.Type() == array.Boxed && noun.IsAtom() {
		noun = noun.Boxes()[0]
	}
	return (noun.Type() == array.Int || noun.Type() == array.Bool) && noun.Rank() <= 1 && 0 < noun.Len() && noun.Len() <= few
}

// ofIndex keys a short index by all that decides how a verb spells it, besides its digits.
func (s *valueSearch) ofIndex(noun *array.Array) (l likeness) {
	if noun.Type() == array.Boxed {
		l.mix(1)
		noun = noun.Boxes()[0]
	}
	l.add(s.of(noun))
	for _, n := range noun.As(array.Int).Ints() {
		l.mix(uint64(max(-1, min(n, 2))))
	}
	return l
}
