package core

import (
	"math/bits"
	"slices"

	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// planner watches one pass of the parser, and makes a plan of it.
type planner struct {
	plan
	sentence *Sentence
	stack    []held
	queue    int32
	inUse    uint // a bit for each register
	// isWary is set once a plan has failed. The next counts on nothing about a name but its part of speech.
	isWary   bool
	isBeyond bool // what a plan can hold
}

const (
	// A sentence is planned whenever its passes by the table come to a power of two, so that one that keeps changing seldom is.
	firstPlanned, firstReplanned = 2, 64
	// A plan keeps a copy of the stack for each action.
	maxPlannedTokens, maxPlannedDepth = 512, 24
)

// plannerFor counts a pass of a sentence that has no plan, and returns nil unless it is time to make one.
func (t *Thread) plannerFor(s *Sentence) *planner {
	passes := s.unplanned.Add(1)
	if passes < firstPlanned || bits.OnesCount32(passes) > 1 || len(s.Tokens) > maxPlannedTokens ||
		t.probesRules() || t.probe != nil && t.probe.Primitives != nil {
		return nil
	}
	return &planner{sentence: s, queue: int32(len(s.Tokens)), isWary: passes > firstReplanned}
}

// noteSurprise counts a pass that has left the plan, and drops the plan if the next pass would make another.
func (s *Sentence) noteSurprise() {
	if next := s.unplanned.Add(1) + 1; next >= firstReplanned && bits.OnesCount32(next) == 1 {
		s.plan.Store(nil)
	}
}

// moved notes the item that a token or a shortcut has put on the stack, which is so many events.
func (n *planner) moved(t *Thread, item stackItem, events int) {
	if n.isBeyond {
		return
	}
	token, made := &n.sentence.Tokens[item.first], held{stackItem: item}
	switch {
	case token.erases || len(n.stack) == maxPlannedDepth:
		n.isBeyond = true
	case item.first != item.last:
		n.add(action{kind: takeShortcut}, n.varying(&made))
	case token.Class != grammar.Name || item.class == grammar.Name:
	case item.class == grammar.Noun && token.slot >= 0:
		n.add(action{kind: fetchPrivate}, n.varying(&made))
	case item.class == grammar.Noun:
		n.add(action{kind: fetchNoun}, n.varying(&made))
	case n.isWary || token.Name.operand:
		n.add(action{kind: fetchAny}, n.varying(&made))
	case item.class == grammar.Verb && NamesOf(t).Glance(token.Name) != nil:
		n.add(action{kind: checkVerb, verb: item.value.(*Verb)}, made)
	case item.class != grammar.Verb && !FormOf(item.value).HasNames() && !n.sentence.holdsLargeNoun(item.value):
		n.add(action{kind: checkModifier}, made)
	default:
		n.add(action{kind: fetchAny}, n.varying(&made))
	}
	n.stack, n.queue = append(n.stack, made), item.first
	n.events += events
}

// fired notes a rule that has replaced the items from first to last, counting from the top.
func (n *planner) fired(rule grammar.Rule, first, last int, result stackItem) {
	if n.isBeyond {
		return
	}
	from, to := len(n.stack)-1-last, len(n.stack)-first
	operands, made := n.stack[from:to], held{stackItem: result}
	for _, operand := range operands {
		n.release(operand)
	}
	added := len(n.actions)
	switch {
	case rule <= grammar.Dyad:
		n.add(n.application(operands), n.varying(&made))
	case rule == grammar.Assign && operands[0].varies && operands[2].class == grammar.Name:
		n.add(action{kind: assignName}, n.passedOn(&made, operands[0]))
	case rule == grammar.Assign:
		n.add(action{kind: assignAny}, n.passedOn(&made, operands[0]))
	case rule == grammar.Paren:
		n.passedOn(&made, operands[1])
	case !n.isSettled(operands, result.value):
		n.add(action{kind: buildValue}, n.varying(&made))
	}
	if len(n.actions) > added {
		c := n.actions[added].circumstances
		c.rule, c.operands, c.above = rule, c.stack[from:to], first
	}
	n.stack, n.assigned = slices.Replace(n.stack, from, to, made), rule == grammar.Assign
	n.events++
}

func (n *planner) application(operands []held) action {
	a := action{kind: applyMonad, yIn: operands[0].register, verbIn: operands[1].register}
	a.y, _ = operands[0].value.(*array.Array)
	a.verb, _ = operands[1].value.(*Verb)
	if len(operands) == 3 {
		a.kind, a.xIn = applyDyad, operands[2].register
		a.x, _ = operands[2].value.(*array.Array)
		if n.stack[len(n.stack)-1].class == grammar.Copula && (a.verb == nil || a.verb.Update != nil) {
			a.kind = applyOrUpdate
		}
	}
	return a
}

// isSettled reports whether derivedOnce would give this value on every pass.
func (n *planner) isSettled(operands []held, value Value) bool {
	if n.sentence.derived == nil || slices.ContainsFunc(operands, func(h held) bool { return h.varies }) {
		return false
	}
	kept := n.sentence.derived[operands[len(operands)-2].first].Load()
	return kept != nil && kept.value == value && kept.names == nil && kept.locale == 0
}

func (n *planner) add(a action, made held) {
	a.first, a.last, a.result, a.events = made.first, made.last, made.register, int32(n.events)
	a.name, a.slot = n.sentence.Tokens[a.first].Name, n.sentence.Tokens[a.first].slot
	a.circumstances = &circumstances{stack: slices.Clone(n.stack), queue: n.queue, assigned: n.assigned, made: made}
	n.actions, n.events = append(n.actions, a), 0
}

// varying gives an item a register in place of its value.
func (n *planner) varying(item *held) held {
	free := bits.TrailingZeros(^n.inUse)
	n.isBeyond = free >= len(registers{})
	return n.passedOn(item, held{register: register(free), varies: true})
}

// passedOn gives an item the value of another.
func (n *planner) passedOn(item *held, from held) held {
	item.value, item.register, item.varies = from.value, from.register, from.varies
	if item.varies {
		n.inUse |= 1 << item.register
	}
	return *item
}

func (n *planner) release(item held) {
	if item.varies {
		n.inUse &^= 1 << item.register
	}
}

// finish is for a pass that has ended well.
func (n *planner) finish() {
	if !n.isBeyond {
		made := n.plan
		made.result = n.stack[0]
		n.sentence.plan.Store(&made)
	}
}
