package trace

import (
	"errors"

	"github.com/jstep/jstep/interp"
)

// The answers of Value.Array when it has none.
var (
	ErrNoNoun   = errors.New("only a noun has atoms")
	ErrOnlyText = errors.New("this trace was saved with only the text of this value, and not its atoms")
)

// Array returns a noun to be looked into. In a replay it reads only the pieces that are looked at.
func (v Value) Array() (*interp.Array, error) {
	switch {
	case !v.Exists() || v.Class() != interp.Noun:
		return nil, ErrNoNoun
	case v.saved == nil:
		return v.shownLive().Array(), nil
	case !v.isPackedNoun():
		return nil, ErrOnlyText
	}
	a, err := v.saved.packed.Array(v.saved.packed.piece, v.precise)
	return a, unpackingProblem(err)
}
