package tui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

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

func (p *treePane) scroll(_ *debugger, rows, columns int) {
	p.offset = clamp(p.offset+rows, -len(p.branches), len(p.branches))
	p.text.scroll(rows, columns)
}

func (p *treePane) draw(d *debugger, width, height int) content {
	entry := d.cursor.Entry().Application
	operator := entry.Operator
	c := content{title: "Verb", note: facts(operator, entry.Valence())}
	if operator.Class() != interp.Verb {
		c.title = "Modifier"
	}
	if len(p.branches) <= 1 {
		p.text.show(operator, interp.Linear)
		c.lines, c.footnote = p.text.draw(highlight{}, width, height)
		c.lines = append(c.lines, about(d, operator, entry.Valence(), width)...)
		return c
	}
	running := slices.IndexFunc(p.branches, func(b trace.Branch) bool { return b.Running })
	first := window(running+p.offset, len(p.branches), height)
	shown := p.branches[first:min(len(p.branches), first+height)]
	// Deep parts would be pushed off the edge, so the guides that all rows share are dropped.
	hidden := max(0, p.branches[running].Depth-width/8)
	for i, b := range shown {
		c.lines = append(c.lines, p.row(d, b, p.guides(first+i, hidden), width))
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

func (p *treePane) row(d *debugger, b trace.Branch, guides string, width int) line {
	marker, ink := span{plain, "  "}, d.inks.of(b.Class)
	if b.Running {
		marker, ink = span{d.inks.consumed, "▸ "}, ink+d.inks.title
	}
	row := line{marker, {d.inks.faint, guides}}
	if !b.Result.Exists() {
		return row.add(ink, b.Text).add(d.inks.faint, spaces(min(len(b.Text), 2))+b.Kind)
	}
	room := width - row.width()
	row = row.add(ink, ansi.Truncate(b.Text, max(1, room/2), "…")).add(d.inks.faint, " → ")
	return row.add(d.inks.changed, b.Result.Line(max(1, width-row.width())))
}
