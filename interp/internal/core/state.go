package core

import (
	"sync/atomic"

	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/world/random"
	"github.com/jstep/jstep/interp/output"
)

// State is everything that a sentence or a verb can depend on besides its
// arguments. Copying the struct takes a snapshot, provided that the thread then
// enters a new epoch.
type State struct {
	Settings  *Settings
	Random    random.Generator
	LastError *Failure // for 13!:11 and 13!:12
	Input     Input
	Fold      Fold
	// Self is the verb that $: stands for.
	Self *Verb
	// Locale is the current locale.
	Locale NameID

	// sentenceLocale is the locale in which the innermost sentence began.
	sentenceLocale NameID

	nextLocale uint32
	locales    table[*locale]
	scope      *scope
	memos      table[*array.Array]
	numbering  *numbering
	// tolerance, if fitted, overrides the setting while a verb under !. runs.
	tolerance float64
	fitted    bool
	journal   *journalEntry
	printed   *output.Log
	read      int64 // bytes of standard input
	writes    int64 // to public names and locales, so far
	script    int32 // the one being loaded, counting Settings.Scripts from 1
}

// NewState returns the state of a fresh J.
func NewState() *State {
	s := &State{Settings: defaultSettings, Locale: BaseLocale, sentenceLocale: BaseLocale, numbering: new(numbering)}
	epoch := array.NewEpoch()
	s.locales.set(epoch, ZLocale, &locale{})
	s.locales.set(epoch, BaseLocale, &locale{path: defaultPath})
	// The last four are empty here. J's own library makes them, so programs see them in lists of locales.
	for _, name := range []string{"j", "jcfg", "jcompare", "jregex", "jtask"} {
		s.locales.set(epoch, Intern(name), &locale{path: defaultPath})
	}
	return s
}

// snapshot copies the state, and begins a new epoch so that the copy is never written to.
func (t *Thread) snapshot() *State {
	// Every write since the last snapshot has copied something, and so changed a field.
	if *t.lastSnapshot != t.state {
		state := t.state
		t.lastSnapshot, t.epoch = &state, array.NewEpoch()
	}
	t.settle()
	return t.lastSnapshot
}

// HasSameSettings reports whether a pure verb works alike in the two.
func (s *State) HasSameSettings(other *State) bool {
	return s.Settings == other.Settings && s.fitted == other.fitted && s.tolerance == other.tolerance
}

// DiffersOnlyPrivately reports whether a definition that is called works alike in two states of one run, as far as it stays inside J.
func (s *State) DiffersOnlyPrivately(other *State) bool {
	same := *s
	same.scope = other.scope
	return same == *other
}

// Tolerance returns the comparison tolerance in force.
func (t *Thread) Tolerance() float64 {
	if t.state.fitted {
		return t.state.tolerance
	}
	return t.state.Settings.Tolerance
}

// WithTolerance runs compute under another comparison tolerance.
func (t *Thread) WithTolerance(tolerance float64, compute func() *array.Array) *array.Array {
	before, fitted := t.state.tolerance, t.state.fitted
	t.state.tolerance, t.state.fitted = tolerance, true
	result := compute()
	t.state.tolerance, t.state.fitted = before, fitted
	return result
}

// MemoKey stands for one memoized verb with one set of arguments.
type MemoKey NameID

var lastMemoKey atomic.Uint32

// NewMemoKey returns a key that has not been used. Results are kept in the
// state, not in the verb, so that a second run does not see the first one's.
func NewMemoKey() MemoKey { return MemoKey(lastMemoKey.Add(1)) }

// Recall returns the result remembered for the key, or nil.
func (s Session) Recall(key MemoKey) *array.Array { return s.memos.get(NameID(key)) }

// Remember keeps a result for Recall.
func (s Session) Remember(key MemoKey, result *array.Array) {
	s.memos.set(s.t.epoch, NameID(key), s.t.kept(result, 0).(*array.Array))
	s.t.settle()
}
