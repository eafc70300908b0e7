package atomwise

import (
	"slices"
	"sync/atomic"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

const (
	// maxDepth bounds recursion. A deeper one is left to the definition, which knows when the stack is full.
	maxDepth = 4096
	// warmUp is how many applications make a verb worth compiling.
	warmUp = 16
)

var errGivenUp = &fault.Error{Kind: fault.Domain}

// run is one use of a compiled verb.
type run struct {
	*core.Thread
	depth int
}

// apply applies a pure verb in the usual way.
func (r *run) apply(u *core.Verb, x, y number) number {
	return must(numberOf(r.Apply(u, x.atom(), y.atom())))
}

func must(n number) number {
	if n.kind == none {
		panic(errGivenUp)
	}
	return n
}

// Closures keeps the compiled valences of one verb. Its zero value is ready to use, and its methods decline with nil.
// What it remembers changes only how fast a result is found.
type Closures struct {
	programs [2]atomic.Pointer[program]
	uses     atomic.Int32
	useless  atomic.Bool
}

// program is a function, with what it took for granted.
type program struct {
	function
	self  *core.Verb // or nil if it does not matter
	names []binding
}

func (p *program) isValid(t *core.Thread) bool {
	return (p.self == nil || p.self == core.SessionOf(t).Self) &&
		!slices.ContainsFunc(p.names, func(b binding) bool { return core.NamesOf(t).Lookup(b.name) != b.value })
}

// function returns a valence of the verb for a run of about so many applications, or nil.
func (c *Closures) function(t *core.Thread, u *core.Verb, dyadic bool, work int64) function {
	if c.useless.Load() || t.Observed() || core.DriverOf(t).NoFastPaths {
		return nil
	}
	slot := &c.programs[0]
	if dyadic {
		slot = &c.programs[1]
	}
	if p := slot.Load(); p != nil && p.isValid(t) {
		return p.function
	}
	if c.uses.Add(int32(min(work, warmUp))) < warmUp {
		return nil
	}
	c.uses.Store(0)
	comp := compiler{t: t, self: core.SessionOf(t).Self}
	p := &program{function: comp.compile(u, dyadic)}
	p.names = comp.names
	if comp.usesSelf {
		p.self = comp.self
	}
	slot.Store(p)
	c.useless.Store(p.function == nil)
	return p.function
}

// attempt runs work. After one failure the verb is not tried again, so that a recursion wastes its work only once.
func (c *Closures) attempt(t *core.Thread, work func(r *run) *array.Array) (result *array.Array) {
	if failure := t.Try(func() { result = work(&run{Thread: t}) }); failure != nil {
		if failure.Kind == fault.OutOfMemory {
			panic(failure) // the definition would need still more
		}
		c.useless.Store(true)
	}
	return result
}
