// Package represent shows a value in J's five representations, and reads the atomic one back.
//
// A verb or modifier is drawn from its core.Form, a tree whose leaves are
// primitives, names and nouns:
//
//	5!:1  atomic         nested boxes that 5!:0 and gerunds turn back into a value
//	5!:2  boxed          a box for each part, as written
//	5!:4  tree           each modifier to the left of its operands
//	5!:5  linear         a sentence that makes the value again
//	5!:6  parenthesized  the same, with every part enclosed
//
// The linear displays decide on parentheses and spaces by looking at the text
// of the parts, as J does, so some of the parentheses are not strictly needed.
package represent

import (
	"strings"
	"unicode/utf8"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
)

// maxParts bounds a display. Forms share their parts, so a small one can stand for a vast text.
const maxParts = 1 << 20

// Display returns the representation that 5!:number gives: 1, 2, 4, 5 or 6.
func Display(value core.Value, number int, settings *core.Settings) *array.Array {
	switch number {
	case 1:
		return array.Box(Atomic(value))
	case 2:
		return boxed(value)
	case 4:
		return tree(value, settings.Style.BoxCharacters)
	case 5:
		return array.OfString(Linear(value))
	case 6:
		return array.OfString((&printer{enclosing: true}).whole(value))
	}
	panic(fault.Domain.With("there is no representation number %d", number))
}

// Console is Display as the console shows it: the linear form rounds
// numbers to the print precision, and keeps the braces of a direct definition.
func Console(value core.Value, number int, settings *core.Settings) *array.Array {
	if number == 5 {
		return array.OfString((&printer{braces: true, digits: settings.Style.Precision}).whole(value))
	}
	return Display(value, number, settings)
}

// Linear returns the linear representation, 5!:5.
func Linear(value core.Value) string { return new(printer).whole(value) }

// Line returns a display for people: on one line, with short numbers, and cut with … to width characters.
// The time it takes does not grow with the size of the value. A width of 0 or less means no cut.
func Line(value core.Value, parenthesized bool, width int) string {
	return (&printer{enclosing: parenthesized, digits: format.DefaultStyle.Precision}).line(value, width)
}

// Sentence is Line with its nouns in the given spelling. If respell is set, the text also keeps what a display
// leaves out: a verb made in another locale has the locative that made it, and any verb that respell writes is written so.
func Sentence(value core.Value, spelling format.Spelling, width int, respell func(*core.Verb) string) string {
	p := &printer{digits: spelling.Digits, typed: spelling.Typed, faithful: true, respell: respell}
	return p.line(value, width)
}

func (p *printer) line(value core.Value, width int) string {
	p.braces, p.oneLine, p.width = true, true, max(width, 0)
	text := strings.TrimSpace(p.show(value).text)
	if width > 0 && utf8.RuneCountInString(text) > width {
		return string([]rune(text)[:width-1]) + ellipsis
	}
	return text
}

// wordOf returns the spelling of a primitive or a name, and false for any other form.
func wordOf(form *core.Form) (string, bool) {
	switch {
	case form.Primitive != nil:
		return form.Primitive.Spelling, true
	case form.Name != nil:
		return form.Name.Text, true
	}
	return "", false
}

// tally counts the parts of a display.
type tally int

func (n *tally) count() {
	*n++
	if *n > maxParts {
		panic(fault.Limit.With("the display would have more than %d parts", maxParts))
	}
}
