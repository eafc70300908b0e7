package tui

import (
	"strings"

	"github.com/jstep/jstep/tui/internal/draw"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
)

// prompt is a question on the bottom line.
type prompt struct {
	label, hint string
	// warning, if set, stands above the question.
	warning string
	input   input
	// accept acts on the answer, or says what is wrong with it and leaves it to be mended.
	accept func(text string) error
	// typed, if set, follows each change.
	typed func(text string)
	// complete, if set, serves Tab.
	complete completer
	// recall, if set, serves ↑ and ↓.
	recall *recall
	// overlay, if set, is shown in place of the panes.
	overlay overlay
}

func (d *debugger) ask(label, hint, text string, accept func(string) error) {
	d.prompt = &prompt{label: label, hint: hint, input: newInput(text), accept: accept}
}

func (p *prompt) view(a *app) draw.Line { return a.inputLine(&p.input, " "+p.label+" ", p.hint) }

func (d *debugger) promptKey(message tea.KeyMsg) {
	p := d.prompt
	text := strings.TrimSpace(p.input.text())
	switch {
	case key.Matches(message, escapeKey, interruptKey):
		d.prompt = nil
		p.input.setText("")
	case key.Matches(message, enterKey):
		d.prompt = nil
		if text != "" {
			d.answer(p, text)
		}
	case message.Type == tea.KeyUp && p.recall != nil:
		p.input.setText(p.recall.move(-1, p.input.text()))
	case message.Type == tea.KeyDown && p.recall != nil:
		p.input.setText(p.recall.move(1, p.input.text()))
	case key.Matches(message, completeKey) && p.complete != nil:
		d.complete(&p.input, p.complete)
	default:
		p.input.edit(message)
	}
	if p.typed != nil {
		p.typed(strings.TrimSpace(p.input.text()))
	}
}

func (d *debugger) answer(p *prompt, text string) {
	err := p.accept(text)
	if err != nil {
		d.prompt = p
	} else if p.recall != nil {
		err = p.recall.add(text)
	}
	if err != nil {
		d.complain(err)
	}
}

// refuse brings back a prompt, if any, whose answer was accepted but has turned out to lead nowhere.
func (d *debugger) refuse(p *prompt, err error) {
	if why := wasStopped(err); why != "" {
		d.say(why)
		return
	}
	d.prompt = p
	d.complain(err)
}
