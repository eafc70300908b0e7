package core

import (
	"math"
	"slices"
	"sync/atomic"
	"weak"

	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// derivation is a value that a sentence has built, with all that it was built from, or the names that a literal spells.
type derivation struct {
	parts [3]Value
	// names are those that were looked up on the way, as a gerund's are.
	names []lookedUp
	// locale, if set, is the one that was current, and that a definition is named after.
	locale NameID
	// value is nil if it may depend on anything else.
	value    Value
	target   *target
	variants *variants
	// weak stands in for all the rest if the value holds a large noun, which must not outlive its name.
	weak weak.Pointer[derivation]
}

type lookedUp struct {
	name  *Name
	value Value
}

// building follows a derivation, to learn what it depends on.
type building struct {
	names  []lookedUp
	locale NameID
	// unrepeatable is set if the same parts and names may give another value, or must give a new one.
	unrepeatable bool
}

// maxKeptAtoms bounds the nouns that a sentence holds on to, other than its own literals.
const maxKeptAtoms = 16

// retryEvery is a number of sentences that a loop is unlikely to keep in step with.
const retryEvery = 61

// derivedOnce saves a definition from building +/ or (f each) anew on every pass. It keeps the first value built at each place.
func (p Parser) derivedOnce(rule grammar.Rule, s *Sentence, operands []stackItem) (result Value) {
	t := p.t
	if s.derived == nil || t.observation != nil && !(t.observation.isGlancedAt && onlyBuilds(rule, operands)) {
		return p.build(rule, s, operands)
	}
	if t.observation != nil {
		t.Unobserved(func() { result = p.derivedOnce(rule, s, operands) })
		return result
	}
	kept := &s.derived[operands[len(operands)-2].first]
	known := kept.Load()
	if known != nil && known.weak != (weak.Pointer[derivation]{}) {
		known = known.weak.Value()
		// The first update of a name gives it another array, so the first noun may well not be the one that stays.
		if known != nil && !known.hasParts(operands) && t.clock%retryEvery == 0 {
			known = nil
		}
	}
	if known != nil && known.variants != nil && !known.hasParts(operands) {
		if kept = known.variantFor(operands); kept == nil {
			return p.build(rule, s, operands)
		}
		if known = kept.Load(); known == nil {
			return p.deriveVariant(rule, s, operands, kept)
		}
	}
	switch {
	case known != nil && known.value != nil && known.hasParts(operands) && known.hasNames(t):
		return known.value
	case known != nil || t.isMirror && slices.ContainsFunc(operands, stackItem.isNoun): // a mirror's nouns may yet change
		return p.build(rule, s, operands)
	}
	result, made := p.traced(rule, s, operands)
	switch {
	case made.value == nil:
	case !slices.ContainsFunc(made.parts[:], s.holdsLargeNoun):
		t.shareLoans()
		if slices.ContainsFunc(operands, s.isVaryingNumber) {
			made.variants = new(variants)
		}
	case rule != grammar.ApplyAdverb && t.onlyRefers(result) && hasOperand(result, made.parts[0]):
		t.settle()
		made = &derivation{weak: weak.Make(made)}
	default:
		made = new(derivation)
	}
	kept.Store(made)
	return result
}

// onlyBuilds reports whether a rule makes a train or applies one of J's own modifiers.
func onlyBuilds(rule grammar.Rule, operands []stackItem) bool {
	return rule != grammar.ApplyAdverb && rule != grammar.ApplyConjunction || FormOf(operands[len(operands)-2].value).IsWordOfJ()
}

// traced is build that also returns a derivation, which is empty if it cannot be repeated.
func (p Parser) traced(rule grammar.Rule, s *Sentence, operands []stackItem) (Value, *derivation) {
	t := p.t
	outer, b := t.building, new(building)
	t.building = b
	result := p.build(rule, s, operands)
	t.building = outer
	made := new(derivation)
	if !b.unrepeatable {
		made.names, made.locale, made.value = b.names, b.locale, result
		for i := range operands {
			made.parts[i] = operands[i].value
		}
	}
	return result, made
}

// variants are derivations that differ in one small number, as i} and n&+ do from pass to pass. Each place keeps its first.
type variants [256]atomic.Pointer[derivation]

func (s *Sentence) isVaryingNumber(item stackItem) bool {
	_, isSmall := smallNumber(item.value)
	return isSmall && (item.first != item.last || s.Tokens[item.first].Value == nil)
}

func smallNumber(value Value) (low uint8, isSmall bool) {
	noun, isNoun := value.(*array.Array)
	if !isNoun {
		return 0, false
	}
	n, isWhole := noun.SmallInt()
	return uint8(n), isWhole && math.MinInt8 <= n && n <= math.MaxUint8
}

// variantFor returns the place for operands that differ from the parts only in a small number, and otherwise nil.
func (d *derivation) variantFor(operands []stackItem) (place *atomic.Pointer[derivation]) {
	for i := range operands {
		if operands[i].value == d.parts[i] {
			continue
		}
		low, isSmall := smallNumber(operands[i].value)
		if !isSmall || place != nil {
			return nil
		}
		place = &d.variants[low]
	}
	return place
}

// deriveVariant need share no loan: an atom is never owned, and the other parts have been kept already.
func (p Parser) deriveVariant(rule grammar.Rule, s *Sentence, operands []stackItem, place *atomic.Pointer[derivation]) Value {
	result, made := p.traced(rule, s, operands)
	p.t.settle()
	place.Store(made)
	return result
}

func (d *derivation) hasParts(operands []stackItem) bool {
	for i := range operands {
		switch given := operands[i].value.(type) {
		case *Verb:
			if known, _ := d.parts[i].(*Verb); known != given {
				return false
			}
		case *Modifier:
			if known, _ := d.parts[i].(*Modifier); known != given {
				return false
			}
		case *array.Array:
			if known, _ := d.parts[i].(*array.Array); known != given && (known == nil || !areSameIndices(known, given)) {
				return false
			}
		}
	}
	return len(operands) == len(d.parts) || d.parts[len(operands)] == nil
}

// areSameIndices reports whether two nouns are the same whole numbers or characters, boxed or not, as (<0 1) is on every pass.
func areSameIndices(a, b *array.Array) bool {
	if a.Type() == array.Boxed && b.Type() == array.Boxed && a.IsAtom() && b.IsAtom() {
		a, b = a.Boxes()[0], b.Boxes()[0]
	}
	return a.Type() == b.Type() && (a.Type() <= array.Int || a.Type() == array.Char) && array.Match(a, b, 0)
}

func (d *derivation) hasNames(t *Thread) bool {
	for _, known := range d.names {
		if NamesOf(t).Lookup(known.name) != known.value {
			return false
		}
	}
	return d.locale == 0 || d.locale == t.state.Locale
}

// holdsLargeNoun passes over the sentence's own literals.
func (s *Sentence) holdsLargeNoun(value Value) bool {
	if noun, isNoun := value.(*array.Array); isNoun {
		return noun.Len() > maxKeptAtoms && !slices.ContainsFunc(s.Tokens, func(token Token) bool { return token.Value == value })
	}
	form := FormOf(value)
	return form != nil && !form.IsDefinition() && (form.depth > maxSearchedDepth || slices.ContainsFunc(form.Operands, s.holdsLargeNoun))
}

// maxSearchedDepth bounds a walk through a form, whose parts may be shared.
const maxSearchedDepth = 8

// onlyRefers reports whether a verb has learnt nothing from its nouns, so that it stays true if they are updated in place.
func (t *Thread) onlyRefers(value Value) bool {
	verb, isVerb := value.(*Verb)
	if !isVerb {
		return value.Class() == grammar.Noun
	}
	plain := verb.IsTrain() || verb.DerivedBy("~") || verb.DerivedBy("@") || verb.DerivedBy("@:") ||
		verb.DerivedBy("&") && !t.Dialect().BondsRepeat
	return verb.Operands == nil || plain && verb.depth <= maxSearchedDepth &&
		!slices.ContainsFunc(verb.Operands, func(operand Value) bool { return !t.onlyRefers(operand) })
}

func (b *building) noteName(name *Name, value Value) {
	if _, isNoun := value.(*array.Array); isNoun || name.IsLocative() {
		b.unrepeatable = true
	}
	b.names = append(b.names, lookedUp{name, value})
}

// noteModifier knows that a definition may do anything, that : may read input, that f. follows
// names into other locales, and that each verb made by M. has a memory of its own.
func (b *building) noteModifier(m *Modifier, u, v Value) {
	if m.Primitive == nil && !m.IsTrain() || m.Is(":") && !definesPlainly(u, v) || m.Is("f.") || m.Is("M.") {
		b.unrepeatable = true
	}
}

// definesPlainly reports whether u : v joins two verbs, or makes a verb or a modifier of a string.
func definesPlainly(u, v Value) bool {
	const adverb, dyad = 1, 4
	kind, isSmall := smallNumber(u)
	text, isNoun := v.(*array.Array)
	return u.Class() == grammar.Verb || isSmall && adverb <= kind && kind <= dyad && isNoun && text.Type() == array.Char
}

// hasOperand tells a verb that was built on a part from one that the part only chose, as by @. or ^:.
func hasOperand(value, part Value) bool {
	form := FormOf(value)
	return form != nil && slices.Contains(form.Operands, part)
}

func (s stackItem) isNoun() bool { return s.class == grammar.Noun }
