package atomwise

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/scalar"
)

// function is one valence of a verb. It never gives none.
type function func(r *run, x, y number) number

// maxParts bounds the work of compiling one verb.
const maxParts = 512

// compiler turns forms into functions. Its methods give nil for what cannot be compiled.
type compiler struct {
	t     *core.Thread
	self  *core.Verb // what $: stands for
	parts int
	// strict is set while a pure verb is being taken apart, which pays only if all its parts are arithmetic.
	strict bool

	names     []binding
	usesSelf  bool
	recursive map[callee]*function
}

// binding is what a name held when it was compiled.
type binding struct {
	name  *core.Name
	value core.Value
}

type callee struct {
	verb   *core.Verb
	dyadic bool
}

func (c *compiler) monad(operand core.Value) function { return c.compile(operand, false) }
func (c *compiler) dyad(operand core.Value) function  { return c.compile(operand, true) }

// compile takes a noun for a constant verb.
func (c *compiler) compile(operand core.Value, dyadic bool) function {
	u, isVerb := operand.(*core.Verb)
	c.parts++
	switch {
	case c.parts > maxParts:
		return nil
	case !isVerb:
		return constant(operand.(*array.Array))
	case !u.Pure || c.strict || isLoop(u):
		return c.takeApart(u, dyadic)
	}
	c.strict = true
	f := c.takeApart(u, dyadic)
	c.strict = false
	if f == nil && !u.Is("[:") {
		return func(r *run, x, y number) number { return r.apply(u, x, y) }
	}
	return f
}

// isLoop reports whether the verb would come back to this package if it were applied whole.
func isLoop(u *core.Verb) bool { return u.DerivedBy("^:") || u.DerivedBy("@.") }

func constant(m *array.Array) function {
	n := numberOf(m)
	if n.kind == none {
		return nil
	}
	return func(*run, number, number) number { return n }
}

func (c *compiler) takeApart(u *core.Verb, dyadic bool) function {
	switch {
	case u.Name != nil:
		return c.named(u.Name, dyadic)
	case u.Primitive != nil:
		return c.primitive(u, dyadic)
	case u.IsTrain():
		return c.train(u.Operands, dyadic)
	case u.Operator == nil || u.Operator.Primitive == nil:
		return nil
	}
	left, right := u.Operands[0], u.Operands[len(u.Operands)-1]
	switch u.Operator.Primitive.Spelling {
	case "@", "@:":
		return c.atop(left, right, dyadic)
	case "&", "&:":
		return c.compose(left, right, dyadic)
	case `"`:
		return c.compile(left, dyadic)
	case "~":
		if dyadic {
			return fork(second, c.dyad(left), first)
		}
		return fork(second, c.dyad(left), second)
	case "@.":
		return c.agenda(u, dyadic)
	case "^:":
		return c.power(left, right, dyadic)
	}
	return nil
}

func first(_ *run, x, _ number) number  { return x }
func second(_ *run, _, y number) number { return y }

func (c *compiler) primitive(u *core.Verb, dyadic bool) function {
	switch spelling := u.Primitive.Spelling; {
	case spelling == "$:" && c.self != nil:
		c.usesSelf = true
		return c.call(c.self, dyadic)
	case spelling == "[" && dyadic:
		return first
	case spelling == "[" || spelling == "]":
		return second
	case len(spelling) == 2 && '0' <= spelling[0] && spelling[0] <= '9':
		return constant(c.t.Monad(u, array.False))
	case dyadic && u.Pure && u.Ranks.Left == 0 && u.Ranks.Right == 0:
		return primitiveDyad(u)
	case !dyadic && u.Pure && u.Ranks.Monad == 0:
		return primitiveMonad(u)
	}
	return nil
}

func (c *compiler) named(name *core.Name, dyadic bool) function {
	if name.IsLocative() {
		return nil
	}
	verb, ok := core.NamesOf(c.t).Lookup(name).(*core.Verb)
	if !ok {
		return nil
	}
	c.names = append(c.names, binding{name, verb})
	if verb.Pure {
		return c.compile(verb, dyadic)
	}
	return c.call(verb, dyadic)
}

// call compiles a verb that is the meaning of $: within it, and that may lead back to itself.
func (c *compiler) call(verb *core.Verb, dyadic bool) function {
	body, begun := c.recursive[callee{verb, dyadic}]
	if !begun {
		body = new(function)
		if c.recursive == nil {
			c.recursive = map[callee]*function{}
		}
		c.recursive[callee{verb, dyadic}] = body
		self := c.self
		c.self = verb
		*body = c.compile(verb, dyadic)
		c.self = self
		if *body == nil {
			return nil
		}
	}
	return func(r *run, x, y number) number {
		r.depth++
		if r.depth > maxDepth {
			panic(errGivenUp)
		}
		r.Poll()
		result := (*body)(r, x, y)
		r.depth--
		return result
	}
}

func (c *compiler) train(parts []core.Value, dyadic bool) function {
	switch form := core.FormOf(parts[0]); {
	case len(parts) == 2 && dyadic:
		return fork(first, c.dyad(parts[0]), after(c.monad(parts[1]), second))
	case len(parts) == 2:
		return fork(second, c.dyad(parts[0]), c.monad(parts[1]))
	case form != nil && form.Is("[:"):
		return c.atop(parts[1], parts[2], dyadic)
	}
	return fork(c.compile(parts[0], dyadic), c.dyad(parts[1]), c.compile(parts[2], dyadic))
}

func (c *compiler) atop(u, v core.Value, dyadic bool) function {
	if inner, ok := v.(*core.Verb); ok {
		if exactMonad, exactDyad := scalar.Composed(u.(*core.Verb), inner); exactMonad != nil || exactDyad != nil {
			return nil
		}
	}
	return after(c.monad(u), c.compile(v, dyadic))
}

func (c *compiler) compose(u, v core.Value, dyadic bool) function {
	m, bondsLeft := u.(*array.Array)
	n, bondsRight := v.(*array.Array)
	switch {
	case dyadic && (bondsLeft || bondsRight):
		return nil
	case bondsLeft:
		return bond(c.dyad(v), numberOf(m), core.Left)
	case bondsRight:
		return bond(c.dyad(u), numberOf(n), core.Right)
	}
	inner := c.monad(v)
	if dyadic {
		return fork(after(inner, first), c.dyad(u), after(inner, second))
	}
	return after(c.monad(u), inner)
}

func bond(f function, n number, side core.Side) function {
	switch {
	case f == nil || n.kind == none:
		return nil
	case side == core.Left:
		return func(r *run, _, y number) number { return f(r, n, y) }
	}
	return func(r *run, _, y number) number { return f(r, y, n) }
}

func after(f, g function) function {
	if f == nil || g == nil {
		return nil
	}
	return func(r *run, x, y number) number { return f(r, number{}, g(r, x, y)) }
}

func fork(f, g, h function) function {
	if f == nil || g == nil || h == nil {
		return nil
	}
	return func(r *run, x, y number) number {
		right := h(r, x, y)
		return g(r, f(r, x, y), right)
	}
}
