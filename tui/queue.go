package tui

import (
	"fmt"
	"slices"

	"github.com/jstep/jstep/trace"
	"github.com/jstep/jstep/tui/internal/draw"
)

// drawQueue shows the words that have not moved yet. Its end is what matters, so its start is left out first.
func drawQueue(in area, s trace.Step) draw.Content {
	c := draw.Content{Title: "Queue"}
	sentence := s.Sentence()
	if sentence == nil {
		return c
	}
	first, room := s.Queued, in.width*in.height
	for first > 0 && room > 0 {
		first--
		room -= min(draw.Width(sentence.Word(first)), in.width) + 1
	}
	var starts []int // the first word of each row
	for i, used := first, in.width; i < s.Queued; i++ {
		word := in.inks.of(sentence.Words[i].Class).Text(sentence.Word(i))
		used += 1 + draw.Width(word.Text)
		if used > in.width {
			c.Lines, starts, used = append(c.Lines, draw.Line{word}), append(starts, i), draw.Width(word.Text)
		} else {
			last := len(c.Lines) - 1
			c.Lines[last] = append(c.Lines[last].Add(draw.Plain, " "), word)
		}
	}
	if first > 0 || len(c.Lines) > in.height {
		hidden := max(0, len(c.Lines)-max(1, in.height-1))
		c.Lines = c.Lines[hidden:]
		if in.height > 1 {
			c.Lines = slices.Insert(c.Lines, 0, draw.Line{in.inks.faint.Text(fmt.Sprintf("… %d more", starts[hidden]))})
		}
	}
	return c
}
