package atomwise

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// maxWords bounds one shortcut, and with that the work of finding all those of a sentence.
const maxWords = 64

// AddShortcuts finds the arithmetic in a sentence of a definition. The parser
// starts from the right, so a shortcut ends at the end or at a closing parenthesis.
func AddShortcuts(s *core.Sentence) {
	addAmendment(s)
	for last := len(s.Tokens) - 1; last > 0; last-- {
		if last+1 < len(s.Tokens) && s.Tokens[last+1].Class != grammar.RightParen {
			continue
		}
		r := reader{tokens: s.Tokens, at: last, limit: max(last-maxWords, 0)}
		if longest, first := r.expression(); longest != nil && first < last {
			compute := func(t *core.Thread) *array.Array { return longest(t).atom() }
			s.AddShortcut(int32(last), core.Shortcut{First: int32(first), Compute: compute})
			if last == len(s.Tokens)-1 && (first == 1 || first == 3 && s.Tokens[1].IsPlainName() && s.Tokens[2].Class == grammar.Copula) {
				s.AddRehearsal(r.rehearsal)
			}
		}
	}
}

// reader reads words from right to left. Its methods give nil for words that are not arithmetic.
type reader struct {
	tokens []core.Token
	at     int // the next token to read
	limit  int // the first token, going left, that is not to be read
	// computed has a term for each result that has been read.
	computed []term
}

func (r *reader) computes(value term, isMonad bool) (term, bool) {
	if value != nil {
		r.computed = append(r.computed, value)
	}
	return value, isMonad
}

// rehearsal is a core.Rehearsal of all that has been read.
func (r *reader) rehearsal(t *core.Thread, tell func(array.Type, int64)) bool {
	for _, value := range r.computed {
		n := value(t)
		if n.kind == none {
			return false
		}
		tell(n.kind.arrayType(), n.bits)
	}
	return true
}

// expression returns the longest run of words that the parser is sure to reduce to one noun, and its first token.
func (r *reader) expression() (longest term, first int) {
	sofar, afterMonad := r.computes(r.rightmost())
	for sofar != nil {
		switch before := &r.tokens[r.at]; {
		case grammar.Edge.Has(before.Class):
			return sofar, r.at + 1
		case afterMonad: // the verb before it may yet become part of a gerund, and so a left argument
		case grammar.EAVN.Has(before.Class):
			longest, first = sofar, r.at+1
		case before.IsPlainName():
			longest, first = unlessModifier(before, sofar), r.at+1
		}
		sofar, afterMonad = r.computes(r.applied(sofar))
	}
	return longest, first
}

// rightmost reads the start of an expression: a number, # of a name, or an atom of a named list or table.
func (r *reader) rightmost() (value term, isMonad bool) {
	list := &r.tokens[r.at]
	if r.at-2 >= r.limit && list.IsPlainName() {
		switch verb, _ := r.tokens[r.at-1].Value.(*core.Verb); {
		case verb == nil:
		case verb.Is("#") && r.isMonad(r.at-1):
			r.at -= 2
			return tally(list), true
		case (verb.Is("{.") || verb.Is("{:")) && r.isMonad(r.at-1):
			r.at -= 2
			return from(literal(ofInt(-int64(array.Bit(verb.Is("{:"))))), nil, list), true
		case verb.Is("{"):
			r.at -= 2
			if row, column := r.boxedPair(); row != nil {
				return from(row, column, list), false
			}
			return from(r.operand(), nil, list), false
		}
	}
	return r.operand(), false
}

// boxedPair reads (< row , column), or nothing.
func (r *reader) boxedPair() (row, column term) {
	ahead := *r
	passes := func(is func(*core.Token) bool) bool {
		ahead.at--
		return ahead.at >= ahead.limit && is(&ahead.tokens[ahead.at+1])
	}
	class := func(wanted grammar.Class) func(*core.Token) bool {
		return func(token *core.Token) bool { return token.Class == wanted }
	}
	verb := func(spelling string) func(*core.Token) bool {
		return func(token *core.Token) bool {
			return token.Class == grammar.Verb && core.FormOf(token.Value).Is(spelling)
		}
	}
	if !passes(class(grammar.RightParen)) {
		return nil, nil
	}
	column = ahead.operand()
	if column == nil || !passes(verb(",")) {
		return nil, nil
	}
	row = ahead.operand()
	if row == nil || !passes(verb("<")) || !passes(class(grammar.LeftParen)) {
		return nil, nil
	}
	*r = ahead
	return row, column
}

// isMonad reports whether the verb at a position has no noun on its left.
func (r *reader) isMonad(position int) bool {
	before := r.tokens[position-1].Class
	return before == grammar.Verb || grammar.Edge.Has(before)
}

// applied reads a verb, and its left argument if it has one.
func (r *reader) applied(y term) (value term, isMonad bool) {
	u, _ := r.tokens[r.at].Value.(*core.Verb)
	if r.at <= r.limit || u == nil || u.Primitive == nil || !u.Pure {
		return nil, false
	}
	r.at--
	// Some verbs, such as < and -., work on atoms in only one of their valences.
	switch monadic := r.isMonad(r.at + 1); {
	case monadic && (u.Atomic || u.Is("-.") || u.Is("-:")):
		return monadTerm(u, y), true
	case !monadic && (u.Atomic || dyadKernel(u.Primitive.Spelling).bools != nil):
		return dyadTerm(u, r.operand(), y), false
	}
	return nil, false
}

// operand reads a number, a name, or an expression in parentheses.
func (r *reader) operand() term {
	if r.at <= r.limit {
		return nil
	}
	token := &r.tokens[r.at]
	r.at--
	switch noun, _ := token.Value.(*array.Array); {
	case token.IsPlainName():
		return func(t *core.Thread) number { return numberOf(nounNamed(t, token)) }
	case token.Class == grammar.RightParen:
		inside, first := r.expression()
		if inside == nil || r.tokens[first-1].Class != grammar.LeftParen || first-1 <= r.limit {
			return nil
		}
		r.at = first - 2
		return inside
	case numberOf(noun).kind != none:
		return literal(numberOf(noun))
	}
	return nil
}
