package represent

import "github.com/jstep/jstep/interp/internal/noun/array"

// longestListing is the longest list that is always written out atom by atom.
const longestListing = 7

func plain(text string) piece      { return piece{text: text} }
func expression(text string) piece { return piece{text: text, loose: true} }

// noun returns a sentence that makes the noun, with its type and shape.
func (p *printer) noun(a *array.Array, depth int) piece {
	array.CheckNesting(depth)
	p.leaves++
	if a.IsSparse() {
		return p.sparse(a, depth)
	}
	if head := p.clipped(a); head != a {
		return p.account(shaped(a, plain(p.atoms(head, depth).text+ellipsis)))
	}
	array.Reserve(a.Len(), 32)
	switch typ := a.Type(); {
	case a.IsEmpty():
		return empty(a)
	case typ == array.Char:
		return p.account(p.characters(a))
	case typ.IsText():
		return p.account(expression(widening[typ] + p.noun(codes(a), depth).text))
	case typ == array.Symbol:
		names := array.OfStrings(a.Symbols()).Reshaped(a.Shape()...)
		return p.account(expression("s: " + p.noun(names, depth).text))
	case typ == array.Boxed:
		return p.account(p.boxes(a, depth))
	}
	if text, ok := p.progression(a); ok {
		return p.account(expression(text))
	}
	return p.account(shaped(a, plain(p.numbers(a))))
}

// clipped returns the first atoms of a noun that is far too big for a cut line, and otherwise the noun.
func (p *printer) clipped(a *array.Array) *array.Array {
	if p.width > 0 && a.Len() > p.width+slack {
		return a.View(0, p.width)
	}
	return a
}

// atoms lists the atoms of a clipped noun, which must not be taken for a pattern.
func (p *printer) atoms(list *array.Array, depth int) piece {
	switch {
	case list.Type().IsNumeric():
		return plain(p.numbers(list))
	case list.Type().IsText() && p.isPrintable(list.Text()):
		return plain(quote(list.Text()))
	}
	return p.noun(list, depth)
}

// shaped gives a list of the noun's atoms the noun's shape.
func shaped(a *array.Array, atoms piece) piece {
	switch shape := a.Shape(); {
	case a.IsAtom() || a.Rank() == 1 && a.Len() > 1:
		return atoms
	case a.Rank() == 1:
		return expression("," + atoms.text)
	case a.Rank() == 2 && shape[1] == 1:
		return expression(",." + atoms.text)
	case a.Rank() == 2 && shape[0] == 1:
		return expression(",:" + atoms.text)
	}
	return reshaped(a, atoms.text)
}

func reshaped(a *array.Array, atoms string) piece {
	return expression(array.ShapeText(a.Shape()) + "$" + atoms)
}

// mayAbbreviate reports whether a pattern in the atoms is worth showing in place of them.
func mayAbbreviate(a *array.Array) bool {
	return a.Len() > longestListing || a.Rank() > 1 && a.Len() > 1
}

var widening = [...]string{array.Unicode: "u: ", array.Unicode4: "10&u: "}

// prototypes are the atoms that give an empty noun its type.
var prototypes = [...]string{
	array.Bool: "0", array.Int: "00", array.Extended: "0x", array.Rational: "0r0", array.Float: "0.",
	array.Complex: "0j0", array.Char: "''", array.Unicode: "u: ''", array.Unicode4: "10&u: ''",
	array.Symbol: "s: ' '", array.Boxed: "a:",
}

func empty(a *array.Array) piece {
	if a.Rank() == 1 && a.Type().IsText() {
		return piece{text: prototypes[a.Type()], loose: a.Type() != array.Char}
	}
	return reshaped(a, prototypes[a.Type()])
}
