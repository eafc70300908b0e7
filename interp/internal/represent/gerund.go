package represent

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// gerund is a noun operand that is shown as the verbs it stands for.
type gerund []core.Value

// Class makes a gerund a part of a display.
func (gerund) Class() grammar.Class { return grammar.Noun }

// operandsOf returns the operands of a form as they are shown, with any gerund opened.
func (n *tally) operandsOf(form *core.Form) []core.Value {
	at := gerundPlace(form)
	if at < 0 {
		return form.Operands
	}
	noun, ok := form.Operands[at].(*array.Array)
	if !ok || noun.IsEmpty() {
		return form.Operands
	}
	verbs := n.sketchEach(noun, 0)
	if verbs == nil || slices.ContainsFunc(verbs, func(v core.Value) bool { return core.FormOf(v) == nil }) {
		return form.Operands
	}
	operands := slices.Clone(form.Operands)
	operands[at] = gerund(verbs)
	return operands
}

// gerundPlace returns the index of the operand that may be a gerund, or -1.
func gerundPlace(form *core.Form) int {
	if form.Operator != nil {
		switch spelling(form.Operator) {
		case "@.", "`:", "}", "/", `\`, `\.`, "/.", "/..", ";.":
			return 0
		case "^:":
			return 1
		}
	} else if len(form.Operands) == 2 {
		switch left, right := spelling(form.Operands[0]), spelling(form.Operands[1]); {
		case right == "`" || right == "@." || right == "`:":
			return 0
		case left == "`" || left == "^:":
			return 1
		}
	}
	return -1
}

func spelling(value core.Value) string {
	if form := core.FormOf(value); form != nil && form.Primitive != nil {
		return form.Primitive.Spelling
	}
	return ""
}

// sketchEach sketches the contents of each box, and returns nil unless all are atomic representations.
func (n *tally) sketchEach(list *array.Array, depth int) []core.Value {
	if list.Type() != array.Boxed {
		return nil
	}
	var values []core.Value
	for _, representation := range list.Boxes() {
		value := n.sketch(representation, depth)
		if value == nil {
			return nil
		}
		values = append(values, value)
	}
	return values
}

// Sketch returns a value with the form of an unboxed atomic representation, or nil. Its names are spelled as primitives.
func Sketch(representation *array.Array) core.Value { return new(tally).sketch(representation, 0) }

// sketch returns a value that has the form which an atomic representation
// describes, or nil. It is good only for display: making a real one could run J code.
func (n *tally) sketch(representation *array.Array, depth int) core.Value {
	n.count()
	array.CheckNesting(depth)
	switch {
	case representation.Rank() > 1:
		return nil
	case representation.Type() == array.Char:
		return sketchWord(representation)
	case representation.Type() != array.Boxed || representation.Len() != 2:
		return nil
	}
	head, rest := representation.Boxes()[0], representation.Boxes()[1]
	tag := tagOf(head)
	if tag == nounTag {
		return rest
	}
	form := core.Form{Operands: n.sketchEach(rest, depth+1)}
	switch count := len(form.Operands); {
	case tag == "" && (count == 1 || count == 2):
		operator := core.FormOf(n.sketch(head, depth+1))
		if operator == nil {
			return nil
		}
		form.Operator = &core.Modifier{Form: *operator}
	case count != 2 && count != 3 || tag == "":
		return nil
	case tag == modifierTrainTag:
		return &core.Modifier{Form: form}
	}
	return &core.Verb{Form: form}
}

func sketchWord(characters *array.Array) core.Value {
	const longestName = 255
	if characters.Len() > longestName {
		return nil
	}
	text := characters.Text()
	all := words.Split(text)
	if len(all) != 1 || all[0].In(text) != text || all[0].Kind != words.Name && all[0].Kind != words.Graphic {
		return nil
	}
	return &core.Verb{Form: core.Form{Primitive: &core.Primitive{Spelling: text}}}
}
