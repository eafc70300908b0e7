package interp

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A transcript is a text file of sessions. "== title" starts one; a line that starts with
// a tab is input, and the lines after it are what J 9.7 printed, each error cut down to its name.

type session struct {
	name  string
	steps []exchange
}

type exchange struct {
	input  string
	output []string
}

func readSessions(t testing.TB, folders ...string) (sessions []session) {
	for _, folder := range folders {
		paths, _ := filepath.Glob(filepath.Join("..", "testdata", folder, "*.txt"))
		if len(paths) == 0 {
			t.Fatalf("no transcripts in %s", folder)
		}
		for _, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			sessions = append(sessions, parseSessions(folder+"/"+filepath.Base(path), string(data))...)
		}
	}
	return sessions
}

func parseSessions(file, text string) (sessions []session) {
	for line := range strings.SplitSeq(strings.TrimSuffix(text, "\n"), "\n") {
		if title, ok := strings.CutPrefix(line, "== "); ok {
			sessions = append(sessions, session{name: file + "/" + title})
			continue
		}
		s := &sessions[len(sessions)-1]
		input, isInput := strings.CutPrefix(line, "\t")
		if isInput && (s.steps == nil || s.steps[len(s.steps)-1].output != nil) {
			s.steps = append(s.steps, exchange{})
		}
		step := &s.steps[len(s.steps)-1]
		if isInput {
			step.input += input + "\n"
		} else {
			step.output = append(step.output, line)
		}
	}
	return sessions
}

var errorName = regexp.MustCompile(`^\|(open quote|assertion failure|ill-formed name|ill-formed number|out of memory` +
	`|noun result was required|uncaught throw|read-only data|[a-zA-Z]+(?: [a-z]+){0,2}? error)`)

// asTranscript drops trailing spaces, and keeps only the name of each error.
func asTranscript(printed string) (lines []string) {
	inError := false
	all := strings.Split(strings.ToValidUTF8(printed, "\xff"), "\n")
	for _, line := range all[:len(all)-1] {
		line = strings.ReplaceAll(line, "\xff", "\uFFFD")
		if name := errorName.FindString(line); name != "" {
			if !inError {
				lines = append(lines, name)
			}
			inError = true
		} else if !inError || line != "" && line[0] != '|' {
			lines, inError = append(lines, strings.TrimRight(line, " ")), false
		}
	}
	return lines
}

var replacements = regexp.MustCompile("\uFFFD+")

func sameLines(got, want []string) bool {
	return slices.EqualFunc(got, want, func(g, w string) bool { return g == w || g == replacements.ReplaceAllString(w, "\uFFFD") })
}

// runner runs some input, and returns what J's console would print.
type runner func(t *testing.T, from State, input string) (after State, printed string)

// checkSessions runs each session in a fresh J and a fresh folder.
func checkSessions(t *testing.T, sessions []session, dialect string, run runner) {
	for _, s := range sessions {
		t.Run(s.name, func(t *testing.T) {
			t.Chdir(t.TempDir())
			state, err := New(Options{Dialect: dialect})
			if err != nil {
				t.Fatal(err)
			}
			for _, step := range s.steps {
				var printed string
				state, printed = run(t, state, step.input)
				if got := asTranscript(printed); !sameLines(got, step.output) {
					t.Errorf("%swant:\n%s\ngot:\n%s", step.input, strings.Join(step.output, "\n"), printed)
				}
			}
		})
	}
}
