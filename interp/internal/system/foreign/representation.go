package foreign

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/represent"
)

func representationRows() family {
	return family{
		0: {name: "Define", adverb: define},
		1: representation("Atomic Representation", 1),
		2: representation("Boxed Representation", 2),
		4: representation("Tree Representation", 4),
		5: representation("Linear Representation", 5),
		6: representation("Parenthesized Representation", 6),
	}
}

// define is m 5!:0, which undoes 5!:1.
func define(t *core.Thread, u, _ core.Value) core.Value {
	encoded := core.NeedNoun(u, "an atomic representation")
	if encoded.Type() == array.Boxed && encoded.Len() == 1 {
		encoded = encoded.Boxes()[0]
	}
	return represent.FromAtomic(t, encoded)
}

func representation(title string, number int) row {
	return row{name: title, ranks: ranks(0, all, all), monad: func(t *core.Thread, y *array.Array) *array.Array {
		if isAnchoredOperand(y) {
			return represent.Display(t.PrimitiveVerb(y.Boxes()[0].Text()), number, t.Settings())
		}
		name := needName(t, y)
		value := core.NamesOf(t).Lookup(name)
		if value == nil {
			value = core.NamesOf(t).Evoke(name)
		}
		return represent.Display(value, number, t.Settings())
	}}
}
