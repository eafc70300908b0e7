package partition

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/compose"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// A summary is a verb, such as +/ or #, that gives an item or an atom for a piece of any length.
// The fast paths find a summary of all the pieces at once.

func isSummary(t *core.Thread, value core.Value, depth int) bool {
	verb, ok := value.(*core.Verb)
	if !ok {
		return false
	}
	v := operand{verb}.pureInsertion(t)
	return isOneOf(verb, "#", "{.", "{:") || v != nil && isArithmetic(v) || isForkOfSummaries(t, verb, depth+1)
}

// maxSummaryDepth keeps the work of recognising a summary small.
const maxSummaryDepth = 6

func isForkOfSummaries(t *core.Thread, u *core.Verb, depth int) bool {
	if !u.IsTrain() || len(u.Operands) != 3 || depth > maxSummaryDepth {
		return false
	}
	root := u.Operands[1].(*core.Verb)
	return (isArithmetic(root) || isOneOf(root, ",", ";")) &&
		isSummary(t, u.Operands[0], depth) && isSummary(t, u.Operands[2], depth)
}

// forkOfSummaries serves a fork such as the mean, +/ % #, by applying its root once to the
// summaries of all the pieces, which summarise finds. It is nil for other verbs.
func forkOfSummaries(t *core.Thread, u *core.Verb, summarise func(operand) *array.Array) *array.Array {
	if !isForkOfSummaries(t, u, 0) {
		return nil
	}
	root := u.Operands[1].(*core.Verb)
	if !isArithmetic(root) {
		root = compose.Ranked(t, root, -1)
	}
	right := summarise(operand{u.Operands[2].(*core.Verb)})
	left := summarise(operand{u.Operands[0].(*core.Verb)})
	if left == nil || right == nil {
		return nil
	}
	return t.Dyad(root, left, right)
}

// asReduction gives the results of v/ on the pieces of y the type that v gives for two items,
// as J does even if no piece is that long.
func asReduction(t *core.Thread, v *core.Verb, y, results *array.Array) *array.Array {
	if v == nil || !isArithmetic(v) || !y.Type().IsNumeric() || y.Type().IsExact() {
		return results
	}
	one := array.True.As(y.Type())
	return results.As(max(results.Type(), t.Dyad(v, one, one).Type()))
}
