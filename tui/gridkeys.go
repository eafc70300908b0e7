package tui

import (
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
)

// These work whenever a grid has the focus.
var (
	cursorKey  = bind(".", ".", "cursor on the atoms of a noun, on or off")
	shapesKey  = bind("S", "S", "shapes and types in boxes, on or off")
	pictureKey = bind("P", "P", "numbers as a plot or heat map, on or off")
)

var indexKey = bind("#,0,1,2,3,4,5,6,7,8,9,_", "# 0-9", "go to an index, or a path such as 1;2 3")

// cursorCommand is a key that has another meaning while there is a cursor. The first of its two directions is -1.
type cursorCommand struct {
	back, forward, shown, help string
	run                        func(g *grid, direction int) error
}

func moveBy(rows, columns int) func(*grid, int) error {
	return func(g *grid, direction int) error {
		g.move(rows*direction, columns*direction)
		return nil
	}
}

var cursorCommands = []cursorCommand{
	{"left,h", "right,l", "← → h l", "previous, next column", moveBy(0, 1)},
	{"up,k", "down,j", "↑ ↓ k j", "previous, next row", moveBy(1, 0)},
	{"shift+left,H", "shift+right,L", "H L", "ten columns left, right", moveBy(0, 10)},
	{"pgup,ctrl+u", "pgdown,ctrl+d", "pgup pgdown", "ten rows up, down", moveBy(10, 0)},
	{"[", "]", "[ ]", "previous, next plane", (*grid).movePlanes},
	{"home,g", "end,G", "home end g G", "first, last atom", func(g *grid, direction int) error {
		g.sheet().place = max(0, direction*(g.sheet().noun.Places()-1))
		return nil
	}},
	{"", "i,enter", "i enter", "open the box", func(g *grid, _ int) error { return g.open() }},
	{"", "o,backspace", "o backspace", "close the box, or put the cursor away", func(g *grid, _ int) error {
		g.close()
		return nil
	}},
}

// cursorHelp lists the keys of the cursor.
func cursorHelp() (keys []key.Help) {
	for _, c := range cursorCommands {
		keys = append(keys, key.Help{Key: c.shown, Desc: c.help})
	}
	return append(keys, indexKey.Help(), key.Help{Key: "y", Desc: "copy the atom, as exact J"}, key.Help{Key: "esc", Desc: "put the cursor away"})
}

// takesArrows reports whether the cursor is in sight, and so has the keys that otherwise move in time.
func (g *grid) takesArrows() bool { return g.hasCursor && !g.isPictured }

// key acts on a key, and reports whether it was the grid's.
func (g *grid) key(pressed tea.KeyMsg) (handled bool) {
	g.remark = ""
	switch {
	case key.Matches(pressed, cursorKey) && g.takesArrows():
		g.leave()
	case key.Matches(pressed, cursorKey):
		g.answer(g.enter())
	case key.Matches(pressed, shapesKey, pictureKey) && g.outer.noun == nil:
		g.answer(g.whyNoAtoms())
	case key.Matches(pressed, shapesKey):
		g.marksShapes, g.isPictured = !g.marksShapes || g.isPictured, false
	case key.Matches(pressed, pictureKey, escapeKey) && g.showsPicture():
		g.isPictured = false
	case key.Matches(pressed, pictureKey):
		_, err := g.sheet().picture()
		g.isPictured = err == nil
		g.answer(err)
	case key.Matches(pressed, escapeKey) && g.hasCursor:
		g.leave()
	default:
		return g.takesArrows() && g.cursorKey(pressed)
	}
	return true
}

func (g *grid) cursorKey(pressed tea.KeyMsg) (handled bool) {
	for _, c := range cursorCommands {
		for i, keys := range []string{c.back, c.forward} {
			if keys != "" && key.Matches(pressed, bind(keys, "", "")) {
				g.answer(c.run(g, 2*i-1))
				return true
			}
		}
	}
	return false
}

func (g *grid) answer(refusal error) {
	if refusal != nil {
		g.remark = refusal.Error()
	}
}

// indexPrompt returns the question that a key asks for, if it asks for one. The host shows it.
func (g *grid) indexPrompt(pressed tea.KeyMsg) *prompt {
	if !g.takesArrows() || !key.Matches(pressed, indexKey) {
		return nil
	}
	g.remark = ""
	typed := newInput(strings.TrimPrefix(pressed.String(), "#"))
	return &prompt{label: "go to index", hint: "2 3, or _1, or through boxes 1;2 3", input: typed, accept: g.goToText}
}

// hints returns the grid's keys that matter now, the most useful first.
func (g *grid) hints() (hints []key.Binding) {
	s := g.sheet()
	if s.noun == nil {
		return nil
	}
	hint := func(when bool, shown, help string) {
		if when {
			hints = append(hints, bind(shown, shown, help))
		}
	}
	if g.isPictured {
		hint(true, "esc", "numbers")
		return hints
	}
	rank, places := len(s.noun.Arrangement()), s.noun.Places()
	hint(!g.hasCursor && places > 0, ".", "cursor")
	hint(g.hasCursor, "esc", "leave")
	hint(g.hasCursor && places > 1, "←↑↓→", "atom")
	hint(g.hasCursor && places > 0 && s.noun.IsBoxed(), "i", "open")
	hint(len(g.opened) > 0, "o", "close")
	hint(g.hasCursor && rank > 2, "[/]", "plane")
	hint(g.hasCursor && places > 1, "#", "index")
	hint(s.noun.IsBoxed() || g.marksShapes, "S", "shapes")
	hint(s.noun.HasPicture(), "P", "picture")
	hint(g.hasCursor, "y", "copy")
	return hints
}
