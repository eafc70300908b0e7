package tui

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/jstep/jstep/themes"
	"github.com/jstep/jstep/trace"
)

func TestAnyWalkShowsTheSameScreenAtTheSameStep(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	keys := strings.Fields("left right left right [ ] { } home end 7␣ 19␣")
	for _, text := range []string{"b =: + / 2 * a =: 1 2 3", "x , x =: ? 9 [ echo 1", script} {
		u := debugging(t, text).press("end")
		type view struct {
			index  int
			byLine bool
		}
		seen := map[view]string{}
		for range 300 {
			u.press(strings.Replace(keys[random.IntN(len(keys))], "␣", " enter", 1))
			at := view{u.debugger.cursor.Step().Index, u.debugger.showsLines()}
			if before, ok := seen[at]; ok && before != u.View() {
				t.Fatalf("step %d was\n%s\nand is now\n%s", at.index, before, u.View())
			}
			seen[at] = u.View()
		}
	}
}

func TestSteppingBackUnassigns(t *testing.T) {
	u := debugging(t, "b =: 5").press("]").sees("b =: 5", "noun ◂")
	u.press("left").sees("none").misses("noun ◂ ││")
	debugging(t, script).press("end").sees("r     =: 4").press("{ {").misses("r     =: 4")
}

func TestNamesCanBeFilteredAndTheLibraryAskedFor(t *testing.T) {
	u := debugging(t, "1", "apple =: 1", "pear =: 2").sees("apple", "pear")
	u.press("f ea enter").sees("pear").misses("apple").misses("each")
	u.press("a j j j j j").sees("each").press("a esc").sees("apple")
}

func TestVerbsShowTheirDisplaysAndExpand(t *testing.T) {
	u := debugging(t, "mean@:*:", "sum =: +/", "mean =: sum % #").resize(100, 40).press("end")
	u.sees("ranks _ _ _").press("x").sees("(+/ % #)@:*:").press("d").sees("{{ (+/ *: y) % # *: y }}").press("d").sees("((+/) % #)@:*:").press("d").sees("│@:│*:│")
}

func TestWhereFromAndBack(t *testing.T) {
	u := debugging(t, script).press("end shift+tab j w").sees("r =: 4  →  4")
	u.press("w w").sees("total 1 2 3  →  4").press("W W W").sees("domain error")
}

func TestAutoplayRunsBothWays(t *testing.T) {
	u := debugging(t, "1 + 2").press("space +").sees("▶ 4/s")
	tick := func() { u.send(playTick{u.debugger, u.debugger.player.round}) }
	for range 9 {
		tick()
	}
	u.sees("step 5 of 5").misses("▶").press("r")
	tick()
	u.sees("◀ 4/s  step 4").press("left")
	tick()
	u.sees("step 3").misses("◀")
}

func TestMouse(t *testing.T) {
	u := debugging(t, "1 2 + 3", "a =: 'text'").press("3 enter")
	at := func(button tea.MouseButton, x, y int) {
		u.send(tea.MouseMsg{X: x, Y: y, Button: button, Action: tea.MouseActionPress})
	}
	at(tea.MouseButtonLeft, 20, 4)
	u.sees("dyad Plus")
	at(tea.MouseButtonLeft, 3, 19)
	u.sees("a · shape 4 · literal")
	at(tea.MouseButtonWheelDown, 60, 5)
	u.sees("step 4")
	at(tea.MouseButtonLeft, 2, 23)
	u.sees("step 1")
}

func TestThemesChangeOnlyTheStyles(t *testing.T) {
	u := debugging(t, "+/ 1 2").press("]")
	text, frames := u.shown(), map[string]bool{}
	for range themes.All() {
		frames[u.press("t z z").View()] = true
		if u.shown() != text {
			t.Errorf("%s shows\n%s", u.theme.Name, u.shown())
		}
		if u.theme.Name == "monochrome" && strings.Contains(u.View(), "\x1b[3") {
			t.Error("monochrome has a colour")
		}
	}
	if len(frames) != len(themes.All()) {
		t.Errorf("there are %d different frames", len(frames))
	}
}

func TestEscStopsWorkAndLeavesTheTraceUsable(t *testing.T) {
	u := debugging(t, "-.^:_ ] 0")
	_, running := u.Update(keyNamed("end"))
	u.sees("running", "esc stops")
	time.Sleep(patience) // for the moves before the endless rule, on a slow machine
	u.Update(keyNamed("esc"))
	u.settle(running)
	u.sees("stopped").press("I #c3 enter").sees("iteration 3").press("o home").sees("step 0")
}

func TestCopy(t *testing.T) {
	u := debugging(t, "i. 2 2").press("end y")
	if u.clipboard != "2 2$0 1 2 3" {
		t.Errorf("the value is %q", u.clipboard)
	}
	u.press("left Y")
	if !strings.Contains(u.clipboard, "stack  §  i.  2 2") {
		t.Errorf("the stage is %q", u.clipboard)
	}
}

