package represent

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// FromAtomic returns the value that an unboxed atomic representation stands for.
func FromAtomic(t *core.Thread, representation *array.Array) core.Value {
	return rebuild(t, representation, 0)
}

// Gerund returns the verbs of a gerund, and false if the noun is not one.
func Gerund(t *core.Thread, noun *array.Array) ([]*core.Verb, bool) {
	if noun.Type() != array.Boxed || !noun.IsEmpty() && !beginsWithWord(noun.Boxes()[0]) {
		return nil, false
	}
	array.Reserve(noun.Len(), 8)
	verbs := make([]*core.Verb, noun.Len())
	for i, representation := range noun.Boxes() {
		var value core.Value
		failure := t.Try(func() { value = FromAtomic(t, representation) })
		verb, ok := value.(*core.Verb)
		if failure != nil || !ok {
			return nil, false
		}
		verbs[i] = verb
	}
	return verbs, true
}

// beginsWithWord is a cheap test that tells most boxed indices from atomic representations.
func beginsWithWord(a *array.Array) bool {
	for a.Type() == array.Boxed && !a.IsEmpty() {
		a = a.Boxes()[0]
	}
	return a.Type() == array.Char && !a.IsEmpty()
}

func rebuild(t *core.Thread, representation *array.Array, depth int) core.Value {
	array.CheckNesting(depth)
	t.Poll()
	switch {
	case representation.Rank() > 1:
		panic(fault.Rank.With("an atomic representation must be a list, not of shape %s",
			array.ShapeText(representation.Shape())))
	case representation.IsEmpty():
		panic(fault.Length.With("an atomic representation cannot be empty"))
	case representation.Type() == array.Char:
		return wordValue(t, representation.Text())
	case representation.Type() != array.Boxed:
		panic(fault.Domain.With("an atomic representation cannot hold %s data", representation.Type()))
	case representation.Len() > 2:
		panic(fault.Length.With("an atomic representation has 2 boxes, not %d", representation.Len()))
	}
	pair := representation.Boxes()
	tag, rest := tagOf(pair[0]), array.EmptyList
	if len(pair) == 2 {
		rest = pair[1]
	} else if tag != "" {
		panic(fault.Domain.With("nothing follows the %s of an atomic representation", tag))
	}
	if tag == nounTag {
		return rest
	}
	parts := rebuildEach(t, rest, depth+1)
	if tag != "" {
		return rebuildTrain(t, tag, parts)
	}
	return applyHead(t, rebuild(t, pair[0], depth+1), parts)
}

// tagOf returns the tag that a head spells, or nothing.
func tagOf(head *array.Array) string {
	if head.Type() == array.Char && head.Len() == 1 && head.Rank() <= 1 {
		switch tag := head.Text(); tag {
		case nounTag, hookTag, forkTag, modifierTrainTag:
			return tag
		}
	}
	return ""
}

func rebuildEach(t *core.Thread, list *array.Array, depth int) []core.Value {
	switch {
	case list.IsEmpty():
		return nil
	case list.Type() != array.Boxed:
		panic(fault.Domain.With("the operands in an atomic representation must be boxed"))
	case list.Rank() > 1:
		panic(fault.Rank.With("the operands in an atomic representation must be a list"))
	case list.Len() > 3:
		panic(fault.Length.With("an atomic representation cannot have %d operands", list.Len()))
	}
	parts := make([]core.Value, list.Len())
	for i, part := range list.Boxes() {
		parts[i] = rebuild(t, part, depth)
	}
	return parts
}

func rebuildTrain(t *core.Thread, tag string, parts []core.Value) core.Value {
	if n := len(parts); n < 2 || tag == hookTag && n != 2 || tag == forkTag && n != 3 {
		panic(fault.Length.With("a train of kind %s cannot have %d parts", tag, n))
	}
	// A modifier beside its operands is applied, as it would be in a sentence.
	if modifier, ok := parts[1].(*core.Modifier); ok && modifier.Conjunction == (len(parts) == 3) {
		if operands := append(parts[:1:1], parts[2:]...); !slices.ContainsFunc(operands, isModifier) {
			return applyHead(t, modifier, operands)
		}
	}
	return core.ParserOf(t).Language().Train(t, parts...)
}

func isModifier(value core.Value) bool {
	_, ok := value.(*core.Modifier)
	return ok
}

func applyHead(t *core.Thread, head core.Value, operands []core.Value) core.Value {
	if len(operands) == 0 {
		return head
	}
	modifier, ok := head.(*core.Modifier)
	if !ok || len(operands) > 2 || modifier.Conjunction != (len(operands) == 2) {
		panic(fault.Length.With("this %s cannot take %d operands", head.Class(), len(operands)))
	}
	if slices.ContainsFunc(operands, isModifier) {
		panic(fault.Domain.With("an operand must be a noun or a verb"))
	}
	operands = append(operands, nil)
	return t.Derive(modifier, operands[0], operands[1])
}

// wordValue returns the primitive that a word spells, or what it gives as a name.
func wordValue(t *core.Thread, word string) core.Value {
	if primitive := core.ParserOf(t).Language().Primitives[word]; primitive != nil {
		return primitive
	}
	names := core.NamesOf(t)
	switch first, last := word[0]|0x20, word[len(word)-1]; {
	case 'a' <= first && first <= 'z' && last != '.' && last != ':':
		return names.Evoke(names.NeedName(word))
	case word == "(" || word == ")" || word == "=." || word == "=:":
		panic(fault.Domain.With("%s is punctuation, and has no value", word))
	}
	panic(fault.Spelling.With("%.40q is not a word of J", word))
}
