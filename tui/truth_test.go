package tui

import (
	"context"
	"os"
	"regexp"
	"runtime"
	"runtime/metrics"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

var (
	classesRow = regexp.MustCompile(`│   classes   (.{7}) (.{5}) (.{5}) (.{4})`)
	ruleRow    = regexp.MustCompile(`│ ([▸✓ ]) \d \w+ +(name N×?|\S+) +(\S+) +(\S+) +(\S+) +│\n`)
)

// The test reads the pane as a learner would: by the signs alone.
func TestEveryRowOfTheRulePaneCanBeCheckedByEye(t *testing.T) {
	for _, text := range []string{"b =: + / 2 * 1 2 3", "'p q' =. (- *: 3) , (+/ % #)@:(, |.) 1 2", "(/ \\) (2&) (@ @: @)"} {
		for u := debugging(t, text); !u.debugger.cursor.AtEnd(); u.press("right") {
			heads, rows := classesRow.FindStringSubmatch(u.shown()), ruleRow.FindAllStringSubmatch(u.shown(), -1)
			if len(rows) != ruleCount {
				t.Fatalf("there are %d rows:\n%s", len(rows), u.shown())
			}
			fires := interp.NoRule
			for rule, row := range rows {
				marker := "✓"
				for column, cell := range row[2:] {
					fits := cell == "any" || strings.Contains(cell, strings.TrimSpace(heads[1+column]))
					if fits == strings.HasSuffix(cell, "×") {
						t.Fatalf("row %d, column %d is marked wrongly:\n%s", rule, column, u.shown())
					} else if !fits {
						marker = " "
					}
				}
				if marker == "✓" && fires == interp.NoRule {
					marker, fires = "▸", interp.Rule(rule)
				}
				if row[1] != marker {
					t.Fatalf("row %d should have %q:\n%s", rule, marker, u.shown())
				}
			}
			if fires != u.debugger.cursor.Step().Next {
				t.Fatalf("row %d looks about to fire:\n%s", fires, u.shown())
			}
		}
	}
}

func TestZoomShowsTheRulesThatDoNotFit(t *testing.T) {
	debugging(t, script).press("right").sees("z: all rows").misses("8 paren").press("z").sees("0 monad", "8 paren")
}

func TestAllDigitsAreOneKeyAwayAndAlwaysCopied(t *testing.T) {
	u := debugging(t, "a =: % 3").press("end").sees("p all digits").press("y").misses("0.3333333333333333")
	if u.clipboard != "0.3333333333333333" {
		t.Errorf("the copy is %q", u.clipboard)
	}
	u.press("p").sees("│ 0.3333333333333333").press(": 2␣*␣a enter").sees("0.6666666666666666").press("p").sees("│ 0.666667 ")
}

func TestANumberKeepsTheDigitsThatItWasWrittenWith(t *testing.T) {
	debugging(t, "1 = 1.0000001").press("right").sees("move 1.0000001", "0› 1.0000001")
}

func TestAnErrorSaysWhereItAroseAndWhoseArgumentsItShows(t *testing.T) {
	u := debugging(t, "1 f 5 6 7", "f =: 4 : 'y + x , 9'").press("end").sees("|length error  inside f", "x of + is 5 6 7")
	u.press("e o").sees("x =. 1", "y of + is 1 9").misses("inside")
}

func TestExpandingChangesTheTreeOrSaysWhyNot(t *testing.T) {
	u := debugging(t, "(sum % #) 1 2", "sum =: +/").press("end i").misses("insert").press("x").sees("└ +/  insert")
	u.press("x").misses("insert")
	debugging(t, "(+/ % #) 1 2").press("end i x").sees("no verb here has a name to expand")
}

func TestIntoAtTheStartEntersTheFirstVerb(t *testing.T) {
	debugging(t, "1 + 2 * 3").press("i").sees("sentence › *", "2 * 3")
}

// onDisk opens the debugger on a script that may change the files of a fresh folder.
func onDisk(t *testing.T, text string) *user {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("data", nil, 0o600); err != nil {
		t.Fatal(err)
	}
	record := func(context.Context) (*trace.Trace, error) {
		state, err := interp.New(interp.Options{})
		return trace.Record(state, interp.Script{File: "test.ijs", Text: text}), err
	}
	first, _ := record(t.Context())
	t.Cleanup(first.Close)
	return open(t, Options{Trace: first, Reload: record})
}

func (u *user) finds(file, want string) *user {
	u.Helper()
	data, err := os.ReadFile(file)
	if got := string(data); err != nil && want != "no file" || err == nil && got != want {
		u.Errorf("%s holds %q (%v), not %q", file, got, err, want)
	}
	return u
}

func TestLookingAheadAsksBeforeAFileIsChanged(t *testing.T) {
	const erases = "1 + 1\nferase 'data'\n6 * 7\n"
	u := onDisk(t, erases).press("/ absent enter").sees("searching further will erase data", "go on?").finds("data", "")
	u.press("n enter").sees("no file was changed", "step 0").press("s enter enter").sees("saving further will erase data")
	u.press("esc").finds("data", "").finds("test.jtrace", "no file")
	u.press("/ 42 enter y enter").sees("6 * 7  →  42").finds("data", "no file")
	onDisk(t, erases).press("/ absent enter esc end").sees("6 * 7  →  42").finds("data", "no file")
}

func TestReloadSaysWhenItWillWriteAgain(t *testing.T) {
	u := onDisk(t, "1\n'x' fappend 'data'\n2\n").press("end R").sees("reloading further will write data").finds("data", "x")
	u.press("y enter").sees("reloaded").finds("data", "xx")
	u.press("home R").sees("stepping on will write data again").finds("data", "xx")
}

func TestTheDebuggerSavesUnderNoScriptsName(t *testing.T) {
	onDisk(t, "1\n").press("s ctrl+u a.ijs enter").sees("a script's name").finds("a.ijs", "no file")
}

func TestThePromptLetsOldEntriesGo(t *testing.T) {
	defer interp.SetMemoryLimit(interp.MemoryLimit())
	runtime.GC()
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	interp.SetMemoryLimit(int64(live[0].Value.Uint64()) + 50<<20)
	u, told := prompted(t), false
	for range 12 {
		u.press("a␣=:␣1␣+␣i.␣1e6 enter").misses("out of memory")
		told = told || strings.Contains(u.shown(), "can no longer be stepped")
	}
	if !told {
		t.Error("nothing was said")
	}
	u.press("right end").sees("7 assign").press("esc #a enter").sees(" 1000000\n")
	u.press(strings.Repeat("left ", 12) + "right").sees("its steps were let go")
}

func TestAPasteKeepsItsTabs(t *testing.T) {
	u := prompted(t)
	u.send(tea.KeyMsg{Type: tea.KeyRunes, Paste: true, Runes: []rune("a. i. 'a\t\x1b'")})
	u.checkFrame()
	u.press("enter").sees(" 97 9 27\n").press("up enter right :")
	u.send(tea.KeyMsg{Type: tea.KeyRunes, Paste: true, Runes: []rune("100 + a. i. '\t'")})
	u.press("enter").sees("109")
}

func TestTheClipboardSequenceIsInPiecesOnlyForScreen(t *testing.T) {
	t.Setenv("TERM", "screen-256color")
	for _, c := range []struct{ tmux, sty, start string }{{"1", "", "\x1b]52;"}, {"", "", "\x1b]52;"}, {"", "1", "\x1bP"}} {
		t.Setenv("TMUX", c.tmux)
		t.Setenv("STY", c.sty)
		var sent strings.Builder
		if err := clipboardOf(&sent)(strings.Repeat("x", 200)); err != nil || !strings.HasPrefix(sent.String(), c.start) {
			t.Errorf("%+v sends %q (%v)", c, sent.String(), err)
		}
	}
}

func TestARelativeStateHomeIsIgnored(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", "")
	usual := HistoryFile()
	t.Setenv("XDG_STATE_HOME", "state")
	if HistoryFile() != usual {
		t.Errorf("the history is in %s", HistoryFile())
	}
}
