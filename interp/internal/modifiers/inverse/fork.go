package inverse

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// invertTines undoes a verb after the verb done, which may be nil. It follows
// forks in which only one tine depends on the argument, and builds a train.
func (f finder) invertTines(operand core.Value, done *core.Verb) *core.Verb {
	f = f.deeper()
	u := f.resolve(operand)
	switch {
	case IsSame(u) && done != nil:
		return done
	case !u.IsTrain() || len(u.Operands) != 3:
		return f.after(f.invert(u), done)
	}
	left, middle, right := core.NamesOf(f.t).Resolve(u.Operands[0]), f.resolve(u.Operands[1]), core.NamesOf(f.t).Resolve(u.Operands[2])
	if form := core.FormOf(left); form != nil && form.Is("[:") {
		return f.invertTines(right, f.after(f.invert(middle), done))
	}
	if m := f.constant(left); m != nil {
		return f.invertTines(right, f.asTines(f.invertBond(m, middle, core.Left), done))
	}
	if n := f.constant(right); n != nil {
		return f.invertTines(left, f.asTines(f.invertBond(n, middle, core.Right), done))
	}
	panic(f.none(u))
}

// IsSame reports whether a value is [ or ], whose monads give their argument.
func IsSame(value core.Value) bool {
	form := core.FormOf(value)
	return form != nil && (form.Is("]") || form.Is("["))
}

func (f finder) after(next, done *core.Verb) *core.Verb {
	if done == nil {
		return next
	}
	return f.phrase("[: u v", next, done)
}

// asTines is after, but writes a bond as a fork.
func (f finder) asTines(next, done *core.Verb) *core.Verb {
	if !next.DerivedBy("&") {
		return f.after(next, done)
	}
	tine := done
	if tine == nil {
		tine = f.t.PrimitiveVerb("]")
	}
	if m, v := leftBond(next); m != nil {
		return f.train(m, v, tine)
	}
	if n, ok := next.Operands[1].(*array.Array); ok {
		return f.train(n, f.phrase("u~", next.Operands[0], nil), tine)
	}
	return f.after(next, done)
}

// constant returns the value of a tine that is a noun, m"_ a verb such as 2:, or a fork of such verbs, and otherwise nil.
func (f finder) constant(tine core.Value) *array.Array {
	verb, ok := tine.(*core.Verb)
	switch {
	case !ok:
		m, _ := tine.(*array.Array)
		return m
	case verb.DerivedBy(`"`) && verb.Ranks == core.Unbounded:
		m, _ := verb.Operands[0].(*array.Array)
		return m
	case verb.Primitive != nil && isNumeral(verb.Primitive.Spelling[0]):
		return f.result(verb)
	case verb.IsTrain() && len(verb.Operands) == 3 && f.isConstantVerb(verb.Operands[0]) && f.isConstantVerb(verb.Operands[2]):
		return f.result(verb)
	}
	return nil
}

func (f finder) isConstantVerb(tine core.Value) bool {
	verb, ok := core.NamesOf(f.t).Resolve(tine).(*core.Verb)
	return ok && f.deeper().constant(verb) != nil
}

func (f finder) result(constant *core.Verb) (m *array.Array) {
	f.t.Unobserved(func() { m = f.t.Monad(constant, array.False) })
	return m
}

func isNumeral(first byte) bool { return first == '_' || '0' <= first && first <= '9' }
