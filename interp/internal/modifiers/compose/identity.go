package compose

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/modifiers/inverse"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Identity returns the verb that gives u/ y when y has no items, or nil if u has none.
func Identity(t *core.Thread, u *core.Verb) (identity *core.Verb) {
	t.Unobserved(func() { identity = identityOf(t, u, 0) })
	return identity
}

func identityOf(t *core.Thread, operand core.Value, depth int) *core.Verb {
	if depth > core.MaxFormDepth {
		panic(fault.Stack.With("the names refer to each other"))
	}
	u, ok := core.NamesOf(t).Resolve(operand).(*core.Verb)
	switch {
	case !ok:
		return nil
	case u.Primitive != nil && u.Primitive.Identity != "":
		return t.PhraseVerb(u.Primitive.Identity, nil, nil)
	case u.Operator == nil || u.Operator.Primitive == nil:
		return nil
	}
	of := func(position int) *core.Verb { return identityOf(t, u.Operands[position], depth+1) }
	switch u.Operator.Primitive.Spelling {
	case ":.", "M.", "m.":
		return of(0)
	case ":":
		return of(1)
	case "~", "!.":
		if u.Ranks.Left == 0 && u.Ranks.Right == 0 {
			return of(0)
		}
	case "/":
		if inner := of(0); inner != nil {
			return t.PhraseVerb("u@#", inner, nil)
		}
	case "&", "&.":
		if v, isVerb := u.Operands[1].(*core.Verb); isVerb {
			return composedIdentity(t, of(0), v, u.DerivedBy("&."))
		}
	case ".":
		if isMatrixProduct(t, u) {
			return t.PhraseVerb("=@/:@{.", nil, nil)
		}
	case "b.":
		return bitwiseIdentity(t, u.Operands[0])
	}
	return nil
}

// repeating returns the identity function for an atom.
func repeating(t *core.Thread, element *array.Array) *core.Verb {
	return t.PhraseVerb("m $~ }.@$", element, nil)
}

// composedIdentity is that of u&.v, which undoes v on u's element, or of u&v, if v leaves the element as it is.
func composedIdentity(t *core.Thread, ofU, v *core.Verb, under bool) *core.Verb {
	if ofU == nil {
		return nil
	}
	element := t.Monad(ofU, array.EmptyList)
	if under {
		return repeating(t, t.Monad(inverse.Of(t, v), element))
	}
	if element.IsAtom() && array.Match(t.Monad(v, element), element, 0) {
		return ofU
	}
	return nil
}

// isMatrixProduct reports whether a dot product is that of numbers or of bits.
func isMatrixProduct(t *core.Thread, u *core.Verb) bool {
	names := core.NamesOf(t)
	sum, product := core.FormOf(names.Resolve(u.Operands[0])), core.FormOf(names.Resolve(u.Operands[1]))
	if sum == nil || product == nil || !sum.DerivedBy("/") {
		return false
	}
	plus := core.FormOf(names.Resolve(sum.Operands[0]))
	return plus != nil && (plus.Is("+") && product.Is("*") || (plus.Is("+.") || plus.Is("~:")) && product.Is("*."))
}

func bitwiseIdentity(t *core.Thread, operand core.Value) *core.Verb {
	m, ok := operand.(*array.Array)
	if !ok || !m.IsAtom() {
		return nil
	}
	switch m.NeedInt("the operand") {
	case 2, 4, 5, 6, 7, 18, 20, 21, 22, 23:
		return repeating(t, array.False)
	case 1, 9, 11, 13, 17, 27, 29:
		return repeating(t, array.True)
	case 25:
		return repeating(t, array.OfInt(-1))
	}
	return nil
}
