package explicit

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/modifiers/compose"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// argumentSlots are where a body keeps its arguments.
type argumentSlots struct{ x, y int }

var (
	nameX, nameY     = core.Intern("x"), core.Intern("y")
	dottedX, dottedY = core.Intern("x."), core.Intern("y.")
	leftNames        = operandNames{core.Intern("u"), core.Intern("m")}
	rightNames       = operandNames{core.Intern("v"), core.Intern("n")}
)

// operandNames are the two names of one operand.
type operandNames struct{ always, ifNoun core.NameID }

func reserveArguments(layout *core.Layout, pieces []piece) (slots argumentSlots) {
	x, y := nameX, nameY
	for _, p := range pieces {
		if p.sentence == nil {
			continue
		}
		for _, token := range p.sentence.Tokens {
			if token.Name == nil {
				continue
			}
			switch token.Name.Simple {
			case dottedX, dottedY:
				x, y = dottedX, dottedY
			case leftNames.always, leftNames.ifNoun, rightNames.always, rightNames.ifNoun:
				leftNames.reserve(layout)
				rightNames.reserve(layout)
			}
		}
	}
	slots.x, slots.y = layout.Slot(x), layout.Slot(y)
	return slots
}

// operands are what a modifier was given. For a plain verb they are all zero.
type operands struct {
	u, v core.Value
	// locale is set if the modifier was named with a locative: its verb runs there.
	locale core.NameID
}

func (d definition) verb(given operands) *core.Verb {
	made := &core.Verb{Ranks: core.Unbounded, TakesSparse: true}
	if d.monad != nil {
		made.Monad = func(t *core.Thread, y *array.Array) *array.Array { return d.monad.call(t, &given, nil, y) }
	}
	if d.dyad != nil {
		made.Dyad = func(t *core.Thread, x, y *array.Array) *array.Array { return d.dyad.call(t, &given, x, y) }
	}
	return made
}

func (d definition) deriveVerb(t *core.Thread, u, v core.Value) core.Value {
	given := operands{u: u, v: v}
	if core.SessionOf(t).Locale != core.NamesOf(t).CallerLocale() {
		given.locale = core.SessionOf(t).Locale
	}
	return d.verb(given)
}

func (d definition) runModifier(t *core.Thread, u, v core.Value) core.Value {
	b := d.monad
	if b == nil && v != nil {
		b = d.dyad
	} else if d.dyad != nil {
		b = nil
	}
	if b == nil {
		panic(t.Dialect().MissingValence.With("a modifier that uses neither x nor y must have one body"))
	}
	b.enterWithOperands(t, &operands{u: u, v: v})
	r := run{thread: t, body: b}
	r.start()
	result := compose.Unanchor(t, r.result)
	core.NamesOf(t).LeaveScope()
	return result
}

func (n operandNames) reserve(layout *core.Layout) {
	layout.Slot(n.always)
	layout.Slot(n.ifNoun)
}

func (n operandNames) bind(t *core.Thread, operand core.Value) {
	if operand == nil {
		return
	}
	core.NamesOf(t).SetPrivate(n.always, operand)
	if operand.Class() == grammar.Noun {
		core.NamesOf(t).SetPrivate(n.ifNoun, operand)
	}
}

func (b *body) call(t *core.Thread, given *operands, x, y *array.Array) *array.Array {
	locale := core.SessionOf(t).Locale
	names := core.NamesOf(t)
	if given.u == nil {
		names.EnterScope(b.layout)
	} else {
		b.enterWithOperands(t, given)
	}
	names.SetSlot(b.slots.y, y)
	if x != nil {
		names.SetSlot(b.slots.x, x)
	}
	r := run{thread: t, body: b, isVerb: true}
	r.start()
	names.LeaveScope()
	if given.locale != 0 {
		core.SessionOf(t).Locale = locale
	}
	return r.result.(*array.Array)
}

func (b *body) enterWithOperands(t *core.Thread, given *operands) {
	core.NamesOf(t).EnterScope(b.layout)
	leftNames.bind(t, given.u)
	rightNames.bind(t, given.v)
	if given.locale != 0 {
		core.SessionOf(t).Locale = given.locale
	}
}
