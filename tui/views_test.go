package tui

import (
	"context"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"

	tea "github.com/charmbracelet/bubbletea"
)

// click presses the mouse on a text of the screen.
func (u *user) click(text string) *user {
	u.Helper()
	for y, row := range strings.Split(u.shown(), "\n") {
		if before, _, found := strings.Cut(row, text); found {
			u.send(tea.MouseMsg{X: len([]rune(before)), Y: y, Button: tea.MouseButtonLeft})
			return u
		}
	}
	return u.sees(text)
}

func TestLookingAtACallerKeepsThePlace(t *testing.T) {
	u := debugging(t, program).press("b when␣y␣=␣3 enter c ]")
	before := u.shown()
	u.press("K").sees("caller, 1 up", "› down 4", "here  =. 8").press(": y enter").sees("[Value] y", "│ 4  ")
	u.press("esc").click("test.ijs").sees("d =: down 40", "› test.ijs", "▸ down 3").misses("here  =.").press("down").sees("y     =. 40")
	u.press("B").sees("break at line 7").press("B esc tab tab tab tab")
	if !u.debugger.cursor.IsAt(u.debugger.engine.Cursor()) || !strings.Contains(before, "step 6") {
		t.Errorf("the place was\n%s\nand is\n%s", before, u.shown())
	}
	u.sees("step 6").press("K K right").sees("step 7", "▸ down 3").misses("caller")
	u.press("K K F").sees("down 5 gave 30").press("i").sees("step 7", "▸ down 3")
	u.press("K K o").sees("▸ down 5").press("i").sees("step 7", "▸ down 3")
	debugging(t, "1 + 2").press("K").sees("top level").press("F").sees("top level")
}

func TestTheCallStackIsAlwaysOnScreenInADefinition(t *testing.T) {
	for _, keys := range []string{"b verb␣down enter c", "b line␣5 enter c", "b line␣5 enter c }", "b line␣5 enter c i", "e", "e o", "e o { }"} {
		for _, watch := range []string{"", "b watch␣y enter "} {
			debugging(t, program).press(watch+keys).sees("Call stack", "test.ijs").checkFrame()
		}
	}
	debugging(t, "(+/ % #) 1 2").press("end i").misses("Call stack").press("K").sees("Call stack", "› sentence")
}

func TestSteppingByLine(t *testing.T) {
	u := debugging(t, program).press("}").sees("count =: 0", "→ 0", "Value  line 1").misses("Queue")
	u.press("} } }").sees("→ 71", "added").press("up").sees("Value  line 22").press("w").sees("Queue", "r =: 1 + total")
	u.press("W }").misses("Queue").press("right").sees("Queue", "[Stack]")
	u.press("home } } } i # pass␣21 enter").sees("has no pass 21: it makes 20").press("ctrl+u p20 enter").sees("→ pass 20 of 20")
	u.press("} } } }").sees("→ prints added").press("}").sees("→ 70").press("}").sees("r =: 1 + total", "│ 70").misses("Call stack")
	u.press("#x5 enter").sees("pass 500")
	debugging(t, "1 + 2").press("}").sees("Queue", "│ 3")
}

func TestUsersTextStaysTextInTheNewViews(t *testing.T) {
	const script = "f =: 3 : 0\nn =. y , '\x1b[2J' NB. \x1b[1m 日本語\necho n\nn\n)\nf 27 { a."
	for _, size := range [][2]int{{80, 24}, {31, 12}, {7, 5}} {
		u := debugging(t, script).resize(size[0], size[1])
		for key := range strings.FieldsSeq("b watch␣n␣,␣'\x07' enter b esc } i } } V n enter enter K F") {
			u.press(key).checkFrame()
		}
	}
}

func TestWatchesAreListedAndCleared(t *testing.T) {
	u := debugging(t, program).press("b watch␣count enter").sees("count → no value").press("}").sees("count → 0 ◂").press("}").misses("0 ◂")
	u.press("b line␣3 enter b").sees("1  line 3", "2  watch count").press("clear␣2 enter").misses("count →")
	u.press("b watch enter").sees("write watch and then a sentence").press("esc")
	for _, name := range strings.Fields("a b c d e f g h i j k") {
		u.press("b watch␣" + name + " enter")
	}
	u.sees("h → no value", "3 more watches").checkFrame()
}

func TestPromptsRecallEarlierEntries(t *testing.T) {
	history := filepath.Join(t.TempDir(), "history")
	run := func() *user {
		u := debugging(t, program)
		u.options.HistoryFile = history
		return u
	}
	run().press(": 2+3 enter : 4+5 enter b line␣3 enter b nonsense enter esc : up up").sees(": 2+3").press("down").sees(": 4+5")
	run().press(": up enter").sees("│ 9").press("b up").sees("break at line 3").press("esc / up").misses("4+5 \n")
}

func TestChoosingAValueGoesThere(t *testing.T) {
	u := debugging(t, program).press("b line␣14 enter c tab tab tab tab down down").sees("› s")
	u.press("V").sees("Values of s", "▸  2").press("end enter").sees("s is 70 from here", "k       =. 19").press("W").sees("k       =. 1 ")
	u.press("V").click("10  1 ").sees("› 10").click("10  1 ").sees("s is 1 from here")
	debugging(t, program).press("V nothing enter").sees("nothing never has a value here").press("ctrl+u 1+1 enter").sees("1+1 is no name")
}

func TestFollowingANameAsksBeforeAFileChanges(t *testing.T) {
	const script = "n =: 1\n'x' fwrite 'f'\nn =: 2"
	debugging(t, script).press("V n enter").sees("will write").press("n enter").sees("1 of 1 so far")
	debugging(t, script).press("V n enter y enter").sees("1 of 2").misses("so far")
}

func TestValuesAreChosenByChangeAndBySize(t *testing.T) {
	u := debugging(t, "3 : 'n =: y'\"0 ] 5 5 5 9 9 _2 7\n").press("V n enter")
	u.press("right").sees("4 of 7").press("down left").sees("4 of 7").press("left").sees("1 of 7").press("-").sees("6 of 7").press("+").sees("4 of 7")
}

func TestAWatchThatIsSetAgainIsNotMarked(t *testing.T) {
	debugging(t, program).press("b watch␣count enter b clear enter } } b watch␣count enter").sees("count → 0").misses("0 ◂")
}

func TestAStoppedReloadDoesNotSayThatThePlaceIsGone(t *testing.T) {
	u := debugging(t, "0\n1").press("}")
	endless := trace.Record(freshJ(t), interp.Script{File: "test.ijs", Text: "-.^:_ ] 0\n1"})
	t.Cleanup(endless.Close)
	u.debugger.reload = func(context.Context) (*trace.Trace, error) { return endless, nil }
	u.options.Timeout = 200 * time.Millisecond
	u.press("R").sees("reloaded test.ijs", "stopped on the way").misses("no longer")
}
