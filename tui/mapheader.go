package tui

import (
	"strings"
	"unicode/utf8"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/tui/internal/draw"
)

// clickable is a line of J as it was drawn: the byte at from is in a column, and so on for a width.
type clickable struct {
	text                string
	from, column, width int
}

func (c clickable) offsetAt(column int) (offset int, isOn bool) {
	if column < c.column || column >= c.column+c.width {
		return 0, false
	}
	for at, offset := c.column, c.from; offset < len(c.text); {
		_, size := utf8.DecodeRuneInString(c.text[offset:])
		at += draw.Width(draw.Code(c.text[offset : offset+size]))
		if at > column {
			return offset, true
		}
		offset += size
	}
	return 0, false
}

// drawHeader returns the sentence with the selected part marked in it and, beside it, the definition that the part is written in.
func (v *mapView) drawHeader(inks *inks, width int) []draw.Line {
	const label, gap = " map ", "   "
	row, room := v.row(), max(1, width-len(label)-2)
	text, marks, used := draw.Line{draw.Plain.Text(" ")}, draw.Line{draw.Plain.Text(" ")}, 1
	v.header = v.header[:0]
	add := func(site interp.Site, room int) {
		shown := markedSentence(inks, v.source.Begin().Sentence(), row.Err != nil && !row.IsOpen, site, room)
		var words, under strings.Builder
		shown.words.Write(&words, room)
		shown.marks.Write(&under, room)
		text, marks = text.Add(draw.Styled, words.String()), marks.Add(draw.Styled, under.String())
		v.header = append(v.header, clickable{site.Text, shown.from, used + shown.indent, room - shown.indent})
		used += room
	}
	if row.InDefinition.Text == "" {
		add(row.InSentence, room)
	} else {
		own := min(draw.Width(strings.TrimSpace(row.InSentence.Text[:min(len(row.InSentence.Text), 4*room)])), room/3)
		add(row.InSentence, max(1, own))
		text, marks, used = text.Add(inks.faint, " │ "), marks.Add(draw.Plain, gap), used+len(gap)
		add(row.InDefinition, max(1, room-own-len(gap)))
	}
	return []draw.Line{text.Add(inks.title, " "+label), marks}
}
