package tui

import (
	"fmt"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/jstep/jstep/tui/internal/draw"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

// drawHeader returns the sentence and the marks under it.
func drawHeader(inks *inks, at trace.Cursor, status string, width int) []draw.Line {
	s := at.Step()
	where := draw.Line{inks.title.Text(position(at, status) + " ")}
	room := max(1, width-where.Width()-3)
	text, start, end := s.Span()
	var sentence, marks draw.Line
	if entry := at.Entry().Application; text == "" && entry != nil {
		sentence = draw.Line{inks.verb.Text(at.Phrase(max(16, room/2)))}
	} else {
		shown := markedSentence(inks, s.Sentence(), s.Kind == interp.Fail, interp.Site{Text: text, Start: start, End: end}, room)
		sentence, marks = shown.words, append(draw.Line{draw.Plain.Text(" ")}, shown.marks...)
	}
	var clipped strings.Builder
	sentence.Write(&clipped, room)
	return []draw.Line{append(draw.Line{draw.Plain.Text(" "), draw.Styled.Text(clipped.String()), draw.Plain.Text("  ")}, where...), marks}
}

func position(at trace.Cursor, status string) string {
	text := fmt.Sprintf("step %d", at.Step().Index)
	if count, complete := at.Count(); complete {
		text += fmt.Sprintf(" of %d", count-1)
	}
	if status != "" {
		text = status + "  " + text
	}
	return text
}

// marked is a sentence as it is drawn. After an indent, its words start with the byte at from.
type marked struct {
	words, marks draw.Line
	from, indent int
}

// markedSentence draws as much of a text as fits, around a site in it.
func markedSentence(inks *inks, parsed *trace.Sentence, hasFailed bool, site interp.Site, width int) marked {
	var sentence draw.Line
	text, start, end := site.Text, site.Start, site.End
	from := len(text) - len(strings.TrimLeft(text, " \t"))
	if end > start {
		from = min(from, start)
	}
	// Parsing starts at the right, so that end is shown when nothing is marked.
	anchor := start
	if end == start {
		anchor, start, end = len(text), len(text), len(text)
	}
	lead := width / 3
	if tail := text[anchor:]; len(tail) < 4*width {
		lead = max(lead, width-draw.Width(tail))
	}
	if earliest := backUp(text, anchor, lead); earliest > from {
		from, sentence = backUp(text, anchor, lead-1), draw.Line{inks.faint.Text("…")}
	}
	to := min(len(text), from+4*width)
	before := sentence.Width() + draw.Width(draw.Code(text[from:start]))
	glyph, ink := "▔", inks.consumed
	if hasFailed {
		glyph, ink = "^", inks.error
	}
	count := min(draw.Width(draw.Code(text[start:max(start, min(end, to))])), width-before)
	marks := draw.Line{draw.Plain.Text(draw.Spaces(before)), ink.Text(strings.Repeat(glyph, max(0, count)))}
	return marked{append(sentence, coloured(inks, parsed, text, from, to)...), marks, from, sentence.Width()}
}

// backUp returns the offset that lies some columns before another.
func backUp(text string, at, columns int) int {
	for at > 0 {
		_, size := utf8.DecodeLastRuneInString(text[:at])
		columns -= max(1, draw.Width(text[at-size:at]))
		if columns < 0 {
			break
		}
		at -= size
	}
	return at
}

// coloured draws some bytes of a sentence by part of speech. What is no word of it, such as a comment, is faint.
func coloured(inks *inks, sentence *trace.Sentence, text string, from, to int) (l draw.Line) {
	if sentence == nil || sentence.Text != text {
		return draw.Line{draw.Plain.Text(draw.Code(text[from:to]))}
	}
	words := sentence.Words
	first := sort.Search(len(words), func(i int) bool { return int(words[i].End) > from })
	for _, word := range words[first:] {
		start, end := draw.Clamp(int(word.Start), from, to), min(int(word.End), to)
		l = l.Add(inks.faint, draw.Code(text[from:start])).Add(inks.of(word.Class), draw.Code(text[start:end]))
		from = end
		if from == to {
			break
		}
	}
	return l.Add(inks.faint, draw.Code(text[from:to]))
}
