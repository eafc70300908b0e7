package tui

import (
	"fmt"
	"strings"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

// The parse table is drawn so that it can be checked by eye: a cell lists the very signs
// that it accepts, and has × unless the sign at the head of its column is among them.

const (
	ruleCount = int(interp.ParenRule) + 1
	// parseTableRows are the stack's items, their classes, and the rules.
	parseTableRows = 2 + ruleCount
	// noItem heads a column that lies past the bottom of the stack.
	noItem = "none"
)

type classSign struct {
	class interp.Class
	sign  string
}

// classSigns are in the order in which a cell lists them.
var classSigns = []classSign{
	{interp.Mark, trace.MarkSymbol}, {interp.Copula, "="}, {interp.LeftParen, "("}, {interp.RightParen, ")"},
	{interp.Name, "name"}, {interp.Conjunction, "C"}, {interp.Adverb, "A"}, {interp.Verb, "V"}, {interp.Noun, "N"},
}

func signOf(class interp.Class) string {
	for _, known := range classSigns {
		if known.class == class {
			return known.sign
		}
	}
	return ""
}

// tableStyle is how much room the table takes.
type tableStyle struct {
	width     int
	columns   [examined]int
	separator string // between the signs of a cell
	titled    bool   // the rows also have the Dictionary's names
}

var tableStyles = []tableStyle{
	{60, [examined]int{14, 10, 10, 5}, " ", true},
	{51, [examined]int{14, 10, 10, 5}, " ", false},
	{0, [examined]int{8, 6, 6, 4}, "", false},
}

func (t tableStyle) label(text string) string {
	if t.titled {
		return padded(text, len("> 5 trident (Adverb) "))
	}
	return padded(text, len("> 5 trident "))
}

// accepted lists the signs that a rule accepts at a position.
func (t tableStyle) accepted(rule interp.Rule, position int) string {
	var signs []string
	for _, known := range classSigns {
		if rule.Accepts(position, known.class) {
			signs = append(signs, known.sign)
		}
	}
	switch {
	case len(signs) == len(classSigns):
		return "any"
	case rule.Accepts(position, interp.Name):
		return strings.Join(signs, " ")
	}
	return strings.Join(signs, t.separator)
}

// parseTable returns the top of the stack and under it the rows that fit, around the one that matters.
func (d *debugger) parseTable(s trace.Step, width, height int) (lines []line) {
	if height < 2 {
		return nil
	}
	style := tableStyles[0]
	for i := 1; style.width > width; i++ {
		style = tableStyles[i]
	}
	top := s.Stack(examined)
	if lines = d.tableHeading(s, top, style); height < parseTableRows {
		lines = lines[1:]
		lines[0][0].text = style.label("  stack now")
	}
	wanted := s.Next
	if wanted == interp.NoRule {
		wanted = s.Waiting()
	}
	first := window(int(wanted), ruleCount, height-len(lines))
	for rule := interp.Rule(first); int(rule) < ruleCount && len(lines) < height; rule++ {
		lines = append(lines, d.tableRow(s, rule, top, style))
	}
	legend := wrapped(d.inks.faint, "× marks a cell that lacks its column's class. The first row with no × fires.", width)
	if len(lines)+1+len(legend) <= height {
		lines = append(append(lines, nil), legend...)
	}
	return lines
}

// tableHeading returns the top items of the stack, and under them their classes.
func (d *debugger) tableHeading(s trace.Step, top []trace.Item, style tableStyle) []line {
	items, classes := line{{d.inks.faint, style.label("  stack now")}}, line{{d.inks.faint, style.label("  classes")}}
	for position, width := range style.columns {
		if position >= len(top) {
			classes = classes.add(d.inks.faint, padded(noItem, width))
			continue
		}
		ink, room := d.inks.of(top[position].Class), width
		if position < examined-1 {
			room--
		}
		items = items.add(ink, padded(s.AsWritten(top[position], room), width))
		classes = classes.add(ink+d.inks.title, padded(signOf(top[position].Class), width))
	}
	return []line{items, classes}
}

// tableRow has ▸ if it is the first to match, and ✓ if it matches but comes too late.
func (d *debugger) tableRow(s trace.Step, rule interp.Rule, top []trace.Item, style tableStyle) line {
	marker, ink := "✓", plain
	if rule == s.Next {
		marker, ink = "▸", d.inks.match
	}
	var cells line
	for position, width := range style.columns {
		text := style.accepted(rule, position)
		if text == "any" || position < len(top) && rule.Accepts(position, top[position].Class) {
			cells = cells.add(ink, padded(text, width))
		} else {
			cells, marker = cells.add(d.inks.faint, padded(text+"×", width)), " "
		}
	}
	name := rule.String()
	if style.titled {
		name = padded(name, len("trident ")) + "(" + rule.Title() + ")"
	}
	return append(line{{ink, style.label(fmt.Sprintf("%s %d %s", marker, rule, name))}}, cells...)
}
