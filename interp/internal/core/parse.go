package core

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// stackItem is an item on the parser's stack. An event has an Item in its place.
type stackItem struct {
	value       Value
	first, last int32 // the tokens that it came from
	class       grammar.Class
}

func (s *stackItem) set(value Value, class grammar.Class, first, last int32) {
	s.value, s.class, s.first, s.last = value, class, first, last
}

// marks is the number of marks at the bottom of the stack, which spare the parser a check of its depth.
const marks = 4

// usualDepth is the items that a stack starts with room for, and that grammar.Classes holds.
const usualDepth = 16

// Outcome is what a sentence came to.
type Outcome struct {
	// Value is nil for a sentence with no words.
	Value Value
	// Assigned reports that the last thing done was an assignment, so that the console prints nothing.
	Assigned bool
}

// purpose is what a sentence's value is wanted for.
type purpose uint8

const (
	forValue purpose = iota
	forDisplay
)

// Eval parses and executes a sentence.
func (p Parser) Eval(s *Sentence) Outcome { return p.evalToKeep(s, forValue) }

// EvalForDisplay is Eval for the console, which shows a lone name by what it holds.
func (p Parser) EvalForDisplay(s *Sentence) Outcome { return p.evalToKeep(s, forDisplay) }

func (p Parser) evalToKeep(s *Sentence, why purpose) Outcome {
	t := p.t
	first := len(t.loans)
	outcome := p.parse(s, why)
	if len(t.loans) > 0 {
		outcome.Value = t.kept(outcome.Value, t.ownLoans())
		t.endLoans(first)
	}
	return outcome
}

// Displayed returns the value that the console shows: for a name, what the name holds.
func (n Names) Displayed(value Value) Value {
	form := FormOf(value)
	if form == nil || form.Name == nil {
		return value
	}
	held := n.Lookup(form.Name)
	if held == nil {
		panic(unassigned(form.Name))
	}
	return held
}

// EvalStatement is Eval for a sentence of the running definition whose value is probably not wanted.
// The caller may hold the value only until the next statement, or must pass it through Return.
func (p Parser) EvalStatement(s *Sentence) Outcome {
	p.t.endStatement()
	return p.parse(s, forValue)
}

// pass is one run of a sentence.
type pass struct {
	sentence  *Sentence
	skipping  *observation // that counts the events, in place of seeing them
	recorder  *recorder
	planner   *planner
	firstLoan int
	declined  int32   // where a shortcut has been tried already
	version   Version // of the names before the latest rule, if a probe cares
}

func (pass *pass) markVersion(t *Thread) {
	if t.probesNames() {
		pass.version = t.state.Version()
	}
}

// noteVersion tells a probe if the names have changed since markVersion.
func (pass *pass) noteVersion(t *Thread) {
	if t.probesNames() && pass.version != t.state.Version() {
		t.probe.Changed()
	}
}

// parse runs a sentence in the quickest way that it can.
func (p Parser) parse(s *Sentence, why purpose) (outcome Outcome) {
	t := p.t
	var skipping *observation
	if t.level != nil {
		s, skipping = t.approach(s)
	}
	t.clock++
	t.settle()
	if s.amendment != nil {
		if amended := p.byAmendment(s, skipping); amended != nil {
			t.endSkip(skipping)
			return Outcome{Value: amended, Assigned: true}
		}
	}
	var pass pass
	if s.shortcuts != nil {
		outcome, tried := p.byShortcut(s, skipping)
		if outcome.Value != nil {
			t.endSkip(skipping)
			return outcome
		}
		if tried {
			pass.declined = int32(len(s.Tokens) - 1)
		}
	}
	pass.sentence, pass.skipping, pass.firstLoan = s, skipping, len(t.loans)
	t.places = append(t.places, Place{})
	place := &t.places[len(t.places)-1]
	place.Sentence, place.calls, place.clock = s, len(t.calls), t.clock-1
	outerLocale := t.state.sentenceLocale
	t.state.sentenceLocale = t.state.Locale
	if plan := s.plan.Load(); plan != nil && t.observation == nil && !t.controls.NoFastPaths && !t.probesRules() {
		outcome = p.follow(&pass, plan)
	} else {
		outcome = p.byTable(&pass)
	}
	if why == forDisplay && !outcome.Assigned {
		outcome.Value = NamesOf(t).Displayed(outcome.Value)
	}
	t.places, t.state.sentenceLocale = t.places[:len(t.places)-1], outerLocale
	if pass.recorder != nil {
		pass.recorder.ended(outcome)
	}
	t.endSkip(skipping)
	return outcome
}

// byTable parses a sentence from its start, or from where a resumed run rejoins it.
func (p Parser) byTable(pass *pass) Outcome {
	t, s := p.t, pass.sentence
	var room [usualDepth]stackItem
	if t.observation != nil {
		r := t.beginSentence(s)
		pass.recorder, pass.firstLoan = r, len(t.loans)
		stack, top := r.restack(room[:])
		return p.reduce(pass, stack[:top+1], r.queue, r.stack != nil && r.hasAssigned())
	}
	if !t.controls.NoFastPaths {
		pass.planner = t.plannerFor(s)
	}
	outcome := p.reduce(pass, room[:marks], int32(len(s.Tokens)), false)
	if pass.planner != nil {
		pass.planner.finish()
	}
	return outcome
}

