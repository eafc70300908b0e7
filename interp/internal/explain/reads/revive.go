package reads

import (
	"math"
	"slices"
	"sync"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/represent"
)

// The verbs of a gerund or of a replay are only forms. To learn their ranks they are built again, by
// primitive modifiers alone, in a thread that has no names and no outside. That runs none of the user's text.

func (w *writer) thread() *core.Thread {
	if w.scratch == nil {
		w.scratch = core.NewThread(w.scope.Language, nil, blankState())
	}
	return w.scratch
}

var blankState = sync.OnceValue(core.NewState)

func isInert(verb *core.Verb) bool { return verb.Monad == nil && verb.Dyad == nil && !verb.Pure }

// unapplied returns a verb that has both valences and is never applied.
func unapplied(form core.Form, ranks core.Ranks) *core.Verb {
	return &core.Verb{
		Form: form, Ranks: ranks, Whole: true,
		Monad: func(*core.Thread, *array.Array) *array.Array { panic(errUnapplied) },
		Dyad:  func(_ *core.Thread, _, _ *array.Array) *array.Array { panic(errUnapplied) },
	}
}

var errUnapplied = fault.Domain.With("a verb that is only being read cannot be applied")

// source is where a form comes from.
type source uint8

const (
	fromRun source = iota
	fromGerund
)

// revived returns a verb that can tell its ranks, or nil.
func (w *writer) revived(verb *core.Verb, from source) *core.Verb {
	if !isInert(verb) {
		return verb
	}
	w.visits++
	switch {
	case w.visits > mostVisits || verb.MadeBy != nil:
		return nil
	case verb.Name != nil:
		return w.reference(verb.Name.Text, verb.Ranks)
	case verb.Primitive != nil:
		return w.revivedWord(verb.Primitive.Spelling)
	}
	operands := slices.Clone(verb.Operands)
	for i, operand := range operands {
		switch operand := operand.(type) {
		case *core.Modifier:
			return nil
		case *core.Verb:
			part := w.revived(operand, from)
			if part == nil {
				return nil
			}
			operands[i] = part
		}
	}
	if verb.Operator == nil || verb.Operator.Primitive != nil && !verb.IsDefinition() {
		return w.built(verb.Operator, operands)
	}
	if from == fromGerund && !verb.IsDefinition() {
		return nil // the modifier has yet to run, and could make anything
	}
	return w.revivedDefinition(verb, operands)
}

// revivedDefinition is for an explicit verb, or one that an explicit modifier made.
func (w *writer) revivedDefinition(verb *core.Verb, operands []core.Value) *core.Verb {
	operator := verb.Operator
	switch {
	case verb.IsDefinition() && len(operands) == 2:
		operator = w.thread().PrimitiveModifier(":")
	case !operator.IsDefinition() || len(operator.Operands) != 2:
		return nil
	}
	form := core.DerivedForm(operator, operands...)
	form.Direct = verb.Direct
	return unapplied(form, core.Unbounded)
}

// revivedWord is for a primitive, or for a name in a gerund, which has the ranks that it has now.
func (w *writer) revivedWord(spelling string) *core.Verb {
	if primitive := w.scope.Language.Primitives[spelling]; primitive != nil {
		verb, _ := primitive.(*core.Verb)
		return verb
	}
	switch held := w.lookup(spelling).(type) {
	case nil:
		return w.reference(spelling, core.Unbounded)
	case *core.Verb:
		return w.reference(spelling, held.Ranks)
	}
	return nil
}

func (w *writer) reference(text string, ranks core.Ranks) *core.Verb {
	name := core.ParseName(text, w.scope.Language.Dialect)
	if name == nil {
		return nil
	}
	return unapplied(core.Form{Name: name}, ranks)
}

// built returns what a primitive modifier makes of its operands, or their train if there is no modifier. It is nil if that is no verb.
func (w *writer) built(operator *core.Modifier, operands []core.Value) (verb *core.Verb) {
	t := w.thread()
	if operator == nil {
		_ = t.Try(func() { verb, _ = w.scope.Language.Train(t, operands...).(*core.Verb) })
		return verb
	}
	if operator.Primitive == nil {
		return nil
	}
	modifier, _ := w.scope.Language.Primitives[operator.Primitive.Spelling].(*core.Modifier)
	if modifier == nil || modifier.Conjunction != (len(operands) == 2) || modifier.Is(":") && core.FormOf(operands[0]) == nil {
		return nil
	}
	planned := &core.Verb{Form: core.Form{Operator: modifier, Operands: operands}}
	for position, operand := range operands {
		noun, isNoun := operand.(*array.Array)
		if isNoun && takesGerund(planned, position) && holdsText(noun) && w.gerundOperand(planned, position) == nil {
			return nil
		}
	}
	operands = append(slices.Clip(operands), nil)
	_ = t.Try(func() { verb, _ = t.Derive(modifier, operands[0], operands[1]).(*core.Verb) })
	if verb != nil && verb.Operator == modifier {
		verb.Branches = nil // the names in them had no ranks there
	}
	return verb
}

// takesGerund reports whether a modifier would make verbs of the boxes of an operand.
func takesGerund(verb *core.Verb, position int) bool {
	switch operatorOf(verb) {
	case "@.", "`:", "}", "/", `\`, `\.`, "/.", "/..", ";.":
		return position == 0
	case `"`:
		m := nounOperand(verb, 0)
		n := nounOperand(verb, 1)
		return position == 0 && m != nil && m.Rank() == 1 && (n == nil || !array.Match(n, array.OfFloat(math.Inf(1)), 0))
	case "^:":
		return position == 1
	}
	return false
}

// holdsText reports whether a noun is boxes with characters in them, as a gerund is.
func holdsText(noun *array.Array) bool {
	budget := mostExamined
	return noun.Type() == array.Boxed && !everyLeaf(noun, &budget, func(open *array.Array) bool { return open.Type() != array.Char || open.IsEmpty() })
}

// gerundOperand returns the verbs of an operand that the modifier takes as a gerund, or nil.
func (w *writer) gerundOperand(verb *core.Verb, position int) []*core.Verb {
	noun := nounOperand(verb, position)
	switch {
	case noun == nil || !takesGerund(verb, position) || !holdsText(noun):
		return nil
	case verb.Branches != nil:
		return verb.Branches
	}
	members := make([]*core.Verb, noun.Len())
	for i, box := range noun.Boxes() {
		members[i] = w.verbInBox(box)
		if members[i] == nil {
			return nil
		}
	}
	return members
}

// verbInBox returns the verb of an atomic representation, or nil.
func (w *writer) verbInBox(representation *array.Array) *core.Verb {
	verb, known := w.boxed[representation]
	if known {
		return verb
	}
	if sketch, isVerb := represent.Sketch(representation).(*core.Verb); isVerb {
		verb = w.revived(sketch, fromGerund)
	}
	w.boxed[representation] = verb
	return verb
}
