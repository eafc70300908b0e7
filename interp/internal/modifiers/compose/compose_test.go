package compose_test

import (
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/dialect"
	"github.com/jstep/jstep/interp/internal/system/console"
	"github.com/jstep/jstep/interp/internal/vocabulary"
	"github.com/jstep/jstep/interp/internal/world/host"
)

func newThread() *core.Thread {
	outside := &host.System{Stdout: io.Discard, Stderr: io.Discard}
	return core.NewThread(vocabulary.Language(dialect.Modern), outside, core.NewState())
}

func eval(t *core.Thread, sentence string) core.Value {
	parser := core.ParserOf(t)
	return parser.Eval(parser.Compile(sentence, core.Origin{})).Value
}

// steps lists the calls that the sentence's own verbs make, each with its role and result.
func steps(test *testing.T, sentence string) (seen []string) {
	t := newThread()
	observer := &core.Observer{
		Descend: func(depth int, _ core.Application) bool { return depth == 0 },
		Yield: func(e *core.Event) bool {
			if e.Kind == core.Return {
				result := strings.TrimSpace(console.Text(e.Detail.Value, t.Settings()))
				seen = append(seen, fmt.Sprintf("%s: %s", e.Detail.Part.Role, result))
			}
			return true
		},
	}
	if failure := core.DriverOf(t).Observe(observer, func() { eval(t, sentence) }); failure != nil {
		test.Fatalf("%s: %v", sentence, failure.Error)
	}
	return seen
}

func TestStepsComeInOrderWithTheirRoles(t *testing.T) {
	for sentence, want := range map[string][]string{
		"(+/ % #) 1 2 3":       {"right tine: 3", "left tine: 6", "middle tine: 2"},
		"(* -) 3":              {"right verb of the hook: _3", "left verb of the hook: _9"},
		"3 +&.*: 4":            {"inner verb on y: 16", "inner verb on x: 9", "outer verb: 25", "inverse: 5"},
		"+:^:2 (1)":            {"iteration: 2", "iteration: 4"},
		"+:^:_1 (8)":           {"inverse: 4"},
		"+:^:(2&<) 3":          {"number of times: 1", "iteration: 6"},
		"+:`-@.(2&|) 3":        {"selector: 1", "chosen branch: _3"},
		"+: :: # 'ab'":         {"fallback on error: 2"},
		"# S:0 (1 2;<3;'abc')": {"leaf: 2", "leaf: 1", "leaf: 3"},
		`(+/ % #)"1 i. 2 2`:    {"cell: 0.5", "cell: 2.5"},
	} {
		if got := steps(t, sentence); !slices.Equal(got, want) {
			t.Errorf("%s takes the steps %q, want %q", sentence, got, want)
		}
	}
}

type generator struct{ *rand.Rand }

func (g generator) oneOf(choices string) string {
	all := strings.Fields(choices)
	return all[g.IntN(len(all))]
}

func (g generator) verb(depth int) string {
	if depth == 0 {
		return g.oneOf(`+ - * <. | >: *: = < , ,: # {. }. |. [ ] (+/) (>./) (+/\) i. 1:`)
	}
	form := g.oneOf(`V@V V@:V V&V V&:V V·V V·V·V [:·V·V N·V·V N&V V&N V~ V"R V"R V"R N"R V&.> V&> V&.- <@V`)
	var text strings.Builder
	for _, c := range form {
		switch c {
		case 'V':
			text.WriteString(" " + g.verb(g.IntN(depth)) + " ")
		case 'N':
			text.WriteString(g.oneOf("0 2 _1 (1,2)"))
		case 'R':
			text.WriteString(g.oneOf("0 1 2 _1 (0,1) (1,0) (1,_)"))
		case '·':
		default:
			text.WriteRune(c)
		}
	}
	return "(" + text.String() + ")"
}

func (g generator) noun() string {
	return fmt.Sprintf("(%s $ %s)", g.oneOf("'' 2 2 (2,2) (2,2) (2,3) (2,2,2)"), g.oneOf("(3,1,0,2,1) (1,0,1) (1.5,2,_1)"))
}

func TestFastPathsAgreeWithDefinitions(t *testing.T) {
	g, answered := generator{rand.New(rand.NewPCG(1, 2))}, 0
	fast, plain := newThread(), newThread()
	core.DriverOf(plain).NoFastPaths = true
	for range 5000 {
		sentence := g.verb(3) + g.oneOf(`"0 "1 "_1 "_`) + " " + g.noun()
		if g.IntN(2) == 0 {
			sentence = g.noun() + sentence
		}
		var got, want *array.Array
		if core.DriverOf(plain).Guard(func() { want = eval(plain, sentence).(*array.Array) }) != nil || want.IsEmpty() {
			continue
		}
		answered++
		if failure := core.DriverOf(fast).Guard(func() { got = eval(fast, sentence).(*array.Array) }); failure != nil {
			t.Errorf("%s fails only by its fast paths: %v", sentence, failure.Error)
		} else if !array.Match(got, want, array.DefaultTolerance) {
			t.Errorf("%s gives\n%swant\n%s", sentence, console.Text(got, fast.Settings()), console.Text(want, fast.Settings()))
		}
	}
	if answered < 1000 {
		t.Errorf("only %d of the sentences had an answer", answered)
	}
}

func TestABondRepeatsInOlderDialects(t *testing.T) {
	for _, old := range []*dialect.Dialect{dialect.J701, dialect.J1994} {
		thread := core.NewThread(vocabulary.Language(old), &host.System{}, core.NewState())
		got := eval(thread, "0 1 3 (2&*) 1").(*array.Array)
		if !array.Match(got, array.OfInts([]int{1, 2, 8}), 0) {
			t.Errorf("J %s gives %s", old.Name, console.Text(got, thread.Settings()))
		}
	}
}
