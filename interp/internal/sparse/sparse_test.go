package sparse_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/interp/internal/vocabulary"
)

func newJ(t testing.TB, script string) interp.State {
	state, err := interp.New(interp.Options{NoFiles: true})
	if err == nil {
		state, err = state.Run(t.Context(), interp.Script{Text: script}, interp.RunOptions{})
	}
	if err != nil {
		t.Fatal(err)
	}
	return state
}

type generator struct{ *rand.Rand }

func (g generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

// noun returns an array in which S stands for a verb that either makes it sparse or does nothing.
func (g generator) noun() string {
	shape := g.pick("3", "3", "1", "3 3", "3 3", "3 2", "1 3", "3 2 3", "3 3 3")
	atoms := make([]string, 7)
	for i := range atoms {
		atoms[i] = g.pick("0", "0", "0", "1", "1", g.pick("1", "2", "_1", "0.5"))
	}
	dense := shape + "$" + strings.Join(atoms, " ")
	axes := g.pick("i.@#@$", "i.@#@$", "0:", "_1:", `''"_`)
	return g.pick("(("+axes+") S "+dense+")", "(("+axes+") S "+dense+")", "("+dense+")", g.pick("0", "1", "2", "_1", "1 0", "(<1 0)"))
}

func (g generator) verb(primitives []string, depth int) string {
	if depth == 0 || g.IntN(3) == 0 {
		return g.pick(g.pick(primitives...), g.pick("+", "*", "-", ",", "]", "{.", "{", "|.", "+/", "(2&*)"))
	}
	u, v := g.verb(primitives, depth-1), g.verb(primitives, depth-1)
	return "(" + g.pick(
		u+g.pick("/", `/\`, `\`, `\.`, `/\.`, "/.", "~", `"0`, `"1`, `"1`, `"2`, `"_1`, `"1 _`, `"_ 1`, `"0 1`, ";.1", ";.0", "^:2", "^:0 1", "L:0"),
		u+" "+g.pick("@", "@:", "&", "&:", "/ .", " ", "F..", "F:.")+" "+v,
		g.pick(u+" "+v+" ]", u+"&"+g.noun(), g.noun()+"&("+u+")", g.noun()+"}", u+"&.|.", u+"`"+v+"@.(0 < {.@,)", "{{ "+u+" y }}"),
	) + ")"
}

// Whatever way a verb takes a sparse array, it must give the atoms that it gives for the dense one.
func TestEveryVerbAgreesWithTheDenseForm(t *testing.T) {
	var primitives []string
	for _, family := range vocabulary.Families() {
		for _, p := range family.Rows {
			// These show the form, box the array, are random, fail on zeros that no cell needs, or can take very long.
			if p.Verb != nil && !strings.Contains(` $. ": < ; ? $: Z: u. v. A. ! ^ ^. i. i: q: p. `, " "+p.Spelling+" ") {
				primitives = append(primitives, p.Spelling)
			}
		}
	}
	const common, rounds = "dense =: $.^:_1\n", 6000
	sparse, dense := newJ(t, common+"S =: {{ (2 ; u y) $. y }}"), newJ(t, common+"S =: {{ y [ u y }}")
	g, compared := generator{rand.New(rand.NewPCG(1, 2))}, 0
	for range rounds {
		sentence := "dense " + g.pick("", g.noun()) + " " + g.verb(primitives, 2) + " " + g.noun()
		want, _, wantErr := dense.Preview(t.Context(), sentence)
		got, _, err := sparse.Preview(t.Context(), sentence)
		failure, failed := errors.AsType[*interp.Error](err)
		switch {
		case failed && failure.Name == "system error":
			t.Errorf("%s: %v", sentence, err)
		case wantErr != nil || failed && isLimitOfJ(failure):
		case failed:
			t.Errorf("%s: %v", sentence, err)
		default:
			compared++
			if got.String() != want.String() || fmt.Sprint(got.Info().Shape) != fmt.Sprint(want.Info().Shape) {
				t.Errorf("%s gives %s, not %s", sentence, got.Line(80), want.Line(80))
			}
		}
	}
	if compared < rounds/4 {
		t.Errorf("only %d results were compared", compared)
	}
}

func isLimitOfJ(failure *interp.Error) bool {
	return strings.Contains(failure.Message, "a sparse array cannot") && !strings.Contains(failure.Message, "used here")
}

// What the debugger writes for a sparse array must make it again, down to which atoms are stored.
func TestASparseArrayIsWrittenAsJThatMakesIt(t *testing.T) {
	state := newJ(t, "S =: {{ (2 ; u y) $. y }}\nparts =: 3!:0 ; _1&$. , 4&$. ; 5&$.\nlinear =: {{ \". 5!:5 <'y' }}")
	g := generator{rand.New(rand.NewPCG(3, 4))}
	for range 500 {
		sentence := g.pick("", "", "0 * ", "1 + ", "0 = ", "j. ", "200 {. ", "0 {. ") + "$. ,:^:(0 = #@$) > " + g.noun()
		value, _, _ := state.Preview(t.Context(), sentence)
		for _, check := range []string{"(parts " + value.Sentence(0) + ") -: parts ", "(-: linear) ", "(-:&parts 3!:2@(3!:1)) "} {
			if same, _, err := state.Preview(t.Context(), check+sentence); err != nil || !same.IsTrue() {
				t.Errorf("%s is not true: %v", check+sentence, err)
			}
		}
	}
}

// BenchmarkHugeArray times verbs on a table of ten thousand million atoms, of which 100,000 are stored.
func BenchmarkHugeArray(b *testing.B) {
	state := newJ(b, "h =: (>: i. 100000) (?. 100000 2 $ 100000)} 1 $. 100000 100000 ; 0 1 ; 0\nv =: 7 | i. 100000")
	for _, w := range []struct{ name, sentence string }{
		{"scale", "2 * h"},
		{"add", "h + h"},
		{"from", "(<5 7) { h"},
		{"amend", "2 (<5 7)} h"},
		{"columns", "+/ h"},
		{"rows", `+/"1 h`},
		{"transpose", "|: h"},
		{"vector", "h +/ . * v"},
		{"product", "h +/ . * h"},
	} {
		b.Run(w.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := state.Run(b.Context(), interp.Script{Text: w.sentence}, interp.RunOptions{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
