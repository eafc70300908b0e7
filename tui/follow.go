package tui

import (
	"context"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/jstep/jstep/tui/internal/draw"
)

// The commands that follow a name through time.

// askValues lists those of the selected name, or asks for a name if none is selected.
func (d *debugger) askValues() {
	if name, ok := d.selectedName(); ok {
		d.listValues(name, nil)
		return
	}
	var asking *prompt
	d.ask("values of", "a name; tab completes it", "", func(name string) error {
		d.listValues(name, asking)
		return nil
	})
	asking = d.prompt
	d.prompt.complete, d.prompt.recall = inSentence(d.liveState()), d.recallOf("values")
}

// selectedName returns the name that is selected among the names or on the stack.
func (d *debugger) selectedName() (string, bool) {
	if name, ok := d.names.selection(); ok && d.inspectsName {
		return name.Name, true
	}
	item, ok := d.stack.selection()
	if s := d.cursor.Step().Sentence(); ok && d.focus == paneStack && item.First == item.Last && s.Words[item.First].IsName {
		return s.Word(item.First), true
	}
	return "", false
}

func (d *debugger) listValues(name string, asking *prompt) {
	d.lookAhead("following "+name, func(ctx context.Context) func() {
		history, err := d.engine.NameHistory(ctx, name)
		return func() {
			if len(history.Values) > 0 {
				d.values = newValuesOverlay(history)
			} else {
				d.refuse(asking, err)
			}
		}
	})
}

func (d *debugger) valuesKey(message tea.KeyMsg) {
	switch {
	case key.Matches(message, quitKey, interruptKey):
		d.quit()
	case key.Matches(message, escapeKey, valuesKey):
		d.values = nil
	case key.Matches(message, enterKey):
		d.goToValue()
	default:
		d.values.key(message.String())
	}
}

func (o *valuesOverlay) key(name string) {
	for _, k := range []struct {
		back, forward string
		run           func(direction int)
	}{
		{"up k", "down j", o.scroll},
		{"pgup ctrl+u", "pgdown ctrl+d", func(direction int) { o.scroll(10 * direction) }},
		{"home g", "end G", func(direction int) { o.scroll(len(o.history.Values) * direction) }},
		{"left h", "right l", o.selectChange},
		{"-", "+ =", o.selectExtreme},
	} {
		if slices.Contains(strings.Fields(k.back), name) {
			k.run(-1)
		} else if slices.Contains(strings.Fields(k.forward), name) {
			k.run(1)
		}
	}
}

func (d *debugger) goToValue() {
	o := d.values
	d.values = nil
	d.travel("running", func(ctx context.Context) error { return d.engine.SeekValue(ctx, o.history, o.selected) }, func() {
		d.say(draw.Cut(o.history.Name+" is "+valueOf(o.history.Values[o.selected]), d.width/2) + " from here · W returns")
	})
}

// clickValue selects a row of the list, and goes there if it is selected already.
func (d *debugger) clickValue(row int) {
	switch clicked := d.values.first + row - d.values.above; {
	case row < d.values.above || clicked >= len(d.values.history.Values):
	case clicked == d.values.selected:
		d.goToValue()
	default:
		d.values.selected = clicked
	}
}
