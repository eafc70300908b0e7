// Package explicit is J's explicit definitions: the conjunction : and {{ }}.
//
// A definition's text is compiled once, when it is made, into a body for each
// valence: a tree of control structures whose leaves are core sentences.
// Applying it enters a scope of private names and walks the tree.
//
// A modifier whose text mentions x or y is deferred: given its operands it
// makes a verb, and the text runs when that verb is applied. Any other
// modifier runs its text on receiving its operands, and may return any part of speech.
package explicit

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/modifiers/compose"
	"github.com/jstep/jstep/interp/internal/modifiers/tacit"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/dialect"
)

// The left operands of :.
const (
	noun        = 0
	adverb      = 1
	conjunction = 2
	verb        = 3
	dyad        = 4
	inferred    = 9
	translated  = 13
)

// Define is the conjunction :.
func Define(t *core.Thread, u, v core.Value) core.Value {
	if monad, ok := u.(*core.Verb); ok {
		return compose.Valences(t, monad, core.NeedVerb(v, "the dyadic case"))
	}
	m, n := u.(*array.Array), core.NeedNoun(v, "the text of a definition")
	if !m.Type().IsNumeric() || m.IsEmpty() {
		if !t.Dialect().TextDefinitions {
			panic(fault.Domain.With("text on the left of : %s", dialect.Needs1994))
		}
		return define1994(t, m, n)
	}
	kind := m.NeedInt("the left operand of :")
	if kind == noun && !readsInput(n) {
		return n
	}
	lines, origin := textOf(t, n)
	switch kind {
	case noun:
		return array.OfString(strings.Join(append(slices.Clip(lines), ""), "\n"))
	case adverb, conjunction, verb, dyad:
		return define(t, kind, lines, origin)
	case inferred:
		return defineDirect(t, inferKind(lines), lines, origin)
	case translated:
		return translate(t, lines, origin)
	}
	panic(fault.Domain.With("the left operand of : must be 0, 1, 2, 3, 4, 9 or 13, not %d", kind))
}

func translate(t *core.Thread, lines []string, origin core.Origin) core.Value {
	if value := tacit.Translate(t, lines); value != nil {
		return value
	}
	if mentionsIn(lines).x {
		return define(t, dyad, lines, origin)
	}
	return define(t, verb, lines, origin)
}

// definition is a compiled text. A body is nil if its valence is missing.
type definition struct {
	monad, dyad *body
}

func define(t *core.Thread, kind int, lines []string, origin core.Origin) core.Value {
	listing := core.ParserOf(t).NewDefinition(lines, origin)
	mentions := mentionsIn(lines)
	deferred := kind <= conjunction && (mentions.x || mentions.y)
	var d definition
	divider := dividerOf(lines)
	if divider >= 0 {
		lines = slices.Concat(lines[:divider], []string{":"}, lines[divider+1:]) // displays show it without its spaces
	}
	switch {
	case kind <= conjunction && !deferred && 0 < divider && divider < len(lines)-1:
		panic(t.Dialect().MissingValence.With("a modifier that uses neither x nor y must have one body"))
	case divider >= 0 && kind == dyad, divider == 0 && kind == conjunction && !deferred:
		d.dyad, lines = compile(t, listing, divider+1, len(lines)), lines[divider+1:]
	case divider >= 0:
		d.monad, d.dyad = compile(t, listing, 0, divider), compile(t, listing, divider+1, len(lines))
	case kind == dyad:
		d.dyad = compile(t, listing, 0, len(lines))
	case deferred && mentions.x:
		d.dyad, lines = compile(t, listing, 0, len(lines)), append([]string{":"}, lines...)
	default:
		d.monad = compile(t, listing, 0, len(lines))
	}
	form := core.DerivedForm(t.PrimitiveModifier(":"), array.OfInt(kind), textTable(lines))
	switch {
	case kind >= verb:
		made := d.verb(operands{})
		made.Form = form
		return made
	case deferred:
		return &core.Modifier{Form: form, Conjunction: kind == conjunction, Derive: d.deriveVerb}
	}
	return &core.Modifier{Form: form, Conjunction: kind == conjunction, Derive: d.runModifier}
}
