package tui

import (
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/jstep/jstep/trace"
)

// clickOn clicks the last place on the screen that has a text.
func (u *user) clickOn(text string) *user {
	u.Helper()
	shown := u.shown()
	at := strings.LastIndex(shown, text)
	if at < 0 {
		u.Fatalf("%q is not on the screen:\n%s", text, shown)
	}
	before := shown[:at]
	u.send(tea.MouseMsg{X: ansi.StringWidth(before[strings.LastIndexByte(before, '\n')+1:]), Y: strings.Count(before, "\n"), Button: tea.MouseButtonLeft})
	return u
}

func (u *user) copies(want string) *user {
	u.Helper()
	u.press("y")
	if u.clipboard != want {
		u.Errorf("copied %q, want %q", u.clipboard, want)
	}
	return u
}

func replaying(t testing.TB, text string) *user {
	path := filepath.Join(t.TempDir(), "saved.jtrace")
	if err := debugging(t, text).debugger.engine.Trace().Save(t.Context(), path, 0); err != nil {
		t.Fatal(err)
	}
	return opening(t, path)
}

func opening(t testing.TB, path string) *user {
	replay, err := trace.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(replay.Close)
	return open(t, Options{Trace: replay})
}

func TestTheCursorReadsAtoms(t *testing.T) {
	for _, c := range []struct{ text, keys, want string }{
		{"% 1 + i. 3", ". right right right", "at 2  0.3333333333333333"},
		{"1 + 2", ".", "at ''  3"},
		{"i. 2 3 4", ". ] ] down right", "at 1 1 1  17"},
		{"i. 2 3 4", ". down down down", "at 1 0 0  12"},
		{"i. 2 3 4", ". end [", "at 0 2 3  11"},
		{"i. 2 3 4", ". 1 enter", "at 1 0 0  12"},
		{"i. 2 3", ". ]", "rank 3 or more"},
		{"i. 1000 1000", ". #_1␣_2 enter pgup H", "at 989 988  989988"},
		{"i. 2 3", ". #2␣0 enter", "outside the shape 2 3"},
		{"i. 2 3", ". #0␣0␣0 enter", "too long for a noun of rank 2"},
		{"i. 2 3", ". #0;0 enter", "there is no box at 0"},
		{"i. 2 3", ". #x enter", "write an index"},
		{"i. 2 3", ". i", "no box here"},
		{"1 ; < 2 ; i. 2 2", ". #1;1;1␣0 enter", "at 1;1;1 0  2"},
		{"1 ; < 2 ; i. 2 2", ". #1;1;1␣0 enter #0␣1 enter", "at 1;1;0 1  1"},
		{"1 ; < 2 ; i. 2 2", ". #1;1;1␣0 enter o o", "at 1  <2;2 2$0 1 2 3"},
		{"< < 7", ". i i", "at '';'';''  7"},
		{"1 ; i. 0 3", ". right i down right end", "0 3$integer has no atoms"},
		{"i. 0 3", ".", "it is empty"},
		{"1 $. 3 3", ".", "it stores no atoms"},
		{"5 (< 70000 9)} 1 $. 1e5 1e5 ; 0 1 ; 0", ".", "at 70000 9  5"},
		{"(2 ; 1) $. $. 2 3 $ 0 0 7 0 0 8", ". right", "at 1 2  8"},
		{"$. 3 3 $ 0 0 0 0 4", ". #0␣0 enter", "nothing is stored at 0 0, so it is 0"},
		{"$. 3 3 $ 0 0 0 0 4", ". #1 enter", "at 1 1  4"},
		{"7 u: 'a日b'", ". right", "at 1  {.7 u:'日'"},
		{"'a' , LF , 'b'", ". right", "at 1  LF"},
		{"'ab' , LF , 'cd'", ". right down", "at 4  'd'"},
		{"1e6 $ 'abc'", ". end", "at 999999  'a'"},
		{"2 ^ 200x", ".", "301376x"},
		{"1e5 $ 1 ; 'ab' ; i. 1000 100", ". #99998;999␣99 enter", "at 99998;999 99  99999"},
	} {
		debugging(t, c.text).press("end " + c.keys).sees(c.want).checkFrame()
		replaying(t, c.text).press("end " + c.keys).sees(c.want).checkFrame()
	}
}

