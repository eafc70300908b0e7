package picture

import (
	"strconv"
	"strings"

	"github.com/jstep/jstep/interp/output"
)

// options are those of a plot that change what it says, and not only how it looks.
type options struct {
	kind, title string
	x, y        axisOptions
	key         []string
	polar       bool
}

type axisOptions struct {
	output.Axis
	// hasRange reports that Low and High were given.
	hasRange bool
}

// marks has J's types of plot. Those with no mark are surfaces.
var marks = map[string]output.Mark{
	"line": output.Lines, "area": output.Lines, "poly": output.Lines, "radar": output.Lines, "errorbar": output.Lines, "hilo": output.Lines,
	"point": output.Points, "dot": output.Points, "marker": output.Points, "symbol": output.Points,
	"bar": output.Bars, "stick": output.Bars, "hist": output.Bars, "fbar": output.Bars, "pie": output.Bars, "sbar": output.Stacked,
	"surface": "", "wire": "", "density": "", "contour": "",
}

// drawnOtherwise are the types that a terminal shows as a plainer one.
const drawnOtherwise = " area poly radar errorbar hilo fbar pie "

func (o *options) set(word, rest string) {
	if word == "type" {
		word, _ = cutWord(rest)
	}
	kind, _, _ := strings.Cut(word, ",")
	if _, known := marks[kind]; known {
		o.kind = kind
		return
	}
	switch {
	case word == "title":
		o.title = unquoted(rest)
	case word == "key":
		o.key = listed(rest)
	case word == "polar":
		o.polar = rest != "0"
	case strings.HasPrefix(word, "x"):
		o.x.set(word[1:], rest)
	case strings.HasPrefix(word, "y"):
		o.y.set(word[1:], rest)
	}
}

func (a *axisOptions) set(word, rest string) {
	switch word {
	case "caption":
		a.Caption = unquoted(rest)
	case "log":
		a.Log = rest != "0"
	case "label":
		a.Labels = listed(rest)
	case "range":
		var ends []float64
		for number := range strings.FieldsSeq(strings.ReplaceAll(rest, "_", "-")) {
			if end, err := strconv.ParseFloat(number, 64); err == nil && isFinite(end) {
				ends = append(ends, end)
			}
		}
		a.hasRange = len(ends) == 2 && ends[0] != ends[1]
		if a.hasRange {
			a.Low, a.High = min(ends[0], ends[1]), max(ends[0], ends[1])
		}
	}
}

func unquoted(text string) string { return strings.Trim(text, "\"\x7f") }

// listed cuts a list of names at its commas if it has any, and otherwise at its spaces.
func listed(text string) []string {
	names := cutOutsideQuotes(text, ",")
	if len(names) == 1 {
		names = cutOutsideQuotes(text, " ")
	}
	for i, name := range names {
		names[i] = unquoted(name)
	}
	return names
}
