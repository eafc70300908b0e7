package represent

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// The places of the box-drawing characters, in the order of 9!:6.
const (
	topLeft, topTee, topRight          = 0, 1, 2
	leftTee, cross, rightTee           = 3, 4, 5
	bottomLeft, bottomTee, bottomRight = 6, 7, 8
	vertical, horizontal               = 9, 10
)

// branch is a node of the tree display. Each level of the tree has a column to itself.
type branch struct {
	label    string
	children []*branch
	// offset is the branch's first row, counted from its parent's. Its label is on row root of its height.
	offset, root, height int
}

// treeLayout lays out a tree.
type treeLayout struct {
	printer       // of the nouns, so that all share one set of limits
	widths  []int // of the column of each level
}

// tree returns the tree representation, 5!:4.
func tree(value core.Value, pen [11]byte) *array.Array {
	var l treeLayout
	root := l.branchOf(value, 0)
	c := canvas{pen: pen, starts: []int{0}}
	for level, width := range l.widths {
		c.starts = append(c.starts, c.starts[level]+1+width)
	}
	c.Array = array.Filled(array.FillOf(array.Char), root.height, c.starts[len(l.widths)])
	c.row(root.root)[0] = pen[horizontal]
	c.draw(root, 0, 0)
	return c.Array
}

func (l *treeLayout) branchOf(value core.Value, level int) *branch {
	l.parts.count()
	label, parts := l.split(value)
	b := &branch{label: label, height: 1}
	if level == len(l.widths) {
		l.widths = append(l.widths, 0)
	}
	l.widths[level] = max(l.widths[level], labelWidth(label, len(parts) > 0))
	for _, part := range parts {
		b.children = append(b.children, l.branchOf(part, level+1))
	}
	if len(parts) > 0 {
		b.stack()
	}
	return b
}

// split returns the label of a value and the parts that hang from it. A train has no label.
func (l *treeLayout) split(value core.Value) (string, []core.Value) {
	switch value := value.(type) {
	case *array.Array:
		return l.whole(value), nil
	case gerund:
		return "", value
	}
	form := core.FormOf(value)
	if word, ok := wordOf(form); ok {
		return word, nil
	}
	operands := asTable(form, l.parts.operandsOf(form))
	if form.Operator != nil {
		if word, ok := wordOf(&form.Operator.Form); ok {
			return word, operands
		}
	}
	return "", inWrittenOrder(form.Operator, operands)
}

func labelWidth(label string, hasChildren bool) int {
	switch {
	case label == "":
		return len("-")
	case hasChildren:
		return len("- " + label + " -")
	}
	return len("- " + label)
}

// stack puts the children one below another, with a blank row where two would touch.
func (b *branch) stack() {
	b.height = 0
	for i, child := range b.children {
		if i > 0 && b.children[i-1].touches(child) {
			b.height++
		}
		child.offset = b.height
		b.height += child.height
	}
	first, last := b.children[0], b.children[len(b.children)-1]
	b.root = (first.root + last.offset + last.root + 1) / 2
}

// touches reports whether a forking line on the branch's last row would meet a line on the first row of another.
func (b *branch) touches(below *branch) bool {
	for len(b.children) > 0 && len(below.children) > 0 {
		upper, lower := b.children[len(b.children)-1], below.children[0]
		forks := len(b.children) > 1 || len(below.children) > 1
		if forks && upper.root == upper.height-1 && lower.root == 0 {
			return true
		}
		b, below = upper, lower
	}
	return false
}

// canvas is the table of characters that a tree is drawn on.
type canvas struct {
	*array.Array
	pen    [11]byte
	starts []int // where each level begins, with the line that joins it to its parent
}

func (c *canvas) row(i int) []byte { return c.Bytes()[i*c.Shape()[1]:] }

func (c *canvas) draw(b *branch, level, top int) {
	cell := c.row(top + b.root)[c.starts[level]+1 : c.starts[level+1]]
	cell[0] = c.pen[horizontal]
	used := 1
	if b.label != "" {
		used += copy(cell[1:], " "+b.label+" ")
	}
	if len(b.children) == 0 {
		return
	}
	for i := used; i < len(cell); i++ {
		cell[i] = c.pen[horizontal]
	}
	c.connect(b, c.starts[level+1], top)
	for _, child := range b.children {
		c.draw(child, level+1, top+child.offset)
	}
}

// connect draws the vertical line from which the children hang.
func (c *canvas) connect(b *branch, column, top int) {
	last := len(b.children) - 1
	rowOf := func(i int) int { return b.children[i].offset + b.children[i].root }
	put := func(row, glyph int) { c.row(top + row)[column] = c.pen[glyph] }
	for row := rowOf(0); row < rowOf(last); row++ {
		put(row, vertical)
	}
	put(b.root, rightTee)
	for i := range b.children {
		alone, met := leftTee, cross
		switch {
		case last == 0:
			met = horizontal
		case i == 0:
			alone, met = topLeft, topTee
		case i == last:
			alone, met = bottomLeft, bottomTee
		}
		if rowOf(i) == b.root {
			alone = met
		}
		put(rowOf(i), alone)
	}
}
