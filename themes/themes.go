// Package themes holds the debugger's palettes.
//
// A theme names its styles by what they mean, never by colour. No meaning rests
// on colour alone: the panes also mark it with a glyph or a word.
package themes

import (
	"fmt"
	"os"
	"strings"

	"github.com/charmbracelet/lipgloss"
)

// Bubble Tea asks the terminal for its background colour when it is initialised, and waits
// five seconds for one that does not answer. This package is initialised first and settles
// the question; no theme depends on the answer.
func init() { lipgloss.SetHasDarkBackground(true) }

// Theme is a named set of styles.
type Theme struct {
	Name string

	Noun, Verb, Adverb, Conjunction lipgloss.Style
	// Consumed marks the words and cells that the current step works on.
	Consumed lipgloss.Style
	// Changed marks what the current step made, and Match a row of the parse table that applies.
	Changed, Match lipgloss.Style
	Selected, Fill lipgloss.Style
	Error          lipgloss.Style
	// Faint is for what matters less, and Focus for the pane that the keys act on.
	Faint, Border, Focus, Title lipgloss.Style
}

// palette is a colour for each meaning: an ANSI number, or nothing for the terminal's own.
type palette struct {
	noun, verb, adverb, conjunction, accent, match, failure, faint string
	bold                                                           bool
}

func (p palette) theme(name string) Theme {
	colour := func(number string) lipgloss.Style {
		if number == "" {
			return lipgloss.NewStyle()
		}
		return lipgloss.NewStyle().Foreground(lipgloss.Color(number)).Bold(p.bold)
	}
	faint := colour(p.faint).Faint(p.faint == "" && !p.bold)
	return Theme{
		Name: name, Noun: colour(p.noun), Verb: colour(p.verb), Adverb: colour(p.adverb), Conjunction: colour(p.conjunction),
		Consumed: colour(p.accent).Bold(true), Changed: colour(p.match).Bold(true), Match: colour(p.match).Bold(true),
		Selected: lipgloss.NewStyle().Reverse(true), Fill: faint.Reverse(true), Error: colour(p.failure).Bold(true),
		Faint: faint, Border: faint, Focus: colour(p.accent).Bold(true), Title: lipgloss.NewStyle().Bold(true),
	}
}

// All returns the themes, the default first.
func All() []Theme {
	return []Theme{
		// The terminal's own colours suit its background, except yellow on light and blue on dark.
		palette{noun: "", verb: "6", adverb: "2", conjunction: "5", accent: "5", match: "2", failure: "1"}.theme("default"),
		palette{"223", "81", "149", "213", "214", "120", "203", "245", false}.theme("dark"),
		palette{"94", "25", "28", "90", "130", "22", "160", "242", false}.theme("light"),
		palette{"", "14", "10", "13", "11", "10", "9", "", true}.theme("high-contrast"),
		palette{}.theme("monochrome"),
	}
}

// Names returns the names of the themes, the default first.
func Names() []string {
	var names []string
	for _, theme := range All() {
		names = append(names, theme.Name)
	}
	return names
}

// Named returns a theme. No name means the default, or monochrome if NO_COLOR is set.
func Named(name string) (Theme, error) {
	if name == "" {
		name = "default"
		if os.Getenv("NO_COLOR") != "" {
			name = "monochrome"
		}
	}
	for _, theme := range All() {
		if theme.Name == name {
			return theme, nil
		}
	}
	return Theme{}, fmt.Errorf("unknown theme %q: choose from %s", name, strings.Join(Names(), ", "))
}

// Next returns the theme that follows this one, going round.
func (t Theme) Next() Theme {
	all := All()
	for i, theme := range all {
		if theme.Name == t.Name {
			return all[(i+1)%len(all)]
		}
	}
	return all[0]
}

// IsMonochrome reports whether the theme has no colour at all.
func (t Theme) IsMonochrome() bool { return t.Name == "monochrome" }
