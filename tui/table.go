package tui

import (
	"fmt"
	"strings"

	"github.com/jstep/jstep/tui/internal/draw"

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
		return draw.Padded(text, len("> 5 trident (Adverb) "))
	}
	return draw.Padded(text, len("> 5 trident "))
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
func parseTable(inks *inks, s trace.Step, width, height int) (lines []draw.Line) {
	if height < 2 {
		return nil
	}
	style := tableStyles[0]
	for i := 1; style.width > width; i++ {
		style = tableStyles[i]
	}
	top := s.Stack(examined)
	lines = tableHeading(inks, s, top, style)
	if height < parseTableRows {
		lines = lines[1:]
		lines[0][0].Text = style.label("  stack now")
	}
	wanted := s.Next
	if wanted == interp.NoRule {
		wanted = s.Waiting()
	}
	first := draw.Window(int(wanted), ruleCount, height-len(lines))
	for rule := interp.Rule(first); int(rule) < ruleCount && len(lines) < height; rule++ {
		lines = append(lines, tableRow(inks, s, rule, top, style))
	}
	legend := draw.Wrapped(inks.faint, "× marks a cell that lacks its column's class. The first row with no × fires.", width)
	if len(lines)+1+len(legend) <= height {
		lines = append(append(lines, nil), legend...)
	}
	return lines
}

// tableHeading returns the top items of the stack, and under them their classes.
func tableHeading(inks *inks, s trace.Step, top []trace.Item, style tableStyle) []draw.Line {
	items, classes := draw.Line{inks.faint.Text(style.label("  stack now"))}, draw.Line{inks.faint.Text(style.label("  classes"))}
	for position, width := range style.columns {
		if position >= len(top) {
			classes = classes.Add(inks.faint, draw.Padded(noItem, width))
			continue
		}
		ink, room := inks.of(top[position].Class), width
		if position < examined-1 {
			room--
		}
		items = items.Add(ink, draw.Padded(s.AsWritten(top[position], room), width))
		classes = classes.Add(ink+inks.title, draw.Padded(signOf(top[position].Class), width))
	}
	return []draw.Line{items, classes}
}

// tableRow has ▸ if it is the first to match, and ✓ if it matches but comes too late.
func tableRow(inks *inks, s trace.Step, rule interp.Rule, top []trace.Item, style tableStyle) draw.Line {
	marker, ink := "✓", draw.Plain
	if rule == s.Next {
		marker, ink = "▸", inks.match
	}
	var cells draw.Line
	for position, width := range style.columns {
		text := style.accepted(rule, position)
		if text == "any" || position < len(top) && rule.Accepts(position, top[position].Class) {
			cells = cells.Add(ink, draw.Padded(text, width))
		} else {
			cells, marker = cells.Add(inks.faint, draw.Padded(text+"×", width)), " "
		}
	}
	name := rule.String()
	if style.titled {
		name = draw.Padded(name, len("trident ")) + "(" + rule.Title() + ")"
	}
	return append(draw.Line{ink.Text(style.label(fmt.Sprintf("%s %d %s", marker, rule, name)))}, cells...)
}
