package vocabulary

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/scalar"
	"github.com/jstep/jstep/interp/internal/verbs/search"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

const (
	identityZero = "0 $~ }.@$"
	identityOne  = "1 $~ }.@$"
)

func arithmeticRows() []core.Primitive {
	return slices.Concat(elementaryRows(), powerRows(), complexRows(), comparisonRows())
}

func elementaryRows() []core.Primitive {
	return []core.Primitive{{
		Spelling: "+", Monad: "Conjugate", Dyad: "Plus",
		Help:    "Adds x and y; alone, negates the imaginary part of y.",
		Verb:    scalar.Atomic(scalar.Conjugate, scalar.Plus),
		Inverse: "+", LeftInverse: "(-m)&+", RightInverse: "(-n)&+", Identity: identityZero,
	}, {
		Spelling: "-", Monad: "Negate", Dyad: "Minus",
		Help:    "Subtracts y from x; alone, changes the sign of y.",
		Verb:    scalar.Atomic(scalar.Negate, scalar.Minus),
		Inverse: "-", LeftInverse: "m&-", RightInverse: "n&+", Identity: identityZero,
	}, {
		Spelling: "*", Monad: "Signum", Dyad: "Times",
		Help:        "Multiplies x by y; alone, gives the sign of y as _1, 0 or 1.",
		Verb:        tolerantAtomic(scalar.Signum, scalar.Times),
		LeftInverse: "(%m)&*", RightInverse: "(%n)&*", Identity: identityOne,
	}, {
		Spelling: "%", Monad: "Reciprocal", Dyad: "Divide",
		Help:    "Divides x by y; alone, divides 1 by y.",
		Verb:    scalar.Atomic(scalar.Reciprocal, scalar.Divide),
		Inverse: "%", LeftInverse: "m&%", RightInverse: "n&*", Identity: identityOne,
	}, {
		Spelling: "|", Monad: "Magnitude", Dyad: "Residue",
		Help:     "Gives the remainder when y is divided by x; alone, the size of y without its sign.",
		Verb:     tolerantAtomic(scalar.Magnitude, scalar.Residue),
		Identity: identityZero,
	}, {
		Spelling: "<.", Monad: "Floor", Dyad: "Lesser Of (Min)",
		Help:     "Gives the smaller of x and y; alone, rounds y down to a whole number.",
		Verb:     tolerantAtomic(scalar.Floor, scalar.Min),
		Identity: "_ $~ }.@$",
	}, {
		Spelling: ">.", Monad: "Ceiling", Dyad: "Larger Of (Max)",
		Help:     "Gives the larger of x and y; alone, rounds y up to a whole number.",
		Verb:     tolerantAtomic(scalar.Ceiling, scalar.Max),
		Identity: "__ $~ }.@$",
	}, {
		Spelling: "+:", Monad: "Double", Dyad: "Not-Or",
		Help:    "Gives 1 where neither x nor y is 1; alone, doubles y.",
		Verb:    scalar.Atomic(scalar.Double, scalar.NotOr),
		Inverse: "-:",
	}, {
		Spelling: "*:", Monad: "Square", Dyad: "Not-And",
		Help:    "Gives 1 unless both x and y are 1; alone, multiplies y by itself.",
		Verb:    scalar.Atomic(scalar.Square, scalar.NotAnd),
		Inverse: "%:",
	}, {
		Spelling: "-:", Monad: "Halve", Dyad: "Match",
		Help:    "Gives 1 if x and y have the same shape and equal atoms; alone, halves y.",
		Verb:    halveOrMatch(),
		Inverse: "+:",
	}, {
		Spelling: "m.", Monad: "Modular",
		Help:        "u m. n does the arithmetic of u on whole numbers modulo n.",
		Conjunction: scalar.Modular,
	}}
}

