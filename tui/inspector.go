package tui

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
	"github.com/jstep/jstep/tui/internal/draw"
	"github.com/jstep/jstep/tui/internal/layout"
)

// This file is the debugger as a host of grids.

var gridPanes = []layout.Pane{paneValue, paneResult, paneY, paneX}

func (p *panes) gridOf(pane layout.Pane) *grid {
	switch pane {
	case paneValue:
		return &p.value.grid
	case paneX, paneY, paneResult:
		return &p.arguments[pane-paneX].grid
	}
	return nil
}

// valueIn returns what a pane shows in a grid, if anything.
func (d *debugger) valueIn(p layout.Pane) (value trace.Value, display interp.Display) {
	switch {
	case p == paneValue && !d.value.hasPicture() && d.mapped == nil:
		value, _ = d.subject()
		return value, d.value.display
	case p >= paneX && p <= paneResult && (d.mapped != nil || d.cursor.Entry().Application != nil):
		value = d.argument(p).value
	}
	return value, interp.Linear
}

// inspector returns the grid that has the focus, if any. It is brought up to date, as keys can come faster than frames.
func (d *debugger) inspector() *grid {
	value, display := d.valueIn(d.focus)
	if !value.Exists() || d.output.hasDrawn {
		return nil
	}
	g := d.gridOf(d.focus)
	g.show(value, display)
	return g
}

// withInspector adds what the focused grid needs room for.
func (d *debugger) withInspector(s situation) situation {
	g := d.inspector()
	s.hasCursor = g != nil && g.hasCursor
	if g != nil && g.showsPicture() {
		s.picture = d.focus
	}
	return s
}

// dropStrayCursors keeps the arrows from changing their meaning when the focus, or a value, comes back to a pane.
func (d *debugger) dropStrayCursors() {
	focused := d.inspector()
	for _, p := range gridPanes {
		if g := d.gridOf(p); g != focused {
			g.leave()
		}
	}
}

// inspectorKey offers a key to the grid that has the focus.
func (d *debugger) inspectorKey(pressed tea.KeyMsg) (handled bool) {
	d.dropStrayCursors()
	g := d.inspector()
	if g == nil || pressed.Paste || d.player.direction != 0 && key.Matches(pressed, escapeKey) {
		return false
	}
	d.prompt = g.indexPrompt(pressed)
	handled = d.prompt != nil || g.key(pressed)
	d.player.pauseUnless(!handled)
	return handled
}

// inspect gives the focus, and then a key, to the pane that is most likely meant.
func (d *debugger) inspect(pressed tea.KeyMsg) {
	target := paneValue
	for _, p := range gridPanes {
		if value, _ := d.valueIn(p); (d.tiles.Have(p) || d.mapped != nil) && value.Exists() && value.Class() == interp.Noun {
			target = p
			break
		}
	}
	if value, _ := d.valueIn(target); !value.Exists() || value.Class() != interp.Noun {
		d.say("no noun is selected")
		return
	}
	d.setFocus(target)
	d.inspector().key(pressed)
}

func (d *debugger) clickGrid(t layout.Tile, event tea.MouseMsg) {
	d.dropStrayCursors()
	if g := d.inspector(); g != nil {
		g.click(event.Y-t.Top-draw.BorderHeight/2, event.X-t.Left-draw.BorderWidth/2)
	}
}

// inspectorHints puts the focused grid's keys among the others. With a cursor, they are all that there is room for.
func (d *debugger) inspectorHints(others []key.Binding) []key.Binding {
	g := d.inspector()
	switch {
	case g == nil:
		return others
	case g.takesArrows():
		return g.hints()
	}
	step := slices.IndexFunc(others, func(b key.Binding) bool { return b.Help().Key == "←/→" })
	return slices.Insert(others, step+1, g.hints()...)
}
