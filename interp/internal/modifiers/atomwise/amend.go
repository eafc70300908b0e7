package atomwise

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// addAmendment serves a sentence that replaces one number of a list or a table: a =. x i} a, or a =. x (< i , j)} a.
func addAmendment(s *core.Sentence) {
	const copula, fewestWords = 2, 6
	last := len(s.Tokens) - 1
	if last < fewestWords || last > maxWords || !s.Tokens[1].IsPlainName() || s.Tokens[copula].Class != grammar.Copula ||
		!s.Tokens[last].IsPlainName() || s.Tokens[last-1].Class != grammar.Adverb || !core.FormOf(s.Tokens[last-1].Value).Is("}") {
		return
	}
	r := reader{tokens: s.Tokens, at: last - 2, limit: copula}
	row, column := r.boxedPair()
	if row == nil {
		row = r.operand()
	}
	if row == nil {
		return
	}
	if value := r.operand(); value != nil && r.at == copula {
		s.AddAmendment(func(t *core.Thread, a *array.Array) bool { return replace(a, atomAt(t, a, row, column), value(t)) })
		s.AddRehearsal(func(t *core.Thread, tell func(array.Type, int64)) bool {
			a, n := nounNamed(t, &s.Tokens[last]), value(t)
			if a == nil || !holdsNumbers(a) || !fits(a, atomAt(t, a, row, column), n) {
				return false
			}
			if a.Type() == array.Float {
				n = ofFloat(n.float())
			}
			tell(n.kind.arrayType(), n.bits)
			return r.rehearsal(t, tell)
		})
	}
}

// fits is false for a number that would widen the array.
func fits(a *array.Array, at int, n number) bool {
	return at >= 0 && n.kind != none && (a.Type() == array.Float || a.Type() == array.Int && n.kind <= integer || a.Type() == array.Bool && n.kind == boolean)
}

func replace(a *array.Array, at int, n number) bool {
	switch {
	case !fits(a, at, n):
		return false
	case a.Type() == array.Float:
		a.Floats()[at] = n.float()
	case a.Type() == array.Int:
		a.Ints()[at] = n.bits
	default:
		a.Bytes()[at] = byte(n.bits)
	}
	return true
}
