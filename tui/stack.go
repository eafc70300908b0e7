package tui

import (
	"fmt"
	"strings"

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
	if before, _ := s.Before(); s.Kind == interp.Fail {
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

func (p *stackPane) scroll(d *debugger, rows, _ int) {
	p.selected = clamp(p.selected+rows, 0, len(p.items)-1)
	d.setFocus(p)
}

func (p *stackPane) click(_ *debugger, row int) {
	if row < len(p.rows) && p.rows[row] >= 0 {
		p.selected = p.rows[row]
	}
}

func (p *stackPane) draw(d *debugger, width, height int) content {
	s := d.cursor.Step()
	c := content{title: "Stack"}
	p.rows = p.rows[:0]
	first := max(0, p.selected+2-height)
	if height < 2 || p.selected < examined {
		first = max(0, p.selected+1-height)
	}
	last := first - 1
	for i := first; i < len(p.items) && len(c.lines) < height; i++ {
		if i == examined && i > first {
			c.lines, p.rows = append(c.lines, line{{d.inks.faint, strings.Repeat("┄", width)}}), append(p.rows, -1)
		}
		if len(c.lines) < height {
			c.lines, p.rows, last = append(c.lines, p.row(d, s, i, width)), append(p.rows, i), i
		}
	}
	if hidden := s.Height - last - 1; hidden > 0 {
		c.footnote = fmt.Sprintf("%d more below", hidden)
	}
	return c
}

var shortClasses = map[interp.Class]string{interp.Conjunction: "conj", interp.LeftParen: "paren", interp.RightParen: "paren"}

// row is the position, the item, its class, and ◂ if the step put it there.
func (p *stackPane) row(d *debugger, s trace.Step, i, width int) line {
	item := p.items[i]
	class := item.Class.String()
	if short := shortClasses[item.Class]; width < 36 && short != "" {
		class = short
	} else if width >= 36 && item.Value.Exists() {
		if class = item.Value.Info().Summary; item.Class == interp.Noun && width >= 48 {
			class = "noun, " + class
		} else if item.Class != interp.Noun {
			class = item.Class.String()
		}
	}
	right := line{{d.inks.faint, class}, {plain, "  "}}
	ink := d.inks.of(item.Class)
	if i == s.Changed() {
		right[1], ink = span{d.inks.changed, " ◂"}, ink+d.inks.title
	}
	number := span{d.inks.faint, fmt.Sprintf("%d ", i)}
	if i == p.selected && !d.value.ofName {
		number = span{d.inks.focus, fmt.Sprintf("%d›", i)}
	}
	if width < 16 {
		right = right[1:]
	}
	room := width - widthOf(number.text) - right.width() - 2
	return apart(line{number, {plain, " "}, {ink, s.AsWritten(item, max(1, room))}}, right, width)
}
