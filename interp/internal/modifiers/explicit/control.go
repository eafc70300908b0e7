package explicit

import (
	"cmp"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// test runs a test block, and returns its value, which is nil if it has no sentence.
func (r *run) test(steps block) (*array.Array, flow) {
	if len(steps) == 1 && steps[0].kind == testStep && r.bearings == nil {
		return r.noun(steps[0].sentence), onward
	}
	outer := r.tested
	if b := r.bearings; outer != nil && b != nil && b.Known {
		b.Known = false // they have no room for the value of a test around a test
		defer func() { b.Known = true }()
	}
	r.tested = nil
	ending := r.block(steps)
	value := r.tested
	r.tested = outer
	return value, ending
}

// isTrue is J's truth: anything but a first atom that is zero.
func isTrue(value *array.Array) bool {
	if value == nil || value.IsEmpty() || !value.AtomType().IsNumeric() {
		return true
	}
	if n, ok := value.SmallInt(); ok {
		return n != 0
	}
	return !array.Match(value.AtomAt(0), array.False, 0)
}

func (r *run) branch(s *step) flow {
	for i := range s.clauses {
		c := &s.clauses[i]
		if r.passesOver(c) {
			continue
		}
		value, ending := r.test(c.test)
		switch {
		case ending != onward:
			return ending
		case c.word == "else.":
			r.show(c.turn, "no test was true, so this block runs")
		case isTrue(value):
			r.show(c.turn, "the test is true, so its block runs")
		default:
			r.show(c.turn, "the test is false, so its block is skipped")
			continue
		}
		return r.block(c.then)
	}
	return onward
}

// pass runs the block of a loop once, and reports whether the loop is over and how.
func (r *run) pass(steps block) (over bool, ending flow) {
	r.thread.Poll()
	return loopEnding(r.block(steps))
}

func loopEnding(ending flow) (over bool, passedOn flow) {
	switch ending {
	case onward, continuing:
		return false, onward
	case breaking:
		return true, onward
	}
	return true, ending
}

func (r *run) repeat(c *clause) flow {
	for untested := c.word == "whilst."; ; untested = false {
		if untested {
			r.show(c.turn, "the first pass runs without a test")
		} else {
			value, ending := r.test(c.test)
			if over, ending := loopEnding(ending); over {
				return ending
			}
			if !isTrue(value) {
				r.show(c.turn, "the test is false, so the loop ends")
				return onward
			}
			r.show(c.turn, "the test is true, so the block runs")
		}
		if over, ending := r.pass(c.then); over {
			return ending
		}
	}
}

// subject runs the block after for. or select., which must have a sentence.
func (r *run) subject(s *step) (core.Subject, flow) {
	if r.wanted != nil && !s.subject.holds(r.wanted) {
		return r.nextSubject(), onward
	}
	value, ending := r.test(s.subject)
	if value == nil && ending == onward {
		core.ParserOf(r.thread).FailOn(r.body.listing, s.turn, fault.Control.With("for. and select. need a sentence after them"))
	}
	return core.Subject{Noun: value}, ending
}

func (r *run) iterate(s *step) flow {
	items, ending := r.subject(s)
	if ending != onward {
		return ending
	}
	defer r.leaveSubjects(r.enterSubject(items))
	if s.name == "" {
		return r.eachItem(s, items)
	}
	t := r.thread
	names := core.NamesOf(t)
	if names.IsLocked(s.indexName) {
		panic(fault.ReadOnly.With("for_%s. is inside another loop with the same name", s.name))
	}
	locks := names.Locks()
	names.Lock(s.indexName)
	ending = r.eachItem(s, items)
	names.RestoreLocks(locks)
	return ending
}

func (r *run) eachItem(s *step, items core.Subject) flow {
	t, count := r.thread, items.Noun.Tally()
	names, parser := core.NamesOf(t), core.ParserOf(t)
	turn := s.turn
	for i := items.Index; i < count; i++ {
		if s.name != "" {
			item := items.Noun.Item(i)
			names.SetSlot(s.item, item)
			names.SetSlot(s.index, indexAtom(i, item))
		}
		if parser.Watched() {
			r.atItem(i)
			turn.Pass, turn.Passes = i+1, count
			parser.ShowTurn(r.body.listing, &turn)
		}
		if over, ending := r.pass(s.clauses[0].then); over {
			return ending
		}
	}
	if s.name != "" {
		names.SetSlot(s.item, array.EmptyList)
		names.SetSlot(s.index, array.OfInt(count))
	}
	if parser.Watched() {
		turn.Pass, turn.Decision = 0, "no item is left, so the loop ends"
		parser.ShowTurn(r.body.listing, &turn)
	}
	return onward
}

// indexAtom spares the usual loop, over i. n, a second atom on each pass.
func indexAtom(i int, item *array.Array) *array.Array {
	if n, ok := item.SmallInt(); ok && n == int64(i) && item.Type() == array.Int {
		return item
	}
	return array.OfInt(i)
}

func (r *run) choose(s *step) flow {
	subject, ending := r.subject(s)
	defer r.leaveSubjects(r.enterSubject(subject))
	matched := false
	for i := 0; i < len(s.clauses) && ending == onward; i++ {
		c := &s.clauses[i]
		if r.passesOver(c) {
			continue
		}
		if matched {
			r.show(c.turn, "the fcase. above falls through, so this block runs too")
		} else {
			var value *array.Array
			value, ending = r.test(c.test)
			if ending != onward {
				break
			}
			matched = value == nil || r.selects(value, subject.Noun)
			if !matched {
				r.show(c.turn, "the case does not match, so its block is skipped")
				continue
			}
			r.show(c.turn, "the case matches, so its block runs")
		}
		ending = r.block(c.then)
		if c.word == "case." {
			break
		}
	}
	return ending
}

// selects reports whether the subject, or any box of it, matches the case or any box of it.
func (r *run) selects(value, subject *array.Array) bool {
	if value.Type() != array.Boxed && subject.Type() != array.Boxed {
		return array.Match(subject, value, r.thread.Tolerance())
	}
	return slices.ContainsFunc(alternatives(subject), func(wanted *array.Array) bool {
		return slices.ContainsFunc(alternatives(value), func(offered *array.Array) bool {
			r.thread.Poll()
			return array.Match(wanted, offered, r.thread.Tolerance())
		})
	})
}

func alternatives(value *array.Array) []*array.Array {
	if value.Type() == array.Boxed && !value.IsEmpty() {
		return value.Boxes()
	}
	return []*array.Array{value}
}

func (r *run) try(s *step) (ending flow) {
	t := r.thread
	if handler := r.wantedHandler(s); handler != nil {
		return r.block(handler.then)
	}
	locks := core.NamesOf(t).Locks()
	var failure *core.Failure
	work := func() { ending = r.block(s.clauses[0].then) }
	handler := cmp.Or(s.handler("catch."), s.handler("catchd."))
	if handler != nil {
		failure = t.Catch(work)
	} else {
		failure = t.Try(work)
	}
	if failure == nil {
		return ending
	}
	if failure.Kind == fault.Throw {
		handler = s.handler("catcht.")
		if handler == nil {
			r.thrown = failure // only the innermost try. of a definition is asked
			return throwing
		}
	}
	if handler == nil {
		panic(failure)
	}
	core.ParserOf(t).Report(failure)
	core.NamesOf(t).RestoreLocks(locks)
	core.ParserOf(t).ShowListing(r.body.listing)
	core.SessionOf(t).LastError, r.result, r.stray = failure, array.EmptyTable, false
	if core.ParserOf(t).Watched() {
		r.show(handler.turn, "the "+failure.Name()+" is caught, so this block runs")
	}
	return r.block(handler.then)
}
