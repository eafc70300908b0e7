package vocabulary

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/amend"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/verbs/scalar"
	"github.com/jstep/jstep/interp/internal/verbs/search"
	"github.com/jstep/jstep/interp/internal/verbs/structure"
)

func structureRows() []core.Primitive {
	return slices.Concat(shapingRows(), rearrangingRows(), selectingRows(), constantRows())
}

// byList is the ranks of a verb whose left argument is a list that applies to the whole of its right.
var byList = core.Ranks{Monad: core.Infinite, Left: 1, Right: core.Infinite}

func shapingRows() []core.Primitive {
	return []core.Primitive{
		{
			Spelling: "$", Monad: "Shape Of", Dyad: "Shape",
			Help: "Gives the length of each axis of y, or lays out the items of y in shape x, reusing them as needed.",
			Verb: &core.Verb{
				Ranks: byList, Pure: true,
				Monad: structure.ShapeOf, RankedMonad: structure.RankedShapeOf,
				Dyad: structure.Shape, RankedDyad: structure.RankedShape, Fit: structure.FitShape,
			},
		},
		{
			Spelling: "#", Monad: "Tally", Dyad: "Copy",
			Help: "Counts the items of y, or repeats each item as many times as x says.",
			Verb: &core.Verb{
				Ranks: byList, Pure: true,
				Monad: structure.Tally, RankedMonad: structure.RankedTally,
				Dyad: structure.Copy, RankedDyad: structure.RankedCopy, Fit: structure.FitCopy,
			},
		},
		{
			Spelling: ",", Monad: "Ravel", Dyad: "Append",
			Help: "Lists all the atoms of y, or puts the items of y after those of x.",
			Verb: &core.Verb{
				Ranks: core.Unbounded, Pure: true,
				Monad: structure.Ravel, RankedMonad: structure.RankedRavel,
				Dyad: structure.Append, RankedDyad: structure.RankedAppend, Fit: structure.FitAppend,
				Update: structure.UpdateAppend, Updates: core.Left,
			},
			LeftInverse:  "(((#m)&}.)`}.@.(1 = #m)) :.(m&,)",
			RightInverse: "(((-#n)&}.)`}:@.(1 = #n)) :.(,&n)",
			Identity:     "i.@(0&,)@(2&}.)@$",
		},
		{
			Spelling: ",.", Monad: "Ravel Items", Dyad: "Stitch",
			Help: "Makes each item of y a row of a table, or joins x and y side by side, item to item.",
			Verb: &core.Verb{
				Ranks: core.Unbounded, Pure: true,
				Monad: structure.RavelItems, RankedMonad: structure.RankedRavelItems,
				Dyad: structure.Stitch, RankedDyad: structure.RankedStitch, Fit: structure.FitStitch,
			},
		},
		{
			Spelling: ",:", Monad: "Itemize", Dyad: "Laminate",
			Help: "Makes y the only item of an array, or makes x and y its two items.",
			Verb: &core.Verb{
				Ranks: core.Unbounded, Pure: true,
				Monad: structure.Itemize, RankedMonad: structure.RankedItemize,
				Dyad: structure.Laminate, RankedDyad: structure.RankedLaminate, Fit: structure.FitLaminate,
			},
			Inverse: "{.",
		},
		{
			Spelling: ";", Monad: "Raze", Dyad: "Link",
			Help: "Joins the contents of all the boxes of y, or boxes x and puts it before y, boxing y if need be.",
			Verb: &core.Verb{
				Ranks: core.Unbounded, Pure: true,
				Monad: structure.Raze, Dyad: structure.Link, RankedDyad: structure.RankedLink, Fit: structure.FitRaze,
			},
		},
	}
}

func rearrangingRows() []core.Primitive {
	return []core.Primitive{
		{
			Spelling: "|.", Monad: "Reverse", Dyad: "Rotate",
			Help: "Reverses the items of y, or moves the first x of them to the end.",
			Verb: &core.Verb{
				Ranks: byList, Pure: true,
				Monad: structure.Reverse, RankedMonad: structure.RankedReverse,
				Dyad: structure.Rotate, FastDyad: structure.Rotations, RankedDyad: structure.RankedRotate, Fit: structure.FitRotate,
			},
			Inverse: "|.", LeftInverse: "(-m)&|.",
		},
		{
			Spelling: "|:", Monad: "Transpose", Dyad: "Rearrange Axes",
			Help: "Reverses the order of the axes of y, or moves the axes named in x to the end.",
			Verb: &core.Verb{
				Ranks: byList, Pure: true,
				Monad: structure.Transpose, RankedMonad: structure.RankedTranspose, Dyad: structure.RearrangeAxes,
			},
			Inverse: "|:", LeftInverse: "((m C.^:_1 i.@#@$) |: ]) :.(m&|:)",
		},
		{
			Spelling: "}", Monad: "Composite Item", Dyad: "Amend",
			Help:   "x m} y is y with x at the indices m, and m} y takes each atom from the item of y that m names.",
			Adverb: amend.Amend,
		},
	}
}

// undoDrop pads at the end that m dropped from. It has a case for each of: one count at the back,
// one at the front, several that are all at the back, all at the front, and any others.
const undoDrop = "(({.~ (|m)&+@#)`({.~ -@(m&+)@#)`({.~ (|m)&+@((#m)&{.@$))`({.~ -@(m&+)@((#m)&{.@$))`" +
	"({.~ (-*m)&*@((|m)&+)@((#m)&{.@$))@.((+./ m > 0) + (2 * 1 ~: #m) + (+./ m > 0) *. +./ m < 0)) :.(m&}.)"

