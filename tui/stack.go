package tui

import (
	"fmt"
	"strings"

	"github.com/jstep/jstep/tui/internal/draw"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

// examined is the number of items that the parse table looks at.
const examined = 4

// stackPane shows the stack from the top down, with a rule under the four items that the table looks at.
type stackPane struct {
	items    []trace.Item
	selected int
	rows     []int // the item on each row as last drawn, or -1
}

// follow selects what the step made or, if that is punctuation, the nearest value.
func (p *stackPane) follow(s trace.Step) {
	p.items, p.selected = s.Stack(trace.MaxStack), max(0, s.Changed())
	before, _ := s.Before()
	if s.Kind == interp.Fail {
		p.selected = before.NextLast
	}
	for i := p.selected; i < len(p.items); i++ {
		if p.items[i].Value.Exists() {
			p.selected = i
			break
		}
	}
}

func (p *stackPane) selection() (trace.Item, bool) {
	if p.selected >= len(p.items) {
		return trace.Item{}, false
	}
	return p.items[p.selected], true
}

func (p *stackPane) scroll(rows int) {
	p.selected = draw.Clamp(p.selected+rows, 0, len(p.items)-1)
}

func (p *stackPane) click(row int) {
	if row < len(p.rows) && p.rows[row] >= 0 {
		p.selected = p.rows[row]
	}
}

func (p *stackPane) draw(in area, s trace.Step, isInspected bool) draw.Content {
	c := draw.Content{Title: "Stack"}
	p.rows = p.rows[:0]
	first := max(0, p.selected+2-in.height)
	if in.height < 2 || p.selected < examined {
		first = max(0, p.selected+1-in.height)
	}
	last := first - 1
	for i := first; i < len(p.items) && len(c.Lines) < in.height; i++ {
		if i == examined && i > first {
			c.Lines, p.rows = append(c.Lines, draw.Line{in.inks.faint.Text(strings.Repeat("┄", in.width))}), append(p.rows, -1)
		}
		if len(c.Lines) < in.height {
			c.Lines, p.rows, last = append(c.Lines, p.row(in, s, i, isInspected && i == p.selected)), append(p.rows, i), i
		}
	}
	if hidden := s.Height - last - 1; hidden > 0 {
		c.Footnote = fmt.Sprintf("%d more below", hidden)
	}
	return c
}

var shortClasses = map[interp.Class]string{interp.Conjunction: "conj", interp.LeftParen: "paren", interp.RightParen: "paren"}

// row is the position, the item, its class, and ◂ if the step put it there.
func (p *stackPane) row(in area, s trace.Step, i int, selected bool) draw.Line {
	item := p.items[i]
	class := item.Class.String()
	if short := shortClasses[item.Class]; in.width < 36 && short != "" {
		class = short
	} else if in.width >= 36 && item.Value.Exists() {
		class = item.Value.Info().Summary
		if item.Class == interp.Noun && in.width >= 48 {
			class = "noun, " + class
		} else if item.Class != interp.Noun {
			class = item.Class.String()
		}
	}
	right := draw.Line{in.inks.faint.Text(class), draw.Plain.Text("  ")}
	ink := in.inks.of(item.Class)
	if i == s.Changed() {
		right[1], ink = in.inks.changed.Text(" ◂"), ink+in.inks.title
	}
	number := in.inks.faint.Text(fmt.Sprintf("%d ", i))
	if selected {
		number = in.inks.focus.Text(fmt.Sprintf("%d›", i))
	}
	if in.width < 16 {
		right = right[1:]
	}
	room := in.width - draw.Width(number.Text) - right.Width() - 2
	return draw.Apart(draw.Line{number, draw.Plain.Text(" "), ink.Text(s.Legible(item, max(1, room)))}, right, in.width)
}
