package sparse

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/compose"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Rules apply any verb to sparse arguments.
var Rules = core.SparseRules{Fast: fast, OverCells: overCells, OnCell: onCell}

// call is a verb's arguments, with the ranks of the cells that it is to take whole. For a monad, x is nil.
type call struct {
	t           *core.Thread
	verb        *core.Verb
	x, y        *array.Array
	left, right int
}

// A kernel applies a verb to all the cells of a call by working on entries, or declines with nil.
type kernel func(c call) *array.Array

// axis returns the axis of y at which its cells begin.
func (c call) axis() int { return c.y.Rank() - c.right }

func (c call) hasFrame() bool { return c.axis() > 0 || c.x != nil && c.left < c.x.Rank() }

// at returns the call with its cells cut again, at a verb's ranks.
func (c call) at(ranks core.Ranks) call {
	if c.x == nil {
		c.right = core.CutRank(c.right, ranks.Monad)
	} else {
		c.left, c.right = core.CutRank(c.left, ranks.Left), core.CutRank(c.right, ranks.Right)
	}
	return c
}

func newCall(t *core.Thread, verb *core.Verb, x, y *array.Array) call {
	c := call{t: t, verb: verb, x: x, y: y, right: y.Rank()}
	if x != nil {
		c.left = x.Rank()
	}
	return c
}

func fast(t *core.Thread, verb *core.Verb, x, y *array.Array) *array.Array {
	c := newCall(t, verb, x, y)
	if verb.DerivedBy(`"`) && verb.CellVerb != nil {
		c = c.at(verb.Ranks)
		c.verb = compose.Present(t, verb.CellVerb)
	}
	if k := kernelOf(c); k != nil {
		return k(c)
	}
	return nil
}

func kernelOf(c call) kernel {
	switch verb := c.verb; {
	case c.x == nil && verb.Monad == nil || c.x != nil && verb.Dyad == nil:
		return nil
	case c.x == nil && isScalarMonad(verb):
		return scalarMonad
	case c.x != nil && isScalarDyad(verb):
		return scalarDyad
	case verb.Primitive != nil && c.x == nil:
		return monads[verb.Primitive.Spelling]
	case verb.Primitive != nil:
		return dyads[verb.Primitive.Spelling]
	case c.x == nil && verb.DerivedBy("/"):
		return insert
	case c.x == nil && (verb.DerivedBy(`\`) || verb.DerivedBy(`\.`)):
		return scan
	case c.x != nil && verb.DerivedBy("."):
		return product
	case c.x != nil && verb.DerivedBy("}"):
		return amendCells
	}
	return nil
}

var monads = map[string]kernel{
	"$": shapeOf, "#": tally, ",": ravel, ";": ravel, ",.": ravelItems, ",:": itemize, ">": same, "]": same, "[": same,
	"|.": reverse, "|:": transpose, "{.": head, "{:": tail, "}.": behead, "}:": curtail, "L.": level, "I.": indices,
	"/:": grade, `\:`: grade,
}

var dyads = map[string]kernel{
	"{": from, "{.": take, "}.": drop, "|.": rotate, "|:": rearrange, "$": reshape, "#": replicate,
	",": appendCells, ",.": stitch, ",:": laminate, "i.": indexOf, "i:": indexOf, "e.": member, "%.": divide,
}

// takesSparse reports whether the verb's own functions can be given the arguments.
func takesSparse(verb *core.Verb, x *array.Array) bool {
	if x == nil {
		return verb.TakesSparse || isOneOf(verb, "]", "[", "<", `":`)
	}
	return verb.TakesSparse || isOneOf(verb, "]", "[", ";", "-:")
}

func onCell(t *core.Thread, verb *core.Verb, x, y *array.Array) *array.Array {
	// A cell of a primitive has not been offered to its kernel, and a step into any other verb gets here beside it.
	if verb.Primitive != nil || t.Observed() && !verb.DerivedBy(`"`) && (isTooLongToShow(x) || isTooLongToShow(y)) {
		if result := fast(t, verb, x, y); result != nil {
			return result
		}
	}
	switch {
	case !takesSparse(verb, x):
		return throughDense(t, verb, x, y)
	case x == nil:
		return verb.Monad(t, y)
	}
	return verb.Dyad(t, x, y)
}

// isTooLongToShow reports whether the steps of a definition, which visit what is not stored too, would be of no use.
func isTooLongToShow(a *array.Array) bool {
	const mostAtoms = 10_000
	return a.IsSparse() && a.Len() > mostAtoms
}

func isOneOf(verb *core.Verb, spellings ...string) bool {
	return verb.Primitive != nil && slices.Contains(spellings, verb.Primitive.Spelling)
}

// operand returns the verb that stands, or is named, at a position among the operands, and nil for a noun.
func operand(t *core.Thread, verb *core.Verb, position int) *core.Verb {
	if u, ok := verb.Operands[position].(*core.Verb); ok {
		return compose.Present(t, u)
	}
	return nil
}

// inserted returns v if the verb is v/ for a scalar verb v, and otherwise nil.
func inserted(t *core.Thread, verb *core.Verb) *core.Verb {
	if verb != nil && verb.DerivedBy("/") {
		if v := operand(t, verb, 0); v != nil && isScalarDyad(v) {
			return v
		}
	}
	return nil
}

// apply applies a verb as a piece of a kernel's work, which is no step of it.
func apply(t *core.Thread, verb *core.Verb, x, y *array.Array) (result *array.Array) {
	t.Unobserved(func() { result = t.Apply(verb, x, y) })
	return result
}
