// Package inverse finds the verb that undoes another, for u^:_1 and &..
//
// It works on forms. A primitive's inverse is in its row of the vocabulary, as
// is that of the primitive with a noun bonded to it; table.go has the cases
// that depend on the noun, or that are no primitive. A composition is undone
// part by part, in reverse order. Each inverse is built from J text, so it
// displays and steps like any other verb. The few that J itself can write only
// as u^:_1 are in builtin.go.
package inverse

import (
	"slices"
	"sync/atomic"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/represent"
)

// Of returns the inverse of a monad, or raises a domain error.
func Of(t *core.Thread, u *core.Verb) *core.Verb { return finder{t: t}.invert(u) }

// OfDyad returns what undoes x&u: a verb, and the left argument that it takes, if any.
func OfDyad(t *core.Thread, x *array.Array, u *core.Verb) (*core.Verb, *array.Array) {
	f := finder{t: t}
	undo := f.invertBond(x, f.resolve(u), core.Left)
	if m, v := leftBond(undo); m != nil {
		return v, m
	}
	return undo, nil
}

// Cache keeps an inverse for as long as no name can change it. Its zero value is ready to use.
type Cache struct{ last atomic.Pointer[pair] }

type pair struct{ verb, inverse *core.Verb }

// Of is the function Of.
func (c *Cache) Of(t *core.Thread, u *core.Verb) *core.Verb {
	u = finder{t: t}.resolve(u)
	if last := c.last.Load(); last != nil && last.verb == u {
		return last.inverse
	}
	undo := Of(t, u)
	if !u.HasNames() {
		c.last.Store(&pair{u, undo})
	}
	return undo
}

// finder is a search for an inverse, so many operands down.
type finder struct {
	t     *core.Thread
	depth int
}

func (f finder) deeper() finder {
	f.t.Poll()
	if f.depth > core.MaxFormDepth {
		panic(fault.Stack.With("the names refer to each other"))
	}
	return finder{f.t, f.depth + 1}
}

func (f finder) resolve(operand core.Value) *core.Verb {
	return core.NeedVerb(core.NamesOf(f.t).Resolve(operand), "what is inverted")
}

// train joins three verbs, or a noun and two verbs, in a fork.
func (f finder) train(parts ...core.Value) *core.Verb {
	return core.ParserOf(f.t).Language().Train(f.t, parts...).(*core.Verb)
}

// phrase is PhraseVerb, except that text which is one primitive is only looked up.
func (f finder) phrase(text string, u, v core.Value) *core.Verb {
	if verb, ok := core.ParserOf(f.t).Language().Primitives[text].(*core.Verb); ok {
		return verb
	}
	return f.t.PhraseVerb(text, u, v)
}

func (f finder) invert(operand core.Value) *core.Verb {
	u := f.resolve(operand)
	undo := builtin(f.t, u)
	switch {
	case undo != nil:
	case u.Primitive != nil && u.Primitive.Inverse != "":
		undo = f.phrase(u.Primitive.Inverse, nil, nil)
	case u.IsTrain() && len(u.Operands) == 3:
		undo = f.invertTines(u, nil)
	case u.Operator != nil && u.Operator.Primitive != nil:
		undo = f.deeper().invertDerived(u)
	}
	if undo == nil {
		panic(f.none(u))
	}
	return undo
}

func (f finder) none(u *core.Verb) *fault.Error {
	return fault.Domain.With("%s has no inverse", represent.Line(u, false, 60))
}

func (f finder) invertDerived(u *core.Verb) *core.Verb {
	left, right := u.Operands[0], u.Operands[len(u.Operands)-1]
	m, _ := left.(*array.Array)
	n, _ := right.(*array.Array)
	switch spelling := u.Operator.Primitive.Spelling; {
	case spelling == "&" && m != nil:
		return f.invertBond(m, f.resolve(right), core.Left)
	case spelling == "&" && n != nil:
		return f.invertBond(n, f.resolve(left), core.Right)
	case m != nil:
	case (spelling == "@" || spelling == "&") && n == nil:
		return f.phrase("u@v", f.invert(right), f.invert(left))
	case spelling == "@:" || spelling == "&:":
		return f.phrase("u@:v", f.invert(right), f.invert(left))
	case spelling == "&." || spelling == `"`:
		return f.t.Derive(u.Operator, f.invert(left), right).(*core.Verb)
	case spelling == ":.":
		return f.phrase("v :. u", left, right)
	case spelling == "!.":
		return f.invert(left)
	case spelling == "^:" && n != nil && n.Type().IsNumeric():
		return f.invertPower(left, n)
	}
	if text := derivedInverses[f.idiom(u)]; text != "" {
		return f.phrase(text, nil, nil)
	}
	return nil
}

func (f finder) invertPower(u core.Value, n *array.Array) *core.Verb {
	if !n.IsAtom() {
		panic(fault.Rank.With("only a single power can be inverted, not one of shape %s", array.ShapeText(n.Shape())))
	}
	if n.NeedFloats("a power")[0] < 0 {
		return f.phrase("u^:(-n)", u, n)
	}
	return f.phrase("u^:n", f.invert(u), n)
}

// MayBeImpure reports whether the inverse of a pure verb could be impure, as ". is, which undoes ":.
func MayBeImpure(u *core.Verb) bool {
	budget := 64
	var mentionsFormat func(value core.Value) bool
	mentionsFormat = func(value core.Value) bool {
		form := core.FormOf(value)
		budget--
		if form == nil || budget < 0 {
			return budget < 0
		}
		return form.Is(`":`) || slices.ContainsFunc(form.Operands, mentionsFormat)
	}
	return mentionsFormat(u)
}