func selectingRows() []core.Primitive {
	return []core.Primitive{
		{
			Spelling: "{.", Monad: "Head", Dyad: "Take",
			Help: "Gives the first item of y, or the first x items (the last if x is negative), padding if need be.",
			Verb: &core.Verb{
				Ranks: byList, Pure: true,
				Monad: structure.Head, RankedMonad: structure.RankedHead,
				Dyad: structure.Take, RankedDyad: structure.RankedTake, Fit: structure.FitTake,
			},
			Inverse: ",:",
		},
		{
			Spelling: "{:", Monad: "Tail",
			Help: "Gives the last item of y.",
			Verb: &core.Verb{
				Ranks: core.Unbounded, Pure: true,
				Monad: structure.Tail, RankedMonad: structure.RankedTail, Fit: structure.FitTail,
			},
		},
		{
			Spelling: "}.", Monad: "Behead", Dyad: "Drop",
			Help: "Gives all but the first item of y, or all but the first x items (the last if x is negative).",
			Verb: &core.Verb{
				Ranks: byList, Pure: true,
				Monad: structure.Behead, RankedMonad: structure.RankedBehead,
				Dyad: structure.Drop, RankedDyad: structure.RankedDrop,
			},
			LeftInverse: undoDrop,
		},
		{
			Spelling: "}:", Monad: "Curtail",
			Help: "Gives all but the last item of y.",
			Verb: &core.Verb{
				Ranks: core.Unbounded, Pure: true,
				Monad: structure.Curtail, RankedMonad: structure.RankedCurtail,
			},
		},
		{
			Spelling: "{", Monad: "Catalogue", Dyad: "From",
			Help: "Lists every way to pick one atom from each box of y, or selects from y at the indices x.",
			Verb: &core.Verb{
				Ranks: core.Ranks{Monad: 1, Left: 0, Right: core.Infinite}, Pure: true,
				Monad: structure.Catalogue,
				Dyad:  structure.From, FastDyad: structure.From, RankedDyad: structure.RankedFrom, Refuses: structure.RefusesIndex,
			},
			RightInverse: "n&i.", Identity: "/:@{.",
		},
		{
			Spelling: "{::", Monad: "Map", Dyad: "Fetch",
			Help: "Shows the path to each leaf of y, or follows the path x down through the boxes of y.",
			Verb: &core.Verb{
				Ranks: byList, Pure: true,
				Monad: structure.Map, Dyad: structure.Fetch, Refuses: structure.RefusesIndex,
			},
		},
		{
			Spelling: "L.", Monad: "Level Of",
			Help: "Counts how deeply y is boxed.",
			Verb: &core.Verb{
				Ranks: core.Unbounded, Pure: true,
				Monad: structure.LevelOf,
			},
		},
		{
			Spelling: "-.", Monad: "Not", Dyad: "Less",
			Help: "Gives 1 - y, or the items of x that are not in y.",
			Verb: &core.Verb{
				Ranks: core.Ranks{Monad: 0, Left: core.Infinite, Right: core.Infinite}, Pure: true,
				Monad: scalar.Not, FastMonad: scalar.Not, Dyad: search.Less, Fit: core.FitTolerance,
			},
			Inverse: "-.",
		},
		{
			Spelling: "[", Monad: "Same", Dyad: "Left",
			Help: "Gives its left argument, or y if that is the only one.",
			Verb: &core.Verb{
				Ranks: core.Unbounded, Pure: true,
				Monad: structure.Same, Dyad: structure.Left, RankedDyad: structure.RankedLeft,
			},
			Inverse: "[",
		},
		{
			Spelling: "]", Monad: "Same", Dyad: "Right",
			Help: "Gives its right argument.",
			Verb: &core.Verb{
				Ranks: core.Unbounded, Pure: true,
				Monad: structure.Same, Dyad: structure.Right, RankedDyad: structure.RankedRight,
			},
			Inverse: "]",
		},
		{
			Spelling: "[:", Monad: "Cap", Dyad: "Cap",
			Help: "As the left tine of a fork, makes the middle verb apply to the right tine's result alone.",
			Verb: &core.Verb{Ranks: core.Unbounded, Pure: true},
		},
	}
}

func constantRows() []core.Primitive {
	rows := []core.Primitive{
		{Spelling: "a.", Monad: "Alphabet", Help: "The list of all 256 bytes, in order.", Noun: alphabet()},
		{Spelling: "a:", Monad: "Ace", Help: "A box that holds an empty list.", Noun: array.Ace},
		constantRow("_", array.OfFloat(math.Inf(1))),
		constantRow("__", array.OfFloat(math.Inf(-1))),
	}
	for n := -9; n <= 9; n++ {
		atom := array.OfInt(n)
		if n == 0 || n == 1 {
			atom = array.OfBool(n == 1)
		}
		rows = append(rows, constantRow(strings.Replace(strconv.Itoa(n), "-", "_", 1), atom))
	}
	return rows
}

func constantRow(number string, atom *array.Array) core.Primitive {
	return core.Primitive{
		Spelling: number + ":", Monad: "Constant Function", Dyad: "Constant Function",
		Help: "Gives " + number + ", whatever the arguments.", Verb: structure.Constant(atom),
	}
}

func alphabet() *array.Array {
	characters := make([]byte, 256)
	for i := range characters {
		characters[i] = byte(i)
	}
	return array.List(array.Char, characters)
}
