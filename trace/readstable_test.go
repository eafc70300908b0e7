package trace

import (
	"fmt"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp"
)

// readings are scripts, with ⏎ for a new line, and the readings of their last sentences.
var readings = []struct{ script, reads string }{
	// Trains and compositions
	{`mean =: +/ % # ⏎ s =: i. 2 3 ⏎ (- mean)"1 s NB. centred`, `{{ y - (+/ y) % # y }}"1 s`},
	{`1 2 ([: %: [: +/ [: *: -) 4 6`, `1 2 {{ %: +/ *: x - y }} 4 6`},
	{`(#~ 2&|) i. 9`, `{{ (2 | y) # y }} i. 9`},
	{`1 2 ,&< 3`, `1 2 {{ (< x) , < y }} 3`},
	{`(1: + 3"_ * ]) 4`, `{{ 1 + 3 * y }} 4`},
	{`2 +:@] 3`, `2 {{ x ] +: y }} 3`},
	{`1 + +/ 2 3`, `1 + +/ 2 3`},
	// Ranks
	{`+/@*: 1 2`, `({{ +/ *: y }}"0) 1 2`},
	{`-@*: 1 2`, `{{ - *: y }} 1 2`},
	{`<@i.@# 4 5`, `{{ < i. # y }} 4 5`},
	{`1 2 +&*:/ 3 4`, `1 2 {{ (*: x) + *: y }}"0/ 3 4`},
	{`f =: <@g ⏎ g =: >: ⏎ f 1 2`, `{{ < >: y }} 1 2`},
	// Inverses, identities and special code
	{`+/&.:*: 3 4`, `{{ %: +/ *: y }} 3 4`},
	{`|.&.;: 'a b'`, `{{ ;:^:_1 |. ;: y }}"1 'a b'`},
	{`|.&.(10&#.^:_1) 123`, `{{ 10 #. |. 10 #.^:_1 y }} 123`},
	{`-&.(0 2&{) 1 2 3`, `{{ (- 0 2 { y) 0 2} y }} 1 2 3`},
	{`(+&1)^:(_2&*) 1`, `+&1^:{{ _2 * y }} 1`},
	{`2 -~/\ 1 4 9`, `2 {{ y - x }}/\ 1 4 9`},
	{`-~/ i. 0`, `-~/ i. 0`},
	{`<.@%: 17`, `{{ <. %: y }} 17`},
	{`<.@%: 17x`, `<.@%: 17x`},
	{`7&|@(2&^) 100`, `7&|@(2&^) 100`},
	// Operands
	{`'aab' ({. , #)/. 1 2 3`, `'aab' {{ ({. y) , # y }}/. 1 2 3`},
	{"-:`(1 + 3&*)@.(2&|)^:(1&<)^:a: 6", "-:`{{ 1 + 3 * y }}@.{{ 2 | y }}^:{{ 1 < y }}^:a: 6"},
	{`+:@>: L:0 ] 1 ; 2`, `{{ +: >: y }} L:0 ] 1 ; 2`},
	{`(1:@(1&+) :: 0:) 'a'`, `{{ 1 [ 1 + y }} :: 0: 'a'`},
	{`0 (0&{@])} i. 2`, `0 {{ x ] 0 { y }} } i. 2`},
	// Names
	{`f =: {{ y + 1 }} ⏎ sort@(f , f) 3`, `{{ sort (f y) , f y }} 3`},
	{`m =: {{ y + 1 }} ⏎ n =: 2 ⏎ (n * m) 3`, `{{ 2 * m_base_ y }} 3`},
	{"f =: 1:`(* f@<:)@.* ⏎ (f + ]) 4", `{{ (f y) + y }} 4`},
	{"1:`(* $:@<:)@.* 4", "1:`(* $:@<:)@.* 4"},
	{`k_a_ =: 3: ⏎ f_a_ =: k , ] ⏎ (f_a_ , ]) 1`, `{{ (f_a_ y) , y }} 1`},
	{`a =: i. 30 ⏎ f =: a&+ ⏎ a =: 0 ⏎ f 1`, `{{ (i.30) + y }} 1`},
	{`x =: 5 ⏎ ".@> 'x' ; '1'`, `".@> 'x' ; '1'`},
	{`(f =: +/ % #) 1 2`, `(f =: +/ % #) 1 2`},
	// Work is done once, and in order
	{`(+/ % #)@:*:@(- {.) 1 2`, `{{ {{ (+/ y) % # y }} *: y - {. y }} 1 2`},
	{`(, -)@:? 9`, `{{ {{ y , - y }} ? y }} 9`},
	{`(? - ?) 99`, `{{ (? y) - (? y) }} 99`},
	{`(?99) + (?99)&+ 4`, `(?99) + (?99)&+ 4`},
}

