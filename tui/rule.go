package tui

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

// rulePane says what the step did, and then sets the parse table against the stack as it is now.
type rulePane struct{}

// The account keeps its rows from step to step, so that the table stands still.
const accountRows = 2

func (rulePane) draw(d *debugger, width, height int) content {
	s := d.cursor.Step()
	switch s.Kind {
	case interp.Fail:
		return d.failure(s, width)
	case interp.Control:
		return content{title: "Control", lines: wrapped(plain, s.Account(), width)}
	}
	c := content{title: "Rule", footnote: "next: " + s.Outlook()}
	headline := line{{d.inks.faint, s.Title() + " "}, {d.inks.title, s.Formula(width - 6)}}
	if s.Kind == interp.Fire {
		c.note, headline = "fired "+s.Title(), line{{d.inks.title, formula(s, width)}}
	}
	account := wrapped(plain, s.Account(), width)
	spare := height - 1 - accountRows - parseTableRows
	rows := accountRows + clamp(spare, 0, 1)
	if spare < 0 {
		rows = min(len(account), max(1, height-3))
	}
	c.lines = slices.Concat([]line{headline}, fitted(account, rows))
	if height-len(c.lines) <= ruleCount && d.focus == &d.stack && !d.zoomed {
		c.note = strings.TrimPrefix(c.note+" · z: all rows", " · ")
	}
	c.lines = append(c.lines, d.parseTable(s, width, height-len(c.lines))...)
	return c
}

// formula cuts the values in the step's formula no more than it must for the result to be seen.
func formula(s trace.Step, width int) string {
	for each := width; ; each = each * 2 / 3 {
		if text := s.Formula(each); widthOf(text) <= width || each < 6 {
			return text
		}
	}
}

// fitted returns exactly count lines, ending in … if some are left out.
func fitted(lines []line, count int) []line {
	if len(lines) > count {
		lines[count-1] = append(lines[count-1].add(plain, " "), lines[count]...).add(plain, "…")
	}
	return append(lines, make([]line, count)...)[:count]
}
