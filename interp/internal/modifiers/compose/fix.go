package compose

import (
	"math"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/represent"
)

// Fix is u f., which is u with each name replaced by its value. A string stands for the name that it spells.
func Fix(t *core.Thread, operand, _ core.Value) core.Value {
	var name *core.Name
	if m, ok := operand.(*array.Array); ok {
		name = core.NamesOf(t).NeedName(m.Ravel().NeedString("a name"))
	} else {
		name = core.FormOf(operand).Name
	}
	if name != nil {
		operand = needValue(t, name)
	}
	f := fixer{t: t, done: map[core.Value]fixed{}, open: map[string]int{}}
	return f.fix(operand, 0).value
}

// Unanchor replaces u. and v. in the result of a modifier, since their private names end with it.
func Unanchor(t *core.Thread, result core.Value) core.Value {
	f := fixer{t: t, done: map[core.Value]fixed{}, keepsNames: true}
	return f.fix(result, 0).value
}

func needValue(t *core.Thread, name *core.Name) core.Value {
	value := core.NamesOf(t).Lookup(name)
	if value == nil {
		panic(fault.Value.With("%s has no value", name.Text))
	}
	return value
}

// fixer is one walk over a form and the values of its names.
type fixer struct {
	t    *core.Thread
	done map[core.Value]fixed
	open map[string]int // the names being replaced, with the depth of each
	// keepsNames is set if only u. and v. are to be replaced.
	keepsNames bool
}

type fixed struct {
	value core.Value
	// recurs is set if the value has a $: that would stand for a verb around it.
	recurs bool
	// returnsTo is the least depth of an open name that the value leads back to.
	returnsTo int
}

const nowhere = math.MaxInt

func (f *fixer) fix(value core.Value, depth int) fixed {
	form := core.FormOf(value)
	switch {
	case form != nil && form.IsAnchored() && f.keepsNames:
		return fixed{core.NamesOf(f.t).Anchor(form.Primitive.Anchors), false, nowhere}
	case form != nil && form.IsAnchored():
		return fixed{core.NamesOf(f.t).Resolve(value), false, nowhere}
	case form == nil || form.Name != nil && f.keepsNames || form.Primitive != nil || form.IsDefinition() || form.DerivedBy("b."):
		return fixed{value, form != nil && form.Is("$:"), nowhere}
	case depth > core.MaxFormDepth:
		panic(fault.Limit.With("names and trains are nested more than %d deep", core.MaxFormDepth))
	}
	f.t.Poll()
	result, known := f.done[value]
	switch {
	case known:
		return result
	case form.Name != nil:
		result = f.fixName(value, form.Name, depth)
	default:
		result = f.fixParts(value, form, depth)
	}
	f.done[value] = result
	return result
}

// fixName leaves a name as it is if its value leads back to it.
func (f *fixer) fixName(reference core.Value, name *core.Name, depth int) fixed {
	if opened, isOpen := f.open[name.Text]; isOpen {
		return fixed{reference, false, opened}
	}
	f.open[name.Text] = depth
	result := f.fix(needValue(f.t, name), depth+1)
	delete(f.open, name.Text)
	switch verb, isVerb := result.value.(*core.Verb); {
	case result.returnsTo == depth:
		return fixed{reference, false, nowhere}
	case result.returnsTo < depth:
		return fixed{reference, false, result.returnsTo}
	case result.recurs && isVerb:
		// A name bounded the reach of $:, and now an explicit adverb has to.
		return fixed{core.ParserOf(f.t).Phrase("u (1 : n)", verb, passThrough()), false, nowhere}
	}
	return result
}

func passThrough() *array.Array { return array.OfString("u y  :    x u y").Reshaped(3, 5) }

func (f *fixer) fixParts(value core.Value, form *core.Form, depth int) fixed {
	result := fixed{value, false, nowhere}
	fixPart := func(part core.Value) core.Value {
		inner := f.fix(part, depth+1)
		result.recurs, result.returnsTo = result.recurs || inner.recurs, min(result.returnsTo, inner.returnsTo)
		return inner.value
	}
	parts := make([]core.Value, len(form.Operands))
	for i, part := range form.Operands {
		if gerund, isNoun := part.(*array.Array); isNoun && i == 0 && (form.DerivedBy("@.") || form.DerivedBy("`:")) {
			parts[i] = f.fixGerund(gerund, fixPart)
		} else {
			parts[i] = fixPart(part)
		}
	}
	switch {
	case slices.Equal(parts, form.Operands):
	case form.IsTrain():
		result.value = Train(f.t, parts...)
	default:
		result.value = join(f.t, slices.Insert(parts, 1, core.Value(form.Operator))...)
	}
	return result
}

func (f *fixer) fixGerund(gerund *array.Array, fixVerb func(core.Value) core.Value) *array.Array {
	result, changed := array.NewLike(array.Boxed, gerund), !f.keepsNames
	for i, verb := range needGerund(f.t, gerund) {
		after := fixVerb(verb)
		result.Boxes()[i], changed = represent.Atomic(after), changed || after != core.Value(verb)
	}
	if !changed {
		return gerund
	}
	return result
}
