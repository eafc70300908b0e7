package core

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Which rules fire in a sentence depends only on the parts of speech of its names, and of what its modifiers make.
// So an unobserved parser follows a plan, which is what it did on an earlier pass, less the moves of literals, the
// parentheses, and the rules that always build the same verb. At the first surprise it goes back to the table.

// plan never changes, as threads share it.
type plan struct {
	actions []action
	result  held
	// events are those after the last action.
	events   int
	assigned bool
}

// registers hold the values that are not known beforehand.
type registers [8]Value

type register uint8

func (r *registers) at(number register) *Value { return &r[number%register(len(r))] }

// held is an item of the stack, whose value is in a register if it varies.
type held struct {
	stackItem
	register register
	varies   bool
}

func (h *held) in(r *registers) Value {
	if h.varies {
		return *r.at(h.register)
	}
	return h.value
}

type actionKind uint8

const (
	fetchPrivate actionKind = iota // a noun, most likely from its slot
	fetchNoun
	fetchAny
	checkVerb     // that the name's verb has the same ranks, and so the same reference
	checkModifier // that the name holds the same one
	takeShortcut
	applyMonad
	applyDyad
	applyOrUpdate
	buildValue
	assignName // the value in a register
	assignAny
)

// action is a move of a name, a shortcut, or a rule.
type action struct {
	// The verb and its arguments are in registers where these are nil.
	verb                     *Verb
	x, y                     *array.Array
	verbIn, xIn, yIn, result register

	kind        actionKind
	first, last int32 // tokens
	events      int32 // since the last action began
	slot        int32 // of the name
	name        *Name
	*circumstances
}

// circumstances are the parser's state before an action.
type circumstances struct {
	stack    []held // without the marks
	queue    int32
	assigned bool
	rule     grammar.Rule
	// operands are a part of the stack.
	operands []held
	above    int
	// made is what the action came to.
	made held
}

// follow runs a sentence by its plan.
func (p Parser) follow(pass *pass, plan *plan) Outcome {
	t, s := p.t, pass.sentence
	isWatched := pass.skipping != nil || t.probe != nil
	var r registers
	for i := range plan.actions {
		a := &plan.actions[i]
		if isWatched {
			pass.skipping.pass(int(a.events))
			pass.markVersion(t)
		}
		switch a.kind {
		case fetchPrivate:
			if noun, isNoun := t.state.scope.slots[a.slot].(*array.Array); isNoun {
				t.lend(noun)
				*r.at(a.result) = noun
				continue
			}
			fallthrough
		case fetchNoun:
			noun, isNoun := p.lookUp(a.name, a.slot, a.first).(*array.Array)
			if !isNoun {
				return p.leavePlan(pass, a, &r)
			}
			t.lend(noun)
			*r.at(a.result) = noun
			continue
		case checkVerb:
			if verb, _ := p.lookUp(a.name, a.slot, a.first).(*Verb); verb == nil || verb.Ranks != a.verb.Ranks {
				return p.leavePlan(pass, a, &r)
			}
			continue
		case fetchAny, checkModifier, takeShortcut:
			if !p.move(s, a, &r) {
				return p.leavePlan(pass, a, &r)
			}
			continue
		case applyMonad:
			p.workOn(a.first, a.last)
			*r.at(a.result) = p.fireVerb(known(a.verb, &r, a.verbIn), nil, known(a.y, &r, a.yIn))
		case applyOrUpdate:
			if known(a.verb, &r, a.verbIn).Update != nil && p.updateAsPlanned(pass, a, &r) {
				break
			}
			fallthrough
		case applyDyad:
			p.workOn(a.first, a.last)
			*r.at(a.result) = p.fireVerb(known(a.verb, &r, a.verbIn), known(a.x, &r, a.xIn), known(a.y, &r, a.yIn))
		case buildValue:
			if p.buildAsPlanned(s, a, &r) != a.made.class {
				pass.noteVersion(t)
				return p.leavePlan(pass, a, &r)
			}
		case assignName:
			p.workOn(a.first, a.last)
			p.assignName(&s.Tokens[a.first], s.Tokens[a.first+1].Private, *r.at(a.result))
		case assignAny:
			p.assignAsPlanned(s, a, &r)
		}
		if isWatched {
			pass.noteVersion(t)
		}
	}
	pass.skipping.pass(plan.events)
	return Outcome{Value: plan.result.in(&r), Assigned: plan.assigned}
}

func known[T *Verb | *array.Array](constant T, r *registers, otherwise register) T {
	if constant != nil {
		return constant
	}
	return (*r.at(otherwise)).(T)
}

// move does the rarer kinds of move, and reports whether that went as planned. Doing one twice does no harm.
func (p Parser) move(s *Sentence, a *action, r *registers) bool {
	var value Value
	switch a.kind {
	case checkModifier:
		return p.lookUp(a.name, a.slot, a.first) == a.made.value
	case fetchAny:
		value, _ = p.valueOf(&s.Tokens[a.first], a.first)
	default:
		if shortcut := p.shortcutAt(s, a.last); shortcut != nil {
			value = nounOrNil(shortcut.Compute(p.t))
		}
	}
	*r.at(a.result) = value
	return value != nil && value.Class() == a.made.class
}

func (p Parser) updateAsPlanned(pass *pass, a *action, r *registers) bool {
	p.workOn(a.first, a.last)
	var room [marks + 4]stackItem
	result := p.tryUpdate(pass.sentence, appendHeld(room[:marks], a.stack, r), pass.firstLoan)
	if result != nil {
		*r.at(a.result) = result
	}
	return result != nil
}

func (p Parser) buildAsPlanned(s *Sentence, a *action, r *registers) grammar.Class {
	p.workOn(a.first, a.last)
	var room [3]stackItem
	result := p.derivedOnce(a.rule, s, appendHeld(room[:0], a.operands, r))
	*r.at(a.result) = result
	return result.Class()
}

func (p Parser) assignAsPlanned(s *Sentence, a *action, r *registers) {
	p.workOn(a.first, a.last)
	target := a.operands[2].stackItem
	target.value = a.operands[2].in(r)
	p.fireAssignment(s, &target, s.Tokens[a.operands[1].first].Private, a.operands[0].in(r))
}

func appendHeld(stack []stackItem, items []held, r *registers) []stackItem {
	below := len(stack)
	stack = slices.Grow(stack, len(items))[:below+len(items)]
	for i := range items {
		item := &items[i]
		stack[below+i].set(item.in(r), item.class, item.first, item.last)
	}
	return stack
}

// leavePlan parses the rest of a sentence by the table: from before a move, or from after a rule, which cannot be fired twice.
func (p Parser) leavePlan(pass *pass, a *action, r *registers) Outcome {
	pass.sentence.noteSurprise()
	var room [usualDepth]stackItem
	stack, assigned := room[:marks], a.assigned
	switch a.kind {
	case buildValue:
		result := *r.at(a.result)
		stack = appendHeld(stack, a.stack[:len(a.stack)-a.above-len(a.operands)], r)
		stack = append(stack, stackItem{result, a.first, a.last, result.Class()})
		stack, assigned = appendHeld(stack, a.stack[len(a.stack)-a.above:], r), false
		pass.skipping.pass(1)
	case takeShortcut:
		pass.declined = a.last
		fallthrough
	default:
		stack = appendHeld(stack, a.stack, r)
	}
	return p.reduce(pass, stack, a.queue, assigned)
}
