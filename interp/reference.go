package interp

import "github.com/jstep/jstep/interp/internal/vocabulary"

// Reference is more help on a primitive.
type Reference struct {
	// Monad and Dyad use the primitive, or the verb that it makes, with one argument and with two. Either may be zero.
	Monad, Dyad Example
	// Address is that of its page in NuVoc, and DyadAddress leads to the part about the dyad, if the page has one.
	Address, DyadAddress string
}

// Example is a sentence of J 9.7, and the Line of its result.
type Example struct{ Sentence, Result string }

// ReferenceFor looks up a primitive. For a modifier, summary may be the Info.Summary of a verb that it has made.
func ReferenceFor(spelling, summary string) (Reference, bool) {
	r, found := vocabulary.ReferenceFor(spelling, summary)
	if !found {
		return Reference{}, false
	}
	return Reference{Example(r.Monad), Example(r.Dyad), r.Address(false), r.Address(true)}, true
}