func TestArrowsStepUnlessThereIsACursor(t *testing.T) {
	u := debugging(t, "1 + i. 3").press("end tab left").sees("step 6").press("end . left").sees("step 7", "at 0  1")
	u.press("esc left").sees("step 6").press("end . tab shift+tab left").sees("step 6")
	u.press("end P left").sees("step 6")
}

func TestTheCursorKeepsItsIndexThroughTime(t *testing.T) {
	u := debugging(t, "a =: i. 2 3\nb =: a * 10\nc =: 5").press("} . #1␣1 enter").sees("at 1 1  4")
	u.press("}").sees("at 1 1  40").press("}").misses("at 1 1").sees(". cursor")
	debugging(t, "1").press(":␣%␣i.␣2␣3 enter . down p").sees("at 1 0  0.3333333333333333")
}

func TestAClickPutsTheCursorOnAnAtom(t *testing.T) {
	debugging(t, "100 + i. 2 3").press("end").clickOn("104").sees("at 1 1  104").clickOn("102").sees("at 0 2  102")
	debugging(t, "|. 'a日本b' ; 70 71").press("end").clickOn("71").sees("at 0  <70 71").clickOn("本").sees("at 1  <").clickOn("本b│").sees("at 1;0").clickOn("本").sees("at 1;4")
	debugging(t, "1").press(":␣100␣+␣i.␣3␣[␣echo␣5 enter").clickOn("101").sees("at 1  101")
	debugging(t, "+/\"1 ] 100 + i. 2 3").press("end i right").clickOn("105").sees("at 1 2  105")
}

func TestCopyingFollowsTheInspector(t *testing.T) {
	u := debugging(t, "(% 3) ; 'ab' ; 0 $ 0").press("end .").copies("<0.3333333333333333")
	u.press("right i right").copies("'b'").press("o right i").copies(">a:")
	debugging(t, "10 20 , 5").press("end esc").copies("10 20 5")
	debugging(t, "10 20 (+ , -) 5").press("end i tab").copies("10 20")
}

func TestPositionsCountAtoms(t *testing.T) {
	for text, want := range map[string]string{
		"i. 2 300":         "columns 0–10 of 300",
		"i. 300":           "items 0–17 of 300",
		"i. 5 9 2":         "plane 0 · rows 0–2 of 9",
		"i. 5 1 2":         "planes 0–1 of 5",
		"300 $ 'ab'":       "characters 0–43 of 300",
		"< i. 9 1":         "lines 1–3 of 11",
		"$. 1 + i. 9":      "entries 0–2 of 9",
		"<\"0 i. 9 1":      "row 0 of 9",
		"< 300 $ 'ab'":     "more to the right",
		"90 $ 'ab' , 2#LF": "characters 0–6 of 90",
	} {
		debugging(t, text).press("end").sees(want)
	}
}

func TestPicturesGiveTheRange(t *testing.T) {
	for text, want := range map[string]string{
		"i: 3":                            "from _3 to 3",
		"1e7 * i. 2 3 4":                  "from 0 to 230000000",
		"1 _ __ 2.5 _.":                   "from 1 to 2.5 where finite",
		"_ _":                             "none is finite",
		"3j4 0":                           "magnitudes from 0 to 5",
		"1r2 3":                           "from 0.5 to 3",
		"5 (< 7 9)} 1 $. 1e9 1e9 ; 0 1;0": "from 0 to 5",
		"'ab'":                            "only a list or a table of numbers",
		"i. 0 2":                          "only a list or a table of numbers",
	} {
		debugging(t, text).press("end P").sees(want).checkFrame()
		replaying(t, text).press("end P").sees(want)
	}
	debugging(t, "1 ; 4 5 6").press("end . right i P").sees("from 4 to 6").press("esc").sees("at 1;0  4")
}

