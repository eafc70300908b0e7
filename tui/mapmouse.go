package tui

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/jstep/jstep/trace"
	"github.com/jstep/jstep/tui/internal/draw"
)

func (d *debugger) mapMouse(event tea.MouseMsg) {
	v, t := d.mapped, d.tiles.At(event.X, event.Y)
	turn, isWheel := wheel[event.Button]
	switch {
	case isWheel && scrolls(t.Pane):
		d.scrollPane(t.Pane, turn.rows, turn.columns)
	case event.Button != tea.MouseButtonLeft:
	case t.Pane == paneParts:
		d.focus = paneParts
		d.clickPart(event.Y-t.Top-draw.BorderHeight/2, event.X-t.Left-draw.BorderWidth/2)
	case scrolls(t.Pane):
		d.followAtom(func() {
			d.focus = t.Pane
			d.clickGrid(t, event)
		})
	case event.Y < 2:
		for _, text := range v.header {
			if offset, isOn := text.offsetAt(event.X); isOn {
				if row, ok := trace.RowAt(v.rows, text.text, offset); ok {
					d.focus = paneParts
					v.selectRow(row)
				}
			}
		}
	}
}

// clickPart selects a row. On its selector that turns the call, on an atom it chooses that, and on the selected words it folds.
func (d *debugger) clickPart(line, column int) {
	v := d.mapped
	if line < 0 || line >= len(v.parts.drawn) {
		return
	}
	at := v.parts.drawn[line]
	wasSelected := at.row == v.selected
	v.selectRow(at.row)
	column -= partsMargin
	valueStart := draw.Width(at.Guide + at.Before + at.Words + at.After + at.Description)
	selector := strings.TrimLeft(at.Selector, " ")
	fromEnd := draw.Width(at.String()) - column
	switch atom, isAtom := v.row().AtomAt(at.ValueRow, column-valueStart); {
	case fromEnd > 0 && fromEnd <= draw.Width(selector)/2:
		d.turnCall(1)
	case fromEnd > 0 && fromEnd <= draw.Width(selector):
		d.turnCall(-1)
	case isAtom:
		d.chooseAtom(atom)
	case wasSelected && v.row().CanOpen && column < valueStart:
		d.foldPart()
	}
}
