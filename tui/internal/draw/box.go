package draw

import (
	"strings"

	"github.com/charmbracelet/lipgloss"
)

// Content is what a pane draws within its border.
type Content struct {
	Title string
	// Note follows the title, and Footnote stands in the bottom border.
	Note, Footnote string
	Lines          []Line
}

// The border and a space on each side take this much from a pane.
const (
	BorderWidth  = 4
	BorderHeight = 2
)

var border = lipgloss.RoundedBorder()

// BoxInks are the inks of a border.
type BoxInks struct{ Border, Focus, Title, Footnote Ink }

// Divider returns a line like the top of a border, without its corners.
func Divider(ink Ink, width int) Line { return Line{ink.Text(strings.Repeat(border.Top, width))} }

// Box returns the rows of a pane with its border.
func Box(c Content, width, height int, focused bool, inks BoxInks) []string {
	edge, title := inks.Border, inks.Title.Text(" "+c.Title+" ")
	if focused {
		edge, title = inks.Focus, inks.Focus.Text("["+c.Title+"]")
	}
	rows := make([]string, height)
	rows[0] = rule(edge, border.TopLeft, Line{title}.noted(Plain, c.Note), border.TopRight, width)
	for i := 1; i < height-1; i++ {
		var row strings.Builder
		var inner Line
		if i <= len(c.Lines) {
			inner = c.Lines[i-1]
		}
		Line{edge.Text(border.Left)}.Write(&row, 2)
		inner.Write(&row, width-BorderWidth)
		Line{Plain.Text(" "), edge.Text(border.Right)}.Write(&row, 2)
		rows[i] = row.String()
	}
	rows[height-1] = rule(edge, border.BottomLeft, Line{}.noted(inks.Footnote, c.Footnote), border.BottomRight, width)
	return rows
}

func (l Line) noted(ink Ink, note string) Line {
	if note == "" {
		return l
	}
	return l.Add(ink, " "+note+" ")
}

// rule returns a top or bottom border with a label in it.
func rule(edge Ink, left string, label Line, right string, width int) string {
	var row strings.Builder
	used := min(label.Width(), width-2)
	Line{edge.Text(left)}.Write(&row, 1)
	label.Write(&row, used)
	Line{edge.Text(strings.Repeat(border.Top, width-2-used) + right)}.Write(&row, width-1-used)
	return row.String()
}
