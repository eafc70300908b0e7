package vocabulary

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/compose"
)

func compositionRows() []core.Primitive {
	return []core.Primitive{
		{
			Spelling: "@", Monad: "Atop", Conjunction: compose.Atop, KeepsNouns: true,
			Help: "u@v applies v to each cell that it takes, and u to each of those results separately.",
		},
		{
			Spelling: "@:", Monad: "At", Conjunction: compose.At,
			Help: "u@:v applies v, and then u to the whole result.",
		},
		{
			Spelling: "&", Monad: "Bond or Compose", Conjunction: compose.Compose, KeepsNouns: true,
			Help: "m&v and u&n fix one argument of a dyad; u&v applies v to each argument and then u, cell by cell.",
		},
		{
			Spelling: "&:", Monad: "Appose", Conjunction: compose.Appose,
			Help: "u&:v applies v to each whole argument, and then u to the results.",
		},
		{
			Spelling: `"`, Monad: "Rank", Conjunction: compose.Rank, KeepsNouns: true,
			Help: `u"n applies u to each cell of rank n, and m"n gives the noun m for each cell.`,
		},
		{
			Spelling: "~", Monad: "Reflex, Passive or Evoke", Adverb: compose.Reflex,
			Help: "u~ y is y u y, x u~ y is y u x, and m~ is what the name in the string m stands for.",
		},
		{
			Spelling: "&.", Monad: "Under", Conjunction: compose.Under,
			Help: "u&.v applies v, then u, and then undoes v, cell by cell; u&.> works inside each box.",
		},
		{
			Spelling: "&.:", Monad: "Under", Conjunction: compose.UnderWhole,
			Help: "u&.:v applies v to the whole arguments, then u, and then undoes v.",
		},
		{
			Spelling: "^:", Monad: "Power of Verb", Conjunction: compose.Power,
			Help: "u^:n applies u n times: _ until nothing changes, _1 in reverse, and a verb n works the count out.",
		},
		{
			Spelling: "`", Monad: "Tie", Conjunction: compose.Tie,
			Help: "u`v makes a gerund, a list of boxes that stand for verbs.",
		},
		{
			Spelling: "`:", Monad: "Evoke Gerund", Conjunction: compose.EvokeGerund,
			Help: "m`:0 applies each verb of a gerund, m`:3 puts them between items, and m`:6 makes them a train.",
		},
		{
			Spelling: "@.", Monad: "Agenda", Conjunction: compose.Agenda,
			Help: "m@.v applies the verb of the gerund m whose index v gives, and m@.n picks verbs by the numbers n.",
		},
		{
			Spelling: "::", Monad: "Adverse", Conjunction: compose.Adverse, KeepsNouns: true,
			Help: "u :: v applies u, and v in its place if that raises an error.",
		},
		{
			Spelling: ":.", Monad: "Obverse", Conjunction: compose.Obverse,
			Help: "u :. v acts as u, and has v as its inverse.",
		},
		{
			Spelling: "L:", Monad: "Level At", Conjunction: compose.LevelAt,
			Help: "u L: n applies u to the parts that are boxed at most n deep, and keeps the boxes around them.",
		},
		{
			Spelling: "S:", Monad: "Spread", Conjunction: compose.Spread,
			Help: "u S: n applies u to the parts that are boxed at most n deep, and lists the results.",
		},
		{
			Spelling: "!.", Monad: "Fit", Conjunction: compose.Fit,
			Help: "u!.n is a variant of u, with n as its tolerance, its fill or some other setting.",
		},
		{
			Spelling: "f.", Monad: "Fix", Adverb: compose.Fix,
			Help: "u f. is u with every name replaced by its present value.",
		},
		{
			Spelling: "M.", Monad: "Memo", Adverb: compose.Memo,
			Help: "u M. acts as u, but remembers its results for integer atoms and does not compute them twice.",
		},
		{
			Spelling: "b.", Monad: "Boolean or Verb Information", Adverb: compose.Basic,
			Help: "u b. tells u's ranks for 0, inverse for _1 and identity for 1; m b. is function number m on bits.",
		},
		{
			Spelling: "$:", Monad: "Self-Reference", Dyad: "Self-Reference", Verb: compose.SelfReference(),
			Help: "$: stands for the largest verb that contains it, so that a verb with no name can call itself.",
		},
		{
			Spelling: "[.", Monad: "Lev", Conjunction: compose.Lev, KeepsNouns: true,
			Help: "u [. v is u, the left operand; it is of use in trains of modifiers.",
		},
		{
			Spelling: "].", Monad: "Dex", Conjunction: compose.Dex, KeepsNouns: true,
			Help: "u ]. v is v, the right operand; it is of use in trains of modifiers.",
		},
		{
			Spelling: "]:", Monad: "Ident", Adverb: compose.Lev, KeepsNouns: true,
			Help: "u ]: is u itself; it is of use in trains of modifiers.",
		},
	}
}
