package scalar

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// reducer is a rule that can stand between the items of an array. Each method
// returns nil if the results need a wider type.
type reducer interface {
	rule
	insert(t *core.Thread, y *array.Array, rank int) *array.Array
	prefixes(t *core.Thread, y *array.Array, rank int, odd rule) *array.Array
	suffixes(t *core.Thread, y *array.Array, rank int) *array.Array
	windows(t *core.Thread, y *array.Array, size int, associative bool) *array.Array
	byKey(t *core.Thread, y *array.Array, groups []int32, count int, associative bool) *array.Array
	innerProduct(t *core.Thread, v rule, m matrices) *array.Array
}

// dyadOf returns the Dyad behind a verb, or nil. Unless arithmetic is true, only its truth table may be inserted.
func dyadOf(u *core.Verb) (d *Dyad, arithmetic bool) {
	if u.DerivedBy("b.") {
		if n, ok := u.Operands[0].(*array.Array); ok && n.IsAtom() {
			return bitwiseDyad(n.NeedInt("a function number")), true
		}
	}
	if u.Primitive == nil {
		return nil, false
	}
	switch u.Primitive.Spelling {
	case "+":
		return Plus, true
	case "-":
		return Minus, true
	case "*":
		return Times, true
	case "%":
		return Divide, true
	case "<.":
		return Min, true
	case ">.":
		return Max, true
	case "+.":
		return GCD, true
	case "*.":
		return LCM, true
	}
	return booleanDyads[u.Primitive.Spelling], false
}

var booleanDyads = map[string]*Dyad{
	"=": Equal, "~:": NotEqual, "<": LessThan, "<:": LessOrEqual, ">": LargerThan, ">:": LargerOrEqual,
	"+:": NotOr, "*:": NotAnd, "|": Residue, "^": Power, "!": OutOf,
}

// withReducers offers the rules of u that suit a type, narrowest first, until one gives a result.
func withReducers(u *core.Verb, typ array.Type, try func(d *Dyad, r reducer) *array.Array) *array.Array {
	d, arithmetic := dyadOf(u)
	switch {
	case d != nil && typ == array.Bool && d.table != noTable:
		return try(d, d.table.rule())
	case d == nil || !arithmetic:
		return nil
	}
	for _, r := range d.rules {
		if serves(r.takes(), typ) {
			if result := try(d, r.(reducer)); result != nil {
				return result
			}
		}
	}
	return nil
}

// ruleFor returns the rule of the dyad for exactly one type, or nil.
func (d *Dyad) ruleFor(typ array.Type) rule {
	if typ == array.Bool && d.table != noTable {
		return d.table.rule()
	}
	for _, r := range d.rules {
		if r.takes() == typ {
			return r
		}
	}
	return nil
}
