package structure

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// withFill returns y and the atom to pad it with, in one type.
func withFill(y, fill *array.Array) (_, _ *array.Array) {
	if fill == nil {
		return y, array.FillOf(y.Type())
	}
	typ := array.JoinedType(y, fill)
	return y.As(typ), fill.As(typ)
}

// needFill returns the operand of !. as a fill.
func needFill(n *array.Array) *array.Array {
	if !n.IsAtom() {
		panic(fault.Rank.With(fillNotAtom, array.ShapeText(n.Shape())))
	}
	return n
}

// needOptionalFill is needFill for $ and |., which also take an empty list.
func needOptionalFill(n *array.Array) *array.Array {
	switch {
	case n.Rank() != 1:
		return needFill(n)
	case !n.IsEmpty():
		panic(fault.Length.With(fillNotAtom, array.ShapeText(n.Shape())))
	}
	return n
}

// lenientFill takes an empty fill to mean the type's own.
func lenientFill(y, n *array.Array) *array.Array {
	if n.IsEmpty() {
		return array.FillOf(y.Type())
	}
	return n
}

const fillNotAtom = "a fill must be an atom, not of shape %s"

// refitted returns a verb like u with no form, and none of the paths that assume the usual fill.
func refitted(u *core.Verb) *core.Verb {
	return &core.Verb{Ranks: u.Ranks, Monad: u.Monad, Dyad: u.Dyad, Pure: true}
}

// FitShape is the fit of $.
func FitShape(_ *core.Thread, u *core.Verb, n *array.Array) *core.Verb {
	verb, fill := refitted(u), needOptionalFill(n)
	verb.Dyad = func(_ *core.Thread, x, y *array.Array) *array.Array { return reshape(x, y, fill, exactly) }
	return verb
}

// FitRounding is u!.v for a verb v. It makes $ or $!.f round the length that _ stands for, by <. or >..
func FitRounding(u, v *core.Verb) *core.Verb {
	shape, fill := &u.Form, (*array.Array)(nil)
	if u.DerivedBy("!.") {
		if n, ok := u.Operands[1].(*array.Array); ok {
			shape, fill = core.FormOf(u.Operands[0]), n
		}
	}
	if !shape.Is("$") || !v.Is("<.") && !v.Is(">.") {
		panic(fault.Domain.With("only $ can be customized with a verb, and only with <. or >."))
	}
	verb, round := refitted(u), down
	if v.Is(">.") {
		round = up
	}
	verb.Dyad = func(_ *core.Thread, x, y *array.Array) *array.Array { return reshape(x, y, fill, round) }
	return verb
}

// FitCopy is the fit of #.
func FitCopy(_ *core.Thread, u *core.Verb, n *array.Array) *core.Verb {
	verb := refitted(u)
	verb.Dyad, verb.RankedDyad = alongAxis(copyItems).bind(needFill(n))
	return verb
}

// FitRotate is the fit of |., which makes it shift.
func FitRotate(_ *core.Thread, u *core.Verb, n *array.Array) *core.Verb {
	verb, fill := refitted(u), needOptionalFill(n)
	verb.Dyad = func(_ *core.Thread, x, y *array.Array) *array.Array { return rotate(x, y, 0, fill) }
	verb.RankedDyad = func(_ *core.Thread, x, y *array.Array, left, right int) *array.Array {
		return rotateCells(x, y, left, right, fill)
	}
	verb.FastDyad = func(_ *core.Thread, x, y *array.Array) *array.Array { return rotations(x, y, fill) }
	verb.RankedMonad = func(_ *core.Thread, y *array.Array, rank int) *array.Array {
		return rotate(array.OfInt(-1), y, y.Rank()-rank, n)
	}
	verb.Monad = func(t *core.Thread, y *array.Array) *array.Array { return verb.RankedMonad(t, y, y.Rank()) }
	return verb
}

// FitTake is the fit of {..
func FitTake(_ *core.Thread, u *core.Verb, n *array.Array) *core.Verb {
	verb, fill := refitted(u), needFill(n)
	verb.Monad = func(_ *core.Thread, y *array.Array) *array.Array { return endItem(y, 0, false, fill) }
	verb.Dyad, verb.RankedDyad = alongAxis(take).bind(fill)
	return verb
}

// FitTail is the fit of {:.
func FitTail(_ *core.Thread, u *core.Verb, n *array.Array) *core.Verb {
	verb, fill := refitted(u), needFill(n)
	verb.Monad = func(_ *core.Thread, y *array.Array) *array.Array { return endItem(y, 0, true, fill) }
	return verb
}

// FitRaze is the fit of ;.
func FitRaze(_ *core.Thread, u *core.Verb, n *array.Array) *core.Verb {
	verb, fill := refitted(u), needFill(n)
	verb.Monad = func(_ *core.Thread, y *array.Array) *array.Array { return raze(y, fill) }
	return verb
}

// FitAppend is the fit of the verb ,.
func FitAppend(_ *core.Thread, u *core.Verb, n *array.Array) *core.Verb {
	return fitJoin(u, n, appendCells)
}

// FitStitch is the fit of ,..
func FitStitch(_ *core.Thread, u *core.Verb, n *array.Array) *core.Verb {
	return fitJoin(u, n, stitchCells)
}

// FitLaminate is the fit of ,:.
func FitLaminate(_ *core.Thread, u *core.Verb, n *array.Array) *core.Verb {
	return fitJoin(u, n, laminateCells)
}

func fitJoin(
	u *core.Verb, n *array.Array, join func(x, y *array.Array, left, right int, fill *array.Array) *array.Array,
) *core.Verb {
	verb, fill := refitted(u), needFill(n)
	verb.Dyad = func(_ *core.Thread, x, y *array.Array) *array.Array { return join(x, y, x.Rank(), y.Rank(), fill) }
	verb.RankedDyad = func(_ *core.Thread, x, y *array.Array, left, right int) *array.Array {
		return join(x, y, left, right, fill)
	}
	return verb
}