func TestAnOldTraceSaysThatItHasNoAtoms(t *testing.T) {
	u := opening(t, "../testdata/traces/version1.jtrace").press("right")
	for _, key := range []string{".", "S", "P"} {
		u.press(key).sees("saved with only the text")
	}
}

func TestAHostCanAskForTheAtom(t *testing.T) {
	g := debugging(t, "<\"1 i. 2 3 4").press("end . down right i end").debugger.inspector()
	if atom, ok := g.atom(); !ok || atom != 4 {
		t.Errorf("the atom is %d, %v", atom, ok)
	}
	if g.goTo([][]int{{2, 0}}) == nil || g.goTo([][]int{{0, 2}}) != nil || pathText(g.path(), 80) != "0 2" {
		t.Errorf("the cursor is at %v", g.path())
	}
}

func TestAnyKeysOnAnyNoun(t *testing.T) {
	keys := strings.Fields(". . S P left right up down H L pgup pgdown [ ] home end i i i o z p y esc")
	random := rand.New(rand.NewPCG(3, 4))
	for _, text := range []string{
		"2 2 2 2 $ a: , (i. 0 0) ; (i. 3 0) ; '' ; 5 ; < < < 1 1 1 $ 'x'", "300 300 $ 1 ; 'ab' ; < < i. 300 300", "(i. 9e4) ; 3e5 $ '日本' , LF",
		"a. ; (16 16 $ a.) ; (u: 300 + i. 999) ; 10 u: 55357 56832 55357 1114111 769", "300 300 $ 'é日' , 27 { a.", "300 300 $ 7 u: 'é日'", "3e5 $ 7 u: 'é日'",
		"(2 ; 0 2) $. $. 3 4 5 6 $ 0 0 0 1j2", "(2 ; 0 $ 0) $. $. i. 2 3", "$. 400 400 $ 1 0", "1 $. 3 0 ; 0 ; 0", "5 (< 1 2 3)} 1 $. 1e9 1e9 1e9 ; 0 1 2 ; 0",
		"$. i. 9", "s: ' a bb 日本'", "! 3 300 $ 900x 2", "i. 1e9 0", "2 0 3 $ a:", "1e308 _1e308 _.", "LF , LF", "^ i. 300 300",
	} {
		for _, u := range []*user{debugging(t, text), replaying(t, text)} {
			u.press("end .")
			for range 120 {
				switch n := random.IntN(12); n {
				case 0:
					u.resize(1+random.IntN(100), 1+random.IntN(30))
				case 1, 2:
					u.send(tea.MouseMsg{X: random.IntN(u.width), Y: random.IntN(u.height), Button: tea.MouseButton(1 + random.IntN(7)*(n-1))})
				default:
					u.press(keys[random.IntN(len(keys))])
				}
				u.checkFrame()
				if g := u.debugger.inspector(); g == nil || !g.hasCursor && random.IntN(4) == 0 {
					u.press("G .")
				}
			}
		}
	}
}

func TestHelpHasAnExampleForTheValence(t *testing.T) {
	for _, c := range []struct{ text, keys, sees, misses string }{
		{"% 8", "right right right", "e.g. % 4 5  →  0.25 0.2", "#dyadic"},
		{"1 % 8", "right right right right down", "Vocabulary/percent#dyadic", "% 4 5"},
		{"%", "end", "e.g. 12 % 3 8", "#dyadic"},
		{"+/", "end", "Vocabulary/slash ", "#dyadic"},
		{"+&*:", "end", "Vocabulary/ampv", "10&*"},
		{"2&*", "end", "Vocabulary/ampm", "+&#"},
		{"+ . *", "end", "Vocabulary/dot", "#dyadic"},
		{"1!:1", "end", "Vocabulary/bangco", "e.g."},
		{"+ - *", "end", "fork", "jsoftware"},
	} {
		for _, u := range []*user{debugging(t, c.text), replaying(t, c.text)} {
			u.press(c.keys + " tab z").sees(c.sees).misses(c.misses)
		}
	}
}
