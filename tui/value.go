package tui

import (
	"strings"

	"github.com/jstep/jstep/tui/internal/draw"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/interp/output"
	"github.com/jstep/jstep/trace"
)

// valuePane inspects the selected stack item or name, or the answer to a sentence typed after a colon.
type valuePane struct {
	grid      grid
	display   interp.Display
	reading   reading
	evaluated *evaluation
	expanded  bool
	expansion expansion
}

type evaluation struct {
	sentence string
	value    trace.Value
	// text is what it printed, and its error.
	text    []string
	picture *output.Picture
}

func (p *valuePane) draw(in area, s trace.Step, value trace.Value, label string) draw.Content {
	c := draw.Content{Title: "Value"}
	if p.hasPicture() {
		return draw.Content{Title: "Value", Note: label, Lines: in.gallery.draw(p.evaluated.picture, in.gallery.space(in.width, in.height)), Footnote: "esc closes it"}
	}
	if p.evaluated != nil {
		for _, text := range p.evaluated.text {
			c.Lines = append(c.Lines, draw.Line{draw.Plain.Text(text)})
		}
		c.Note = label
		if value.Exists() {
			c.Lines = c.Lines[max(0, len(c.Lines)-in.height/2):]
		}
	}
	if !value.Exists() {
		return c
	}
	valence := s.ValenceOf(value)
	c.Note = strings.TrimPrefix(label+" · "+facts(value, valence), " · ")
	p.grid.show(value, p.display)
	below := in
	below.height -= len(c.Lines)
	lines, position := p.grid.drawIn(below, highlight{})
	if p.reading.of(s, value) != "" {
		lines, position = p.reading.draw(below.width, below.height)
	}
	p.grid.body.Top += len(c.Lines)
	c.Lines, c.Footnote = append(c.Lines, lines...), position
	if inBox := p.grid.note(in, ""); inBox != "" {
		c.Note = inBox
	} else if label != "" && value.Class() == interp.Noun && draw.Width(c.Title+c.Note)+2 > in.width {
		c.Note, c.Footnote = label, strings.TrimSuffix(facts(value, valence)+" · "+position, " · ")
	}
	if value.Class() != interp.Noun {
		c.Lines = append(c.Lines, about(in, value, valence)...)
		c.Footnote = strings.TrimSuffix(p.verbKeys()+" · "+position, " · ")
		if in.focused && position == "" && len(c.Lines) > in.height {
			c.Footnote += " · z more"
		}
	}
	return c
}

// hasPicture reports whether the sentence that was evaluated drew one, and did not fail.
func (p *valuePane) hasPicture() bool {
	return p.evaluated != nil && p.evaluated.picture != nil && p.evaluated.value.Exists()
}

func (p *valuePane) verbKeys() string {
	shown := verbDisplay{p.display, p.reading.shown()}.String()
	switch {
	case !p.expanded:
		return shown + " (d) · x expands names"
	case p.expansion.err != nil:
		return shown + " (d) · " + p.expansion.err.Error()
	case !p.expansion.isNews():
		return shown + " (d) · no names to expand (x)"
	}
	return shown + " (d) · names expanded (x)"
}

// facts returns a noun's shape and type, or a verb's kind and ranks.
func facts(value trace.Value, valence trace.Valence) string {
	info := value.InfoAs(valence)
	switch {
	case value.Class() == interp.Verb:
		return info.Summary + " · ranks " + info.Ranks
	case value.Class() != interp.Noun:
		return info.Summary
	}
	return nounFacts(info)
}

func nounFacts(info interp.Info) string {
	if len(info.Shape) == 0 {
		return "atom · " + info.Type
	}
	return "shape " + spaced(info.Shape) + " · " + info.Type
}

// about returns a primitive's English names and its help.
func about(in area, value trace.Value, valence trace.Valence) (lines []draw.Line) {
	info := value.InfoAs(valence)
	var names []string
	switch {
	case value.Class() != interp.Verb && info.Dyad == "" || info.Monad == info.Dyad:
		names = []string{info.Monad}
	case info.Standard:
		names = []string{""}
	case info.Monad == "":
		names = []string{"dyad " + info.Dyad}
	case info.Dyad == "":
		names = []string{"monad " + info.Monad}
	default:
		names = []string{"monad " + info.Monad, "dyad " + info.Dyad}
	}
	if names[0] != "" && names[0] != value.Line(in.width) {
		lines = append(lines, draw.Line{in.inks.title.Text(strings.Join(names, " · "))})
	}
	if info.Help != "" {
		lines = append(lines, draw.Wrapped(in.inks.faint, info.Help, in.width)...)
	}
	return append(lines, reference(in, value, valence)...)
}
