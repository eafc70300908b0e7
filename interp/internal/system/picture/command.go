package picture

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Plot is plot y.
func Plot(t *core.Thread, y *array.Array) *array.Array { return PlotWith(t, array.EmptyList, y) }

// PlotWith is x plot y: a new plot of y, with the options x.
func PlotWith(t *core.Thread, x, y *array.Array) *array.Array {
	keep(t, nil)
	for _, part := range []*array.Array{x, y, array.OfString("show")} {
		Command(t, part)
	}
	return array.EmptyTable
}

// CommandWith is x pd y, which is pd of each in turn.
func CommandWith(t *core.Thread, x, y *array.Array) *array.Array {
	Command(t, x)
	return Command(t, y)
}

// Command is pd. Options and data are only kept, until a command shows them.
func Command(t *core.Thread, y *array.Array) *array.Array {
	switch {
	case y.IsEmpty():
	case y.Type().IsText() && y.Rank() < 2:
		for _, command := range cutOutsideQuotes(y.NeedString("the commands"), ";\n") {
			obey(t, command)
		}
	case y.Type() == array.Boxed && !slices.ContainsFunc(y.Boxes(), func(a *array.Array) bool { return !a.Type().IsText() }):
		for _, commands := range y.Boxes() {
			Command(t, commands.Ravel())
		}
	default:
		keep(t, append(slices.Clip(t.Settings().Plot), coordinates(t, y)))
	}
	return array.EmptyTable
}

func keep(t *core.Thread, given []*array.Array) {
	core.SessionOf(t).ChangeSettings(func(s *core.Settings) { s.Plot = given })
}

// fileCommands write the plot to a file, or send it elsewhere.
const fileCommands = "bmp cairo canvas clip eps gif jpg pdf png print save tif"

func obey(t *core.Thread, command string) {
	switch word, _ := cutWord(command); {
	case word == "reset":
		keep(t, nil)
	case word == "show" || word == "isi" || word == "qt" || word == "qtc":
		show(t, "")
	case slices.Contains(strings.Fields(fileCommands), word):
		show(t, word+" wrote no file")
	default:
		keep(t, append(slices.Clip(t.Settings().Plot), array.OfString(command)))
	}
}

// show draws what has been kept: a picture for each of the plots that new has started.
func show(t *core.Thread, remark string) {
	var s sheet
	var common options
	finish := func() {
		if picture := s.picture(t, remark); picture != nil {
			core.SessionOf(t).Draw(picture)
		}
	}
	started := false
	for _, given := range t.Settings().Plot {
		if given.Type() == array.Boxed {
			s.add(t, given.Boxes())
			continue
		}
		word, rest := cutWord(given.Text())
		if word != "new" {
			s.set(word, rest)
			continue
		}
		if !started { // what comes before the first holds for all
			common, started = s.options, true
			common.title = ""
		}
		finish()
		s = sheet{options: common}
	}
	finish()
}

func cutWord(command string) (word, rest string) {
	word, rest, _ = strings.Cut(strings.TrimSpace(strings.ReplaceAll(command, "\t", " ")), " ")
	return strings.ToLower(word), strings.TrimSpace(rest)
}

// cutOutsideQuotes returns the pieces between separators, leaving out those that are blank.
func cutOutsideQuotes(text, separators string) (pieces []string) {
	quoted, start := false, 0
	for i := range len(text) + 1 {
		if i < len(text) && (text[i] == '"' || text[i] == 0x7f) {
			quoted = !quoted
		}
		if i == len(text) || strings.IndexByte(separators, text[i]) >= 0 && (!quoted || text[i] == '\n') {
			if piece := strings.TrimSpace(text[start:i]); piece != "" {
				pieces = append(pieces, piece)
			}
			quoted, start = false, i+1
		}
	}
	return pieces
}
