package tui

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/tui/internal/draw"

	"github.com/jstep/jstep/trace"
)

// namesPane lists the names as of the step, and marks those that the step changed.
type namesPane struct {
	step     trace.Step
	all      []trace.Name
	list     []trace.Name // those that pass the filter
	changed  map[string]bool
	filter   string
	standard []trace.Name // the library's, if asked for
	selected int
	first    int // as last drawn
}

// follow marks what the step has changed or, between the lines of a source, the last sentence.
func (p *namesPane) follow(c trace.Cursor, byLine bool) {
	s := c.Step()
	before, hasBefore := s.Before()
	if byLine && s.Kind == interp.Begin {
		before, hasBefore = c.LastSentence()
	}
	earlier := p.all
	if hasBefore && !before.SameNames(s) && !before.SameNames(p.step) {
		earlier = before.Names()
	}
	if !s.SameNames(p.step) {
		p.all = s.Names()
		p.setFilter(p.filter)
	}
	p.step, p.changed = s, nil
	if !hasBefore || before.SameNames(s) {
		return
	}
	held := make(map[string]trace.Value, len(earlier))
	for _, n := range earlier {
		held[n.Name] = n.Value
	}
	p.changed = map[string]bool{}
	for i, n := range slices.Backward(p.list) {
		if held[n.Name] != n.Value && s.AssignedSince(before, n.Name) || s.AssignsDirectly(n.Name) {
			p.changed[n.Name], p.selected = true, i
		}
	}
}

// setFilter keeps the selection on the same name if that still passes.
func (p *namesPane) setFilter(filter string) {
	selected, _ := p.selection()
	p.filter, p.list = filter, p.all
	if filter != "" || p.standard != nil {
		p.list = slices.DeleteFunc(slices.Concat(p.all, p.standard), func(n trace.Name) bool {
			return !strings.Contains(strings.ToLower(n.Name), strings.ToLower(filter))
		})
	}
	p.selected = max(0, slices.IndexFunc(p.list, func(n trace.Name) bool { return n.Name == selected.Name }))
}

func (p *namesPane) selection() (trace.Name, bool) {
	if p.selected >= len(p.list) {
		return trace.Name{}, false
	}
	return p.list[p.selected], true
}

func (p *namesPane) scroll(rows int) {
	p.selected = draw.Clamp(p.selected+rows, 0, len(p.list)-1)
}

func (p *namesPane) click(row int) { p.scroll(p.first + row - p.selected) }

const maxNameWidth = 16

func (p *namesPane) draw(in area, isInspected bool) draw.Content {
	c := draw.Content{Title: "Names"}
	if locale := p.step.Locale(); locale != "base" {
		c.Note = "in " + locale
		if locale != "" && locale[0] <= '9' {
			c.Note = "in object " + locale
		}
	}
	if p.filter != "" {
		c.Note = strings.TrimSpace(c.Note + " with " + p.filter)
	}
	if len(p.list) == 0 {
		c.Lines = []draw.Line{{in.inks.faint.Text("none")}}
		return c
	}
	p.first = 0
	if isInspected || len(p.changed) > 0 {
		p.first = draw.Window(p.selected, len(p.list), in.height)
	}
	shown := p.list[p.first:min(len(p.list), p.first+in.height)]
	nameWidth := 0
	for _, n := range shown {
		nameWidth = draw.Clamp(draw.Width(n.Name), nameWidth, maxNameWidth)
	}
	for i, n := range shown {
		c.Lines = append(c.Lines, p.row(in, n, p.first+i == p.selected && isInspected, nameWidth))
	}
	if len(shown) < len(p.list) {
		c.Footnote = fmt.Sprintf("%d–%d of %d", p.first+1, p.first+len(shown), len(p.list))
	}
	return c
}

// row is the name, "is" for an argument, =. if it is private and =: if not, its value, and ◂ if the step changed it.
func (p *namesPane) row(in area, n trace.Name, selected bool, nameWidth int) draw.Line {
	row, copula := draw.Line{draw.Plain.Text(draw.Padded(n.Name, nameWidth))}, " =: "
	if n.Argument {
		copula = " is "
	} else if n.Private {
		copula = " =. "
	}
	if n.Inherited {
		row[0].Ink = in.inks.faint
	}
	if selected {
		row = draw.Line{in.inks.focus.Text("› "), in.inks.selected.Text(draw.Padded(n.Name, nameWidth-2))}
	}
	var right draw.Line
	class := n.Value.Class()
	if in.width >= 26 {
		right = draw.Line{in.inks.faint.Text(cmp.Or(shortClasses[class], class.String()))}
	}
	if p.changed[n.Name] {
		row[len(row)-1].Ink += in.inks.changed
		right = right.Add(in.inks.changed, " ◂")
	}
	row = row.Add(in.inks.faint, copula)
	room := in.width - row.Width() - right.Width() - 1
	return draw.Apart(row.Add(in.inks.of(n.Value.Class()), n.Value.Legible(max(1, room))), right, in.width)
}
