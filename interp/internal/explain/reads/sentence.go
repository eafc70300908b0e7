package reads

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// Application is a verb that a sentence applied.
type Application struct {
	Scope Scope
	Verb  *core.Verb
	// Start and End are the bytes of the verb's words, with any parentheses around them.
	Start, End int
	IsDyadic   bool
	// X and Y are nil if they are not at hand.
	X, Y *array.Array
}

// site is an application within its sentence.
type site struct {
	Application
	text string
	// edits are those that have been made for the applications before this one.
	edits []edit
}

// edit puts a phrase in place of some bytes of the sentence.
type edit struct {
	start, end int
	phrase
}

// Sentence returns the bytes of a text from start to end, with the readings of its applications, which are in the order in which they ran.
func Sentence(text string, start, end int, applications []Application) string {
	writers := make([]*writer, len(applications))
	for i, a := range applications {
		writers[i] = newWriter(a.Scope)
		writers[i].site = &site{Application: a, text: text}
	}
	var edits []edit
	for i, w := range writers {
		s := w.site
		s.edits = edits
		if s.assigns() || s.hasSparseArgument() || wouldUpsetLater(writers, i) {
			continue
		}
		reading := w.whole(s.Verb, s.use())
		if reading.text != "" && (w.writtenOut > 0 || s.isNeverApplied()) {
			edits = slices.DeleteFunc(edits, func(e edit) bool { return s.covers(e.start, e.end) })
			edits = append(edits, edit{s.Start, s.End, reading})
		}
	}
	return edited(text, start, end, edits)
}

// use leaves out the ranks of the arguments, so that a reading shows those of its verb.
func (s *site) use() use {
	u := use{isDyadic: s.IsDyadic, x: factsOf(s.X), y: factsOf(s.Y)}
	u.x.maxRank, u.y.maxRank = core.Infinite, core.Infinite
	return u
}

func (s *site) arguments() []*array.Array {
	return slices.DeleteFunc([]*array.Array{s.X, s.Y}, func(noun *array.Array) bool { return noun == nil })
}

// hasSparseArgument matters since J keeps a result sparse only for verbs whose form it knows.
func (s *site) hasSparseArgument() bool {
	return slices.ContainsFunc(s.arguments(), (*array.Array).IsSparse)
}

// isNeverApplied is for u^:0, which is ] whatever train u is.
func (s *site) isNeverApplied() bool {
	return s.Verb.Is("]") && strings.ContainsAny(s.text[s.Start:s.End], "(@&~") && strings.Contains(s.text[s.Start:s.End], "^:")
}

func (s *site) covers(start, end int) bool { return s.Start <= start && end <= s.End }

// assigns reports whether the verb's words hold an assignment, which its reading would lose.
func (s *site) assigns() bool {
	text := s.text[s.Start:s.End]
	return slices.ContainsFunc(words.Source(text), func(word words.Word) bool { return word.In(text) == "=." || word.In(text) == "=:" })
}

// wouldUpsetLater reports whether a verb's words compute an operand impurely, and something impure comes after.
// The reading has only the operand's value, so the ? of (?9)&+ would no longer move the generator on.
func wouldUpsetLater(writers []*writer, at int) bool {
	within := func(w *writer) bool { return writers[at].site.covers(w.site.Start, w.site.End) && w.isImpure() }
	first := slices.IndexFunc(writers[:at], within)
	return first >= 0 && (writers[at].isImpure() || slices.ContainsFunc(writers[first:], func(w *writer) bool { return !within(w) && w.isImpure() }))
}

func (w *writer) isImpure() (impure bool) {
	failure := core.DriverOf(w.thread()).Guard(func() {
		verb := w.revived(w.site.Verb, fromRun)
		impure = verb == nil || w.traitsOf(verb).isImpure
	})
	return impure || failure != nil
}

// holds reports whether the words are among those of the verb that is applied here.
func (s *site) holds(written core.Words) bool {
	return s != nil && written.Sentence.Text == s.text && s.covers(written.Sentence.Span(written.First, written.Last))
}

// rewritten returns such words with the readings of the verbs that they applied.
func (s *site) rewritten(written core.Words) string {
	start, end := written.Sentence.Span(written.First, written.Last)
	return edited(s.text, start, end, s.edits)
}

// edited returns some bytes of a text, with the edits that lie within them.
func edited(text string, start, end int, edits []edit) string {
	edits = slices.SortedFunc(slices.Values(edits), func(a, b edit) int { return b.start - a.start })
	rest := ""
	for _, e := range edits {
		if e.start < start || e.end > end {
			continue
		}
		before, after := strings.TrimRight(text[start:e.start], " "), strings.TrimLeft(text[e.end:end]+rest, " ")
		verb := e.within(modified)
		if runTogether(before, verb.text) || runTogether(verb.text, after) {
			verb = verb.enclosed()
		}
		rest, end = verb.text+" "+after, start+len(before)
		if before != "" && !strings.HasSuffix(before, "(") {
			rest = " " + rest
		}
	}
	return text[start:end] + rest
}
