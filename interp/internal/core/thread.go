package core

import (
	"sync/atomic"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/dialect"
	"github.com/jstep/jstep/interp/internal/world/host"
	"github.com/jstep/jstep/interp/internal/world/random"
)

// MaxDepth bounds the applications under way at once. One level of a user's recursion takes a few.
const MaxDepth = 100_000

// Thread is one run of the evaluator. Its methods are all that a plain primitive may touch; the
// views Names, Parser, Session and Driver have the rest. Threads share values and states, and may run at the same time.
type Thread struct {
	state    State
	language *Language
	host     host.Host
	controls Controls

	epoch          array.Epoch
	lastSnapshot   *State
	observation    *observation // nil while the thread is not being observed
	level          *observation // the innermost one, even then
	probe          *Probe       // nil in work that no observer could ever see
	largestUpdated int          // in bytes
	clock          int64
	glances
	stairs
	barren   int64 // see Driver.IsAt
	isMirror bool

	calls      []ActiveCall
	places     []Place
	suspended  []*scope // nil for each EnterScope under way, and the scope set aside by each asCaller
	freeScopes []*scope
	baseDepth  int // the calls under way when the starting state was recorded
	polls      uint32
	settled    array.Epoch // see Discard
	building   *building   // the derivation that is to be kept, if one is under way
	formed     *Form       // the latest that was made, which nothing else holds yet
	loans      []loan
	executed   map[string]*Sentence // see Recall
	objects    recentLocales
	lastCaught *bareFailure
	scratch    Scratch
	updated    *array.Array // the result of Verb.Update, on its way to its name
}

// NewThread returns a thread that starts from a state.
func NewThread(language *Language, outside host.Host, from *State) *Thread {
	t := &Thread{
		state: *from, language: language, host: outside,
		controls: Controls{Signal: new(atomic.Bool)}, epoch: array.NewEpoch(), lastSnapshot: from, stairs: noStairs,
	}
	t.settle()
	return t
}

// Dialect returns the version of J that is running.
func (t *Thread) Dialect() *dialect.Dialect { return t.language.Dialect }

// Random returns the generator that ? draws from. It is part of the state, so a second run draws the same numbers.
func (t *Thread) Random() *random.Generator { return &t.state.Random }

const pollsPerMemoryCheck = 4096

// Poll lets the run be interrupted, and keeps it within the memory limit.
// Applying a verb polls; a primitive's own loop must if it can take longer than about 20 ms.
func (t *Thread) Poll() {
	// This is just small enough for the compiler to inline, which tight loops rely on: see go build -gcflags=-m.
	t.polls++
	if t.polls >= pollsPerMemoryCheck || t.controls.Signal.Load() {
		t.attend()
	}
}

func (t *Thread) attend() {
	if t.controls.Signal.Load() {
		t.controls.OnSignal()
	}
	if t.polls >= pollsPerMemoryCheck {
		t.polls = 0
		array.CheckMemory()
		if t.controls.OnProgress != nil {
			t.controls.OnProgress()
		}
	}
}

func (t *Thread) depth() int { return t.baseDepth + len(t.calls) }

func (t *Thread) push(verb *Verb, x, y *array.Array) {
	if len(t.calls) == cap(t.calls) {
		t.deepen()
	}
	t.Poll()
	t.calls = t.calls[:len(t.calls)+1]
	call := &t.calls[len(t.calls)-1]
	call.Verb, call.X, call.Y, call.locale, call.clock = verb, x, y, t.state.Locale, uint32(t.clock)
	if t.probe != nil && t.probe.Applied != nil {
		t.noteApplied(verb)
	}
}

// deepen makes room for more calls, but never for more than are allowed, so that one check serves for both.
func (t *Thread) deepen() {
	if t.depth() >= MaxDepth {
		panic(errTooDeep)
	}
	t.calls = append(make([]ActiveCall, 0, min(2*len(t.calls)+4, MaxDepth-t.baseDepth)), t.calls...)
}

var errTooDeep = fault.Stack.With("calls are nested too deeply: the recursion may never end")

func (t *Thread) pop() {
	last := len(t.calls) - 1
	call := &t.calls[last]
	call.Verb, call.X, call.Y = nil, nil, nil // field by field is quicker while the collector runs
	t.calls = t.calls[:last]
}
