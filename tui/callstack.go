package tui

import (
	"fmt"
	"slices"

	"github.com/jstep/jstep/trace"
	"github.com/jstep/jstep/tui/internal/draw"
)

// callStackPane shows the call stack, with each call under its caller: ▸ is the one that is running, and › a selected caller.
type callStackPane struct {
	list         []trace.Call
	selected     int
	inDefinition bool
	rows         []int // the call on each row as last drawn; for a fold, the one in it that is nearest the selection
}

func (p *callStackPane) follow(at, selected trace.Cursor) {
	p.list, p.selected, p.inDefinition = at.Calls(), selected.Step().Depth, at.InDefinition()
}

func (p *callStackPane) isInside() bool { return len(p.list) > 1 }

func (p *callStackPane) isCallerSelected() bool { return p.selected < len(p.list)-1 }

// status warns that what is on the screen is not the running call.
func (p *callStackPane) status() string {
	if !p.isCallerSelected() {
		return ""
	}
	return fmt.Sprintf("caller, %d up", len(p.list)-1-p.selected)
}

func (p *callStackPane) draw(in area) draw.Content {
	c := draw.Content{Title: "Call stack"}
	p.rows = p.rows[:0]
	for _, run := range draw.Fold(len(p.list), p.selected, in.height) {
		p.rows = append(p.rows, draw.Clamp(p.selected, run.First, run.First+run.Count-1))
		if run.Count == 1 {
			c.Lines = append(c.Lines, p.row(in, run.First))
		} else {
			c.Lines = append(c.Lines, draw.Line{in.inks.faint.Text(fmt.Sprintf("  … %d more", run.Count))})
		}
	}
	c.Footnote = "K J select"
	if len(c.Lines) < len(p.list) {
		c.Note = fmt.Sprintf("%d deep", len(p.list)-1)
	}
	return c
}

func (p *callStackPane) row(in area, depth int) draw.Line {
	call, marker, ink := p.list[depth], draw.Plain.Text("  "), draw.Plain
	switch {
	case depth == len(p.list)-1:
		marker = in.inks.consumed.Text("▸ ")
	case depth == p.selected:
		marker = in.inks.focus.Text("› ")
	}
	if depth == p.selected {
		ink = in.inks.title
	} else if s := call.Step(); depth > 0 && (s.Source.Lines == nil || s.Source.Standard) {
		ink = in.inks.faint
	}
	place := draw.Line{in.inks.faint.Text(draw.Cut(call.Place(), in.width/2))}
	room := max(1, in.width-place.Width()-3)
	return draw.Apart(draw.Line{marker, ink.Text(draw.Narrowed(call.Phrase, room))}, place, in.width)
}

const crumbWidth = 24

// breadcrumb is the call stack on one line, for when it has no pane. It leaves out the outermost calls if they do not fit.
func (p *callStackPane) breadcrumb(inks *inks, width int) draw.Line {
	var crumbs draw.Line
	room := width - 12
	for depth, call := range slices.Backward(p.list[:p.selected+1]) {
		crumb := inks.faint.Text(call.Name(crumbWidth))
		if crumbs == nil {
			crumb.Ink = inks.title
		} else {
			crumb.Text += " › "
		}
		room -= draw.Width(crumb.Text)
		if room < 0 && crumbs != nil {
			crumbs = crumbs.Add(inks.faint, fmt.Sprintf("%d more › ", depth+1))
			break
		}
		crumbs = append(crumbs, crumb)
	}
	slices.Reverse(crumbs)
	return append(draw.Line{draw.Plain.Text(" ")}, crumbs...)
}
