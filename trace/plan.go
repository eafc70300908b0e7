package trace

import (
	"strings"

	"github.com/jstep/jstep/interp"
)

// plans say what each kind of verb does with arguments that it takes whole. {u}, {v} and {w} stand for its parts
// from the left, and {y} for its arguments. A kind may be followed by a case of it, which planCase tells.
var plans = map[string]string{
	"hook":        "The hook applies {v} to y, and then {u} between y and that result.",
	"hook, dyad":  "The hook applies {v} to y, and then {u} between x and that result.",
	"fork":        "The fork applies {u} and {w} to {y}, and then {v} between their results.",
	"fork, noun":  "The fork applies {w} to {y}, and then {v} between {u} and that result.",
	"fork, cap":   "The fork is capped: it applies {w} to {y}, and then {v} to that result alone.",
	"atop":        "{v} is applied to {y}, and then {u} to its result.",
	"atop, noun":  "{u} is applied to {v}, whatever the arguments are.",
	"at":          "{v} is applied to {y}, and then {u} to its whole result.",
	"at, noun":    "{u} is applied to {v}, whatever the arguments are.",
	"compose":     "{v} is applied to y, and then {u} to its result.",
	"appose":      "{v} is applied to y, and then {u} to its whole result.",
	"bond":        "The bond applies {u} with y on its left and {v} on its right.",
	"bond, noun":  "The bond applies {v} with {u} on its left and y on its right.",
	"bond, dyad":  "A bond with two arguments is applied to y, x times over.",
	"under":       "{v} is applied to y, then {u}, and then {v} is undone.",
	"under, dyad": "{v} is applied to x and to y, then {u} between the results, and then {v} is undone.",
	"under, open": "{u} is applied to what is inside {y}, and its result is boxed.",
	"under, noun": "One argument is transformed, then {u} is applied, and then the transformation is undone.",
	"rank":        "At rank {v} there is only one cell, so {u} is applied to all of {y}.",
	"rank, verb":  "At the ranks of {v} there is only one cell, so {u} is applied to all of {y}.",
	"rank, noun":  "There is only one cell, and the noun on the left of the rank decides its result.",
	"reflex":      "{u} is applied with y on both sides.",
	"passive":     "{u} is applied with x and y swapped.",

	"compose, dyad": "{v} is applied to x and to y, and then {u} between the results.",
	"appose, dyad":  "{v} is applied to all of x and of y, and then {u} between the results.",

	"power of verb":          "{u} is applied to its own result over and over, for a count of {v}.",
	"power of verb, limit":   "{u} is applied to its own result until that stops changing.",
	"power of verb, inverse": "The inverse of {u} is applied.",
	"power of verb, verb":    "{v} works out a count, and then {u} is applied that many times.",
	"power of verb, gerund":  "The gerund works out a count and the arguments, and then {u} is applied that many times.",
	"power of verb, series":  "{u} is applied to its own result over and over, and all the results are kept.",

	"agenda":         "{v} works out an index, and the verb at that index is applied to {y}.",
	"adverse":        "{u} is tried, and {v} takes its place if it fails.",
	"obverse":        "{u} is applied. {v} is used only as its inverse.",
	"monad and dyad": "{u} is for one argument, and {v} for two.",
	"level at":       "{u} is applied to each part at boxing level {v}, and the boxes around them are kept.",
	"spread":         "{u} is applied to each part at boxing level {v}, and the results are listed.",
	"fit":            "{u} is applied, with {v} as its tolerance, fill or other setting.",
	"memo":           "{u} is applied, unless its result for {y} is remembered.",

	"insert":         "{u} goes between the items of y, and is applied from the right.",
	"insert, one":    "y has one item, so {u} is not applied: that item is the result.",
	"insert, none":   "y has no items, so the result is the identity element of {u}.",
	"table":          "{u} is applied between each cell of x and all of y.",
	"prefix":         "{u} is applied to the first item of y, then the first two, and so on.",
	"suffix":         "{u} is applied to all of y, then all but the first item, and so on.",
	"infix":          "{u} is applied to each run of {x} items of y, overlapping.",
	"infix, apart":   "y is cut into runs of {x} items that do not overlap, and {u} is applied to each.",
	"outfix":         "Each run of {x} items is left out of y in turn, and {u} is applied to the rest.",
	"oblique":        "{u} is applied to each diagonal of y, starting at the top left.",
	"key":            "The items of y are grouped by their keys in x, and {u} is applied to each group.",
	"key dyad":       "The items of y are grouped by their keys in x, and {u} is applied between each key and its group.",
	"determinant":    "Each item's first atom meets its minor through {v}, and {u} combines the results.",
	"matrix product": "{v} pairs each row of x with y, and {u} reduces what that gives.",
	"amend":          "The result is y with new values at the indices from {u}.",
	"composite item": "Each atom is taken from the item of y that {u} chooses for it.",

	"cut, 0":      "{u} is applied to y with every axis reversed.",
	"cut, 0 dyad": "x gives the corner and the size of a part of y, and {u} is applied to that.",
	"cut, 1":      "y is cut before each item like its first, and {u} is applied to each piece{fret}.",
	"cut, 1 dyad": "y is cut before each item where x has a 1, and {u} is applied to each piece{fret}.",
	"cut, 2":      "y is cut after each item like its last, and {u} is applied to each piece{fret}.",
	"cut, 2 dyad": "y is cut after each item where x has a 1, and {u} is applied to each piece{fret}.",
	"cut, 3":      "{u} is applied to each tile of y that is as long as its shortest axis.",
	"cut, 3 dyad": "x gives the steps and the size of a tile, and {u} is applied to each tile of y.",
}

