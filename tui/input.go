package tui

import (
	"strings"
	"unicode/utf8"

	"github.com/jstep/jstep/tui/internal/draw"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/jstep/jstep/interp"
)

// input is a line being typed. Bubbles' own would turn a tab into a space and drop other control characters,
// which changes a string. They are held here as noncharacters, which no text has, and drawn as glyphs.
type input struct{ field textinput.Model }

// firstStandIn starts Unicode's 32 noncharacters, one for each control character of ASCII.
const firstStandIn = '\uFDD0'

func disguised(text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' {
			return firstStandIn + r
		}
		return r
	}, text)
}

func standsIn(r rune) bool { return firstStandIn <= r && r < firstStandIn+' ' }

func newInput(text string) input {
	field := textinput.New()
	field.Prompt = ""
	field.KeyMap.Paste.SetEnabled(false) // it would start a clipboard program; the terminal's own paste works
	field.Cursor.SetMode(cursor.CursorStatic)
	field.Focus()
	field.SetValue(disguised(text))
	return input{field}
}

func (i *input) text() string {
	return strings.Map(func(r rune) rune {
		if standsIn(r) {
			return r - firstStandIn
		}
		return r
	}, i.field.Value())
}

// halves returns the text before the cursor, and the rest.
func (i *input) halves() (before, after string) {
	typed, at := []rune(i.text()), i.field.Position()
	return string(typed[:at]), string(typed[at:])
}

// setHalves puts the cursor between two texts.
func (i *input) setHalves(before, after string) {
	i.field.SetValue(disguised(before + after))
	i.field.SetCursor(len([]rune(i.field.Value())) - len([]rune(after)))
}

func (i *input) setText(text string) { i.setHalves(text, "") }

// edit takes a key or a paste. The ends of pasted lines become spaces.
func (i *input) edit(message tea.KeyMsg) {
	if message.Type == tea.KeyRunes {
		message.Runes = []rune(disguised(strings.NewReplacer("\r\n", " ", "\r", " ", "\n", " ").Replace(string(message.Runes))))
	}
	// Bubbles reads past the end when the word to delete is the last character.
	if _, after := i.halves(); key.Matches(message, i.field.KeyMap.DeleteWordForward) && utf8.RuneCountInString(after) == 1 {
		message = tea.KeyMsg{Type: tea.KeyDelete}
	}
	i.field, _ = i.field.Update(message)
}

// inputLine draws an input after its label, scrolled to fit.
func (a *app) inputLine(i *input, label, hint string) draw.Line {
	l := draw.Line{a.inks.focus.Text(label)}
	if i.field.Value() == "" {
		return l.Add(a.inks.selected, " ").Add(a.inks.faint, hint)
	}
	if width := max(1, a.width-l.Width()-2); width != i.field.Width {
		i.field.Width = width
		i.field.SetCursor(i.field.Position())
	}
	return l.Add(draw.Styled, strings.Map(func(r rune) rune {
		switch {
		case standsIn(r):
			r -= firstStandIn
		case r <= '~':
			return r // the field's own styles
		}
		return []rune(interp.Visible(draw.Code(string(r))))[0]
	}, i.field.View()))
}
