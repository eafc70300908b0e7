package tui

import (
	"github.com/charmbracelet/bubbles/progress"
	"github.com/muesli/termenv"

	"github.com/jstep/jstep/interp"
)

// timeline is where the strip of steps was last drawn, so that a click can be turned into a step.
type timeline struct {
	row, width int

	count int // of the steps that it stands for
}

var timelineGlyphs = map[interp.Kind]string{
	interp.Begin: "╷", interp.Move: "·", interp.Fire: "●", interp.Enter: "╷", interp.Call: "·",
	interp.Return: "●", interp.Control: "◇", interp.Leave: "╵", interp.Fail: "✗",
}

// drawTimeline shows a glyph for each step so far, or a bar if there are too many.
func (d *debugger) drawTimeline(row, width int) line {
	count, _ := d.cursor.Count()
	here := d.cursor.Step().Index
	d.timeline = timeline{row: row, width: min(width, count), count: count}
	strip := line{{plain, " "}}
	if count > width {
		bar := progress.New(progress.WithWidth(width), progress.WithoutPercentage(), progress.WithSolidFill(""),
			progress.WithFillCharacters('━', '┄'), progress.WithColorProfile(termenv.Ascii))
		return strip.add(d.inks.consumed, bar.ViewAs(float64(here)/float64(count-1))).add(plain, " ")
	}
	for i := range count {
		s, held := d.cursor.Peek(i)
		switch glyph := timelineGlyphs[s.Kind]; {
		case i != here && !held:
			strip = strip.add(d.inks.faint, "┄") // let go for want of memory
		case i == here:
			strip = strip.add(d.inks.consumed, "◆")
		case s.Kind == interp.Fail:
			strip = strip.add(d.inks.error, glyph)
		case i < here:
			strip = strip.add(plain, glyph)
		default:
			strip = strip.add(d.inks.faint, glyph)
		}
	}
	return strip.add(plain, spaces(width-count+1))
}

// stepAt returns the step under a column of the strip.
func (t timeline) stepAt(column int) (int, bool) {
	return (column - 1) * (t.count - 1) / max(1, t.width-1), 1 <= column && column <= t.width
}