func powerRows() []core.Primitive {
	power := scalar.Atomic(scalar.Exponential, scalar.Power)
	power.Fit = scalar.FitPower
	return []core.Primitive{{
		Spelling: "^", Monad: "Exponential", Dyad: "Power",
		Help:    "Raises x to the power y; alone, raises e to the power y.",
		Verb:    power,
		Inverse: "^.", LeftInverse: "m&^.", RightInverse: "n&%:", Identity: identityOne,
	}, {
		Spelling: "^.", Monad: "Natural Log", Dyad: "Logarithm",
		Help:    "Gives the logarithm of y to the base x; alone, to the base e.",
		Verb:    scalar.Atomic(scalar.NaturalLog, scalar.Logarithm),
		Inverse: "^", LeftInverse: "m&^", RightInverse: "%:&n",
	}, {
		Spelling: "%:", Monad: "Square Root", Dyad: "Root",
		Help:    "Gives the x-th root of y; alone, the square root.",
		Verb:    scalar.Atomic(scalar.SquareRoot, scalar.Root),
		Inverse: "*:", LeftInverse: "^&m", RightInverse: "^.&n", Identity: identityOne,
	}, {
		Spelling: "!", Monad: "Factorial", Dyad: "Out Of",
		Help:     "Counts the ways to choose x things out of y; alone, multiplies the numbers from 1 to y.",
		Verb:     scalar.Atomic(scalar.Factorial, scalar.OutOf),
		Inverse:  "3 : '(-(y -~ !)%0.001&* (0.001%~[:-/[:! 0.001 0 +/ ]) ])^:_<.&170^:(-:+)^.y' :.!",
		Identity: identityOne,
	}}
}

func complexRows() []core.Primitive {
	return []core.Primitive{{
		Spelling: "+.", Monad: "Real / Imaginary", Dyad: "GCD (Or)",
		Help:    "Gives the greatest common divisor, which on 0 and 1 is or; alone, the two parts of a complex number.",
		Verb:    splitting(scalar.RealAndImaginary, scalar.GCD),
		Inverse: `j./"1"_ :.+.`, Identity: identityZero,
	}, {
		Spelling: "*.", Monad: "Length / Angle", Dyad: "LCM (And)",
		Help:    "Gives the least common multiple, which on 0 and 1 is and; alone, a number's length and angle.",
		Verb:    splitting(scalar.LengthAndAngle, scalar.LCM),
		Inverse: `r./"1"_ :.*.`, Identity: identityOne,
	}, {
		Spelling: "j.", Monad: "Imaginary", Dyad: "Complex",
		Help:    "Makes the number with real part x and imaginary part y; alone, multiplies y by 0j1.",
		Verb:    scalar.Atomic(scalar.Imaginary, scalar.Complex),
		Inverse: "0j_1&*", LeftInverse: "0j_1&*@(-&m)", RightInverse: "-&(j.n)", Identity: identityZero,
	}, {
		Spelling: "r.", Monad: "Angle", Dyad: "Polar",
		Help:    "Makes the complex number of length x at angle y; alone, of length 1.",
		Verb:    scalar.Atomic(scalar.Angle, scalar.Polar),
		Inverse: "%&0j1@^.", LeftInverse: "%&0j1@^.@(%&m)", RightInverse: "%&(r.n)", Identity: identityZero,
	}, {
		Spelling: "o.", Monad: "Pi Times", Dyad: "Circle Function",
		Help:    "Applies function number x to y: 1 is sine, 2 cosine, 3 tangent; alone, multiplies y by pi.",
		Verb:    scalar.Atomic(scalar.PiTimes, scalar.Circle),
		Inverse: "0.318309886183790691&*", LeftInverse: "(-m)&o.",
	}}
}

