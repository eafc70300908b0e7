package trace

import (
	"fmt"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp"
)

// The accounts of the steps inside a verb.

func enterAccount(a *Application) string {
	info, line := a.Operator.InfoAs(a.Valence()), a.Operator.Words(phraseWidth)
	var lookup string
	if len(a.Via) > 0 && !slices.Equal(a.Via, []string{line}) {
		lookup = fmt.Sprintf("%s is looked up now, and is %s. ", strings.Join(a.Via, ", then "), line)
	}
	name, whole := english(a.Operator, a.X.Exists()), "takes "+a.argumentNames()+" whole."
	switch {
	case a.Operator.Class() != interp.Verb:
		return lookup + fmt.Sprintf("The %s gets its operands.", a.Operator.Class())
	case a.XFrame+a.YFrame > 0:
		return lookup + "The verb's rank cuts " + a.argumentNames() + " into cells, and it is applied to each."
	case info.Standard:
		return lookup + line + " is a standard verb, built into jstep. " + info.Help
	case info.Primitive && info.Help == "":
		return lookup + name + " is a foreign, and " + whole
	case info.Primitive:
		return lookup + name + " is a primitive, and " + whole
	case info.Explicit:
		return lookup + "The definition runs, with private names of its own."
	case info.Name != "":
		return info.Name + " is looked up now, and holds no verb."
	case a.runsText():
		return lookup + "The modifier's text mentions x or y, so it has waited, and runs now."
	}
	return lookup + a.plan(info)
}

func (a *Application) hasNoCells() bool {
	isEmpty := func(v Value, axes int) bool {
		return axes > 0 && slices.Contains(v.Info().Shape[:min(axes, len(v.Info().Shape))], 0)
	}
	return isEmpty(a.X, a.XFrame) || isEmpty(a.Y, a.YFrame)
}

func (a *Application) argumentNames() string {
	if a.X.Exists() {
		return "x and y"
	}
	return "y"
}

// roleWords say what a call is for and what becomes of its result. $ stands for the verb that is called.
var roleWords = map[string]struct{ call, result string }{
	"right tine":                      {"The right tine, $, comes first.", "the middle tine's y"},
	"left tine":                       {"The left tine, $, gets the same arguments as the right.", "the middle tine's x"},
	"middle tine":                     {"The middle tine, $, goes between what the other tines gave.", "the fork's result"},
	"right verb of the hook":          {"The hook's right verb, $, gets y alone.", "the left verb's y"},
	"left verb of the hook":           {"The hook's left verb, $, gets the right verb's result as its y.", "the hook's result"},
	"inner verb":                      {"The inner verb, $, comes first.", "the outer verb's y"},
	"inner verb on y":                 {"The inner verb, $, gets y alone.", "the outer verb's y"},
	"inner verb on x":                 {"The inner verb, $, gets x alone.", "the outer verb's x"},
	"outer verb":                      {"The outer verb, $, comes next.", ""},
	"bonded verb":                     {"$ gets the bond's noun as one of its two arguments.", ""},
	"inverse":                         {"$ is applied as the inverse.", ""},
	"number of times":                 {"$ works out how many times to apply the verb.", "the number of times"},
	"starting value":                  {"$ works out the value to start from.", "the value to start from"},
	"left argument":                   {"$ works out the left argument.", "the left argument"},
	"selector":                        {"$ works out which branch to take.", "the index of the branch"},
	"recursion":                       {"$: stands for $, which is applied again.", ""},
	"computation not yet remembered":  {"No result is remembered for these arguments, so $ is applied.", ""},
	"monadic case":                    {"There is no x, so the verb on the left, $, is applied.", ""},
	"dyadic case":                     {"There is an x, so the verb on the right, $, is applied.", ""},
	"verb with y on both sides":       {"$ gets y on both sides.", ""},
	"verb with its arguments swapped": {"$ gets y on its left and x on its right.", ""},
	"attempt":                         {"$ is tried first.", "so the other verb is not needed"},
	"fallback on error":               {"The first verb failed, so $ is applied in its place.", ""},
	"new values":                      {"$ works out the values to put in.", "the values to put in"},
	"indices":                         {"$ works out the indices.", "the indices"},
	"array to amend":                  {"$ works out the array to amend.", "the array to amend"},
	"identity":                        {"There are no items, so $ works out the identity element.", "the identity element"},
	"return to the shape of y":        {"$ gives the result the shape of y.", ""},
	"return to the place in y":        {"$ puts the result back where it came from in y.", ""},
}

