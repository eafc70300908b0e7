package vocabulary

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/verbs/numeric"
)

func mathematicsRows() []core.Primitive {
	const whole = core.Infinite
	return []core.Primitive{
		{
			Spelling: "#.", Monad: "Base 2", Dyad: "Base",
			Help: "Reads a list of binary digits as a number; x #. y reads the digits y in the radices x.",
			Verb: &core.Verb{
				Ranks: core.AllRanks(1), Monad: numeric.BaseTwo, Dyad: numeric.Base,
				FastMonad: numeric.BaseTwoOfRows, FastDyad: numeric.BaseOfRows, Pure: true,
				RankedMonad: numeric.RankedBaseTwo, RankedDyad: numeric.RankedBase,
			},
			Inverse: "#:", LeftInverse: "m&#:",
		},
		{
			Spelling: "#:", Monad: "Antibase 2", Dyad: "Antibase",
			Help: "Writes numbers as binary digits; x #: y writes y as one digit for each radix in x.",
			Verb: &core.Verb{
				Ranks: core.Ranks{Monad: whole, Left: 1, Right: 0}, Monad: numeric.AntibaseTwo, Dyad: numeric.Antibase,
				FastDyad: numeric.AntibaseOfAtoms, RankedDyad: numeric.RankedAntibase, Fit: core.FitTolerance, Pure: true,
			},
			Inverse: "#.", LeftInverse: "m&#.",
		},
		{
			Spelling: "%.", Monad: "Matrix Inverse", Dyad: "Matrix Divide",
			Help: "Inverts a matrix; x %. y solves the linear equations with matrix y and values x, by least squares if need be.",
			Verb: &core.Verb{
				Ranks: core.Ranks{Monad: 2, Left: whole, Right: 2}, Monad: numeric.MatrixInverse, Dyad: numeric.MatrixDivide,
				Pure: true,
			},
			Inverse: "%.", Identity: "=@/:@{.",
		},
		{
			Spelling: "p.", Monad: "Roots", Dyad: "Polynomial",
			Help: "Turns coefficients into a multiplier and roots, and back; x p. y is the value of the polynomial x at y.",
			Verb: &core.Verb{
				Ranks: core.Ranks{Monad: 1, Left: 1, Right: 0}, Monad: numeric.Roots, Dyad: numeric.Polynomial,
				FastDyad: numeric.PolynomialAtPoints, Fit: numeric.FitStope, Pure: true,
			},
			Inverse: "p.",
		},
		{
			Spelling: "p..", Monad: "Polynomial Derivative", Dyad: "Polynomial Integral",
			Help: "Gives the coefficients of a polynomial's derivative; x p.. y gives those of its integral, with constant x.",
			Verb: &core.Verb{
				Ranks: core.Ranks{Monad: 1, Left: 0, Right: 1}, Monad: numeric.Derivative, Dyad: numeric.Integral,
				Pure: true,
			},
		},
		{
			Spelling: "p:", Monad: "Primes", Dyad: "Primes",
			Help: "Gives prime number y, counting from 0; x chooses a test (1), the next prime (4), a count (_1) and more.",
			Verb: &core.Verb{
				Ranks: core.Ranks{Monad: 0, Left: whole, Right: whole}, Monad: numeric.Primes, Dyad: numeric.PrimeFunction,
				Whole: true, Pure: true,
			},
		},
		{
			Spelling: "q:", Monad: "Prime Factors", Dyad: "Prime Exponents",
			Help: "Lists the prime factors of y; x q: y gives the exponents of the first x primes, or a table if x is negative.",
			Verb: &core.Verb{
				Ranks: core.Ranks{Monad: whole}, Monad: numeric.PrimeFactors, Dyad: numeric.PrimeExponents,
				FastDyad: numeric.PrimeExponentsOfNone, Pure: true,
			},
			Inverse: `*/"1`,
		},
		{
			Spelling: "x:", Monad: "Extended Precision", Dyad: "Num/Denom",
			Help: "Makes numbers exact; 2 x: y gives numerators and denominators, and _1 x: y goes back to ordinary numbers.",
			Verb: &core.Verb{
				Ranks: core.Unbounded, Monad: numeric.Extend, Dyad: numeric.ConvertExact, Fit: core.FitTolerance,
				Pure: true,
			},
			Inverse: "_1&x:",
		},
		{
			Spelling: "A.", Monad: "Anagram Index", Dyad: "Anagram",
			Help: "Gives a permutation's place in the sorted list of them all; x A. y arranges y by the one in place x.",
			Verb: &core.Verb{
				Ranks: core.Ranks{Monad: 1, Left: 0, Right: whole}, Monad: numeric.AnagramIndex, Dyad: numeric.Anagram,
				FastDyad: numeric.Anagrams, RankedDyad: numeric.RankedAnagrams, Pure: true,
			},
			LeftInverse: "(/:@(m&A.)@(i.@#) { ]) :.(m&A.)",
		},
		{
			Spelling: "C.", Monad: "Cycle-Direct", Dyad: "Permute",
			Help: "Turns a permutation into boxed cycles, and back; x C. y arranges the items of y by the permutation x.",
			Verb: &core.Verb{
				Ranks: core.Ranks{Monad: 1, Left: 1, Right: whole}, Monad: numeric.CycleDirect, Dyad: numeric.Permute,
				Fit: numeric.FitParity, Pure: true,
			},
			Inverse: "C.", LeftInverse: "(/:@(m&C.)@(i.@#) { ]) :.(m&C.)", Identity: "/:@{.",
		},
		{
			Spelling: "?", Monad: "Roll", Dyad: "Deal",
			Help: "Picks a random number from i. y, or a fraction if y is 0; x ? y picks x different numbers from i. y.",
			Verb: &core.Verb{Ranks: core.AllRanks(0), Monad: numeric.Roll, Dyad: numeric.Deal, Whole: true},
		},
		{
			Spelling: "?.", Monad: "Roll (fixed seed)", Dyad: "Deal (fixed seed)",
			Help: "Is like ? but gives the same numbers every time.",
			Verb: &core.Verb{
				Ranks: core.Ranks{Monad: whole}, Monad: numeric.RollFixed, Dyad: numeric.DealFixed, Pure: true,
			},
		},
		{
			Spelling: "H.", Monad: "Hypergeometric",
			Help:        "m H. n sums the hypergeometric series with numerator parameters m and denominator parameters n.",
			Conjunction: numeric.Hypergeometric,
		},
	}
}
