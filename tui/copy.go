package tui

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/aymanbagabas/go-osc52/v2"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

var errTooBigToCopy = errors.New("it is too big for a terminal's clipboard: press : and take a part of it")

// copyValue copies a noun as J that gives exactly that noun, and anything else as it is displayed.
func (d *debugger) copyValue() {
	value, _ := d.subject()
	g := d.inspector()
	if g != nil {
		value = g.value
	}
	switch {
	case g != nil && g.takesArrows():
		d.copyAtom(g)
	case !value.Exists():
		d.say("no value is selected")
	case d.value.reading.of(d.cursor.Step(), value) != "":
		d.copyText(d.value.reading.text, "the verb")
	case value.Class() != interp.Noun:
		d.copyDisplay(value.Precise(true), "the "+value.Class().String())
	default:
		d.copyNoun(value)
	}
}

func (d *debugger) copyAtom(g *grid) {
	if text, err := g.sentence(); err != nil {
		d.complain(err)
	} else {
		d.copyText(text, "J that gives this atom")
	}
}

func (d *debugger) copyNoun(value trace.Value) {
	switch text, err := value.Sentence(); {
	case errors.Is(err, trace.ErrRounded):
		d.copyDisplay(value, "the display, as this trace has no more digits,")
	case err != nil:
		d.complain(errTooBigToCopy)
	default:
		d.copyText(text, "J that gives this value")
	}
}

func (d *debugger) copyDisplay(value trace.Value, what string) {
	view := value.View(d.value.display)
	rows, columns := view.Size()
	if float64(rows)*float64(columns+1) > trace.MaxSentence {
		d.complain(errTooBigToCopy)
		return
	}
	lines := view.Window(interp.Rect{Rows: rows, Columns: columns})
	for i, text := range lines {
		lines[i] = strings.TrimRight(text, " ")
	}
	d.copyText(strings.Join(lines, "\n"), what)
}

func (d *debugger) copyStage() { d.copyText(d.cursor.Step().Stage(), "the stage") }

func (d *debugger) copyText(text, what string) {
	if len(text) > trace.MaxSentence {
		d.complain(errTooBigToCopy)
	} else if err := d.copy(text); err != nil {
		d.complain(fmt.Errorf("nothing was copied: %w", err))
	} else {
		d.say(what + " was sent to the terminal's clipboard")
	}
}

// clipboardOf returns a way to copy through a terminal. GNU Screen needs the sequence in pieces, which
// tmux would take for an end. Both may set TERM to screen, so only their own variables tell them apart.
func clipboardOf(terminal io.Writer) func(text string) error {
	return func(text string) error {
		sequence := osc52.New(text)
		if os.Getenv("STY") != "" && os.Getenv("TMUX") == "" {
			sequence = sequence.Screen()
		}
		_, err := sequence.WriteTo(terminal)
		return err
	}
}
