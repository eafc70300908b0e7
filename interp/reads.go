package interp

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/explain/reads"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/dialect"
	"github.com/jstep/jstep/interp/internal/vocabulary"
)

// Scope is the names at some moment, as a reading needs them. A replay can make one without a State.
//
// A reading is J that does what a verb does, with its trains and compositions written out with x and y. It is on one
// line, and is "" if the verb cannot be written so. Making one applies no verb. The values may come from Packed.Unpack.
type Scope struct {
	// Dialect is one of Dialects. With any other there are no readings.
	Dialect, Locale string
	// Lookup may leave out the standard names.
	Lookup func(name string) Value
	// Private are the names of the running definition.
	Private []string
	// Changes, if set, reports whether a name is assigned between the start of the sentence and the end of the verb's work.
	Changes func(name string) bool
}

// Dialect returns the one of Dialects that the state is in.
func (s State) Dialect() string { return s.language.Dialect.Name }

// Scope returns the names of the state.
func (s State) Scope() Scope {
	scope := Scope{Dialect: s.Dialect(), Locale: s.Locale(), Lookup: s.Lookup}
	for _, private := range s.state.PrivateNames() {
		scope.Private = append(scope.Private, private.Name)
	}
	return scope
}

func (s Scope) isUsable() bool { return s.Lookup != nil && slices.Contains(Dialects(), s.Dialect) }

func (s Scope) forReading() reads.Scope {
	chosen := dialect.All[slices.Index(Dialects(), s.Dialect)]
	return reads.Scope{
		Language: vocabulary.Language(chosen), Locale: s.Locale, Private: s.Private, Changes: s.Changes,
		Lookup: func(name string) core.Value { return s.Lookup(name).value },
	}
}

// Reads returns the reading of a verb that is given 1 or 2 arguments. For any other number it has all the verb's valences.
func (s Scope) Reads(verb Value, arguments int) string {
	read, isVerb := verb.value.(*core.Verb)
	switch {
	case !isVerb || !s.isUsable():
		return ""
	case arguments == 1:
		return reads.Monad(s.forReading(), read)
	case arguments == 2:
		return reads.Dyad(s.forReading(), read)
	}
	return reads.Both(s.forReading(), read)
}

// AppliedVerb is a verb that a sentence applied.
type AppliedVerb struct {
	// Scope is that of the moment before.
	Scope Scope
	// X and Y need not exist, but more can be written out if they do.
	Verb, X, Y Value
	IsDyadic   bool
	// Start and End are the bytes of the verb's words, with any parentheses around them.
	Start, End int
}

// SentenceReads returns the bytes of a text from start to end, with readings in place of the verbs that it applied, given in order.
func SentenceReads(text string, start, end int, verbs []AppliedVerb) string {
	var applications []reads.Application
	for _, v := range verbs {
		if !v.Scope.isUsable() {
			continue
		}
		a := reads.Application{Scope: v.Scope.forReading(), IsDyadic: v.IsDyadic, Start: v.Start, End: v.End}
		a.Verb, _ = v.Verb.value.(*core.Verb)
		a.X, _ = v.X.value.(*array.Array)
		a.Y, _ = v.Y.value.(*array.Array)
		if a.Verb != nil && start <= a.Start && a.Start < a.End && a.End <= end {
			applications = append(applications, a)
		}
	}
	return reads.Sentence(text, start, end, applications)
}
