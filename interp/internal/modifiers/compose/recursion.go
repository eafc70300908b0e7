package compose

import (
	"sync"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// SelfReference returns $:, which applies the largest verb around it.
func SelfReference() *core.Verb {
	return ambivalent(core.Unbounded, func(t *core.Thread, x, y *array.Array) *array.Array {
		self := core.SessionOf(t).Self
		if self == nil {
			panic(fault.Stack.With("there is no verb around $: for it to stand for"))
		}
		return call(t, "recursion", 0, self, x, y)
	})
}

// Memo is u M., which remembers the results of u for arguments that are integer atoms.
func Memo(_ *core.Thread, operand, _ core.Value) core.Value {
	u := core.NeedVerb(operand, "the operand")
	var keys memoKeys
	return ambivalent(RanksOf(u), func(t *core.Thread, x, y *array.Array) *array.Array {
		key, memorable := keys.of(x, y)
		if memorable {
			if result := core.SessionOf(t).Recall(key); result != nil {
				return result
			}
		}
		result := call(t, "computation not yet remembered", 1, u, x, y)
		if memorable {
			core.SessionOf(t).Remember(key, result)
		}
		return result
	})
}

// memoKeys names the arguments that one verb has met. The results themselves are part of the thread's state.
type memoKeys struct {
	lock sync.Mutex
	keys map[[2]memoArgument]core.MemoKey
}

type memoArgument struct {
	present bool
	typ     array.Type
	value   int64
}

func (m *memoKeys) of(x, y *array.Array) (core.MemoKey, bool) {
	var arguments [2]memoArgument
	for i, a := range [2]*array.Array{x, y} {
		if a == nil {
			continue
		}
		value, ok := exactInteger(a)
		if !ok {
			return 0, false
		}
		arguments[i] = memoArgument{true, a.Type(), value}
	}
	m.lock.Lock()
	defer m.lock.Unlock()
	key, known := m.keys[arguments]
	if !known {
		if m.keys == nil {
			m.keys = map[[2]memoArgument]core.MemoKey{}
		}
		key = core.NewMemoKey()
		m.keys[arguments] = key
	}
	return key, true
}

func exactInteger(a *array.Array) (int64, bool) {
	if value, ok := a.ExactInt(); ok || !a.IsAtom() {
		return value, ok
	}
	integer, ok := a.ToInts()
	if !ok || !array.Match(integer, a, 0) {
		return 0, false
	}
	return integer.SmallInt()
}
