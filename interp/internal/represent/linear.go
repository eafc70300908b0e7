package represent

import (
	"cmp"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// show returns the text of a value, with no parentheses around it.
func (p *printer) show(value core.Value) piece {
	if p.spent() {
		return piece{text: ellipsis}
	}
	p.parts.count()
	switch value := value.(type) {
	case *array.Array:
		return p.noun(value, 0)
	case gerund:
		return p.account(p.gerund(value))
	}
	form := core.FormOf(value)
	if verb, isVerb := value.(*core.Verb); isVerb && p.respell != nil {
		if text := p.respell(verb); text != "" {
			return piece{text: text, loose: strings.Contains(text, `"`)}
		}
		form = cmp.Or(verb.MadeBy, form)
	}
	if word, ok := wordOf(form); ok {
		p.leaves++
		return piece{text: p.spaced(word)}
	}
	if isDefinition(form) {
		p.leaves++
		return p.account(p.definition(form))
	}
	operands := p.operands(form)
	switch {
	case form.Operator != nil:
		return p.account(p.derived(form.Operator, operands))
	case value.Class() == grammar.Verb:
		return p.account(p.verbTrain(operands))
	}
	return p.account(p.modifierTrain(operands))
}

// operands opens a gerund among the operands, unless it is too big for a cut line, or would not read back.
func (p *printer) operands(form *core.Form) []core.Value {
	if at := gerundPlace(form); at >= 0 && p.width > 0 {
		if noun, ok := form.Operands[at].(*array.Array); ok && (boxesLeft(noun, p.width+slack) < 0 || p.faithful && !isTied(noun)) {
			return form.Operands
		}
	}
	return p.parts.operandsOf(form)
}

// isTied reports whether ` could have made the noun. J's displays write any gerund that way, whatever its shape.
func isTied(gerund *array.Array) bool { return gerund.Rank() == 1 && gerund.Len() > 1 }

// boxesLeft counts the boxes at every level, and stops when it has gone below zero.
func boxesLeft(noun *array.Array, allowed int) int {
	if noun.Type() == array.Boxed {
		for _, contents := range noun.Boxes() {
			allowed--
			if allowed < 0 {
				break
			}
			allowed = boxesLeft(contents, allowed)
		}
	}
	return allowed
}

// spaced pads the words that would otherwise join a neighbour: an inflection, or half of {{ or }}.
func (p *printer) spaced(word string) string {
	switch {
	case isInflection(word[0]):
		return " " + word
	case (word == "{" || word == "}") && !p.oneLine:
		return word + " "
	}
	return word
}

// part is a value with its text.
type part struct {
	piece
	value core.Value
}

func (p *printer) showEach(values []core.Value) []part {
	parts := make([]part, len(values))
	for i, value := range values {
		parts[i] = part{p.show(value), value}
	}
	return parts
}

func isTrain(value core.Value) bool {
	form := core.FormOf(value)
	return form != nil && form.IsTrain()
}

// isCompound reports whether a part has to be enclosed on the right of a conjunction.
func (a part) isCompound() bool {
	if _, isNoun := a.value.(*array.Array); isNoun {
		return a.loose
	}
	return !a.isShort()
}

// place encloses a part if it is needed where the part stands, or if every part is to be enclosed.
func (p *printer) place(a part, needed bool) piece {
	return a.enclosedIf(needed || a.loose || p.enclosing && !a.standsBare())
}

// before places a part that has another to its right.
func (p *printer) before(a part, next piece) piece {
	return p.place(a, isTrain(a.value) || a.runsInto(next))
}

func (p *printer) derived(operator *core.Modifier, operands []core.Value) piece {
	parts := p.showEach(inWrittenOrder(operator, operands))
	u, modifier := parts[0], parts[1].piece
	left := p.before(u, modifier)
	_, isWord := wordOf(&operator.Form)
	switch {
	case isWord && len(parts) == 2:
		return join("", left, modifier)
	case isWord:
		return join("", left, modifier, parts[2].enclosedIf(parts[2].isCompound()))
	case len(parts) == 2:
		return join(" ", left, modifier.enclosed())
	}
	return join(" ", left, modifier.enclosed(), p.place(parts[2], parts[2].isCompound()))
}

func (p *printer) verbTrain(operands []core.Value) piece {
	parts := p.showEach(operands)
	var pieces []piece
	for i, next := range parts[1:] {
		pieces = append(pieces, p.before(parts[i], next.piece))
	}
	// Forks group from the right, so a fork that ends a fork needs no parentheses.
	end := parts[len(parts)-1]
	continues := len(parts) == 3 && isTrain(end.value) && len(core.FormOf(end.value).Operands) == 3
	return join(" ", append(pieces, p.place(end, isTrain(end.value) && !continues))...)
}

func (p *printer) modifierTrain(operands []core.Value) piece {
	parts := p.showEach(operands)
	if verbs, ok := operands[0].(gerund); ok && len(verbs) > 1 {
		parts[0].loose = true
	}
	pieces := []piece{p.before(parts[0], parts[1].piece)}
	for i := 1; i < len(parts); i++ {
		collides := i+1 < len(parts) && parts[i].runsInto(parts[i+1].piece)
		pieces = append(pieces, p.place(parts[i], collides || !parts[i].isShort()))
	}
	if len(pieces) == 2 {
		return join("", pieces...)
	}
	return join(" ", pieces...)
}

// gerund ties the verbs together. Here alone, J lists the bodies of definitions from left to right.
func (p *printer) gerund(verbs gerund) piece {
	parts := p.showEach(verbs)
	var text, bodies strings.Builder
	if p.enclosing {
		text.WriteString(strings.Repeat("(", max(len(parts)-2, 0)))
	}
	for i, verb := range parts {
		bodies.WriteString(verb.bodies)
		if i == 0 {
			text.WriteString(p.place(verb, isTrain(verb.value)).text)
			continue
		}
		if p.enclosing && i > 1 {
			text.WriteByte(')')
		}
		text.WriteString("`" + p.place(verb, verb.isCompound()).text)
	}
	return piece{text: text.String(), bodies: bodies.String()}
}
