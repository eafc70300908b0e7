package library

import (
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// native returns the row of a standard verb written in Go. Its ranks are infinite.
func native(name, help string, monad core.MonadFunc, dyad core.DyadFunc) core.Primitive {
	return core.Primitive{
		Spelling: name, Monad: name, Dyad: name, Help: help,
		Verb: &core.Verb{Ranks: core.Unbounded, Monad: monad, Dyad: dyad},
	}
}

// ambivalent is native for a verb whose monad is its dyad with a standing left argument.
func ambivalent(name, help string, x *array.Array, dyad core.DyadFunc) core.Primitive {
	return native(name, help, func(t *core.Thread, y *array.Array) *array.Array { return dyad(t, x, y) }, dyad)
}

// needStrings returns the strings in a list of boxes, or the words of one string.
func needStrings(y *array.Array, what string) []string {
	if y.Type() != array.Boxed {
		return strings.Fields(y.NeedString(what))
	}
	var all []string
	for _, contents := range y.Boxes() {
		all = append(all, contents.NeedString(what))
	}
	return all
}

// opened returns what is in a boxed atom, and anything else as it is.
func opened(y *array.Array) *array.Array {
	if y.Type() == array.Boxed && y.IsAtom() {
		return y.Boxes()[0]
	}
	return y
}
