package tui

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/tui/internal/draw"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/jstep/jstep/interp"
)

// question is the program waiting for the keyboard. It stands over the foot of either screen, and takes every key.
type question struct {
	interp.Question
	input input
	// typed is what has been entered since the program last printed.
	typed string
}

// asked carries a question to the UI's goroutine. Next waits for whatever the job has to say after it.
type asked struct {
	interp.Question
	next tea.Cmd
}

func (a *app) askInput(message asked) {
	a.later(message.next)
	if a.question == nil && !a.worker.stopping && !message.IsAnswered() {
		a.question = &question{Question: message.Question, input: newInput("")}
	}
	held := a.worker.held
	a.worker.held = nil
	for _, typedAhead := range held {
		a.key(typedAhead)
	}
}

func (a *app) questionKey(message tea.KeyMsg) {
	q := a.question
	switch {
	case key.Matches(message, escapeKey, interruptKey):
		a.question = nil
		a.worker.stop()
	case key.Matches(message, endOfInputKey):
		a.question = nil
		q.Type(q.input.text())
		q.End()
	case key.Matches(message, enterKey):
		a.answer(q.input.text() + "\n")
	case message.Paste && strings.ContainsAny(string(message.Runes), "\r\n"):
		a.answer(q.input.text() + withLineFeeds(string(message.Runes)))
	default:
		q.input.edit(message)
	}
}

// answer gives the program the finished lines of a text, and leaves the rest to be typed on.
func (a *app) answer(text string) {
	q, end := a.question, strings.LastIndexByte(text, '\n')+1
	q.typed += text[:end]
	q.input.setText(text[end:])
	if !q.Whole {
		a.question, end = nil, len(text)
	}
	q.Type(text[:end])
}

func withLineFeeds(text string) string {
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
}

// withQuestion draws what the program has printed lately, which is often its prompt, and the line being typed.
func (a *app) withQuestion(screen []draw.Line) []draw.Line {
	q := a.question
	c := draw.Content{Title: "Input", Note: "the program reads a line"}
	if q.Whole {
		c.Note = "the program reads all of its input"
	}
	for _, text := range lastLines(q.Output+q.typed, max(0, a.height*2/3-draw.BorderHeight-2)) {
		c.Lines = append(c.Lines, draw.Line{draw.Plain.Text(draw.Code(text[:min(len(text), 4*a.width)]))})
	}
	var rows []draw.Line
	if a.width > draw.BorderWidth {
		for _, row := range draw.Box(c, a.width, len(c.Lines)+draw.BorderHeight, true, a.inks.ofBox()) {
			rows = append(rows, draw.Line{draw.Boxed.Text(row)})
		}
	}
	keys := a.helpLine(a.width, nil, bind("enter", "enter", "send the line"), bind("ctrl+d", "ctrl+d", "end the input"), bind("esc", "esc", "stop"))
	rows = append(rows, a.inputLine(&q.input, " › ", ""), keys)
	rows = rows[max(0, len(rows)-a.height):]
	return slices.Concat(append(screen, make([]draw.Line, a.height)...)[:a.height-len(rows)], rows)
}
