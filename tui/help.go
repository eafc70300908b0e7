package tui

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/tui/internal/draw"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/viewport"
	tea "github.com/charmbracelet/bubbletea"
)

// helpOverlay lists every key, and what the signs in the panes mean.
type helpOverlay struct {
	page viewport.Model
	// isOfMap puts the keys of the map first.
	isOfMap bool
}

var legend = [][2]string{
	{"N V A C", "noun, verb, adverb, conjunction"},
	{"§", "the mark: the sentence's left edge"},
	{"= name", "=. or =:, and a name to their left"},
	{"none", "the stack has no item this deep"},
	{"×", "the cell lacks the class of its column"},
	{"▸ ✓", "the row that fires next, a later match"},
	{"◂ ›", "what just changed, what is selected"},
	{"→ ↺", "a line's result; one from an earlier pass"},
	{"=. =: is", "in Names: private, public, an argument"},
}

const (
	helpKeyWidth    = 14
	helpColumnWidth = 58
)

func (h *helpOverlay) scroll(rows int) { h.page.SetYOffset(h.page.YOffset + rows) }

func (h *helpOverlay) draw(in area) draw.Content {
	lines := h.lines(in.inks)
	columns := draw.Clamp(in.width/helpColumnWidth, 1, 2)
	rows := len(lines)
	if columns == 2 {
		// The second column starts with a heading.
		for rows = len(lines) / 2; lines[rows-1] != nil; rows++ {
		}
	}
	var text strings.Builder
	for row := range rows {
		for at := row; at < len(lines); at += rows {
			lines[at].Write(&text, in.width/columns)
		}
		text.WriteByte('\n')
	}
	h.page.Width, h.page.Height = in.width, in.height
	h.page.SetContent(strings.TrimSuffix(text.String(), "\n"))
	c := draw.Content{Title: "Help"}
	for row := range strings.SplitSeq(h.page.View(), "\n") {
		c.Lines = append(c.Lines, draw.Line{draw.Styled.Text(row)})
	}
	if !h.page.AtBottom() {
		c.Footnote = "↓ for more"
	}
	return c
}

func (h *helpOverlay) lines(inks *inks) (lines []draw.Line) {
	entry := func(keys, help string) {
		lines = append(lines, draw.Line{inks.focus.Text("  " + draw.Padded(keys, helpKeyWidth)), draw.Plain.Text(help)})
	}
	groups := append(slices.Clone(commands()), mapCommands())
	if h.isOfMap {
		groups = slices.Insert(slices.Clone(commands()), 0, mapCommands())
	}
	for _, group := range groups {
		lines = append(lines, draw.Line{inks.title.Text(group.title)})
		for _, c := range group.commands {
			entry(c.binding.Help().Key, c.binding.Help().Desc)
		}
		for _, sign := range group.signs {
			entry(sign[0], sign[1])
		}
		lines = append(lines, nil)
	}
	lines = append(lines, draw.Line{inks.title.Text("With the cursor on an atom")})
	for _, help := range cursorHelp() {
		entry(help.Key, help.Desc)
	}
	lines = append(lines, nil, draw.Line{inks.title.Text("Signs")})
	for _, sign := range legend {
		entry(sign[0], sign[1])
	}
	return lines
}

func (d *debugger) helpKey(message tea.KeyMsg) {
	switch {
	case key.Matches(message, quitKey, interruptKey):
		d.quit()
	case key.Matches(message, helpKey, escapeKey, enterKey):
		d.help = nil
	default:
		d.help.page.KeyMap = viewport.DefaultKeyMap()
		d.help.page, _ = d.help.page.Update(message)
	}
}