// plan says what a tacit verb is about to do.
func (a *Application) plan(info interp.Info) string {
	const partWidth = 20
	var parts [3]Value
	for i, part := range a.Operator.shownLive().Parts() {
		parts[i].live = part
	}
	text, known := plans[info.Summary+", "+a.planCase(info.Summary, parts)]
	if !known {
		text, known = plans[info.Summary]
	}
	if !known {
		return info.Help
	}
	fret := ""
	if strings.HasPrefix(parts[1].Line(partWidth), "_") {
		fret = " without that item"
	}
	u := parts[0].Line(partWidth)
	if parts[0].Class() == interp.Noun && len(parts[0].live.Parts()) > 0 && info.Operator != "&" && info.Operator != "" {
		u = "the gerund"
	}
	return strings.NewReplacer(
		"{u}", u, "{v}", parts[1].Line(partWidth), "{w}", parts[2].Line(partWidth),
		"{x}", strings.TrimPrefix(a.X.Line(partWidth), "_"), "{y}", a.argumentNames(), "{fret}", fret,
	).Replace(text)
}

func (a *Application) planCase(kind string, parts [3]Value) string {
	left, right := parts[0], parts[1]
	isNoun := func(v Value) bool { return v.Exists() && v.Class() == interp.Noun }
	switch shape := a.Y.Info().Shape; {
	case kind == "cut" && a.X.Exists():
		return strings.TrimPrefix(right.Line(4), "_") + " dyad"
	case kind == "cut":
		return strings.TrimPrefix(right.Line(4), "_")
	case kind == "power of verb":
		return powerCase(right)
	case kind == "insert" && (len(shape) == 0 || shape[0] == 1):
		return "one"
	case kind == "insert" && shape[0] == 0:
		return "none"
	case kind == "infix" && strings.HasPrefix(a.X.Line(4), "_"):
		return "apart"
	case kind == "fork" && left.Line(4) == "[:":
		return "cap"
	case kind == "under" && right.Line(4) == ">":
		return "open"
	case kind == "rank" && !isNoun(left) && !isNoun(right):
		return "verb"
	case (kind == "atop" || kind == "at" || kind == "under") && isNoun(right),
		(kind == "fork" || kind == "rank" || kind == "bond" && !a.X.Exists()) && isNoun(left):
		return "noun"
	case a.X.Exists():
		return "dyad"
	}
	return ""
}

func powerCase(count Value) string {
	switch info := count.Info(); {
	case count.Class() == interp.Verb:
		return "verb"
	case info.Type == "boxed" && len(info.Shape) == 0:
		return "series"
	case info.Type == "boxed":
		return "gerund"
	}
	return map[string]string{"_": "limit", "_1": "inverse"}[count.Line(4)]
}
