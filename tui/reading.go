package tui

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
	"github.com/jstep/jstep/tui/internal/draw"
)

// rewording is a way to say a verb in other words, in place of its linear display.
type rewording uint8

const (
	ownWords rewording = iota
	readsAs
	asTacit
)

// verbDisplay is one stop of the d key.
type verbDisplay struct {
	display   interp.Display
	rewording rewording
}

var displayOrder = []verbDisplay{
	{interp.Linear, ownWords}, {interp.Linear, readsAs}, {interp.Linear, asTacit},
	{interp.Parenthesized, ownWords}, {interp.Boxed, ownWords}, {interp.Tree, ownWords}, {interp.Atomic, ownWords},
}

func (v verbDisplay) String() string {
	return [...]string{ownWords: v.display.String(), readsAs: "reads as", asTacit: "tacit"}[v.rewording]
}

// nextDisplay passes over the rewordings that the selected verb does not have.
func (d *debugger) nextDisplay() {
	p := &d.value
	value, _ := d.subject()
	for at := slices.Index(displayOrder, verbDisplay{p.display, p.reading.wanted}) + 1; ; at++ {
		next := displayOrder[at%len(displayOrder)]
		p.display, p.reading.wanted = next.display, next.rewording
		if next.rewording == ownWords || !value.Exists() || value.Class() == interp.Noun || p.reading.of(d.cursor.Step(), value) != "" {
			d.revealValue("verbs are shown in their " + next.String() + " display")
			return
		}
	}
}

// reading is the selected verb in other words. It remembers the last, since making a tacit form runs J.
type reading struct {
	wanted rewording
	made   readingKey
	step   trace.Step
	text   string
	top    int
}

type readingKey struct {
	verb      trace.Value
	valence   trace.Valence
	rewording rewording
}

// of returns the wanted rewording of a value, or "" if it has none.
func (r *reading) of(s trace.Step, value trace.Value) string {
	if r.wanted == ownWords || !value.Exists() || value.Class() != interp.Verb {
		r.made, r.text = readingKey{}, ""
		return ""
	}
	key := readingKey{value, s.ValenceOf(value), r.wanted}
	if key != r.made || !s.SameNames(r.step) {
		r.made, r.step, r.text, r.top = key, s, key.text(s), 0
	}
	return r.text
}

// shown returns the rewording that the last value had.
func (r *reading) shown() rewording {
	if r.text == "" {
		return ownWords
	}
	return r.made.rewording
}

func (k readingKey) text(s trace.Step) string {
	if k.rewording == asTacit {
		ctx, cancel := context.WithTimeout(context.Background(), expansionTime)
		defer cancel()
		return s.Tacit(ctx, k.verb).Line(trace.MaxLine)
	}
	reads := s.Reads(k.verb, k.valence)
	if bareOf(reads) == bareOf(k.verb.Line(trace.MaxLine)) {
		return ""
	}
	return reads
}

// bareOf leaves out the spaces and parentheses, in which a reading may differ from a display and yet say nothing new.
func bareOf(code string) string {
	return strings.NewReplacer(" ", "", "(", "", ")", "").Replace(code)
}

// draw returns the visible rows of the text, wrapped, and a note of where they are if they are not all.
func (r *reading) draw(width, height int) (lines []draw.Line, position string) {
	for _, row := range wrappedCode(r.text, max(width, 1)) {
		lines = append(lines, draw.Line{draw.Plain.Text(row)})
	}
	if height < 1 || len(lines) <= height {
		r.top = 0
		return lines, ""
	}
	r.top = draw.Clamp(r.top, 0, len(lines)-height)
	return lines[r.top : r.top+height], fmt.Sprintf("rows %d–%d of %d", r.top+1, r.top+height, len(lines))
}

// wrappedCode breaks text at its spaces, and within a word that is wider than a row.
func wrappedCode(text string, width int) (rows []string) {
	for _, line := range draw.Wrapped(draw.Plain, text, width) {
		rows = append(rows, strings.Split(ansi.Hardwrap(line[0].Text, width, true), "\n")...)
	}
	return rows
}
