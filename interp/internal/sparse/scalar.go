package sparse

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// isAtomic leaves out u~, so that the rules for u itself decide what is stored.
func isAtomic(verb *core.Verb) bool { return verb.Atomic && verb.Pure && !verb.DerivedBy("~") }

// isScalarMonad reports whether the monad gives an atom for each atom, and does nothing else.
func isScalarMonad(verb *core.Verb) bool {
	return isAtomic(verb) || isOneOf(verb, "-.", "-:")
}

// isScalarDyad reports whether the dyad gives an atom for each pair of atoms, and does nothing else.
func isScalarDyad(verb *core.Verb) bool {
	if verb.DerivedBy("!.") && !verb.Atomic {
		verb = verb.Operands[0].(*core.Verb)
	}
	// These are not Atomic as a whole, because of their monads.
	return isAtomic(verb) || isOneOf(verb, "<", ">", "=", "~:", "+.", "*.")
}

func scalarMonad(c call) *array.Array {
	f := func(y *array.Array) *array.Array { return apply(c.t, c.verb, nil, y) }
	e := mapped(c.y.Entries(), f)
	if c.verb.Is("-.") {
		return settled(c.verb, e)
	}
	return storable(e)
}

func mapped(e array.Entries, f func(*array.Array) *array.Array) array.Entries {
	e.Element, e.Values = f(e.Element), f(e.Values)
	return e
}

// storable returns the array that a verb has computed, or nil if that cannot be sparse.
func storable(e array.Entries) *array.Array {
	if e.Values.IsEmpty() { // their type says nothing
		e.Values = e.Values.As(e.Element.Type())
	}
	if !array.JoinedType(e.Element, e.Values).CanBeSparse() {
		return nil
	}
	return e.Array()
}

// settled completes the result of a dyad. J's primitives store no boolean that they need not.
func settled(verb *core.Verb, e array.Entries) *array.Array {
	if (verb.Primitive != nil || verb.DerivedBy("!.")) && array.JoinedType(e.Element, e.Values) == array.Bool {
		e = e.Purged(0)
	}
	return storable(e)
}

func scalarDyad(c call) *array.Array {
	x, y := c.x, c.y
	if x.Type().IsExact() || y.Type().IsExact() {
		panic(fault.Domain.With("a sparse array cannot be combined with exact numbers"))
	}
	switch {
	case x.IsAtom():
		return settled(c.verb, mapped(y.Entries(), func(y *array.Array) *array.Array { return apply(c.t, c.verb, x, y) }))
	case y.IsAtom():
		return settled(c.verb, mapped(x.Entries(), func(x *array.Array) *array.Array { return apply(c.t, c.verb, x, y) }))
	case !x.AtomType().CanBeSparse() || !y.AtomType().CanBeSparse():
		return apply(c.t, c.verb, x.Dense(), y.Dense())
	case c.left == x.Rank() && c.axis() > 0 && c.left == c.right, c.right == y.Rank() && c.left < x.Rank() && c.left == c.right:
		return c.withEachCell()
	case c.left < x.Rank() && c.left > 0 && x.Rank()-c.left < c.axis(), c.axis() > 0 && c.right > 0 && c.axis() < x.Rank()-c.left:
		return nil
	case c.hasFrame() && (c.axis() == 0 && c.right > 0 || c.left == x.Rank() && c.left > 0):
		return nil
	}
	core.Agree(x.Shape(), y.Shape())
	if x.Rank() < y.Rank() {
		return c.paired(y, x, func(long, short *array.Array) *array.Array { return apply(c.t, c.verb, short, long) })
	}
	return c.paired(x, y, func(long, short *array.Array) *array.Array { return apply(c.t, c.verb, long, short) })
}

// withEachCell pairs one argument with each cell of the other, by bringing the axes of the cells to the front.
func (c call) withEachCell() *array.Array {
	framed := &c.x
	if c.axis() > 0 {
		framed = &c.y
	}
	if !(*framed).IsSparse() {
		*framed = Convert(c.t, *framed)
	}
	frame, cell := (*framed).Rank()-c.right, c.right
	*framed = c.t.Compute("|:", array.OfInts(array.Axes(frame)), *framed)
	return c.t.Compute("|:", array.OfInts(array.Axes(cell)), apply(c.t, c.verb, c.x, c.y))
}
