package core

import "github.com/jstep/jstep/interp/internal/noun/array"

// SparseRules is how verbs apply when an argument is sparse. The thread turns to
// them in place of a verb's own functions, which therefore never meet a sparse array unasked.
type SparseRules struct {
	// Fast stands in for the verb's fast paths, and returns nil to decline.
	Fast func(t *Thread, verb *Verb, x, y *array.Array) *array.Array
	// OverCells applies a verb to arguments that have a frame, and OnCell to those that have none.
	OverCells, OnCell func(t *Thread, verb *Verb, x, y *array.Array) *array.Array
}

func anySparse(x, y *array.Array) bool { return y.Type() == array.Sparse || x.IsSparse() }

// sparseByDefinition is byDefinition for a sparse argument.
func (t *Thread) sparseByDefinition(verb *Verb, x, y *array.Array) *array.Array {
	switch {
	case x == nil && verb.Monad == nil:
		panic(t.missingValence("monadic"))
	case x != nil && verb.Dyad == nil:
		panic(t.missingValence("dyadic"))
	case hasFrame(verb, x, y):
		return t.language.Sparse.OverCells(t, verb, x, y)
	}
	return t.language.Sparse.OnCell(t, verb, x, y)
}

// denseOperands returns the operands as a modifier takes them. A primitive one reads
// its nouns as dense arrays, unless it only hands them on to a verb.
func denseOperands(modifier *Modifier, u, v Value) (left, right Value) {
	if modifier.Primitive == nil || modifier.Primitive.KeepsNouns {
		return u, v
	}
	dense := func(operand Value) Value {
		if noun, ok := operand.(*array.Array); ok {
			return noun.Dense()
		}
		return operand
	}
	return dense(u), dense(v)
}
