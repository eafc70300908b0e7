package tui

import (
	"strings"

	"github.com/jstep/jstep/trace"
	"github.com/jstep/jstep/tui/internal/draw"
)

// reference returns a primitive's examples and its address in NuVoc.
func reference(in area, value trace.Value, valence trace.Valence) (lines []draw.Line) {
	examples, address := value.Reference(valence)
	for _, e := range examples {
		// "e.g." keeps it from being taken for a step of the program.
		sentence := draw.Line{in.inks.faint.Text("e.g. "), draw.Plain.Text(e.Sentence)}
		result := draw.Line{in.inks.faint.Text("  →  "), draw.Plain.Text(e.Result)}
		if sentence.Width()+result.Width() <= in.width {
			lines = append(lines, append(sentence, result...))
		} else {
			lines = append(lines, sentence, result)
		}
	}
	if host, page, found := strings.Cut(address, "/wiki/"); found && len(address) > in.width {
		return append(lines, draw.Line{in.inks.faint.Text(host + "/wiki/")}, draw.Line{in.inks.faint.Text(page)})
	}
	if address != "" {
		lines = append(lines, draw.Line{in.inks.faint.Text(address)})
	}
	return lines
}