// reduce is J's parser. Tokens move from the end of the queue to the top of the
// stack until a row of the table matches; the row fires; and so on until neither can happen.
func (p Parser) reduce(pass *pass, stack []stackItem, queue int32, assigned bool) Outcome {
	t, s, r, skipping := p.t, pass.sentence, pass.recorder, pass.skipping
	classes, top := classesOf(stack), len(stack)-1
	stack = stack[:cap(stack)]
	for {
		rule := classes.Match()
		if rule == grammar.None && queue == 0 {
			break
		}
		if r != nil {
			r.flush(nil)
		}
		if rule == grammar.None {
			queue--
			token := &s.Tokens[queue]
			value, class, last, events := token.Value, token.Class, queue, 1
			if token.shortcut != 0 && queue != pass.declined {
				if shortcut := p.shortcutAt(s, queue); shortcut != nil {
					if noun := shortcut.Compute(t); noun != nil {
						value, class, queue, events = noun, grammar.Noun, shortcut.First, shortcut.events
					}
				}
			}
			if class == grammar.Name && classes.At(0) != grammar.Copula {
				value, class = p.valueOf(token, queue)
			}
			top++
			if top == len(stack) {
				stack = slices.Grow(stack, top)[:2*top]
			}
			stack[top].set(value, class, queue, last)
			classes = classes.Pushed(class)
			if r != nil {
				r.moved(stack[top], queue)
			} else if pass.planner != nil {
				pass.planner.moved(t, stack[top], events)
			}
			skipping.pass(events)
			continue
		}

		first, last := t.language.Operands(rule, classes.At(3))
		operands := stack[top-last : top+1-first]
		from, to := stack[top-first].first, operands[0].last
		p.workOn(from, to)
		var result Value
		pass.markVersion(t)
		class := grammar.Noun
		switch {
		case rule < grammar.Dyad:
			result = p.fireVerb(operands[1].value.(*Verb), nil, operands[0].value.(*array.Array))
		case rule == grammar.Dyad:
			verb := operands[1].value.(*Verb)
			if verb.Update != nil && classes.At(0) == grammar.Copula && (r == nil || r.observation.isGlancedAt) {
				result = p.tryUpdate(s, stack[:top+1], pass.firstLoan)
			}
			if result == nil {
				result = p.fireVerb(verb, operands[2].value.(*array.Array), operands[0].value.(*array.Array))
			}
		case rule == grammar.Assign:
			result, class = operands[0].value, operands[0].class
			p.fireAssignment(s, &operands[2], s.Tokens[operands[1].first].Private, result)
		case rule == grammar.Paren:
			result, class = operands[1].value, operands[1].class
		default:
			result = p.derivedOnce(rule, s, operands)
			class = result.Class()
		}
		assigned = rule == grammar.Assign
		pass.noteVersion(t)
		if t.probesRules() {
			t.probe.Fired(rule)
		}
		skipping.pass(1)

		operands[0].set(result, class, from, to)
		for i := first - 1; i >= 0; i-- {
			above := &stack[top-i]
			stack[top-i-(last-first)].set(above.value, above.class, above.first, above.last)
		}
		top -= last - first
		classes = classes.Reduced(first, last, class)
		if len(stack) > usualDepth {
			classes = classesOf(stack[:top+1])
		}
		if r != nil {
			r.fired(rule, first, last, operands[0])
		} else if pass.planner != nil {
			pass.planner.fired(rule, first, last, operands[0])
		}
	}
	return Outcome{Value: p.finalValue(stack[marks : top+1]), Assigned: assigned}
}

// classesOf returns the classes of as many of the top items as can be kept.
func classesOf(stack []stackItem) (classes grammar.Classes) {
	for _, item := range stack[max(0, len(stack)-usualDepth):] {
		classes = classes.Pushed(item.class)
	}
	return classes
}

func (p Parser) workOn(first, last int32) {
	place := &p.t.places[len(p.t.places)-1]
	place.First, place.Last = first, last
}

// Operands returns the stack positions that a rule consumes, given the class of the fourth item.
func (l *Language) Operands(rule grammar.Rule, fourth grammar.Class) (first, last int) {
	row := &grammar.Table[rule]
	if rule == grammar.Bident && l.Dialect.LongTrains && grammar.CAVN.Has(fourth) {
		return row.First, 3
	}
	return row.First, row.Last
}

// valueOf returns what the name at a position in the sentence puts on the stack.
func (p Parser) valueOf(token *Token, position int32) (Value, grammar.Class) {
	t := p.t
	value := p.lookUp(token.Name, token.slot, position)
	switch noun, isNoun := value.(*array.Array); {
	case token.erases:
		p.workOn(position, position)
		if value == nil {
			panic(unassigned(token.Name))
		}
		NamesOf(t).Erase(token.Name)
		t.shared(value)
		t.noteChanged()
	case isNoun:
		t.lend(noun)
		return value, grammar.Noun
	default:
		value = NamesOf(t).stacked(token.Name, value)
	}
	return value, value.Class()
}

// lookUp returns the value of the name at a position in the sentence, or nil.
func (p Parser) lookUp(name *Name, slot, position int32) (value Value) {
	if slot >= 0 {
		value = p.t.state.scope.slots[slot]
	}
	if value == nil {
		p.workOn(position, position)
		value, _ = NamesOf(p.t).find(name)
	}
	return value
}

// finalValue returns the one value left under the mark, or raises a syntax error.
func (p Parser) finalValue(stack []stackItem) Value {
	if len(stack) == 1 {
		return nil
	}
	if len(stack) == 2 && grammar.CAVN.Has(stack[0].class) {
		return stack[0].value
	}
	p.workOn(stack[len(stack)-2].first, stack[0].last)
	panic(p.unparsed(fault.Syntax.With("the words do not reduce to one value"), stack[:len(stack)-1]))
}

func (p Parser) unparsed(err *fault.Error, stack []stackItem) *Failure {
	f := p.t.failure(err)
	for i := len(stack) - 1; i >= 0; i-- {
		s := stack[i]
		f.Stack = append(f.Stack, Item{Value: s.value, First: s.first, Last: s.last, Height: 1, Class: s.class})
	}
	return f
}