// liveReadings have words that a saved trace does not keep.
var liveReadings = []struct{ script, reads string }{
	{`a =: i. 30 ⏎ a&+ 1`, `{{ a + y }} 1`},
	{`(2 ^ i. 3)&+ 1`, `{{ (2 ^ i. 3) + y }} 1`},
	{`(+/~ 1 2)&+ 1`, `{{ ({{ y +/ y }} 1 2) + y }} 1`},
	{`+/@:*: each 1 2 ; 3`, `{{ +/ *: y }} each 1 2 ; 3`},
}

func scriptOf(script string) string { return strings.ReplaceAll(script, " ⏎ ", "\n") }

func savedAndOpened(t *testing.T, trace *Trace) *Trace { return replayOf(t, saved(t, trace, 0)) }

func TestReadings(t *testing.T) {
	for i, c := range append(readings, liveReadings...) {
		trace := traced(t, scriptOf(c.script))
		steps, _ := lastSentence(t, trace)
		if got := sentenceReads(steps); got != c.reads {
			t.Errorf("%s reads as %s, not %s", c.script, got, c.reads)
		}
		if _, problem := readingProblem(t, steps); problem != "" {
			t.Errorf("the reading of %s %s", c.script, problem)
		}
		replayed, _ := lastSentence(t, savedAndOpened(t, savedAndOpened(t, trace)))
		if got := sentenceReads(replayed); got != c.reads && i < len(readings) {
			t.Errorf("in a replay, %s reads as %s, not %s", c.script, got, c.reads)
		}
	}
}

func TestReadingsOfVerbs(t *testing.T) {
	for _, c := range []struct {
		verb    string
		valence Valence
		reads   string
	}{
		{`(- |.)`, Monadic, `{{ y - |. y }}`},
		{`(- |.)`, Dyadic, `{{ x - |. y }}`},
		{`(- |.)`, UnknownValence, `{{ y - |. y }} : {{ x - |. y }}`},
		{`<@,"1`, UnknownValence, `{{ < , y }}"1 : ({{ < x , y }}"1)`},
		{`2&*`, UnknownValence, `{{ 2 * y }}`},
		{`+/`, UnknownValence, `+/`},
		{`-~/`, Monadic, `-~/`},
		{`$:@<:`, Monadic, ``},
		{`1 2`, Monadic, ``},
	} {
		_, last := lastSentence(t, traced(t, c.verb))
		if got := last.Reads(last.Result, c.valence); got != c.reads {
			t.Errorf("%s reads as %q, not %q", c.verb, got, c.reads)
		}
	}
}

func TestReadingsHideNoPrivateName(t *testing.T) {
	for _, c := range []struct{ body, reads string }{
		{`(y&+) 1`, `{{ 7 + y }} 1`},
		{`a =. 2 ⏎ f =. a * ] ⏎ (f , f) y`, `{{ (2 * y) , 2 * y }} y`},
		{`f =. {{ y + 1 }} ⏎ f@- y`, `{{ {{ y + 1 }} - y }}"0 y`},
		{`f =. {{ y + 1 }} ⏎ (f , ])/ f y`, `{{ (x {{ y + 1 }} y) , y }}/ f y`},
		{`a =. ?. 500 $ 99 ⏎ a&+ y`, `a&+ y`},
		{`".@, 'y'`, `".@, 'y'`},
	} {
		var steps []Step
		_ = traced(t, "3 : 0 ] 7\n"+scriptOf(c.body)+"\n)").root.walk(t.Context(), func(depth int, _ Value) bool { return depth <= 1 }, func(s Step) bool {
			if s.Depth == 1 && s.Kind == interp.Begin {
				steps = nil
			}
			if s.Depth == 1 && s.Sentence() != nil {
				steps = append(steps, s)
			}
			return true
		})
		if got := sentenceReads(steps); got != c.reads {
			t.Errorf("%s reads as %s, not %s", c.body, got, c.reads)
		}
	}
}

func TestReadingsInOlderDialects(t *testing.T) {
	for dialect, want := range map[string]string{
		"7.01": `2 (4 : 'x ; ''a'' ; y') 3`,
		"1994": `2 (4 : 'x. ; ''a'' ; y.') 3`,
	} {
		state, _ := interp.New(interp.Options{NoFiles: true, Dialect: dialect})
		trace := Record(state, interp.Script{Text: `2 (; 'a'&;) 3`})
		steps, _ := lastSentence(t, trace)
		replayed, _ := lastSentence(t, savedAndOpened(t, trace))
		if got, problem := readingProblem(t, steps); got != want || problem != "" || sentenceReads(replayed) != want {
			t.Errorf("in %s the reading is %s, not %s; %s", dialect, got, want, problem)
		}
	}
}

func TestAVastVerbKeepsSomeNames(t *testing.T) {
	script := "f0 =: + , -\n"
	for i := range 40 {
		script += fmt.Sprintf("f%d =: f%d , f%[2]d\n", i+1, i)
	}
	_, last := lastSentence(t, traced(t, script+"f40 + ]"))
	if got := last.Reads(last.Result, Monadic); !strings.Contains(got, "f") || len(got) > 1000 {
		t.Errorf("the reading is %q", got)
	}
}
