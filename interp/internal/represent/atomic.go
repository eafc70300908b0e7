package represent

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// The tags of the atomic representations that no modifier heads.
const (
	nounTag          = "0"
	hookTag          = "2"
	forkTag          = "3"
	modifierTrainTag = "4"
)

// Atomic returns the atomic representation, unboxed: a word, or a pair of a head and what it applies to.
func Atomic(value core.Value) *array.Array { return new(tally).atomic(value) }

func (n *tally) atomic(value core.Value) *array.Array {
	n.count()
	form := core.FormOf(value)
	if form == nil {
		return array.OfBoxes(array.OfString(nounTag), value.(*array.Array))
	}
	if word, ok := wordOf(form); ok {
		return array.OfString(word)
	}
	operands := boxEach(asTable(form, form.Operands), n.atomic)
	if form.Operator != nil {
		return array.OfBoxes(n.atomic(form.Operator), operands)
	}
	tag := forkTag
	if value.Class() != grammar.Verb {
		tag = modifierTrainTag
	} else if len(form.Operands) == 2 {
		tag = hookTag
	}
	return array.OfBoxes(array.OfString(tag), operands)
}

func boxEach(values []core.Value, show func(core.Value) *array.Array) *array.Array {
	contents := make([]*array.Array, len(values))
	for i, value := range values {
		contents[i] = show(value)
	}
	return array.List(array.Boxed, contents)
}
