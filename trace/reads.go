package trace

import (
	"context"

	"github.com/jstep/jstep/interp"
)

// Reads returns a verb written out with x and y, on one line, with names as they are at this step. It is "" if that cannot be done.
func (s Step) Reads(verb Value, valence Valence) string {
	arguments := map[Valence]int{Monadic: 1, Dyadic: 2}[valence]
	return s.readingScope().Reads(verb.data(), arguments)
}

// Tacit returns what 13 : makes of an explicit verb of one line. It does not exist if that is nothing, or in a replay.
func (s Step) Tacit(ctx context.Context, verb Value) Value {
	state, isLive := s.State()
	if !isLive {
		return Value{}
	}
	return Value{live: state.Tacit(ctx, verb.live)}.Precise(verb.precise)
}

// sentenceReads returns a sentence, without its comment, with a reading in place of each verb that it applied. It takes all its steps.
func sentenceReads(steps []Step) string {
	if len(steps) == 0 || steps[0].Sentence() == nil {
		return ""
	}
	begin, sentence := steps[0], steps[0].Sentence()
	if len(sentence.Words) < 2 {
		return ""
	}
	var verbs []interp.AppliedVerb
	for _, s := range steps {
		if !s.appliesVerb() || len(s.Operands()) < 2 {
			continue
		}
		operands := s.Operands()
		verb, y := operands[len(operands)-2], operands[len(operands)-1]
		applied := interp.AppliedVerb{Scope: s.before.readingScope(), Verb: verb.Value.data(), Y: y.Value.data(), IsDyadic: len(operands) == 3}
		if applied.IsDyadic {
			applied.X = operands[0].Value.data()
		}
		_, applied.Start, applied.End = sentence.span(verb, verb)
		applied.Scope.Changes = func(name string) bool { return s.before.AssignedSince(begin, name) || s.AssignedSince(*s.before, name) }
		verbs = append(verbs, applied)
	}
	start, end := sentence.Words[1].Start, sentence.Words[len(sentence.Words)-1].End
	return interp.SentenceReads(sentence.Text, int(start), int(end), verbs)
}

// appliesVerb reports whether the step applied a verb to its arguments, or failed to.
func (s Step) appliesVerb() bool {
	if s.before == nil || s.Kind != interp.Fire && s.Kind != interp.Fail {
		return false
	}
	rule := s.before.Next
	return rule == interp.MonadRule || rule == interp.Monad2Rule || rule == interp.DyadRule
}

func (s Step) readingScope() interp.Scope {
	if state, isLive := s.State(); isLive {
		return state.Scope()
	}
	saved, isSaved := s.record.scope().(savedScope)
	if !isSaved {
		return interp.Scope{}
	}
	scope := interp.Scope{
		Dialect: saved.changes.dialect, Locale: saved.locale(),
		Lookup: func(name string) interp.Value { return saved.lookup(name).data() },
	}
	for _, name := range saved.names() {
		if name.Private {
			scope.Private = append(scope.Private, name.Name)
		}
	}
	return scope
}

// mostReadAtoms bounds what a replay unpacks for a reading.
const mostReadAtoms = 1 << 14

// data returns the value itself. From a replay it does not exist if it is big, or was saved only as text.
func (v Value) data() interp.Value {
	if !v.isPacked() {
		return v.live
	}
	data, err := v.saved.packed.Unpack(v.saved.packed.piece, mostReadAtoms)
	if err != nil {
		return interp.Value{}
	}
	return data
}
