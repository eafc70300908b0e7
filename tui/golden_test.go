package tui

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the golden screens")

func (u *user) matches(name string) {
	u.checkFrame()
	path := filepath.Join("..", "testdata", "screens", name+".txt")
	if *update {
		if err := os.WriteFile(path, []byte(u.shown()), 0o644); err != nil {
			u.Fatal(err)
		}
	}
	if want, err := os.ReadFile(path); err != nil || string(want) != u.shown() {
		u.Errorf("the screen is not %s (%v); if it should change, run go test ./tui -update\n%s", path, err, u.shown())
	}
}

func TestParseAtEachSize(t *testing.T) {
	u := debugging(t, "b =: + / 2 * a", "a =: 1 2 3").press("5 enter")
	u.resize(80, 24).matches("parse-80x24")
	u.resize(200, 60).matches("parse-200x60")
	u.resize(120, 36).matches("parse-120x36")
	u.resize(50, 20).matches("parse-50x20")
	u.resize(24, 8).matches("parse-24x8")
}

func TestScreens(t *testing.T) {
	for _, c := range []struct{ name, text, keys string }{
		{"waiting", "1 + 2 * 1 2 3", "3 enter"},
		{"history", "(1 + 2) * - 3", "end left v"},
		{"help", "1", "?"},
		{"error", "1 + >:\"0 1 { 5 6", "end"},
		{"syntax-error", "1 + (2 * 3", "end"},
		{"wide-characters", "'日本語' ; 'e\u0301' ; '\x1b[2J'", "end"},
		{"long-sentence", strings.Repeat("(1 + ", 60) + "0" + strings.Repeat(")", 60), "70 enter"},
		{"big-noun", "i. 1000 1000", "end tab pgdown L"},
		{"cursor-planes", "% 1 + i. 4 30 200", "end . right down ]"},
		{"cursor-open-box", "1 ; < 'ab' ; i. 2 3", "end . right i right i down"},
		{"cursor-sparse", "$. 3 4 $ 0 0 2.5", "end . down"},
		{"cursor-text", "300 $ 'one 日本語' , LF , 70 $ 'two three '", "end . down down right"},
		{"cursor-argument", "+/\"1 i. 40 30", "end i right right right . right down"},
		{"shapes", "2 3 $ 5 ; (,5) ; '5' ; (i. 0 3) ; (1 1 $ 5) ; < a: , < ''", "end S z"},
		{"picture-list", "1 o. 0.01 * i. 1000", "end P"},
		{"picture-table", "*/~ i: 8", "end t t t t P"},
		{"sparse", "(+/\"1) 1 + 5 7 2 (3 2 $ 0 1 9 0 9 99999)} 1 $. 100000 100000 ; 0 1 ; 0", "end i right right right"},
		{"verb-tree-display", "(+/ % #)@:*:", "end d d d d tab z"},
		{"verb-reads", "(- +/ % #)\"1 (1 2)", "end left d"},
		{"verb-reads-both", "(- +/ % #)\"1", "end d"},
		{"verb-reads-long", "([: %: +/ % #)@:*:@:(- +/ % #) , <./ , >./ , {. , {:", "end d"},
		{"verb-tacit", "{{ (+/ y) % # y }}", "end d"},
		{"primitive", "+/ 1", "3 enter"},
		{"inside-fork", "(+/ % #) 1 2 3", "end i 4 enter"},
		{"inside-hook", "(, |.) 'ab'", "end i ] ]"},
		{"inside-nested", "(+/ % #)@:*: 1 2 3", "end i 3 enter i ]"},
		{"inside-bond", "2&* 5", "end i right"},
		{"inside-under", "+/&.:*: 3 4", "end i 5 enter"},
		{"inside-power", "+:^:5 ] 1", "end i #c3 enter"},
		{"inside-agenda", "-:`(1 + 3&*)@.(2&|) 7", "end i 3 enter"},
		{"inside-insert", "-/ 1 2 3 4", "end i ] ]"},
		{"inside-prefix", "+/\\ 1 2 3 4", "end i #c3 enter"},
		{"inside-key", "'abab' +//. 1 2 3 4", "end i ] ]"},
		{"inside-cut", "<;._1 ' an old cat'", "end i ] ]"},
		{"inside-level", "+: L:0 ] 1 ; < 2 ; 3", "end i ] ]"},
		{"inside-fold", "] F:. + 1 2 3", "end i 5 enter"},
		{"inside-adverse", "(1&+ :: 'no') 'a'", "end i right right"},
		{"inside-recursion", "1:`(* $:@<:)@.* 3", "end i 3 enter i right i 3 enter i"},
		{"inside-rank", "10 20 + i. 2 3", "end i #c5 enter"},
		{"inside-rows", "+/\"1 i. 40 3", "end i #c30 enter right"},
		{"inside-fill", "i.\"0 ] 1 3 2", "end i end"},
		{"inside-fill-cell", "+/\"1 i. 0 3", "end i right"},
		{"inside-name", "(f =: +/) 1 2\nf 3 4", "end i"},
		{"inside-execute", "\". '1 + 2'", "end i ]"},
		{"inside-adverb", "+ (1 : 'u/') 1 2", "] ] ] i ]"},
		{"inside-waiting-adverb", "+ (1 : 'u/ y') 1 2", "end i"},
		{"inside-explicit", script, "b line␣5 enter c c ]"},
		{"control-word", script, "/ test␣is␣false enter"},
		{"cause", "6 5 3 ([ + (+/ % #)@]) i. 3 4", "e"},
		{"script", script, "} } } ]"},
		{"breakpoints", script, "b set␣s enter b when␣k␣=␣2 enter b"},
		{"evaluate", script, "b set␣s enter c c : s␣,␣k␣,␣y enter"},
	} {
		t.Run(c.name, func(t *testing.T) { debugging(t, c.text).press(c.keys).matches(c.name) })
	}
}

func TestProgramScreens(t *testing.T) {
	for name, keys := range map[string]string{
		"calls":          "b when␣y␣=␣3 enter c ] ]",
		"caller":         "b when␣y␣=␣3 enter c K K : here␣,␣y␣,␣count enter",
		"finished":       "b line␣8 enter c F",
		"watches":        "b watch␣s enter b watch␣k␣{.␣y enter b watch␣here enter b line␣14 enter c c } left left",
		"values":         "b line␣13 enter c c c V s enter",
		"values-public":  "V count enter",
		"by-line":        "} } } i } #pass␣6 enter } } }",
		"by-line-script": "} } } } }",
		"by-line-error":  "} } } } } i } } }",
	} {
		for _, size := range [][2]int{{80, 24}, {132, 40}} {
			name := fmt.Sprintf("%s-%dx%d", name, size[0], size[1])
			t.Run(name, func(t *testing.T) { debugging(t, program).resize(size[0], size[1]).press(keys).matches(name) })
		}
	}
}

func TestSessionScreens(t *testing.T) {
	u := open(t, Options{State: freshJ(t)})
	u.matches("session-empty")
	u.press("f␣=:␣3␣:␣0 enter echo␣y enter ) enter f␣i.␣2␣2 enter 1␣2␣+␣1␣2␣3 enter g␣=:␣{{ enter y").matches("session")
}
