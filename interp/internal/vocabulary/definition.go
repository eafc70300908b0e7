package vocabulary

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/explicit"
)

func definitionRows() []core.Primitive {
	u, v := core.Intern("u"), core.Intern("v")
	return []core.Primitive{
		{
			Spelling: ":", Monad: "Definition", Conjunction: explicit.Define,
			Help: "m : n makes a noun, modifier or verb from text, and u : v a verb from its two cases.",
		},
		{
			Spelling: "u.", Monad: "Left Operand", Dyad: "Left Operand", Verb: core.Anchored(u), Anchors: u,
			Help: "In an explicit modifier, u as it runs among the names of the caller.",
		},
		{
			Spelling: "v.", Monad: "Right Operand", Dyad: "Right Operand", Verb: core.Anchored(v), Anchors: v,
			Help: "In an explicit conjunction, v as it runs among the names of the caller.",
		},
	}
}
