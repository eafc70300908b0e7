package tui

import tea "github.com/charmbracelet/bubbletea"

var wheel = map[tea.MouseButton]struct{ rows, columns int }{
	tea.MouseButtonWheelUp: {-1, 0}, tea.MouseButtonWheelDown: {1, 0},
	tea.MouseButtonWheelLeft: {0, -8}, tea.MouseButtonWheelRight: {0, 8},
}

// mouse scrolls or selects in the pane under the pointer. Anywhere else the wheel steps through time.
func (d *debugger) mouse(event tea.MouseMsg) {
	if d.prompt != nil {
		return
	}
	d.player.pauseUnless(false)
	t := d.tiles.At(event.X, event.Y)
	turn, isWheel := wheel[event.Button]
	switch {
	case d.values != nil && event.Button == tea.MouseButtonLeft && t.Pane == paneOverlay && event.Y < t.Top+t.Height-1:
		d.clickValue(event.Y - t.Top - 1)
	case d.values != nil:
		d.values.scroll(turn.rows)
	case isWheel && d.help != nil && t.Pane == paneOverlay:
		d.help.scroll(turn.rows)
	case d.mapped != nil && d.help == nil:
		d.mapMouse(event)
	case isWheel && scrolls(t.Pane):
		d.scrollPane(t.Pane, turn.rows, turn.columns)
	case isWheel && turn.rows != 0 && d.mapped == nil:
		d.step(turn.rows)
	case event.Button != tea.MouseButtonLeft || d.help != nil:
	case scrolls(t.Pane):
		d.setFocus(t.Pane)
		if event.Y > t.Top && event.Y < t.Top+t.Height-1 {
			d.clickPane(t.Pane, event.Y-t.Top-1)
			d.clickGrid(t, event)
		}
	case event.Y == d.timeline.row:
		if index, ok := d.timeline.stepAt(event.X); ok {
			d.seek(index)
		}
	}
}