func comparisonRows() []core.Primitive {
	return []core.Primitive{{
		Spelling: "=", Monad: "Self-Classify", Dyad: "Equal",
		Help:     "Gives 1 where x and y are equal; alone, a row for each distinct item that marks where it occurs.",
		Verb:     comparisonWith(search.SelfClassify, scalar.Equal),
		Identity: identityOne,
	}, {
		Spelling: "~:", Monad: "Nub Sieve", Dyad: "Not-Equal",
		Help:     "Gives 1 where x and y differ; alone, marks the first occurrence of each item.",
		Verb:     comparisonWith(search.NubSieve, scalar.NotEqual),
		Identity: identityZero,
	}, {
		Spelling: "<", Monad: "Box", Dyad: "Less Than",
		Help:    "Gives 1 where x is less than y; alone, puts y in a box.",
		Verb:    boxOrLess(),
		Inverse: ">", Identity: identityZero,
	}, {
		Spelling: ">", Monad: "Open", Dyad: "Larger Than",
		Help:    "Gives 1 where x is larger than y; alone, opens boxes and pads their contents to one shape.",
		Verb:    openOrLarger(structure.Open),
		Inverse: "<", Identity: identityZero,
	}, {
		Spelling: "<:", Monad: "Decrement", Dyad: "Less Or Equal",
		Help:    "Gives 1 where x is at most y; alone, subtracts 1 from y.",
		Verb:    tolerantAtomic(scalar.Decrement, scalar.LessOrEqual),
		Inverse: ">:", Identity: identityOne,
	}, {
		Spelling: ">:", Monad: "Increment", Dyad: "Larger Or Equal",
		Help:    "Gives 1 where x is at least y; alone, adds 1 to y.",
		Verb:    tolerantAtomic(scalar.Increment, scalar.LargerOrEqual),
		Inverse: "<:", Identity: identityOne,
	}}
}

func tolerantAtomic(monad core.MonadFunc, dyad *scalar.Dyad) *core.Verb {
	verb := scalar.Atomic(monad, dyad)
	verb.Fit = core.FitTolerance
	return verb
}

// splitting returns a verb whose monad gives two numbers for each atom.
func splitting(monad core.MonadFunc, dyad *scalar.Dyad) *core.Verb {
	verb := tolerantAtomic(monad, dyad)
	verb.Atomic = false
	return verb
}

// comparisonWith returns a verb whose monad takes its argument whole.
func comparisonWith(monad core.MonadFunc, dyad *scalar.Dyad) *core.Verb {
	verb := tolerantAtomic(nil, dyad)
	verb.Monad, verb.Ranks.Monad, verb.Atomic = monad, core.Infinite, false
	return verb
}

func boxOrLess() *core.Verb {
	box := func(_ *core.Thread, y *array.Array) *array.Array { return array.Box(y) }
	verb := comparisonWith(box, scalar.LessThan)
	verb.RankedMonad = structure.RankedBox
	return verb
}

// openOrLarger returns >, for which !. sets the fill of the monad and the tolerance of the dyad.
func openOrLarger(open core.MonadFunc) *core.Verb {
	verb := scalar.Atomic(nil, scalar.LargerThan)
	verb.Monad, verb.FastMonad, verb.Atomic = open, open, false
	verb.RankedMonad = structure.RankedOpen
	verb.Fit = func(_ *core.Thread, u *core.Verb, n *array.Array) *core.Verb {
		dyad := func(t *core.Thread, x, y *array.Array) *array.Array {
			return t.Become(core.FitTolerance(t, u, n), x, y)
		}
		return &core.Verb{Whole: true, Pure: true, Monad: structure.FitOpen(n), Dyad: dyad}
	}
	return verb
}

func halveOrMatch() *core.Verb {
	verb := tolerantAtomic(scalar.Halve, nil)
	verb.Ranks.Left, verb.Ranks.Right, verb.Atomic = core.Infinite, core.Infinite, false
	verb.Dyad = func(t *core.Thread, x, y *array.Array) *array.Array {
		return array.OfBool(array.Match(x, y, t.Tolerance()))
	}
	verb.RankedDyad = search.RankedMatch
	return verb
}
