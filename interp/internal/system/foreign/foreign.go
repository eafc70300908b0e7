// Package foreign is the conjunction !:, which reaches what lies outside the
// language proper: scripts, files, names, settings, errors and locales.
//
// Each m!:n is one row of a table, with an English name, its ranks and its
// functions, and each family m has a file. A foreign that J has and jstep leaves
// out is a verb that raises a nonce error. Nothing here touches the machine
// itself: every effect is a request to the thread's host.
package foreign

import (
	"cmp"
	"sync"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// row is one foreign.
type row struct {
	name string
	// ranks are infinite unless given.
	ranks *core.Ranks
	monad core.MonadFunc
	dyad  core.DyadFunc
	// adverb is set for a foreign that is not a verb.
	adverb core.DeriveFunc
	pure   bool
	// takesSparse is set if the functions are given sparse arrays as they are.
	takesSparse bool
}

// family holds the rows that share a left operand, by their right operand.
type family map[int]row

var families = map[int]func() family{
	0:   sync.OnceValue(scriptRows),
	1:   sync.OnceValue(fileRows),
	2:   sync.OnceValue(processRows),
	3:   sync.OnceValue(conversionRows),
	4:   sync.OnceValue(nameRows),
	5:   sync.OnceValue(representationRows),
	6:   sync.OnceValue(timeRows),
	7:   sync.OnceValue(spaceRows),
	8:   sync.OnceValue(formatRows),
	9:   sync.OnceValue(settingRows),
	13:  sync.OnceValue(errorRows),
	18:  sync.OnceValue(localeRows),
	128: sync.OnceValue(miscellaneousRows),
}

const all = core.Infinite

func ranks(monad, left, right int) *core.Ranks {
	return &core.Ranks{Monad: monad, Left: left, Right: right}
}

// Foreign is m!:n.
func Foreign(_ *core.Thread, u, v core.Value) core.Value {
	r := find(u, v)
	if r.adverb != nil {
		return &core.Modifier{Derive: r.adverb}
	}
	verb := &core.Verb{Ranks: *cmp.Or(r.ranks, &core.Unbounded), Monad: r.monad, Dyad: r.dyad, Pure: r.pure, TakesSparse: r.takesSparse}
	if verb.Ranks.Monad == 0 && verb.Monad != nil {
		verb.FastMonad = withoutFill
	}
	return verb
}

// withoutFill answers for no atoms at all, since a fill is no name or file to try.
func withoutFill(_ *core.Thread, y *array.Array) *array.Array {
	if y.IsEmpty() {
		return array.NewLike(array.Bool, y)
	}
	return nil
}

func find(u, v core.Value) row {
	m := core.NeedNoun(u, "the left operand").NeedInt("the left operand")
	n := core.NeedNoun(v, "the right operand").NeedInt("the right operand")
	if rows := families[m]; rows != nil {
		if r, ok := rows()[n]; ok {
			return r
		}
	}
	return leftOut(m, n)
}

// Describe returns the English name of a foreign, and nothing for any other verb.
func Describe(verb *core.Verb) string {
	if !verb.DerivedBy("!:") {
		return ""
	}
	return find(verb.Operands[0], verb.Operands[1]).name
}

// query returns the row of a foreign that takes an empty list, and only reports.
func query(name string, answer func(t *core.Thread) *array.Array) row {
	return row{name: name, monad: func(t *core.Thread, y *array.Array) *array.Array {
		needEmpty(y)
		return answer(t)
	}}
}

// command returns the row of a foreign that has an effect and no result to show.
func command(name string, act func(t *core.Thread, y *array.Array)) row {
	return row{name: name, monad: func(t *core.Thread, y *array.Array) *array.Array {
		act(t, y)
		return array.EmptyTable
	}}
}

func needEmpty(y *array.Array) {
	needList(y, "the argument")
	if y.IsAtom() {
		panic(fault.Rank.With("the argument must be an empty list, such as '', not an atom"))
	}
	if !y.IsEmpty() {
		panic(fault.Length.With("the argument must be an empty list, such as ''"))
	}
}

func needList(y *array.Array, what string) {
	if y.Rank() > 1 {
		panic(fault.Rank.With("%s must be a list, not of shape %s", what, array.ShapeText(y.Shape())))
	}
}

// boxedString returns the text in a boxed atom.
func boxedString(y *array.Array, what string) string {
	if y.Type() != array.Boxed {
		panic(fault.Domain.With("%s must be boxed, as in <'abc'", what))
	}
	return y.Boxes()[0].NeedString(what)
}
