package tacit

import (
	"strconv"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// term is a noun that depends on the arguments.
type term struct {
	verb *core.Verb
	// A term made by applying a verb keeps its parts. Left is nil for a monad, and may be a constant.
	left   core.Value
	middle *core.Verb
	right  *term
	// named terms were assigned to a name, and may be used more than once.
	named bool
}

// Class makes a term parse as the noun that it stands for.
func (*term) Class() grammar.Class { return grammar.Noun }

func (tr *translator) primitive(spelling string) *term {
	return &term{verb: tr.PrimitiveVerb(spelling)}
}

// is reports whether the term is just the argument that [ or ] selects.
func (a *term) is(spelling string) bool { return !a.named && a.verb.Is(spelling) }

func (a *term) isFork() bool { return a.verb.IsTrain() && len(a.verb.Operands) == 3 }

// asTerm turns a constant into the verb that always gives it.
func (tr *translator) asTerm(noun core.Value) *term {
	constant, ok := noun.(*array.Array)
	if !ok {
		return noun.(*term)
	}
	if n, ok := constant.SmallInt(); ok && constant.Type() == array.Int && -9 <= n && n <= 9 {
		return tr.primitive(strings.Replace(strconv.FormatInt(n, 10), "-", "_", 1) + ":")
	}
	return &term{verb: tr.PhraseVerb(`m"_`, constant, nil)}
}

// constantOf returns the noun that a constant verb gives, such as 2: or 'a'"_, and otherwise nil.
func (tr *translator) constantOf(verb *core.Verb) *array.Array {
	if verb.Primitive != nil && strings.IndexAny(verb.Primitive.Spelling, "_0123456789") == 0 {
		return tr.Monad(verb, array.False)
	}
	if verb.DerivedBy(`"`) && verb.Ranks == core.Unbounded {
		constant, _ := verb.Operands[0].(*array.Array)
		return constant
	}
	return nil
}

func (tr *translator) monad(verb *core.Verb, y core.Value) core.Value {
	right, varies := y.(*term)
	switch {
	case !varies:
		return tr.Monad(verb, y.(*array.Array))
	case !tr.dyadic && right.verb.Is("]"):
		return &term{verb: verb}
	}
	return tr.fork(nil, verb, right)
}

func (tr *translator) dyad(x core.Value, verb *core.Verb, y core.Value) core.Value {
	left, leftVaries := x.(*term)
	right, rightVaries := y.(*term)
	switch {
	case !leftVaries && !rightVaries:
		return tr.Dyad(verb, x.(*array.Array), y.(*array.Array))
	case verb.Is("["):
		return x
	case !leftVaries:
		return tr.fork(x, verb, right)
	case !rightVaries:
		return tr.fork(y, tr.swapped(verb), left)
	case !tr.dyadic && (left.is("[") || left.is("]")) && (right.is("[") || right.is("]")):
		return &term{verb: tr.PhraseVerb("u~", verb, nil)}
	case left.is("[") && right.is("]"):
		return &term{verb: verb}
	case left.is("]") && right.is("["):
		return &term{verb: tr.swapped(verb)}
	case left.isFork() && right.verb.Primitive != nil && !left.named && !right.named:
		// A fork on the right needs no parentheses.
		left, verb, right = right, tr.swapped(verb), left
	}
	return tr.fork(left, verb, right)
}

// fork returns the term for left middle right, which is capped if left is nil.
func (tr *translator) fork(left core.Value, middle *core.Verb, right *term) *term {
	tine := left
	switch left := left.(type) {
	case nil:
		tine = tr.PrimitiveVerb("[:")
	case *term:
		tine = left.verb
		if constant := tr.constantOf(left.verb); constant != nil {
			tine = constant
		}
	}
	verb := core.ParserOf(tr.Thread).Language().Train(tr.Thread, tine, middle, right.verb).(*core.Verb)
	return &term{verb: verb, left: left, middle: middle, right: right}
}

// swapped returns the verb that takes its arguments the other way round.
func (tr *translator) swapped(verb *core.Verb) *core.Verb {
	if verb.Primitive != nil {
		switch spelling := verb.Primitive.Spelling; spelling {
		case "+", "*", "=", "~:", "<.", ">.", "+.", "*.", "+:", "*:", "-:":
			return verb
		case "<", "<:":
			return tr.PrimitiveVerb(">" + spelling[1:])
		case ">", ">:":
			return tr.PrimitiveVerb("<" + spelling[1:])
		}
	}
	return tr.PhraseVerb("u~", verb, nil)
}
