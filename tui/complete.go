package tui

import (
	"context"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/jstep/jstep/interp"
)

// completer returns the end of a text that can be completed, and what it could become.
type completer func(before string) (start string, candidates []string)

// complete extends what is before the cursor as far as all the candidates agree.
func (a *app) complete(in *input, find completer) {
	before, after := in.halves()
	start, candidates := find(before)
	if len(candidates) == 0 {
		if start != "" {
			a.say("nothing starts with " + start)
		}
		return
	}
	common := candidates[0]
	for _, name := range candidates {
		for !strings.HasPrefix(name, common) {
			_, size := utf8.DecodeLastRuneInString(common)
			common = common[:len(common)-size]
		}
	}
	in.setHalves(before[:len(before)-len(start)]+common, after)
	if len(candidates) > 1 {
		folder, _ := path.Split(start)
		a.say(strings.TrimSpace(strings.ReplaceAll("  "+strings.Join(candidates, "  "), "  "+folder, "  ")))
	}
}

var loadingWord = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\b(load|loadd|require)[ (]*$`) })

// inSentence completes a file's name within a string, and a J name anywhere else.
func inSentence(state interp.State) completer {
	return func(before string) (string, []string) {
		if strings.Count(before, "'")%2 == 0 {
			return nameAtEnd(before, state)
		}
		quote := strings.LastIndexByte(before, '\'')
		return fileAtEnd(before[quote+1:], state, loadingWord().MatchString(before[:quote]))
	}
}

func nameAtEnd(before string, state interp.State) (start string, candidates []string) {
	start = before[len(strings.TrimRightFunc(before, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' })):]
	if start == "" {
		return "", nil
	}
	for _, b := range slices.Concat(state.Names(), state.StandardNames()) {
		if strings.HasPrefix(b.Name, start) && !slices.Contains(candidates, b.Name) {
			candidates = append(candidates, b.Name)
		}
	}
	return start, candidates
}

// fileAtEnd takes the text for one name if any file fits, and otherwise its last word.
func fileAtEnd(text string, state interp.State, addOns bool) (start string, candidates []string) {
	for _, start = range []string{text, text[strings.LastIndexByte(text, ' ')+1:]} {
		candidates = state.CompleteFile(context.Background(), start, addOns)
		if len(candidates) > 0 {
			break
		}
	}
	return start, candidates
}

// liveState returns the state at the cursor or, in a replay, a fresh one from which files can be seen.
func (d *debugger) liveState() interp.State {
	state, live := d.cursor.Step().State()
	if !live {
		state, _ = interp.New(interp.Options{})
	}
	return state
}

func (d *debugger) completeFile(before string) (string, []string) {
	return before, d.liveState().CompleteFile(context.Background(), before, false)
}

func (d *debugger) completeBreakpoint(before string) (string, []string) {
	state := d.liveState()
	place, isLine := strings.CutPrefix(before, "line ")
	if !isLine {
		return inSentence(state)(before)
	}
	candidates := slices.DeleteFunc(state.CompleteFile(context.Background(), place, false), func(name string) bool {
		return !strings.HasSuffix(name, "/") && !strings.HasSuffix(name, ".ijs")
	})
	for _, script := range state.Scripts() {
		if name := path.Base(script.File); strings.HasPrefix(name, place) && !slices.Contains(candidates, name) {
			candidates = append(candidates, name)
		}
	}
	if len(candidates) == 0 {
		return nameAtEnd(place, state)
	}
	if len(candidates) == 1 && !strings.HasSuffix(candidates[0], "/") {
		candidates[0] += " " // for the number
	}
	return place, candidates
}
