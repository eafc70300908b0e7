// Package draw turns text into rows of the terminal. It knows nothing of J or of panes.
//
// A Span is text in one Ink, and a Line is a row of spans. All text reaches the screen
// through Line.Write, which fits it to a width and disarms control characters. Box puts a border around lines.
package draw

import (
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"

	"github.com/jstep/jstep/interp"
)

// Ink is a style reduced to the codes that switch it on. Lip Gloss works
// them out once for each theme, since a frame has hundreds of styled spans.
type Ink string

const (
	// Plain is the terminal's own style.
	Plain Ink = ""
	// Styled is the ink of text that a Bubbles component has styled, whose codes must pass.
	Styled Ink = "styled"
	// Boxed is the ink of a row of a pane. A line of those is finished, and fills its width.
	Boxed Ink = "boxed"
)

// InkOf returns the ink of a style.
func InkOf(style lipgloss.Style) Ink {
	on, _, _ := strings.Cut(style.Render("§"), "§")
	return Ink(on)
}

// Span is text in one ink.
type Span struct {
	Ink  Ink
	Text string
}

// Line is a row of spans.
type Line []Span

// Text returns a span in the ink.
func (i Ink) Text(text string) Span { return Span{i, text} }

// Add returns the line with a span after it.
func (l Line) Add(ink Ink, text string) Line { return append(l, ink.Text(text)) }

// measured returns the span's text, safe to print, and its width.
func (s Span) measured() (string, int) {
	width := 0
	for _, r := range s.Text {
		// ASCII and the box-drawing characters are nearly all of a frame, and are one column each.
		if (r < ' ' || r > '~') && (r < '─' || r > '╿') {
			if s.Ink != Styled {
				s.Text = interp.Visible(s.Text)
			}
			return s.Text, ansi.StringWidth(s.Text)
		}
		width++
	}
	return s.Text, width
}

// Width returns the columns that a text takes.
func Width(text string) int {
	_, width := Span{Text: text}.measured()
	return width
}

// Width returns the columns that the line takes.
func (l Line) Width() (total int) {
	for _, s := range l {
		_, width := s.measured()
		total += width
	}
	return total
}

// Write draws the line in exactly width columns, cutting it with … or padding it.
func (l Line) Write(out *strings.Builder, width int) {
	for _, s := range l {
		if s.Ink == Boxed {
			out.WriteString(s.Text)
			width = 0
			continue
		}
		text, used := s.measured()
		isCut := used > width
		if isCut {
			text = Cut(text, width)
			used = ansi.StringWidth(text)
		}
		if s.Ink == Plain || s.Ink == Styled || text == "" {
			out.WriteString(text)
		} else {
			out.WriteString(string(s.Ink))
			out.WriteString(text)
			out.WriteString(ansi.ResetStyle)
		}
		width -= used
		if isCut {
			break
		}
	}
	out.WriteString(Spaces(width))
}

// Spaces returns so many spaces, or none.
func Spaces(count int) string { return strings.Repeat(" ", max(count, 0)) }

// Padded fills a text out to a width.
func Padded(text string, width int) string { return text + Spaces(width-Width(text)) }

// Apart puts two lines at the two ends of a width.
func Apart(left, right Line, width int) Line {
	return append(left.Add(Plain, Spaces(max(1, width-left.Width()-right.Width()))), right...)
}

// Wrapped breaks prose into lines.
func Wrapped(ink Ink, text string, width int) (lines []Line) {
	// Breaking at hyphens would split J's minus from its argument.
	current := ""
	for word := range strings.SplitSeq(interp.Visible(text), " ") {
		switch {
		case current == "":
			current = word
		case Width(current)+1+Width(word) <= width:
			current += " " + word
		default:
			lines, current = append(lines, Line{ink.Text(current)}), word
		}
	}
	return append(lines, Line{ink.Text(current)})
}

// Code is code as it is drawn: a tab is a space, and not a glyph.
func Code(text string) string { return strings.ReplaceAll(text, "\t", " ") }

// Window returns the first of count rows to show in a height, so that the wanted row is among them.
func Window(wanted, count, height int) int { return Clamp(wanted-height/2, 0, count-height) }

// Clamp keeps n between low and high, and gives low if they cross.
func Clamp(n, low, high int) int { return max(low, min(n, high)) }

// Fitted returns exactly count lines, ending in … if some are left out.
func Fitted(lines []Line, count int) []Line {
	if len(lines) > count {
		lines[count-1] = append(lines[count-1].Add(Plain, " "), lines[count]...).Add(Plain, "…")
	}
	return append(lines, make([]Line, count)...)[:count]
}

// Cut ends a text with … if it is wider than a width.
func Cut(text string, width int) string { return ansi.Truncate(text, width, "…") }

// Narrowed fits a text of several parts into a width, by asking for it with less and less room for each part.
func Narrowed(text func(each int) string, width int) string {
	for each := width; ; each = each * 2 / 3 {
		if line := text(each); Width(line) <= width || each < 6 {
			return Cut(line, width)
		}
	}
}
