package tui

import (
	"context"
	"path/filepath"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

const account = `NB. A class.
coclass 'Acct'
create =: 3 : 'balance =: y'

withdraw =: 3 : 0"0
  NB. Never below nothing.
  if. y > balance do. return. end.
  balance =: balance - y
)
twice =: +:`

const bank = `load 'acct.ijs'
a =: 100 conew 'Acct'
withdraw__a 30
balance__a`

func banking(t *testing.T) *user {
	return debugging(t, bank, "text =: {{)n\n"+account+"\n}}\ntext fwrite 'acct.ijs'\n'1' fwrite 'other.ijs'\nerase 'text'")
}

func TestBreakpointsInAnotherFile(t *testing.T) {
	for typed, want := range map[string]string{
		"line␣acct.ijs␣8": "●8▸", "acct.ijs:8": "●8▸", "line␣ac tab 8": "●8▸", "line␣./acct.ijs:8": "●8▸", "line␣acct␣2": "●2▸", "line␣acct.ijs␣6": "●7▸",
		"line␣withdraw␣8": "●8▸", "line␣withdraw␣3": "●8▸", "line␣withdraw_Acct_␣7": "●7▸", "line␣create␣3": "●3▸",
		"verb␣withdraw_Acct_": "withdraw__a 30", "verb␣withdraw_0_": "withdraw__a 30", "verb␣create_Acct_": "▸ create__object 100",
	} {
		u := banking(t).press("b " + typed + " enter c").sees("break at").misses("no breakpoint")
		if shown := strings.ReplaceAll(u.shown(), "● ", "●"); !strings.Contains(shown, want) {
			t.Errorf("%s led to\n%s", typed, shown)
		}
	}
	banking(t).press("b line␣withdraw␣7 enter c").sees("Source  acct.ijs").press("b clear enter b line␣8 enter").sees("break at line acct.ijs 8")
}

func TestABreakpointThatMatchesNothingSaysSo(t *testing.T) {
	for typed, want := range map[string]string{
		"line␣acct.ijs␣11": "acct.ijs ends at line 10", "line␣withdraw␣10": "withdraw is lines 6 to 8", "line␣twice␣10": "use verb twice",
		"line␣other.ijs␣1": "other.ijs was never loaded", "line␣nowhere␣1": "is called nowhere", "line␣withdraw␣9": "withdraw is lines",
		"verb␣withdrew": "has the name withdrew", "verb␣withdraw_Acc_": "has the locale Acc", "set␣savings": "has the name savings",
	} {
		banking(t).resize(100, 24).press("b "+typed+" enter c").sees("matches nothing", want).press("b").sees(want)
	}
	banking(t).press("b line␣acct.ijs␣11 enter").sees("no match: acct.ijs ends at line 10")
	banking(t).press("b verb␣twice enter c").sees("no step that way matches verb twice")
}

func typing(t *testing.T, text string) *user {
	input := interp.NewInput(nil)
	record := func(context.Context) (*trace.Trace, error) {
		state, _ := interp.New(interp.Options{NoFiles: true, Input: input})
		return trace.Record(state, interp.Script{File: "ask.ijs", Text: text}), nil
	}
	first, _ := record(t.Context())
	t.Cleanup(first.Close)
	return open(t, Options{Trace: first, Reload: record, Input: input})
}

func TestTheKeyboardIsAskedOnce(t *testing.T) {
	u := typing(t, "ask =: 3 : '1!:1 ] 1 [ stdout y'\n(ask 'A? ') , ask 'B? '").press("end").sees("the program reads a line", "│ A?")
	u.press("q␣1 enter").sees("│ A? q 1", "│ B?").resize(9, 2).checkFrame()
	u.resize(80, 24).press("esc").sees("stopped").misses("reads a line").press("end").sees("│ B?").press("z enter").sees("'q 1z'")
	u.press("home b verb␣1!:1 enter c end").sees("'q 1'").press("R").sees("read again", "'q 1'").press("o o end").sees("'q 1z'").misses("reads a line")
	u.press("R R").sees("step 0").press("end").sees("reads a line").press("ab enter c enter").sees("'abc'")
}

func TestAllOfTheInputEndsAtControlD(t *testing.T) {
	u := typing(t, "<;._2 stdin ''\n").press("end").sees("reads all of its input").press("a enter").paste("b\r\nc").press("d enter ctrl+d")
	u.sees("│a│b│cd│").misses("reads all")
}

const drawingScript = "require 'viewmat'\nstdout 'partial'\nviewmat i. 4 4\necho i. 3 1\n1 + 1"

func TestAPictureIsShownAtItsStepAndInAReplay(t *testing.T) {
	file := filepath.Join(t.TempDir(), "p.jtrace")
	live := debugging(t, drawingScript)
	if err := live.debugger.engine.Trace().Save(t.Context(), file, 1); err != nil {
		t.Fatal(err)
	}
	saved, err := trace.Open(file)
	if err != nil {
		t.Fatal(err)
	}
	for _, u := range []*user{live, open(t, Options{Trace: saved})} {
		u.press("} }").misses("▀").press("}").sees("[viewmat: 4 by 4, from 0 to 15]", "▀▀▀▀", "▀ 15").press("left").sees("▀▀▀▀")
		u.press("left").misses("viewmat:").press("end").misses("▀").press("tab tab").sees("│ partial", "▀▀▀▀").checkFrame()
	}
}

func TestTheProgramsNamesComeBeforeThoseOfAddOns(t *testing.T) {
	debugging(t, "1", "require 'plot'", "zebra =: 1").sees("zebra")
}

func TestASentenceCanDrawWhatItSees(t *testing.T) {
	u := debugging(t, "1", "require 'plot'", "a =: 1 5").press(": 'bar'␣plot␣a enter").sees("[plot: 2 points, y from 1 to 5]", "███")
	u.press("esc").sees("Stack").misses("███")
}

func TestAReplayDoubtsNothingThatItCannotKnow(t *testing.T) {
	for depth, want := range map[int]string{1: "not recorded that deep", trace.AllDepths: "break at line acct.ijs 8"} {
		file := filepath.Join(t.TempDir(), "b.jtrace")
		if err := banking(t).debugger.engine.Trace().Save(t.Context(), file, depth); err != nil {
			t.Fatal(err)
		}
		saved, err := trace.Open(file)
		if err != nil {
			t.Fatal(err)
		}
		open(t, Options{Trace: saved}).press("b line␣acct.ijs␣8 enter").misses("no match").press("c").sees(want)
	}
}
