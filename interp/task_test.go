package interp

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestNothingHappensUntilItIsAskedFor(t *testing.T) {
	var out strings.Builder
	state, _ := New(Options{Stdout: &out})
	stepper := state.Begin(Script{Text: "echo a =: 5"}).Stepper()
	defer stepper.Close()
	var history []Event
	for {
		event, err := stepper.Next(t.Context())
		if errors.Is(err, io.EOF) {
			break
		}
		history = append(history, event)
		if (out.Len() > 0) != (event.Rule() == MonadRule) {
			t.Fatalf("after event %d the output is %q", len(history)-1, out.String())
		}
	}
	assignment := slices.IndexFunc(history, func(e Event) bool { return e.Rule() == AssignRule })
	for i, event := range history {
		if event.State().Lookup("a").Exists() != (i >= assignment) {
			t.Errorf("event %d is wrong about a", i)
		}
	}
}

// rerunAll runs every application again, to the bottom, and checks that each gives what it first gave.
func rerunAll(t *testing.T, task Task) (last Event) {
	var again Value
	for event := range task.Events(t.Context(), nil) {
		first, _ := event.Result()
		if event.Kind() == Fire {
			items := slices.Collect(event.Stack())
			_, position, _ := last.NextRule()
			first = items[position].Value
		}
		if again.Exists() && first.Line(0) != again.Line(0) {
			t.Errorf("a call gave %s, and %s when it was run again", first.Line(0), again.Line(0))
		}
		again, last = Value{}, event
		if inside, _, ok := event.Inside(); ok {
			again, _ = rerunAll(t, inside).Result()
		}
	}
	return last
}

func TestEffectsHappenOnceAndRandomNumbersAgree(t *testing.T) {
	var out strings.Builder
	state, _ := New(Options{Stdout: &out})
	file := filepath.Join(t.TempDir(), "log")
	last := rerunAll(t, state.Begin(Script{Text: `
		count =: 0
		slow =: {{ y [ echo 'computing' }} M.
		f =: {{
			count =: count + 1
			'x' 1!:3 < '` + file + `'
			(? 1e9) , (6!:1 '') , (slow 1) , # 1!:1 < '` + file + `'
		}}
		last =: {:"1 f"0 i. 3
		count , last`}))
	written, _ := os.ReadFile(file)
	if result, _ := last.Result(); result.String() != "3 1 2 3" || string(written) != "xxx" || out.String() != "computing\n" {
		t.Errorf("the result is %s, the file has %q and the output is %q", result, written, out.String())
	}
}

func TestUpdateInPlaceIsNeverSeen(t *testing.T) {
	const grown = "a =. i. 3 label_a. a =. a , 3 label_b. a =. 9 (0)} a label_c. "
	for body, want := range map[string]string{
		"b =. a label_d. a =. 7 (1)} a label_e. b":                        "9 1 2 3",
		"b =. < a label_d. # > b label_e. a =. 7 (1)} a label_f. > b":     "9 1 2 3",
		"b =. }. a label_d. a =. 7 (1)} a label_e. b":                     "1 2 3",
		"b =. + a label_d. a =. 7 (1)} a label_e. b":                      "9 1 2 3",
		"# b =. a label_d. a =. 7 (1)} a label_e. b":                      "9 1 2 3",
		"f =. a&, label_d. a =. 7 (1)} a label_e. f 0":                    "9 1 2 3 0",
		"b =. a , 4 label_d. a =. a , 5 label_e. b":                       "9 1 2 3 4",
		"b =. a label_d. a =. a , 5 label_e. b =. b , 6 label_f. a , b":   "9 1 2 3 5 9 1 2 3 6",
		"r =. '''' for_i. a do. a =. 0 (2)} a label_d. r =. r , i end. r": "9 1 2 3",
		"try. a =. 7 7 (0 9)} a catch. end. a":                            "9 1 2 3",
		"a =. a (3 2 1 0)} a label_d. a":                                  "3 2 1 9",
		"b =. \". ''a'' label_d. a =. 7 (1)} a label_e. b":                "9 1 2 3",
	} {
		if got := printedBy(t, "(3 : '"+grown+body+"') 0"); got != want+"\n" {
			t.Errorf("%s gave %s", body, got)
		}
	}
	global := "g =: i. 3\nset =: 3 : 'g =: y (0)} g label_a. 0'\nf =: 3 : 'set 5 label_a. (set 7) + g'\nf 0"
	if got := printedBy(t, global); got != "5 1 2\n" {
		t.Errorf("a global that was on the stack changed to %s", got)
	}
}

