package core

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Departure is an application for which a verb's fast path and its definition part ways, as they do in J.
type Departure struct{ Special, Defined Answer }

// Answer is a verb's result or its error.
type Answer struct {
	Noun    *array.Array
	Failure *Failure
}

// Special is what the fast path of one application came to, once that is known. It is no Answer if it declined.
type Special struct {
	verb   *Verb
	answer Answer
}

func (a Answer) agrees(b Answer) bool {
	if a.Failure != nil || b.Failure != nil {
		return a.Failure != nil && b.Failure != nil && a.Failure.Kind == b.Failure.Kind
	}
	return array.Identical(a.Noun, b.Noun) && !losesDigits(a.Noun, b.Noun) && !losesDigits(b.Noun, a.Noun)
}

// losesDigits reports whether two nouns match only because one was rounded to floats for the comparison.
func losesDigits(whole, rounded *array.Array) bool {
	const exactUpTo = 1 << 53
	if typ := rounded.Type(); typ != array.Float && typ != array.Complex || whole.IsEmpty() {
		return false
	}
	return whole.Type().IsExact() ||
		whole.Type() == array.Int && slices.ContainsFunc(whole.Ints(), func(n int64) bool { return n > exactUpTo || n < -exactUpTo })
}