// partRoles are those of the calls whose results are put together.
var partRoles = []string{
	interp.CellRole, "prefix", "suffix", "infix", "outfix", "piece", "tile", "group", "diagonal", "subarray", "leaf", storedCell,
}

func callAccount(s Step) string {
	a := s.Application
	verb, words := a.Operator.Words(phraseWidth), roleWords[a.Role]
	switch {
	case a.Role == interp.FillCellRole:
		return "There are no cells, so " + verb + " is run on a cell of fills, only to learn the shape of a result."
	case a.Role == unstoredCell && s.Kind != interp.Return:
		return "The cells that are not stored are all alike, so " + verb + " is applied to just one of them."
	case a.Role == unstoredCell:
		return fmt.Sprintf("%s gives %s for every cell that is not stored.", verb, brief(s.Result))
	case s.Kind == interp.Return && words.result != "":
		return fmt.Sprintf("%s gives %s, %s.", verb, brief(s.Result), words.result)
	case s.Kind == interp.Return && a.Label() != a.Role && a.Role != chosenBranch:
		return fmt.Sprintf("%s gives %s for %s.", verb, brief(s.Result), a.Label())
	case s.Kind == interp.Return:
		return fmt.Sprintf("%s gives %s.", verb, brief(s.Result))
	case a.Role == "middle tine" && !a.X.Exists():
		return "The fork is capped, so the middle tine, " + verb + ", gets only what the right tine gave."
	case words.call != "":
		at := strings.LastIndex(words.call, "$")
		return words.call[:at] + verb + words.call[at+1:]
	case a.Role == chosenBranch:
		return fmt.Sprintf("The index is %d, so %s is applied.", a.Index, verb)
	case a.Role == "insertion":
		return fmt.Sprintf("%s goes between an item and the result of all that lies to its right.", verb)
	case a.Role == "group":
		return fmt.Sprintf("%s is applied to %s: the items of y that share one key.", verb, a.Label())
	case slices.Contains(partRoles, a.Role):
		return fmt.Sprintf("%s is applied to %s.", verb, a.Label())
	case a.Role == "":
		return verb + " is about to be applied."
	}
	return fmt.Sprintf("%s is about to be applied: %s.", verb, a.Label())
}

const (
	chosenBranch = "chosen branch"
	storedCell   = "stored cell"
	unstoredCell = "unstored cell"
)

// brief returns a noun that is short enough to read in a sentence, and otherwise describes it.
func brief(v Value) string {
	const width = 16
	if info := v.Info(); v.Class() == interp.Noun && len(info.Shape) <= 1 && !slices.Contains(info.Shape, 0) {
		if line := v.Line(width + 1); len(line) <= width {
			return line
		}
	}
	return described(v)
}

func leaveAccount(s Step) string {
	a, result := s.entry, brief(s.Result) // the entry has what a name stood for
	var last *Application
	if s.before != nil && s.before.Kind == interp.Return {
		last = s.before.Application
	}
	switch info := a.Operator.InfoAs(a.Valence()); {
	case s.Note != "":
		return s.Note
	case s.isPadded():
		return "The results differ in shape, so they are padded with fill and assembled."
	case s.Index == 1 && a.Operator.Class() != interp.Verb && s.Result.Info().Operator != "" && s.Result.Info().Help == "":
		return "The text mentions x or y, so none of it has run: it waits until this verb is applied."
	case last != nil && last.Role == interp.FillCellRole || s.Index == 1 && a.hasNoCells():
		return "There were no cells, so the result is empty: " + described(s.Result) + "."
	case last != nil && (last.Role == unstoredCell || last.Role == storedCell):
		return "The results are put together as " + described(s.Result) + "."
	case last != nil && last.Of != 0 && slices.Contains(partRoles, last.Role):
		return fmt.Sprintf("The results, one for each %s, are put together as %s.", last.Role, described(s.Result))
	case a.runsText():
		return "The definition is done, and gives " + result + "."
	case info.Primitive || info.Standard:
		return english(a.Operator, a.X.Exists()) + " gives " + result + "."
	default:
		return "The " + strings.TrimSuffix(info.Summary, " of verb") + " is done, and gives " + result + "."
	}
}