func TestSaveAsksBeforeItOverwritesAndReplayLooksTheSame(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("test.jtrace", []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	live := debugging(t, script).press("end s enter").sees("Overwrite it?").press("n enter")
	if kept, _ := os.ReadFile("test.jtrace"); string(kept) != "old" {
		t.Fatal("the file was overwritten")
	}
	live.press("s enter y enter enter").sees("saved test.jtrace")
	saved, err := trace.Open(filepath.Join(".", "test.jtrace"))
	if err != nil {
		t.Fatal(err)
	}
	replay := open(t, Options{Trace: saved, Reverse: true}).sees("◀")
	for _, keys := range []string{"end", "{ { ]", "i end left", "left left shift+tab j d d d", "o v", "v e"} {
		if replay.press(keys).View() != live.press(keys).View() {
			t.Fatalf("after %s the replay shows\n%s\nand the run\n%s", keys, replay.shown(), live.shown())
		}
	}
	replay.press("o { { ] i [ ] ] ] ] ] i").sees("recorded to depth 1").press(": 1+1 enter").sees("runs no J")
}

func TestReloadKeepsTheLineAndTheBreakpoints(t *testing.T) {
	debugging(t, script).press("} } } B R").sees("reloaded", "●10▸")
}

func TestEditRunsTheSentenceAgainFromTheSameNames(t *testing.T) {
	debugging(t, "a =: a + 1", "a =: 1").press("end E 0 enter").sees("a =: a + 10", "step 0").press("end").sees("a =: 11")
}

// FuzzKeys turns bytes into keys, clicks and window sizes.
func FuzzKeys(f *testing.F) {
	keys := strings.Fields("enter esc space backspace tab up down pgup ctrl+a verb␣+ line␣5 when␣k watch␣s␣,␣y c2 p2 s␣ i.9␣9 日本 {{ }} ' . . _1 1;0 m m m m")
	for _, group := range append(slices.Clone(commands()), mapCommands()) {
		for _, c := range group.commands {
			keys = append(keys, c.binding.Keys()...)
		}
	}
	// Saving is left out, since it writes wherever it is told to.
	keys = slices.DeleteFunc(keys, func(name string) bool { return name == "s" })
	texts := []string{script, program, "(+/ % #)\"1 i.\"0 ] 1 2 3", "'日本\x1b' ; (1 + ", "f =: {{ u y }}\n+: f L:0 ] 1 ; 2 [ echo 7 u: '語'", "", "< 2 2 2 $ (i. 0 3) ; (99 $ '語 ' , LF) ; (% i. 9 99) ; < a: , < 's'", "$. 3 4 5 $ 0 0 2"}
	random := rand.New(rand.NewPCG(7, 8))
	for range 60 {
		seed := make([]byte, 64)
		for i := range seed {
			seed[i] = byte(random.UintN(256))
		}
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, input []byte) {
		if len(input) == 0 {
			return
		}
		t.Chdir(t.TempDir())
		u := open(t, Options{State: freshJ(t)})
		if text := texts[int(input[0])%len(texts)]; text != "" {
			u = debugging(t, text)
		}
		u.options.Timeout = 100 * time.Millisecond
		for i := 1; i+2 < min(len(input), 64); i++ {
			x, y := int(input[i+1]), int(input[i+2])
			switch {
			case input[i] < 12:
				u.resize(1+x%160, 1+y%50)
			case input[i] < 28:
				u.send(tea.MouseMsg{X: x % u.width, Y: y % u.height, Button: tea.MouseButton(input[i] % 8)})
			default:
				u.send(keyNamed(strings.ReplaceAll(keys[int(input[i])%len(keys)], "␣", " ")))
			}
			u.checkFrame()
		}
	})
}

func TestWhereFromFollowsAValueIntoAnObject(t *testing.T) {
	u := debugging(t, "create_C_ =: 3 : 'n =: y'\na =: 10 conew 'C'\nassert 15 = n__a").press("end w w")
	u.sees("made from these operands").press("w w").sees("n =: 10  →  10")
}

func TestAnEditCanBeGivenUpOrLeft(t *testing.T) {
	u := debugging(t, script).press("} E").sees("│ s\n", "› )").press("esc esc").sees("Source", "step 11")
	u.press("} E enter").sees("step 0").press("esc esc").sees("Source", "9▸")
}

func TestAPrivateNameDoesNotChangeThePublicOne(t *testing.T) {
	u := debugging(t, "(3 : 'n =. 2') 0", "n =: 1").resize(100, 40).press("end i end left left")
	u.sees("n_base_ =: 1")
	if u.debugger.names.changed["n_base_"] || !u.debugger.names.changed["n"] {
		t.Errorf("the changed names are %v", u.debugger.names.changed)
	}
}

func TestXAndYAreTheArgumentsInsideATacitVerb(t *testing.T) {
	debugging(t, "1 2 + 1 2 3").press("e : x␣;␣y enter").sees("│1 2│1 2 3│")
}
