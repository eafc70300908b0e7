package represent

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// boxed returns the boxed representation, 5!:2, which is always an array of boxes.
func boxed(value core.Value) *array.Array {
	shown := new(tally).boxed(value)
	if shown.Type() == array.Boxed {
		return shown
	}
	return array.OfBoxes(shown)
}

func (n *tally) boxed(value core.Value) *array.Array {
	n.count()
	switch value := value.(type) {
	case *array.Array:
		return value
	case gerund:
		return boxEach(value, n.boxed)
	}
	form := core.FormOf(value)
	if word, ok := wordOf(form); ok {
		return array.OfString(word)
	}
	return boxEach(inWrittenOrder(form.Operator, asTable(form, n.operandsOf(form))), n.boxed)
}

// inWrittenOrder puts the operator, if there is one, after the first operand.
func inWrittenOrder(operator *core.Modifier, operands []core.Value) []core.Value {
	if operator == nil {
		return operands
	}
	return append([]core.Value{operands[0], operator}, operands[1:]...)
}
