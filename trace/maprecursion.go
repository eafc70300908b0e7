package trace

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp"
)

const recursionUnit = "call"

// recursion is the calls that a verb makes of itself, at any depth, in the order in which they begin. The first is its own.
type recursion struct {
	calls []*wayDown
	// isWhole reports that there are no more. Failed is the innermost call in which the verb's error arose.
	isWhole bool
	failed  int
}

// wayDown leads from the start of a level to that of one inside it: the step after which that runs, and the way to that step's level.
type wayDown struct {
	outer *wayDown
	index int
	// These are kept once it has been followed, as the next call is seldom far off.
	call, inside Cursor
}

// follow returns the step before the level that a way leads to from a node's, and its first.
func (b *builder) follow(n *node, way *wayDown) (call, inside Cursor) {
	if way == nil {
		return n.call, n.inside
	}
	if way.inside.place == nil {
		_, outer := b.follow(n, way.outer)
		if call, ok := b.seek(outer, way.index); ok {
			inside, b.err = b.into(call)
			if b.err == nil {
				way.call, way.inside = call, inside
			}
		}
	}
	return way.call, way.inside
}

// mayRecur reports whether a verb is one that $: in it would stand for, and has that or its own name.
func (n *node) mayRecur(entry *Application, lines []string) bool {
	if entry.Via == nil && n.call.step.Application != nil && n.parent.parent != nil {
		return false
	}
	isItself := func(word string) bool { return slices.Contains(entry.Via, word) }
	return slices.ContainsFunc(n.wording.branches, func(b Branch) bool { return b.Text == selfReference || isItself(b.Text) }) ||
		entry.Via != nil && slices.ContainsFunc(lines, func(line string) bool {
			return strings.Contains(line, entry.Via[len(entry.Via)-1]) && slices.ContainsFunc(interp.WordsOf(line), isItself)
		})
}

// The steps that are looked through for recursive calls, unasked.
const (
	recursionSteps       = 4000
	failedRecursionSteps = 400_000
)

// makeRecursive gives a node a selector for its recursive calls, and one child: the call that is chosen.
func (b *builder) makeRecursive(n *node) {
	var known recursion
	n.open = func(b *builder, focus []int) {
		if steps := recursionSteps; known.calls == nil {
			if b.isFollowing(n) && n.Err.Name != "stack error" || len(focus) > 1 {
				steps = failedRecursionSteps
			}
			known = b.findRecursion(n, 0, steps)
		}
		focused, rest := known.around(focus)
		number := b.pick(n, focused, known.failed)
		if number >= len(known.calls) && !known.isWhole {
			known = b.findRecursion(n, 2*number, 0)
		}
		number = min(number, len(known.calls)-1)
		if b.err != nil {
			known = recursion{}
			return
		}
		n.Call, n.Calls, n.Unit = number, -1, recursionUnit
		if known.isWhole {
			n.Calls = len(known.calls)
		}
		if n.Calls != 1 {
			n.Selector = oneOf(n.Unit, number, n.Calls)
		}
		b.addRecursiveCall(n, known.calls[number], rest)
	}
}

// around returns the innermost call that holds a focus, and what is left of the focus there.
func (r recursion) around(focus []int) (number int, rest []int) {
	if focus == nil {
		return -1, nil
	}
	depths := map[*wayDown]int{nil: 0}
	var depthOf func(*wayDown) int // how much of the focus a way follows, or -1 if it strays
	depthOf = func(to *wayDown) int {
		depth, known := depths[to]
		if !known {
			depth = depthOf(to.outer) + 1
			if depth == 0 || depth >= len(focus) || focus[depth-1] != to.index {
				depth = -1
			}
			depths[to] = depth
		}
		return depth
	}
	for i, call := range r.calls {
		if depth := depthOf(call); depth >= 0 {
			number, rest = i, focus[depth:]
		}
	}
	return number, rest
}

// findRecursion runs a node's inside until it has so many calls, or else for so many steps.
func (b *builder) findRecursion(n *node, calls, steps int) recursion {
	type level struct {
		way  *wayDown
		call int // the innermost recursive one around it
		last Step
	}
	found, levels, wasFailing := recursion{calls: []*wayDown{nil}, isWhole: true}, []level{{}}, false
	inside, err := n.call.step.record.inside()
	if err != nil {
		return found
	}
	descend := func(_ int, operator Value) bool { return !operator.Info().Pure }
	visit := func(s Step) bool {
		depth := s.Depth - n.inside.step.Depth
		if depth == len(levels) {
			outer := levels[depth-1]
			here := level{way: &wayDown{outer: outer.way, index: outer.last.Index}, call: outer.call}
			caller := outer.last.Application
			if a := s.Application; a != nil && a.Operator.same(n.Verb) && (caller == nil || !caller.isCell() || a.Via != nil) {
				here.call, found.calls = len(found.calls), append(found.calls, here.way)
			}
			levels = append(levels, here)
		}
		levels = levels[:depth+1]
		levels[depth].last = *s.alone()
		if s.Err != nil && !wasFailing {
			found.failed = levels[depth].call
		}
		wasFailing, steps = s.Err != nil, steps-1
		found.isWhole = steps > 0 || len(found.calls) <= calls
		return found.isWhole
	}
	if !inBackground(func() { err = inside.walk(b.ctx, descend, visit) }).wait(b.ctx) || b.ctx.Err() != nil {
		b.err = b.ctx.Err()
		return recursion{}
	}
	b.err = err
	if !found.isWhole {
		found.failed = 0
	}
	return found
}

func (b *builder) addRecursiveCall(n *node, way *wayDown, focus []int) {
	call, inside := b.follow(n, way)
	after, ok := b.seek(call, call.step.Index+1)
	if !ok {
		return
	}
	entry := inside.step.Application
	if n.HasSelector() {
		n.chosen = inside
		for i, argument := range []Value{entry.X, entry.Y} {
			if name := "xy"[i : i+1]; argument.Exists() {
				n.child(name, MapPart{Kind: ArgumentPart, Text: name, Value: argument}).at = inside
			}
		}
	}
	xFrom, yFrom := n.sourceOf(entry.X, "", 0), n.sourceOf(entry.Y, "", 1)
	inner := n.child("call", MapPart{Text: n.Text, Build: n.Build, Verb: n.Verb, X: entry.X, Y: entry.Y})
	inner.call, inner.inside, inner.wording, inner.xFrom, inner.yFrom = call, inside, n.wording, xFrom, yFrom
	inner.role = recursionRole
	inner.end(after)
	inner.open, inner.isUsuallyOpen = func(b *builder, focus []int) { b.openLevel(inner, focus) }, true
	b.unfold(inner, focus)
	n.elide(true)
}
