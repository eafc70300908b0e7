package core

import "github.com/jstep/jstep/interp/internal/array"

// Departure is an application for which a verb's fast path and its definition part ways, as they do in J.
type Departure struct{ Special, Defined Answer }

// Answer is a verb's result or its error.
type Answer struct {
	Noun    *array.Array
	Failure *Failure
}

func (a Answer) agrees(b Answer) bool {
	if a.Failure != nil || b.Failure != nil {
		return a.Failure != nil && b.Failure != nil && a.Failure.Kind == b.Failure.Kind
	}
	return array.Identical(a.Noun, b.Noun)
}
