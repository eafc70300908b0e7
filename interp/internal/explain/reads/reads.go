// Package reads writes a tacit verb out with x and y, so that (- +/ % #)"1 reads as {{ y - (+/ y) % # y }}"1.
//
// It works on forms, and applies no verb. Two functions call each other:
//
//   - apply gives the term for a verb on arguments that are terms already. Trains and compositions
//     dissolve there: (f g) on y is y f g y. Any other verb stays between its arguments.
//   - verb gives the phrase for a verb by itself, for one use. A train or a composition becomes a
//     definition, whose body is apply on x and y. Any other modifier stays, and its operands are
//     written for the use that it makes of them.
//
// A definition is not quite the verb that it was written from. It has one valence and infinite ranks,
// no inverse, identity or special code, and names of its own. So a use says which valence is wanted and whether
// the ranks will be looked at, and carries facts about the arguments, such as that they are not empty. Traits say
// what a verb would notice if it were moved between braces. A part that cannot be shown to be safe
// is left as it is. If even that text would be false the writer fails, back to the nearest name that can stand for it all.
package reads

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
)

// Scope is the names as they are where a verb is used.
type Scope struct {
	Language *core.Language
	Locale   string
	// Lookup returns the value of a name, or nil. It may leave out the standard names.
	Lookup func(name string) core.Value
	// Private are the names of the running definition, which another cannot see.
	Private []string
	// Changes, if set, reports whether a name is assigned between the start of the sentence and the end of the verb's work.
	Changes func(name string) bool
}

// The budgets: bytes of a whole reading, of a name written out in place and of a noun; and verbs visited.
const (
	longestReading = 4000
	longestNamed   = 400
	longestNoun    = 200
	mostVisits     = 3000
)

// writer makes the reading of one verb.
type writer struct {
	scope Scope
	// site is where a sentence applies the verb, if one does.
	site *site
	// inBraces is set while the body of a definition is written.
	inBraces bool
	// nameDepth counts the names whose values are being written, and deepestName bounds it.
	nameDepth, deepestName int
	// failed says that the text being made is not to be used.
	failed bool
	// lacksValence says that a part was given a number of arguments that it cannot take.
	lacksValence bool
	// writtenOut counts the compositions and names that were written out, and leftTacit the compositions that were not.
	writtenOut, leftTacit int
	visits                int

	values  map[string]core.Value
	traits  map[*core.Verb]traits
	boxed   map[*array.Array]*core.Verb
	scratch *core.Thread
}

func newWriter(scope Scope) *writer {
	return &writer{scope: scope, values: map[string]core.Value{}, traits: map[*core.Verb]traits{}, boxed: map[*array.Array]*core.Verb{}}
}

// Monad returns the reading of a verb that is given one argument, or "" if there is none.
func Monad(scope Scope, verb *core.Verb) string {
	return newWriter(scope).whole(verb, anyUse(false)).text
}

// Dyad is Monad for two arguments.
func Dyad(scope Scope, verb *core.Verb) string {
	return newWriter(scope).whole(verb, anyUse(true)).text
}

// Both returns one reading for all the valences that a verb has.
func Both(scope Scope, verb *core.Verb) string {
	one, two := newWriter(scope), newWriter(scope)
	monad, dyad := one.whole(verb, anyUse(false)), two.whole(verb, anyUse(true))
	switch {
	case two.lacksValence || monad == dyad:
		return monad.text
	case one.lacksValence:
		return dyad.text
	case monad.text == "" || dyad.text == "":
		return ""
	}
	return conjoined(monad, word(":"), dyad).text
}

// whole returns the phrase for a verb, which has no text if the verb cannot be written.
// One that is vast with all its names written out keeps more of them.
func (w *writer) whole(verb *core.Verb, u use) (whole phrase) {
	for _, deepest := range []int{mostVisits, 2, 0} {
		fresh := newWriter(w.scope)
		fresh.site, fresh.deepestName = w.site, deepest
		*w = *fresh
		whole = w.attempt(verb, u)
		if w.visits <= mostVisits {
			break
		}
	}
	return whole
}

func (w *writer) attempt(verb *core.Verb, u use) (whole phrase) {
	failure := core.DriverOf(w.thread()).Guard(func() {
		verb = w.revived(verb, fromRun)
		// $: would come to mean another verb.
		if verb != nil && !w.traitsOf(verb).recurs {
			whole = w.verb(verb, u)
		}
	})
	if failure != nil || w.failed || len(whole.text) > longestReading || format.Visible(whole.text) != whole.text {
		return phrase{}
	}
	return whole
}

// fail marks the text being made as false or too long, and returns something to go on with.
func (w *writer) fail() phrase {
	w.failed = true
	return word("]")
}

// isSpent counts a visit, and reports whether there is no point in going on.
func (w *writer) isSpent() bool {
	w.visits++
	w.failed = w.failed || w.visits > mostVisits
	return w.failed
}

// try reports whether write succeeded and approved of its work. If not, it is as if it had not been called.
func (w *writer) try(write func() bool) bool {
	if w.failed {
		return false
	}
	writtenOut, leftTacit := w.writtenOut, w.leftTacit
	if write() && !w.failed {
		return true
	}
	w.failed, w.writtenOut, w.leftTacit = false, writtenOut, leftTacit
	return false
}
