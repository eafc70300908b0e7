package trace

import (
	"flag"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp"
)

var randomReadings = flag.Int("readings", 3000, "how many random sentences to write out")

// tacitNames are given to the random sentences. Some are hidden between braces, and one was made before its part.
const tacitNames = `early =: <@late
late =: >:"0
mean =: +/ % #
sq =: *:
n =: 2
x =: 1 0 1
u =: {{ y , 1 }} : {{ x - y }}
f =: {{ 2 * y }} : {{ x , y }}"0
fact =: 1:` + "`" + `(* $:@<:)@.(1&<)"0@(5&<.)
`

// tacitGrammar has the ways to write a verb (V), a gerund (G), a rank (R) and a noun (N).
var tacitGrammar = map[rune][]string{
	'V': strings.Split(`(V V)  (V V V)  (V V V)  ([: V V)  (N V V)  (V V V V V)  (V@V)  (V@V)  (V@:V)  (V&V)  (V&:V)  (N&V)  (V&N)  (V~)  (V"R)  (V"V)  (N"R)  `+
		`(V&.>)  (V&>)  (V@>)  (V each)  (V&.I)  (V&.:I)  (I^:_1)  (V/)  (V/)  (V\)  (V\.)  (V/.)  (V;.1)  (V;._2)  (V^:2)  (V^:(i.3))  (V^:(2 > #@]))  (I^:(_1:))  `+
		`(V L:0)  (V S:0)  (V :: V)  (V : V)  (V :. V)  (G@.(2 | #@]))  (G/)  (G\)  (G`+"`"+`:0)  (V/ . V)  (V F.. V)  (V&.,)  (V&.(0&{))  (V M.)`, "  "),
	'P': strings.Fields(`+ - * % + - <. >. | +: *: >: <: , , ,. ,: ; < > = ~: -: # $ {. {: }. }: |. |: /: ~. e. [ ] [ ] 1: _2: +/ ? mean sq u f early fact sort`),
	'I': strings.Split(`-  >:  +:  |.  |:  <  >  (+&3)  (2&*)  (1&|.)  (>:@+:)  (10&#.)  (+/\)  (3 - ])  (+: :. -:)  late`, "  "),
	'G': {"(V`V)", "(V`V`V)"},
	'R': {"0", "1", "1", "2", "_1", "_", "0 1", "1 0", "0 _"},
	'N': strings.Split(`1  2  3  n  x  (0 1)  (3 1 2)  (3 1 2)  (i. 2 3)  (>: i. 3 2)  (i. 2 2 2)  (i. 0)  (i. 0 2)  (1;2 3)  (1 2;<3;4)  'ab'  (1.5 _2)  (n + 1)`, "  "),
}

// randomTacit fills in a pattern of tacitGrammar. Below some depth, a verb is one word (P).
func randomTacit(r *rand.Rand, pattern string, depth int) string {
	var text strings.Builder
	for _, c := range pattern {
		if c == 'V' && (depth <= 0 || depth < 3 && r.IntN(3) == 0) {
			c = 'P'
		}
		choices := tacitGrammar[c]
		switch {
		case choices == nil:
			text.WriteRune(c)
		case c == 'V' || c == 'G':
			text.WriteString(randomTacit(r, choices[r.IntN(len(choices))], depth-1))
		default:
			text.WriteString(choices[r.IntN(len(choices))] + " ")
		}
	}
	return text.String()
}

func randomTacitSentence(r *rand.Rand) string {
	return randomTacit(r, []string{"(V) (N)", "(N) (V) (N)"}[r.IntN(2)], 2+r.IntN(2))
}

func TestRandomReadingsGiveTheValue(t *testing.T) {
	_, given := lastSentence(t, traced(t, tacitNames))
	state, _ := given.State()
	r, readings := rand.New(rand.NewPCG(1, 2)), 0
	for range *randomReadings {
		sentence := randomTacitSentence(r)
		steps, last := lastSentence(t, Record(state, interp.Script{Text: sentence}))
		if !givesNoun(last) {
			continue
		}
		reading, problem := readingProblem(t, steps)
		if problem != "" {
			t.Errorf("%s reads as %s, which %s", sentence, reading, problem)
		}
		if reading != "" {
			readings++
		}
	}
	if readings < *randomReadings/5 {
		t.Errorf("only %d readings were checked", readings)
	}
}