func TestRecordedStatesNeverChange(t *testing.T) {
	script := Script{Text: "g =: 0 0 0\nf =: 3 : 'for_i. i. 3 do. g =: y i} g end.'\nf 1\nf 2\nf 3"}
	var events []Event
	var seen []string
	for event := range fresh(t).Begin(script).Events(t.Context(), nil) {
		if g := event.State().Lookup("g"); g.Exists() {
			events, seen = append(events, event), append(seen, g.String())
		}
	}
	for i, event := range events {
		if now := event.State().Lookup("g").String(); now != seen[i] {
			t.Fatalf("g was %s, and is now %s", seen[i], now)
		}
	}
	if want := []string{"0 0 0", "1 1 1", "2 2 2", "3 3 3"}; !slices.Equal(slices.Compact(seen), want) {
		t.Errorf("g went through %q", seen)
	}
}

func TestAStoppedStepperGoesOn(t *testing.T) {
	stepper := fresh(t).Begin(Script{Text: "(3 : 'for_i. i. y do. end. y') 300000"}).Stepper()
	defer stepper.Close()
	var last Event
	for {
		ctx, cancel := context.WithTimeout(t.Context(), 200*time.Microsecond)
		event, err := stepper.Next(ctx)
		cancel()
		if errors.Is(err, io.EOF) {
			break
		} else if err == nil {
			last = event
		}
	}
	if result, _ := last.Result(); !result.Exists() || result.String() != "300000" {
		t.Errorf("the run ended with a %s event", last.Kind())
	}
}

func TestEndlessLoopsYieldToTheContext(t *testing.T) {
	for _, sentence := range []string{
		"(3 : 'while. do. end.') 0", "(3 : 'label_a. goto_a.') 0", "-.^:_ ] 0",
		"(3 : 'while. do. try. -.^:_ ] 0 catch. end. end.') 0", "(-.^:_ :: 0:) 0", "6!:3 ] 1e6",
	} {
		ctx, cancel := context.WithTimeout(t.Context(), 5*time.Millisecond)
		_, err := fresh(t).Run(ctx, Script{Text: sentence}, RunOptions{})
		if failure, ok := errors.AsType[*Error](err); !ok || failure.Name != "time limit" {
			t.Errorf("%s ended with %v", sentence, err)
		}
		cancel()
	}
}

func TestPreviewChangesNothing(t *testing.T) {
	state, _ := New(Options{})
	state, _ = state.Run(t.Context(), Script{Text: "a =: 1"}, RunOptions{})
	value, printed, err := state.Preview(t.Context(), "a [ echo a =: 2")
	if err != nil || value.String() != "2" || printed != "2\n" || state.Lookup("a").String() != "1" {
		t.Errorf("got %v, %q and %v", value, printed, err)
	}
	file := filepath.Join(t.TempDir(), "new")
	if _, _, err = state.Preview(t.Context(), "'x' 1!:2 < '"+file+"'"); err == nil {
		t.Error("writing a file was not refused")
	}
	if _, err := os.Stat(file); err == nil {
		t.Error("the file was written")
	}
}

func TestParenthesize(t *testing.T) {
	for sentence, want := range map[string]string{
		"2 * 3 + 4":         "2 * (3 + 4)",
		"b =: + / 2 * 1 2":  "b =: (+/) (2 * 1 2)",
		"(1 + 2) * - 3":     "(1 + 2) * (- 3)",
		"f&g@h":             "(f&g)@h",
		"+ - * % ^ <":       "+ (- * (% ^ <))",
		"+/ . * 1 % 0 1":    "((+/) . *) (1 % 0 1)",
		"+\"(1 + 1) 2":      "(+\"(1 + 1)) 2",
		"1 2 + 1 2 3 + 'a'": "1 2 + (1 2 3 + 'a')",
		"- (1 : 'u/') 3":    "(-(1 : 'u/')) 3",
		"-.^:_ exit 3":      "(-.^:_) (exit 3)",
	} {
		if got, err := fresh(t).Parenthesize(t.Context(), sentence); got != want || err != nil {
			t.Errorf("%s gave %q, %v", sentence, got, err)
		}
	}
}

func TestUnfinished(t *testing.T) {
	for text, want := range map[string]bool{
		"f =: 3 : 0": true, "f =: 3 : 0\ny\n)": false, "f =: verb define\ny": true, "f =: {{": true, "f =: {{\ny }}": false,
		"1 + 2": false, "'3 : 0'": false, "1 NB. {{": false, "Note 'a'": true, "(0 : 0) , 0 : 0\na\n)": true,
	} {
		if got := (Script{Text: text}).Unfinished(); got != want {
			t.Errorf("%q: %v", text, got)
		}
	}
}

// Programs written against the first release may compare options.
var _ map[Options]bool
