package tui

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestNoKeyHasTwoMeanings(t *testing.T) {
	meanings := map[string]string{}
	for _, group := range commands() {
		for _, c := range group.commands {
			for _, name := range c.binding.Keys() {
				if other, taken := meanings[name]; taken {
					t.Errorf("%q is for both %q and %q", name, other, c.binding.Help().Desc)
				}
				meanings[name] = c.binding.Help().Desc
			}
		}
	}
}

func TestTheKeysPageListsTheBindings(t *testing.T) {
	const path = "../docs/keys.md"
	table := "<!-- keys -->\n| Keys | Do |\n| --- | --- |\n"
	for _, group := range append(slices.Clone(commands()), mapCommands()) {
		table += fmt.Sprintf("| **%s** | |\n", group.title)
		for _, c := range group.commands {
			table += fmt.Sprintf("| `%s` | %s |\n", c.binding.Help().Key, c.binding.Help().Desc)
		}
	}
	page, err := os.ReadFile(path)
	fresh := regexp.MustCompile("(?s)<!-- keys -->.*<!-- end").ReplaceAllLiteralString(string(page), table+"<!-- end")
	if *update && err == nil {
		err = os.WriteFile(path, []byte(fresh), 0o644)
	}
	if err != nil || !*update && fresh != string(page) {
		t.Errorf("%s is out of date (%v): run go test ./tui -update", path, err)
	}
}

func TestEveryEditingKeyWorksAnywhereInALine(t *testing.T) {
	for _, text := range []string{"a", "ab", "a b", "a  ", " é"} {
		for at := range len([]rune(text)) + 1 {
			for _, letter := range "dbf" {
				line := newInput(text)
				line.field.SetCursor(at)
				line.edit(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{letter}, Alt: true})
				if want := string([]rune(text)[:at]); !strings.HasPrefix(line.text(), want) || letter == 'd' && want != text && line.text() == text {
					t.Errorf("alt+%c at %d of %q leaves %q", letter, at, text, line.text())
				}
			}
		}
	}
}
