package core

import (
	"strings"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// target is the left side of an assignment that spells its names in a noun.
type target struct {
	texts []string
	names []*Name // nil where the text is no name
	slots []int32 // of the names, or -1
	// single is set if one name takes the value whole, and gerund if the names take the verbs of a gerund.
	single, gerund bool
}

func (p Parser) readTarget(noun *array.Array) *target {
	to := new(target)
	if noun.Type() == array.Boxed {
		if noun.Rank() > 1 {
			panic(fault.Rank.With("the names to assign must be a list"))
		}
		for _, name := range noun.Boxes() {
			to.texts = append(to.texts, strings.TrimSpace(name.NeedString("a name to assign")))
		}
		to.single = noun.IsAtom()
	} else {
		var text string
		text, to.gerund = strings.CutPrefix(noun.NeedString("the names to assign"), "`")
		for _, word := range words.Source(text) {
			to.texts = append(to.texts, word.In(text))
		}
		to.single = len(to.texts) == 1 && !to.gerund
	}
	for _, text := range to.texts {
		name, slot := ParseName(text, p.t.language.Dialect), -1
		if scope := p.t.state.scope; scope != nil && name != nil && name.mayHaveSlot() {
			slot = scope.layout.find(name.Simple)
		}
		to.names, to.slots = append(to.names, name), append(to.slots, int32(slot))
	}
	return to
}

// targetAt is readTarget for an item on the stack. A definition reads each of its literal targets only once.
func (p Parser) targetAt(s *Sentence, item stackItem) *target {
	noun := item.value.(*array.Array)
	if s.derived == nil || s.Tokens[item.first].Value != item.value {
		return p.readTarget(noun)
	}
	kept := &s.derived[item.first]
	known := kept.Load()
	if known == nil || known.target == nil {
		known = &derivation{target: p.readTarget(noun)}
		kept.Store(known)
	}
	return known.target
}

// name returns one of the names. An ill-formed one is an error only when its turn comes.
func (to *target) name(t *Thread, i int) *Name {
	if to.names[i] == nil {
		return NamesOf(t).NeedName(to.texts[i])
	}
	return to.names[i]
}

// assignTo divides a value among the names of a target.
func (p Parser) assignTo(to *target, value Value, private bool) {
	t := p.t
	if to.single {
		NamesOf(t).Assign(to.name(t, 0), value, private)
		return
	}
	values, ok := value.(*array.Array)
	switch count := len(to.names); {
	case !ok:
		panic(fault.Domain.With("a %s cannot be shared out among names", value.Class()))
	case count == 0 && values.Tally() != 0:
		panic(fault.IllFormedName.With("there is no name to assign"))
	case !values.IsAtom() && values.Tally() != count:
		panic(fault.Length.With("%d names cannot take %d values", count, values.Tally()))
	case to.gerund && (values.Type() != array.Boxed || values.Rank() > 1):
		panic(fault.Domain.With("names after a backquote take a gerund"))
	}
	for i := range to.names {
		item, name := openedItem(values, i), to.name(t, i)
		value = item
		if to.gerund {
			value = t.language.FromAtomic(t, item)
		}
		NamesOf(t).assignAt(to.slots[i], name, NamesOf(t).stored(value, name, private), private)
	}
}

func openedItem(values *array.Array, i int) *array.Array {
	if values.Type() == array.Boxed && values.Rank() <= 1 {
		return values.Boxes()[min(i, values.Len()-1)]
	}
	item := values.Item(i)
	if item.Type() == array.Boxed && !item.IsEmpty() {
		return array.Assemble(item.Shape(), item.Boxes(), nil)
	}
	return item
}
