package trace

import (
	"context"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/jstep/jstep/interp"
)

// route is the way to a step: its index, after the route to the call that it is in.
type route struct {
	index int
	outer *route
	// leadsToCursor holds for the steps of the call stack.
	leadsToCursor bool
}

// nameSearch is one walk through a run. Its history is written on another goroutine, which a stop may leave behind.
type nameSearch struct {
	spelling string // that means the name at every step
	calls    []Call
	precise  bool
	script   interp.Script

	// lines has, for each depth, the latest step on a line of the program's own, at that depth or above.
	lines    []Step
	last     Step
	value    Value
	isFuture bool

	mutex   sync.Mutex
	history NameHistory
}

func newNameSearch(h NameHistory, spelling string, c Cursor, t *Trace) *nameSearch {
	h.Now = -1
	return &nameSearch{history: h, spelling: spelling, calls: c.Calls(), precise: c.precise, script: t.script}
}

func (n *nameSearch) run(ctx context.Context, r run) (NameHistory, error) {
	inBackground(func() { n.walk(ctx, r, nil) }).wait(ctx)
	n.mutex.Lock()
	defer n.mutex.Unlock()
	h := n.history
	h.Values, h.Partial = slices.Clone(h.Values), h.Partial || ctx.Err() != nil
	return h, ctx.Err()
}

// walk visits a level and the calls in it that may assign the name, and reports whether to go on.
func (n *nameSearch) walk(ctx context.Context, r run, outer *route) (goesOn bool) {
	routes, top, goesOn := []*route{outer}, -1, true
	isEager := func() bool { return !n.history.Private && top >= lazyDepth }
	descend := func(_ int, operator Value) bool { return isEager() && !operator.Info().Pure }
	lookInside := func(call Step, from *route) bool {
		inside, err := call.record.inside()
		return err != nil || n.walk(ctx, inside, from)
	}
	r.walk(ctx, descend, func(s Step) bool {
		if top < 0 {
			top = s.Depth
		}
		isLazy, level := !n.history.Private && !isEager(), s.Depth-top
		if isLazy && s.before != nil && s.before.pending.Exists() && !routes[1].leadsToCursor && !s.samePublicNames(*s.before) {
			goesOn = lookInside(*s.before, routes[1])
		}
		here := n.routeTo(s, routes[level])
		routes = append(routes[:level+1], here)
		goesOn = goesOn && ctx.Err() == nil && n.visit(s, here)
		// The call that the cursor is in may never end.
		if goesOn && isLazy && here.leadsToCursor && s.pending.Exists() {
			goesOn = s.pending.Info().Pure || lookInside(s, here)
		}
		return goesOn
	})
	return goesOn
}

func (n *nameSearch) routeTo(s Step, outer *route) *route {
	r := &route{index: s.Index, outer: outer}
	if outer == nil || outer.leadsToCursor {
		n.isFuture = n.isFuture || s.Depth >= len(n.calls) || s.Index > n.calls[s.Depth].at.step.Index
		r.leadsToCursor = !n.isFuture && s.Index == n.calls[s.Depth].at.step.Index
	}
	return r
}

func (n *nameSearch) visit(s Step, here *route) (goesOn bool) {
	n.noteLine(s)
	isFirst, isAssigned := n.last.record == nil, n.isAssignedBy(s)
	if !isAssigned && s.sameScope(n.last) || n.history.Private && s.Source.Lines == nil && !isFirst {
		return true
	}
	value := s.record.scope().lookup(n.spelling)
	if n.history.Private && !n.value.Exists() && !s.binding(n.spelling).Private {
		value = Value{} // a public one of the same spelling
	}
	isAssigned = isAssigned && value.Exists() || !value.matches(n.value)
	n.last, n.value = s, value
	if !isAssigned {
		return true
	}
	a := Assignment{Value: value.Precise(n.precise).Line(valueWidth), Number: numberOf(value), route: here}
	if on := n.lines[s.Depth]; on.Source.Lines != nil && !isFirst {
		a.Line, a.Source, a.Text = on.LineNumber(on.Source.Line), on.SourceName(n.script), on.Source.Lines[on.Source.Line]
	}
	return n.keep(a)
}

// isAssignedBy finds the assignments that a look at the value would miss, as they may leave it the same.
func (n *nameSearch) isAssignedBy(s Step) bool {
	if !n.history.Private {
		return s.AssignsDirectly(n.spelling)
	}
	return s.takesItem(n.spelling) || s.AssignsDirectly(n.spelling) && !s.assignsPublicly()
}

func (n *nameSearch) noteLine(s Step) {
	depth := s.Depth
	n.lines = append(n.lines, make([]Step, max(0, depth+1-len(n.lines)))...)
	if !s.isOwnLine() && !n.history.Private && depth > 0 {
		s = n.lines[depth-1]
	}
	n.lines[depth] = s
}

func (n *nameSearch) keep(a Assignment) (hasRoom bool) {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	h := &n.history
	h.Partial = len(h.Values)-h.Now > maxValues
	if h.Partial {
		return false
	}
	if !n.isFuture && len(h.Values) == 2*maxValues {
		h.Values, h.Dropped = slices.Delete(h.Values, 0, maxValues), h.Dropped+maxValues
	}
	h.Values = append(h.Values, a)
	if !n.isFuture {
		h.Now = len(h.Values) - 1
	}
	return true
}

// takesItem reports whether the step begins a pass of the for. loop that has the name.
func (s Step) takesItem(name string) bool {
	return s.controlWord() == "for_"+name+"." && s.beginsPass(s.spot())
}

// samePublicNames is false in a replay, which cannot tell a name that was set and then set back.
func (s Step) samePublicNames(other Step) bool {
	state, live := s.State()
	earlier, _ := other.State()
	return live && state.SamePublicNames(earlier)
}

// numberOf reads the value's line, which a replay has too.
func numberOf(v Value) float64 {
	if !v.Exists() || v.Class() != interp.Noun {
		return math.NaN()
	}
	text := strings.ReplaceAll(strings.Trim(v.Precise(true).Line(valueWidth), ",x"), "_", "-")
	numerator, denominator, isRational := strings.Cut(text, "r")
	number, err := strconv.ParseFloat(numerator, 64)
	if err == nil && isRational {
		var divisor float64
		divisor, err = strconv.ParseFloat(denominator, 64)
		number /= divisor
	}
	if err != nil {
		return math.NaN()
	}
	return number
}

const (
	// maxValues is how many are kept on each side of the cursor.
	maxValues  = 100_000
	valueWidth = 200
	// Down to this depth, a call is looked into only once it is seen to have assigned a public name. Each such look runs it again.
	lazyDepth = 4
)
