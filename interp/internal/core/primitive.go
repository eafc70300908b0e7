package core

import (
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/dialect"
)

// Primitive is one row of the vocabulary. It sets Verb, Adverb, Conjunction or Noun.
type Primitive struct {
	Spelling string
	// Monad and Dyad are the English names of the two cases. A noun or modifier has only Monad.
	Monad, Dyad string
	// Help is one sentence.
	Help string

	Verb        *Verb
	Adverb      DeriveFunc
	Conjunction DeriveFunc
	Noun        *array.Array
	// KeepsNouns is set for a modifier whose noun operands are arguments or results of a verb, and so may be sparse.
	KeepsNouns bool
	// Anchors is the private name that u. or v. stands for.
	Anchors NameID

	// The rest is J text, read by Parser.Phrase when needed.

	// Inverse undoes the monad, such as -: for +:.
	Inverse string
	// LeftInverse undoes m&verb, and RightInverse undoes verb&n.
	LeftInverse, RightInverse string
	// Identity is the verb that gives verb/ y when y has no items.
	Identity string
}

// Value returns the noun, verb or modifier that the row defines.
func (p *Primitive) Value() Value {
	switch {
	case p.Verb != nil:
		verb := *p.Verb
		verb.Form = Form{Primitive: p}
		return &verb
	case p.Adverb != nil:
		return &Modifier{Form: Form{Primitive: p}, Derive: p.Adverb}
	case p.Conjunction != nil:
		return &Modifier{Form: Form{Primitive: p}, Conjunction: true, Derive: p.Conjunction}
	}
	return p.Noun
}

// Language is all that the evaluator needs from the packages that import it.
type Language struct {
	Dialect    *dialect.Dialect
	Primitives map[string]Value
	Sparse     SparseRules

	// Train joins two or three parts, for rows 5 and 6.
	Train func(t *Thread, parts ...Value) Value
	// Direct returns the value of a direct definition, given with its braces.
	Direct func(t *Thread, text string, origin Origin) Value
	// FromAtomic returns the value that an atomic representation stands for, given unboxed.
	FromAtomic func(t *Thread, representation *array.Array) Value
	// Library returns a standard name of a locale, or nil. Names assigned there come first.
	Library func(locale, name NameID) Value
	// LibraryNames lists the standard names of a locale.
	LibraryNames func(locale NameID) []string
}

// PrimitiveVerb returns the primitive verb with this spelling.
func (t *Thread) PrimitiveVerb(spelling string) *Verb {
	return t.primitive(spelling, grammar.V).(*Verb)
}

// PrimitiveModifier returns the primitive adverb or conjunction with this spelling.
func (t *Thread) PrimitiveModifier(spelling string) *Modifier {
	return t.primitive(spelling, grammar.A|grammar.C).(*Modifier)
}

func (t *Thread) primitive(spelling string, classes grammar.Set) Value {
	value := t.language.Primitives[spelling]
	if value == nil || !classes.Has(value.Class()) {
		panic(fault.Nonce.With("the primitive %s", spelling))
	}
	return value
}

// IsStandard reports whether it is a name of the standard library, and not a word of J.
func (p *Primitive) IsStandard() bool { return p.Monad == p.Spelling }
