package trace

import (
	"strings"

	"github.com/jstep/jstep/interp"
)

// Valence is the number of arguments that a verb is given.
type Valence uint8

// The valences.
const (
	UnknownValence Valence = iota
	Monadic
	Dyadic
)

// Valence returns the number of arguments, which is unknown for a modifier.
func (a *Application) Valence() Valence {
	switch {
	case a.Operator.Class() != interp.Verb:
		return UnknownValence
	case a.X.Exists():
		return Dyadic
	}
	return Monadic
}

// ValenceOf returns the number of arguments that the step gives a verb, or is about to.
func (s Step) ValenceOf(verb Value) Valence {
	switch {
	case s.Application != nil && s.Application.Operator.same(verb):
		return s.Application.Valence()
	case !s.pending.Exists() || !s.pending.same(verb) && !s.Lookup(s.pending.Info().Name).same(verb):
		return UnknownValence
	case s.Next == interp.DyadRule:
		return Dyadic
	case s.Next == interp.MonadRule || s.Next == interp.Monad2Rule:
		return Monadic
	}
	return UnknownValence
}

// InfoAs is Info with only the names that a verb has at a valence.
func (v Value) InfoAs(valence Valence) interp.Info {
	info := v.Info()
	switch valence {
	case Monadic:
		info.Dyad = ""
	case Dyadic:
		info.Monad = ""
	}
	if narrowed := valence.choose(info.Summary); narrowed != info.Summary {
		names, help, _ := strings.Cut(strings.TrimPrefix(info.Help, info.Operator+" is "), ". ")
		info.Summary, info.Help = narrowed, info.Operator+" is "+valence.choose(names)+" here. "+help
	}
	return info
}

// choose takes one of two names such as "insert or table".
func (valence Valence) choose(names string) string {
	monad, dyad, both := strings.Cut(names, " or ")
	_, dependsOnValence := partValences[strings.ToLower(dyad)]
	// Some older files say "bond or compose", whatever the operands were.
	if !both || !dependsOnValence || valence == UnknownValence || strings.EqualFold(monad, "bond") {
		return names
	}
	if valence == Monadic {
		return monad
	}
	return dyad
}

// passed stands for the valence of the verb itself, where that is what a part gets.
const passed Valence = 3

// partValences has, for each kind of verb, the valence of its first part and that of the others.
var partValences = map[string][2]Valence{
	"hook": {Dyadic, Monadic}, "atop": {Monadic, passed}, "at": {Monadic, passed},
	"compose": {passed, Monadic}, "appose": {passed, Monadic}, "under": {passed, Monadic},
	"bond": {Dyadic, Dyadic}, "reflex": {Dyadic}, "passive": {Dyadic}, "reflex or passive": {Dyadic},
	"insert": {Dyadic}, "table": {Dyadic}, "insert or table": {Dyadic}, "key dyad": {Dyadic},
	"prefix": {Monadic}, "infix": {Monadic}, "prefix or infix": {Monadic},
	"suffix": {Monadic}, "outfix": {Monadic}, "suffix or outfix": {Monadic},
	"oblique": {Monadic}, "key": {Monadic}, "oblique or key": {Monadic}, "cut": {Monadic},
	"determinant": {Monadic, Dyadic}, "matrix product": {Monadic, Dyadic}, "determinant or matrix product": {Monadic, Dyadic},
	"monad and dyad": {Monadic, Dyadic}, "gerund": {passed, passed}, "agenda": {passed, passed},
	"power of verb": {passed, passed}, "adverse": {passed, passed}, "amend": {passed}, "composite item": {passed},
	"rank": {passed}, "fit": {passed}, "memo": {passed}, "obverse": {passed}, "level at": {passed}, "spread": {passed},
	nameKind: {passed}, "run as task": {passed}, "fold single": {Monadic, passed}, "fold multiple": {Monadic, passed},
	"fold single forward": {Monadic, Dyadic}, "fold single reverse": {Monadic, Dyadic},
	"fold multiple forward": {Monadic, Dyadic}, "fold multiple reverse": {Monadic, Dyadic},
}

// nameByValence narrows the kind of the branch at a row, and of all below it.
func nameByValence(rows []Branch, row int, valence Valence) {
	rows[row].Kind = valence.choose(rows[row].Kind)
	for operand := 1; child(rows, row, operand) >= 0; operand++ {
		given := partValences[rows[row].Kind][min(operand, 2)-1]
		if rows[row].Kind == "fork" {
			given = tineValence(operand, rows[row+1].Text == "[:")
		}
		if given == passed {
			given = valence
		}
		nameByValence(rows, child(rows, row, operand), given)
	}
}

func tineValence(operand int, capped bool) Valence {
	switch {
	case operand != 2:
		return passed
	case capped:
		return Monadic
	}
	return Dyadic
}
