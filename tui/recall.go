package tui

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/jstep/jstep/tui/internal/draw"
)

// recall is what has been typed, in this run and earlier ones. Its file has one
// JSON string a line and is only appended to, so that runs at once lose nothing.
type recall struct {
	file    string
	entries []string
	at      int    // the entry shown, or len(entries) for what is being typed
	draft   string // what was being typed
}

const maxRecalled = 1000

// HistoryFile returns the usual place for the prompt's history, or nothing if the user has no home.
func HistoryFile() string {
	folder := os.Getenv("XDG_STATE_HOME")
	if !filepath.IsAbs(folder) { // the XDG specification has a relative one ignored
		home, err := os.UserHomeDir()
		if err != nil {
			return ""
		}
		folder = filepath.Join(home, ".local", "state")
	}
	return filepath.Join(folder, "jstep", "history")
}

func loadRecall(file string) recall {
	r := recall{file: file}
	data, _ := os.ReadFile(file) // a history that cannot be read is an empty one
	for _, line := range lastLines(string(data), maxRecalled) {
		var text string
		if json.Unmarshal([]byte(line), &text) == nil {
			r.entries = append(r.entries, text)
		}
	}
	r.at = len(r.entries)
	return r
}

// recallOf returns what has been typed at one of the debugger's prompts, ready to go back from the latest.
func (a *app) recallOf(prompt string) *recall {
	r := a.recalls[prompt]
	if r == nil {
		r = new(recall)
		if a.options.HistoryFile != "" {
			*r = loadRecall(a.options.HistoryFile + "-" + prompt)
		}
		a.recalls[prompt] = r
	}
	r.at = len(r.entries)
	return r
}

// move returns the text to show after going one entry back or forward from the current text.
func (r *recall) move(direction int, current string) string {
	if r.at == len(r.entries) {
		r.draft = current
	}
	r.at = draw.Clamp(r.at+direction, 0, len(r.entries))
	if r.at == len(r.entries) {
		return r.draft
	}
	return r.entries[r.at]
}

func (r *recall) isShowing(text string) bool { return r.at < len(r.entries) && r.entries[r.at] == text }

// add remembers an entry. If the file cannot be written it says so once, and does without.
func (r *recall) add(text string) error {
	repeated := len(r.entries) > 0 && r.entries[len(r.entries)-1] == text
	r.at = len(r.entries)
	if repeated || strings.TrimSpace(text) == "" {
		return nil
	}
	r.entries, r.at = append(r.entries, text), r.at+1
	if r.file == "" {
		return nil
	}
	if err := appendLine(r.file, text); err != nil {
		r.file = ""
		return fmt.Errorf("the history will not be kept: %w", err)
	}
	return nil
}

func appendLine(path, text string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o600)
	if err != nil {
		return err
	}
	return errors.Join(json.NewEncoder(file).Encode(text), file.Close())
}
