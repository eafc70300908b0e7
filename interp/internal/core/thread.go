package core

import (
	"sync/atomic"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/world/host"
)

// MaxDepth bounds the applications under way at once. One level of a user's recursion takes a few.
const MaxDepth = 100_000

// Thread is one run of the evaluator. Threads share values and states, and may run at the same time.
type Thread struct {
	State
	Language *Language
	Host     host.Host

	// Signal is set by another goroutine to have OnSignal called soon.
	// OnSignal panics with a Fatal error to stop the run, or returns to let it go on.
	Signal   *atomic.Bool
	OnSignal func()
	// BeforeChange, if set, is called before a file is really changed. Like OnSignal, it may stop the run.
	BeforeChange func(Change)
	// Await, if set, waits for more input, and reports whether any can come. It too may stop the run.
	Await func(host.Op, *host.Wait) bool
	// NoFastPaths makes derived verbs run by their definitions, for the test that both ways agree.
	NoFastPaths bool

	epoch       array.Epoch
	snapshot    *State
	observation *observation

	calls      []ActiveCall
	places     []Place
	suspended  []*scope // nil for each EnterScope under way, and the scope set aside by each AsCaller
	freeScopes []*scope
	baseDepth  int // the calls under way when the starting state was recorded
	polls      uint32
	updated    *array.Array // the result of Verb.Update, on its way to its name
}

// NewThread returns a thread that starts from a state.
func NewThread(language *Language, outside host.Host, from *State) *Thread {
	return &Thread{
		State: *from, Language: language, Host: outside,
		Signal: new(atomic.Bool), epoch: newEpoch(), snapshot: from,
	}
}

// Poll lets the run be interrupted, and keeps it within the memory limit.
// Applying a verb polls; a primitive's own loop must if it can take longer than about 20 ms.
func (t *Thread) Poll() {
	t.polls++
	if t.polls%4096 == 0 || t.Signal.Load() {
		t.attend()
	}
}

func (t *Thread) attend() {
	if t.Signal.Load() {
		t.OnSignal()
	}
	if t.polls%4096 == 0 {
		array.CheckMemory()
	}
}

// Depth returns the number of applications under way.
func (t *Thread) Depth() int { return t.baseDepth + len(t.calls) }

func (t *Thread) push(verb *Verb, x, y *array.Array) {
	if t.Depth() >= MaxDepth {
		panic(errTooDeep)
	}
	t.Poll()
	t.calls = append(t.calls, ActiveCall{})
	call := &t.calls[len(t.calls)-1]
	call.Verb, call.X, call.Y, call.locale = verb, x, y, t.Locale
}

var errTooDeep = fault.Stack.With("calls are nested too deeply: the recursion may never end")

func (t *Thread) pop() {
	last := len(t.calls) - 1
	t.calls[last] = ActiveCall{}
	t.calls = t.calls[:last]
}
