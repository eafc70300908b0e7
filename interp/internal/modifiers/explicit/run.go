package explicit

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// flow is how a step ended.
type flow uint8

const (
	onward flow = iota
	breaking
	continuing
	returning
	throwing
	jumping
)

// run is one walk through a body.
type run struct {
	thread *core.Thread
	body   *body
	isVerb bool

	result core.Value     // of the last sentence outside a test
	last   *core.Sentence // that sentence
	stray  bool           // its value is no noun and was not assigned, so nothing may follow it
	tested *array.Array   // the value of the last sentence of the current test
	thrown *core.Failure  // a callee's throw. that is passing through
	label  string         // where a jump is going

	bearings *core.Bearings // nil unless the definition is observed
	rejoining
}

func (r *run) start() {
	if parser := core.ParserOf(r.thread); parser.Watched() {
		parser.ShowDefinition(r.walk)
	} else {
		r.walk(nil)
	}
}

func (r *run) walk(bearings *core.Bearings) {
	t := r.thread
	r.result, r.bearings = array.EmptyTable, bearings
	parser := core.ParserOf(t)
	outer := parser.ShowListing(r.body.listing)
	var ending flow
	if r.body.suite != nil {
		r.walkSuite()
	} else {
		if bearings != nil {
			r.rejoin()
		}
		ending = r.block(r.body.steps)
	}
	if r.thrown != nil {
		panic(r.thrown)
	}
	if ending == throwing {
		panic(fault.Throw.With("no caller has a catcht. for it"))
	}
	parser.ShowListing(outer)
	r.result = parser.Return(r.result)
	if _, isNoun := r.result.(*array.Array); r.isVerb && !isNoun {
		r.failNonNoun(r.last, r.result)
	}
}

func (r *run) block(steps block) flow {
	first := 0
	if r.wanted != nil {
		first = r.seek(steps)
	}
	for i := first; i < len(steps); i++ {
		if steps[i].kind == statementStep {
			r.statement(steps[i].sentence)
			continue
		}
		switch ending := r.step(steps[i]); ending {
		case onward:
		case jumping:
			i = steps.label(r.label)
			if i < 0 {
				return jumping
			}
			r.thread.Poll()
		default:
			return ending
		}
	}
	return onward
}

func (r *run) step(s *step) flow {
	switch s.kind {
	case testStep:
		r.tested = r.noun(s.sentence)
	case assertStep:
		r.assert(s)
	case ifStep:
		return r.branch(s)
	case whileStep:
		return r.repeat(&s.clauses[0])
	case forStep:
		return r.iterate(s)
	case selectStep:
		return r.choose(s)
	case tryStep:
		return r.try(s)
	case breakStep:
		r.show(s.turn, "the loop ends")
		return breaking
	case continueStep:
		r.show(s.turn, "the rest of this pass is skipped")
		return continuing
	case returnStep:
		r.show(s.turn, "the definition ends with its last result")
		return returning
	case throwStep:
		r.show(s.turn, "the definition ends, and its callers are searched for a catcht.")
		return throwing
	case gotoStep:
		r.show(s.turn, "the definition goes on at the label")
		r.label = s.name
		return jumping
	}
	return onward
}

func (r *run) show(turn core.Turn, decision string) {
	if parser := core.ParserOf(r.thread); parser.Watched() {
		turn.Decision = decision
		parser.ShowTurn(r.body.listing, &turn)
	}
}

func (r *run) statement(s *core.Sentence) {
	if r.stray {
		r.failNonNoun(r.last, r.result)
	}
	outcome := core.ParserOf(r.thread).EvalStatement(s)
	r.result, r.last = outcome.Value, s
	if _, isNoun := outcome.Value.(*array.Array); !isNoun && !outcome.Assigned {
		r.stray = r.thread.Dialect().NounEveryLine
		if r.stray && r.isVerb {
			r.failNonNoun(s, outcome.Value)
		}
	}
}

// noun evaluates a sentence that a control word needs a noun from.
func (r *run) noun(s *core.Sentence) *array.Array {
	if b := r.bearings; b != nil {
		b.Result, b.Last, b.Stray = r.result, r.last, r.stray
	}
	value := core.ParserOf(r.thread).Eval(s).Value
	noun, ok := value.(*array.Array)
	if !ok {
		r.failNonNoun(s, value)
	}
	return noun
}

func (r *run) failNonNoun(s *core.Sentence, value core.Value) {
	article := "a"
	if value.Class() == grammar.Adverb {
		article = "an"
	}
	kind := r.thread.Dialect().NonNounResult
	core.ParserOf(r.thread).FailAt(s, value, kind.With("the sentence gave %s %s where a noun is needed", article, value.Class()))
}

func (r *run) assert(s *step) {
	if r.thread.Settings().SkipAssertions {
		return
	}
	value := r.noun(s.sentence)
	if bools, ok := value.ToBools(); !ok || slices.Contains(bools.Bytes(), 0) {
		core.ParserOf(r.thread).FailAt(s.sentence, value, fault.Assertion.With("the sentence after assert. must give all 1s"))
	}
}
