package tui

import (
	"path/filepath"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func prompted(t *testing.T) *user { return open(t, Options{State: freshJ(t)}) }

func TestAnEarlierSentenceIsSteppedAsItWas(t *testing.T) {
	u := prompted(t).press("a␣=:␣111 enter a␣+␣1 enter a␣=:␣500 enter a␣+␣2 enter").sees(" 112\n", " 502\n")
	u.press("left left right end").sees("111 + 1  →  112", "a =: 111").press("esc a enter").sees(" 500\n")
}

func TestHistoryIsKeptBetweenRuns(t *testing.T) {
	options := Options{State: freshJ(t), HistoryFile: filepath.Join(t.TempDir(), "state", "history")}
	open(t, options).press("f␣=:␣{{ enter y␣+␣1␣}} enter f␣41 enter")
	open(t, options).press("up up enter up up enter").sees(" 42\n")
}

func TestCompletion(t *testing.T) {
	u := prompted(t).press("velocity␣=:␣3 enter velour␣=:␣4 enter 1␣+␣ve tab").sees("velocity  velour")
	u.press("loc tab enter").sees("1 + velocity").press("toupp tab").sees("› toupper")
}

func TestPasteIsOneEntry(t *testing.T) {
	u := prompted(t)
	u.send(tea.KeyMsg{Type: tea.KeyRunes, Paste: true, Runes: []rune("f =: 3 : 0\r\n\ty * 2\r\n)\r\nf\u00a021\r\n")})
	u.sees(" 42\n")
	if len(u.session.entries) != 1 {
		t.Errorf("there are %d entries", len(u.session.entries))
	}
}

func TestEveryExampleOpensAndOnlyTheLastFails(t *testing.T) {
	u := prompted(t).press("tab")
	for i, e := range examples {
		u.press("enter").sees(e.sentence, e.watch).press("end")
		if failed := u.debugger.cursor.Step().Err != nil; failed != (i == len(examples)-1) {
			t.Errorf("%s ends as\n%s", e.sentence, u.shown())
		}
		u.press("esc down")
	}
}

func TestExitEndsTheSessionWithItsStatus(t *testing.T) {
	if u := prompted(t).press("exit␣3 enter"); u.status != 3 {
		t.Errorf("the status is %d", u.status)
	}
}

func TestAClickOpensOnlyWhatIsDrawn(t *testing.T) {
	u := prompted(t).sees("type a J sentence").resize(80, 3).press("1 enter")
	for row := range 24 {
		u.send(tea.MouseMsg{Y: row, Button: tea.MouseButtonLeft})
		if u.debugger != nil {
			t.Fatalf("a click on row %d opened the debugger", row)
		}
	}
	u.resize(80, 24).sees("▸ 1").send(tea.MouseMsg{Y: 1, Button: tea.MouseButtonLeft})
	u.sees("Stack")
}

func TestEditingAnExampleKeepsTheSession(t *testing.T) {
	prompted(t).press("a␣=:␣42 enter tab enter E enter esc a␣+␣1 enter").sees("a =: 42", " 43\n")
}

func (u *user) paste(text string) *user {
	u.send(tea.KeyMsg{Type: tea.KeyRunes, Paste: true, Runes: []rune(text)})
	return u
}

func TestAPastedTranscriptRunsItsInputsAndMarksWhatDiffers(t *testing.T) {
	u := prompted(t).paste("   a =: i. 3\n   +/ a\n4\n   1 2 + a\n|length error\n   # a\n3").misses("≠").press("enter")
	u.sees("▸ +/ a", " 3\n ≠ the transcript has\n ≠ 4\n", "ran 4 of the transcript's inputs · 1 result differs")
	u.press("right end").sees("+/ 0 1 2  →  3")
	prompted(t).paste("   exit 0\n   1\n1\n").sees("the rest was not run")
}

func TestEarlierLinesOfADefinitionCanBeEdited(t *testing.T) {
	u := prompted(t).press("f␣=:␣3␣:␣0 enter a␣=.␣y␣+␣1 enter a enter up up backspace 5").sees("› a =. y + 5\n │ a\n")
	u.press("alt+enter a␣=.␣2␣*␣a down home backspace alt+enter enter ) enter f␣1 enter").sees(" 12\n")
	u.press("up up left up up backspace backspace backspace backspace backspace -␣a enter f␣1 enter").sees(" _6\n")
}

func TestFileNamesComplete(t *testing.T) {
	u := open(t, Options{State: freshJ(t, "1!:5 < 'my data'", "'7' fwrite 'my data/one.txt'", "'8' fwrite 'my data/other.txt'")})
	u.press("fread␣'my tab tab").sees("› fread 'my data/o", "one.txt  other.txt").press("t tab ' enter").sees(" 8\n")
	u.press("require␣'plot␣view tab").sees("› require 'plot viewmat").press("esc jpath␣'~te tab").sees("'~temp/")
}

func TestThePromptDrawsPictures(t *testing.T) {
	prompted(t).press("require␣'plot' enter 'bar'␣plot␣1␣2 enter").sees("▸ 'bar' plot 1 2", "2┤", "███").resize(10, 8).checkFrame()
}
