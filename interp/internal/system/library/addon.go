package library

import (
	"path"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/system/picture"
)

// standardScripts are the scripts of J's library whose names need no loading here. J's console passes over gl2 too.
const standardScripts = "colib compare convert coutil dates dir dll files gl2 graphics/gl2 libpath regex stdlib strings sysenv task text"

func isStandard(name string) bool {
	if inside, ok := strings.CutPrefix(strings.ReplaceAll(name, `\`, "/"), "~system/main/"); ok {
		name = strings.TrimSuffix(inside, ".ijs")
	}
	return slices.Contains(strings.Fields(standardScripts), name)
}

// shortNames returns the rows of Public_j_, to which programs may add: a name, and the script that it loads.
func shortNames(t *core.Thread) map[string]string {
	scripts := map[string]string{}
	names := core.NamesOf(t)
	table, isNoun := names.Lookup(names.NeedName("Public_j_")).(*array.Array)
	if !isNoun || table.Type() != array.Boxed || table.Rank() != 2 || table.Shape()[1] < 2 {
		return scripts
	}
	for row := table.Tally() - 1; row >= 0; row-- { // the first of a name counts
		cells := table.Item(row).Boxes()
		scripts[cells[0].NeedString("a name in Public_j_")] = cells[1].NeedString("a script in Public_j_")
	}
	return scripts
}

// longName spells out a short name or the name of an add-on, and returns any other as it is.
func longName(t *core.Thread, name string) string {
	script, parts := shortNames(t)[name], strings.Split(name, "/")
	switch {
	case script != "":
		return script
	case len(parts) < 2 || slices.Contains(parts, "") || strings.ContainsAny(name, ".:~"):
		return name
	case len(parts) == 2:
		name += "/" + parts[1]
	}
	return "~addons/" + name + ".ijs"
}

// builtIn is an add-on that jstep has its own version of, because J's draws in a window.
type builtIn struct {
	// script is among the embedded ones. It defines what J's add-on brings along.
	script  string
	natives func() []core.Primitive
}

var (
	plotAddOn    = &builtIn{"addon/plot.ijs", plotNatives}
	viewmatAddOn = &builtIn{"addon/viewmat.ijs", viewmatNatives}
)

func plotNatives() []core.Primitive {
	return []core.Primitive{
		native("plot", "Draws y as lines, points or bars, with the options x.", picture.Plot, picture.PlotWith),
		native("pd", "Adds commands, options or data to a plot, which the command show draws.", picture.Command, picture.CommandWith),
	}
}

func viewmatNatives() []core.Primitive {
	return []core.Primitive{
		ambivalent("viewmat", "Draws the table y, in the colours x.", array.EmptyList, picture.ViewMatrix),
		native("viewrgb", "Draws a table of colours.", picture.ViewColours, nil),
	}
}

// builtInAt returns the add-on that takes the place of a file, or nil.
func builtInAt(t *core.Thread, script string) *builtIn {
	name := strings.TrimSuffix(path.Base(script), ".ijs")
	own := map[string]*builtIn{"plot": plotAddOn, "jzplot": plotAddOn, "viewmat": viewmatAddOn}[name]
	if own == nil || script != resolved(t, longName(t, name)) {
		return nil
	}
	return own
}

func (b *builtIn) load(t *core.Thread, once bool) {
	rows := b.natives()
	names := core.NamesOf(t)
	if once && names.Lookup(names.NeedName(rows[0].Spelling+"_z_")) != nil {
		return
	}
	for i := range rows {
		names.Assign(names.NeedName(rows[i].Spelling+"_z_"), rows[i].Value(), false)
	}
	parser := core.ParserOf(t)
	parser.RunScript(embedded(b.script), func(sentence string, origin core.Origin) {
		parser.EvalForDisplay(parser.Compile(sentence, origin))
	})
}
