package sparse

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// throughDense applies a verb to the dense form of its arguments.
func throughDense(t *core.Thread, verb *core.Verb, x, y *array.Array) *array.Array {
	result := t.Become(verb, x.Dense(), y.Dense())
	if result.IsAtom() || !result.Type().CanBeSparse() {
		return result
	}
	source := rearranged(verb, x, y, result)
	switch {
	case x == nil && isOneOf(verb, "=", "~:"):
		return array.EntriesOf(result, array.Axes(result.Rank()), array.False).Array()
	case !source.IsSparse():
		return result
	}
	e := source.Entries()
	if result.Rank() != source.Rank() {
		e.Axes = array.Axes(result.Rank())
	}
	return array.EntriesOf(result, e.Axes, e.Element).Array()
}

// rearranged returns the argument whose atoms make up the verb's result, or nil if the verb computes new ones.
func rearranged(verb *core.Verb, x, y, result *array.Array) *array.Array {
	if verb.DerivedBy("!.") {
		verb = verb.Operands[0].(*core.Verb)
	}
	switch {
	case verb.DerivedBy("}"), x == nil && isOneOf(verb, "~.", "|.", "{.", "{:"):
		return y
	case verb.DerivedBy(`\`), verb.DerivedBy(`\.`), verb.DerivedBy(";."), verb.DerivedBy("/."):
		if result.Rank() > 1 || verb.DerivedBy(";.") && array.Match(verb.Operands[1].(*array.Array), array.False, 0) {
			return y // the operand gave arrays, which in J are sparse
		}
	case x == nil:
	case isOneOf(verb, "-.", "/:", `\:`), isOneOf(verb, ",", ",.", ",:") && x.IsSparse():
		return x
	case isOneOf(verb, "$", "#", "|.", "|:", "{", "{.", "}.", "{::", "A.", "C.", ",", ",.", ",:"):
		return y
	}
	return nil
}
