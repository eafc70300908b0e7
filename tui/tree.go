package tui

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/tui/internal/draw"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

// treePane shows the verb that the cursor is inside: a tacit one as an outline
// with the running part marked and the results so far, and any other as its text.
type treePane struct {
	branches []trace.Branch
	offset   int // from the running part
	text     grid
}

func (p *treePane) follow(c trace.Cursor, expanded bool) {
	p.branches, p.offset = nil, 0
	switch {
	case c.Step().Sentence() != nil:
	case expanded:
		p.branches = c.ExpandedTree()
	default:
		p.branches = c.Tree()
	}
}

func (p *treePane) scroll(rows, columns int) {
	p.offset = draw.Clamp(p.offset+rows, -len(p.branches), len(p.branches))
	p.text.scroll(rows, columns)
}

func (p *treePane) draw(in area, entry *trace.Application) draw.Content {
	operator := entry.Operator
	c := draw.Content{Title: "Verb", Note: facts(operator, entry.Valence())}
	if operator.Class() != interp.Verb {
		c.Title = "Modifier"
	}
	if len(p.branches) <= 1 {
		p.text.show(operator, interp.Linear)
		c.Lines, c.Footnote = p.text.draw(highlight{}, in.width, in.height)
		c.Lines = append(c.Lines, about(in, operator, entry.Valence())...)
		return c
	}
	running := slices.IndexFunc(p.branches, func(b trace.Branch) bool { return b.Running })
	first := draw.Window(running+p.offset, len(p.branches), in.height)
	shown := p.branches[first:min(len(p.branches), first+in.height)]
	// Deep parts would be pushed off the edge, so the guides that all rows share are dropped.
	hidden := max(0, p.branches[running].Depth-in.width/8)
	for i, b := range shown {
		c.Lines = append(c.Lines, p.row(in, b, p.guides(first+i, hidden)))
	}
	return c
}

// guides returns the lines that join a branch to those above it.
func (p *treePane) guides(row, hidden int) string {
	var guides strings.Builder
	for depth := 1 + hidden; depth <= p.branches[row].Depth; depth++ {
		rest := p.branches[row+1:]
		next := slices.IndexFunc(rest, func(b trace.Branch) bool { return b.Depth <= depth })
		continues, own := next >= 0 && rest[next].Depth == depth, depth == p.branches[row].Depth
		switch {
		case own && continues:
			guides.WriteString("├ ")
		case own:
			guides.WriteString("└ ")
		case continues:
			guides.WriteString("│ ")
		default:
			guides.WriteString("  ")
		}
	}
	return guides.String()
}

func (p *treePane) row(in area, b trace.Branch, guides string) draw.Line {
	marker, ink := draw.Plain.Text("  "), in.inks.of(b.Class)
	if b.Running {
		marker, ink = in.inks.consumed.Text("▸ "), ink+in.inks.title
	}
	row := draw.Line{marker, in.inks.faint.Text(guides)}
	if !b.Result.Exists() {
		return row.Add(ink, b.Text).Add(in.inks.faint, draw.Spaces(min(len(b.Text), 2))+b.Kind)
	}
	room := in.width - row.Width()
	row = row.Add(ink, draw.Cut(b.Text, max(1, room/2))).Add(in.inks.faint, " → ")
	return row.Add(in.inks.changed, b.Result.Legible(max(1, in.width-row.Width())))
}
