package core

import (
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// maxTolerance is the largest comparison tolerance that J accepts.
const maxTolerance = 0x1p-34

// NeedTolerance returns the noun as a comparison tolerance, or raises an error.
func NeedTolerance(n *array.Array) float64 {
	if !n.IsAtom() {
		panic(fault.Rank.With("a tolerance must be an atom"))
	}
	tolerance := n.NeedFloats("a tolerance")[0]
	if !(tolerance >= 0 && tolerance <= maxTolerance) {
		panic(fault.Limit.With("a tolerance must be between 0 and 2^_34"))
	}
	return tolerance
}

// FitTolerance is the Verb.Fit of the verbs for which !. sets the comparison tolerance.
func FitTolerance(_ *Thread, u *Verb, n *array.Array) *Verb {
	tolerance := NeedTolerance(n)
	dyad := func(t *Thread, x, y *array.Array) *array.Array {
		return t.WithTolerance(tolerance, func() *array.Array { return t.Become(u, x, y) })
	}
	return &Verb{
		Ranks: u.Ranks, Whole: true, TakesSparse: true, Pure: u.Pure, Atomic: u.Atomic, Dyad: dyad,
		Monad: func(t *Thread, y *array.Array) *array.Array { return dyad(t, nil, y) },
	}
}
