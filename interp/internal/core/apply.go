package core

import (
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Monad applies a verb to one argument.
func (t *Thread) Monad(verb *Verb, y *array.Array) *array.Array { return t.Apply(verb, nil, y) }

// Dyad applies a verb to two arguments.
func (t *Thread) Dyad(verb *Verb, x, y *array.Array) *array.Array { return t.Apply(verb, x, y) }

// Apply is Monad if x is nil, and Dyad otherwise. To an observer it is one call and its return.
func (t *Thread) Apply(verb *Verb, x, y *array.Array) *array.Array {
	// The commonest case is written out, push and pop too, because tacit code spends its time here.
	depth := len(t.calls)
	if !t.MaySpareCalls() || depth >= min(cap(t.calls), t.careFrom) || t.polls >= pollsPerMemoryCheck || t.controls.Signal.Load() || anySparse(x, y) {
		return t.applyWithCare(verb, x, y)
	}
	t.polls++
	t.calls = t.calls[:depth+1]
	call := &t.calls[depth]
	call.Verb, call.X, call.Y, call.locale, call.clock = verb, x, y, t.state.Locale, uint32(t.clock)
	var result *array.Array
	switch {
	case verb.refersTo != nil:
		result = t.applyNamed(verb.refersTo, x, y)
	case x == nil:
		if verb.FastMonad != nil {
			result = verb.FastMonad(t, y)
		}
		if result == nil && verb.Monad != nil && (verb.Whole || y.Rank() <= verb.Ranks.Monad) {
			result = verb.Monad(t, y)
		}
	default:
		if verb.FastDyad != nil {
			result = verb.FastDyad(t, x, y)
		}
		if result == nil && verb.Dyad != nil && (verb.Whole || x.Rank() <= verb.Ranks.Left && y.Rank() <= verb.Ranks.Right) {
			result = verb.Dyad(t, x, y)
		}
	}
	if result == nil {
		result = t.byDefinition(verb, x, y)
	}
	t.pop()
	return result
}

func (t *Thread) applyWithCare(verb *Verb, x, y *array.Array) *array.Array {
	if t.observation != nil {
		return t.observedCall(Application{Operator: verb, X: nounOrNil(x), Y: y}).(*array.Array)
	}
	if len(t.calls) >= t.careFrom {
		return t.applyOnStairs(verb, x, y)
	}
	return t.apply(verb, x, y)
}

// Become applies a verb as if it were the one now running, so that an observer
// sees its steps in place of a call. It suits a verb that only passes its arguments on.
func (t *Thread) Become(verb *Verb, x, y *array.Array) *array.Array {
	if t.observation == nil {
		return t.apply(verb, x, y)
	}
	t.push(verb, x, y)
	result := t.show(verb, x, y)
	t.pop()
	return result
}

func (t *Thread) apply(verb *Verb, x, y *array.Array) *array.Array {
	t.push(verb, x, y)
	result := t.run(verb, x, y)
	t.pop()
	return result
}

// run applies a verb that has been pushed, unobserved.
func (t *Thread) run(verb *Verb, x, y *array.Array) *array.Array {
	if result := t.fast(verb, x, y); result != nil {
		return result
	}
	return t.byDefinition(verb, x, y)
}

func (t *Thread) fast(verb *Verb, x, y *array.Array) *array.Array {
	switch {
	case anySparse(x, y):
		return t.language.Sparse.Fast(t, verb, x, y)
	case t.controls.NoFastPaths && verb.Primitive == nil && (verb.Pure || !y.IsEmpty()): // see OnFill
	case x == nil && verb.FastMonad != nil:
		return verb.FastMonad(t, y)
	case x != nil && verb.FastDyad != nil:
		return verb.FastDyad(t, x, y)
	}
	return nil
}

// byDefinition applies the verb's own function to each cell.
func (t *Thread) byDefinition(verb *Verb, x, y *array.Array) *array.Array {
	if anySparse(x, y) {
		return t.sparseByDefinition(verb, x, y)
	}
	if x == nil {
		if verb.Monad == nil {
			panic(t.missingValence("monadic"))
		}
		if verb.Whole || y.Rank() <= verb.Ranks.Monad {
			return verb.Monad(t, y)
		}
	} else {
		if verb.Dyad == nil {
			panic(t.missingValence("dyadic"))
		}
		if verb.Whole || x.Rank() <= verb.Ranks.Left && y.Rank() <= verb.Ranks.Right {
			return verb.Dyad(t, x, y)
		}
	}
	return t.OverCells(verb, x, y)
}

// missingValence returns the error for a verb that has no "monadic" or no "dyadic" case.
func (t *Thread) missingValence(valence string) *fault.Error {
	return t.language.Dialect.MissingValence.With("the verb has no %s case", valence)
}

// Derive applies a modifier to its operands. For an adverb, v is nil.
func (t *Thread) Derive(modifier *Modifier, u, v Value) (result Value) {
	switch {
	case t.observation == nil && (t.probe == nil || modifier.Primitive == nil):
		t.push(nil, nil, nil)
		result = t.derive(modifier, u, v)
		t.pop()
	case modifier.Primitive != nil:
		t.Unobserved(func() { result = t.Derive(modifier, u, v) })
	default:
		result = t.observedCall(Application{Operator: modifier, X: u, Y: v})
	}
	return result
}

func (t *Thread) derive(modifier *Modifier, u, v Value) Value {
	if t.building != nil {
		t.building.noteModifier(modifier, u, v)
	}
	u, v = denseOperands(modifier, u, v)
	result := modifier.Derive(t, u, v)
	if form := FormOf(result); form != nil && !form.isSet() {
		if modifier.Conjunction {
			*form = DerivedForm(modifier, u, v)
		} else {
			*form = DerivedForm(modifier, u)
		}
		t.formed = form
	}
	return result
}
