package trace

import (
	"strings"

	"github.com/jstep/jstep/interp"
)

// Where a value's line would be a wall of atoms, it is told by the words that it was written with, or described.

// longestSpilled is the most columns of a table or a computed verb that are worth reading on one line.
const longestSpilled = 32

// Words returns a verb or a modifier in the words that it was written with, if they are known, and otherwise as Line does.
func (v Value) Words(width int) string {
	if words := v.ownWords(); words != "" {
		return cut(oneLine(words), min(width, MaxLine))
	}
	return v.Line(width)
}

func (v Value) ownWords() string {
	if v.saved != nil {
		return v.saved.words
	}
	return v.live.OwnWords()
}

// oneLine makes source text fit to be shown.
func oneLine(text string) string {
	if first, _, hasMore := strings.Cut(text, "\n"); hasMore {
		text = first + " …"
	}
	return interp.Visible(strings.ReplaceAll(text[:min(len(text), 4*MaxLine)], "\t", " "))
}

// Legible is Line, but a long table is described, and a long verb has the words that it was written with.
func (v Value) Legible(width int) string {
	return cut(v.legible(v.Line(pastEdge(width)), width, nil), width)
}

// pastEdge is as much of a line as shows whether it fits a width.
func pastEdge(width int) int { return min(width, MaxLine) + 1 }

// namer returns the name by which a sentence gave a noun, or nothing.
type namer func(Value) string

// legible returns the value's text, unless there is a better one for a width.
func (v Value) legible(text string, width int, name namer) string {
	if !v.Exists() || width >= MaxLine || len(text) <= min(width, longestSpilled) {
		return text
	}
	switch words := oneLine(v.ownWords()); {
	case words != "" && (len(words) < len(text) || len(text) > width):
		return words
	case v.Class() != interp.Noun || len(v.Info().Shape) < 2:
		return text
	case name != nil && name(v) != "":
		return name(v)
	}
	return v.Info().Summary
}

// Legible is AsWritten, with a table or a verb as Value.Legible has it, or under its name.
func (s Step) Legible(item Item, width int) string {
	if !item.Value.Exists() {
		return s.Text(item, width)
	}
	return cut(item.Value.legible(s.AsWritten(item, pastEdge(width)), width, func(Value) string { return s.nameOf(item) }), width)
}

func (s Step) nameOf(item Item) string {
	if sentence := s.Sentence(); item.First == item.Last && sentence.Words[item.First].IsName {
		return sentence.Word(item.First)
	}
	return ""
}

// nameAmong returns the name of the item that holds a value.
func (s Step) nameAmong(items []Item, v Value) string {
	for _, item := range items {
		if item.Value.same(v) && s.nameOf(item) != "" {
			return s.nameOf(item)
		}
	}
	return ""
}

// namerDepth bounds the search for the sentence around a tacit verb.
const namerDepth = 16

// nameOf returns the name under which the nearest sentence around the cursor's level passed a noun on.
func (c Cursor) nameOf(v Value) string {
	p := c.place
	for range namerDepth {
		if p.isTop() || p.landing != nil {
			break
		}
		call := p.caller()
		if s := call.step; s.Sentence() != nil {
			return s.nameAmong(s.Stack(s.NextLast+1), v)
		}
		p = call.place
	}
	return ""
}

// Formula is that of the cursor's step. Inside a verb, a table keeps the name that the sentence has for it.
func (c Cursor) Formula(width int) string {
	s := c.Step()
	if s.Application == nil {
		return s.Formula(width)
	}
	return s.formula(s.record.terms, width, c.nameOf)
}

// Phrase returns the application that the cursor is inside, as Formula would, or nothing at the top level.
func (c Cursor) Phrase(width int) string {
	if entry := c.Entry().Application; entry != nil {
		return entry.spelled(width, c.nameOf)
	}
	return ""
}
