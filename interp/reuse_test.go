package interp

import (
	"strings"
	"testing"
)

// The arrays are long enough to be recycled, and the verbs pass them on, box them, view them and store them.
func TestRecycledMemoryIsNeverSeen(t *testing.T) {
	c := newComparison(t)
	for _, definition := range []string{`keep =: {{ K =: y }}`, `kept =: {{ K + 0 * y }}`, `own =: {{ z [ z =. 1 + y }}`, `memo =: {{ i. 100 }} M.`} {
		c.agree("("+definition+") ] K =: 1", "("+definition+") ] K =: 1")
	}
	var verb func(depth int) string
	verb = func(depth int) string {
		if depth == 0 {
			return c.oneOf(`] ] >: - |. (1&|.) (100&$@}.) , (>@<) (0&{::@;~) keep kept own (]+memo@1:) (".@('K=:K+1'"_)) (999&{::0:) (100$3&{@(30_100&$))`)
		}
		form := c.oneOf(`(U+U) (U]U) (U[U) (+U) (]U) (U@:U) ([:UU) (1+U) (U&.|.) (U^:2) (U^:0) (>@(U&.>)@<) (+/@:(U^:1_2)) (+/@:(U"1)@(,:U))`)
		for strings.Contains(form, "U") {
			form = strings.Replace(form, "U", " "+verb(depth-1)+" ", 1)
		}
		return strings.NewReplacer("1_2", "1 2", "30_100", "30 100", "::0:", " ::0:").Replace(form)
	}
	for range 600 {
		sentence := "{{ K =: i. 100 label_a. for. i. 2 do. r =. (" + verb(1) + " a =. 1 + y) , (" + verb(2) + " 2 * y) , " +
			verb(1) + " " + verb(1) + " 3 + y end. r , a , K , (memo 1) , y }} i. 100"
		c.agree(sentence, sentence)
	}
	c.needCompared(300, "the sentences")
}

func TestRefusalsAreTheErrorsThatWouldBeRaised(t *testing.T) {
	c := newComparison(t)
	forms := []string{
		"X V F Y", "Y V~ F X", "X&V F Y", "V&Y F X", "V~ F X", "V&Y@> F X", "V&Y@<@, F X", "X V&Y@:<@, F 1", "X (<@[ V ]) F Y",
		"Y (V~ >:) F X", "([: V&Y -) F X", "(X V |.) F Y", "X ([: -. V) F Y",
	}
	for range 1500 {
		x := c.oneOf("0 1 2 _2 _3 3 (<1) (<1,2) (<_3,0) (<0,0,5) (<,7) (1,9) (<<9) 2.5 9x 'a' a:")
		y := c.noun("'' 0 2 3 (2,2) (0,2) (2,0) (3,1,2)", integers+boxed)
		attempt := strings.NewReplacer("X", x, "Y", y, "V", c.oneOf("{ {::"), "F", ":: ((13!:11;13!:12)@(''\"_))").
			Replace(forms[c.random.IntN(len(forms))])
		c.agree("< "+attempt, "< "+attempt)
	}
	c.needCompared(1500, "the attempts")
}

// A caught error is kept in less detail when nobody observes.
func TestACaughtErrorReadsAsOneThatWasObserved(t *testing.T) {
	for _, work := range []string{"9 { i. 3", "1 + 'a'", "unset 1", "assert. 0", "'mine' 13!:8 ] 3", "{{ 1 2 + y }} 1 2 3"} {
		for _, catcher := range []string{"{{ try. WORK catch. end. }} 0", "{{ WORK }} :: 0: 0"} {
			script := Script{Text: "r =: (13!:11 ; 13!:12) '' [ " + strings.Replace(catcher, "WORK", work, 1)}
			var observed State
			for event := range fresh(t).Begin(script).Events(t.Context(), func(int, Value) bool { return true }) {
				observed = event.State()
			}
			unobserved, err := fresh(t).Run(t.Context(), script, RunOptions{})
			if got, want := unobserved.Lookup("r").String(), observed.Lookup("r").String(); err != nil || got != want {
				t.Errorf("%s gave\n%s\nand not\n%s\n%v", script.Text, got, want, err)
			}
		}
	}
}

func TestAKeptVerbYieldsToAConjunctionOnItsLeft(t *testing.T) {
	const script = `f =: 3 : '- c +/ y'
c =: ]
echo f"1 ] 1 + i. 2 3
c =: @
echo f"1 ] 1 + i. 2 3
g =: 3 : '; <"1@,: y'
echo g"1 i. 3 2`
	state, _ := New(Options{NoFiles: true})
	state, err := state.Run(t.Context(), Script{Text: script}, RunOptions{})
	if got, want := state.Output(-1), "_6 _15\n4 7\n0 1\n2 3\n4 5\n"; err != nil || got != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestADefinitionInALoopFollowsItsText(t *testing.T) {
	const script = `f =: 3 : 0
for_k. 1 2 3 2 do. y =. y , (3 : ('y + ' , ": k) ] 10) , (3 : '- y' k) , (- : +) k end.
)
echo f 0`
	if got, want := printedBy(t, script), "0 11 _1 _1 12 _2 _2 13 _3 _3 12 _2 _2\n"; got != want {
		t.Errorf("got %q; want %q", got, want)
	}
}

func TestAmendingAWidenedAtomChangesNoOtherNumber(t *testing.T) {
	state, _ := New(Options{NoFiles: true})
	state, err := state.Run(t.Context(), Script{Text: "echo 7 (<'')} 1\necho 7 a:} 0\necho (3 - 2) , 3 - 3"}, RunOptions{})
	if got := state.Output(-1); err != nil || got != "7\n7\n1 0\n" {
		t.Errorf("got %q, %v", got, err)
	}
}
