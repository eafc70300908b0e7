package partition_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/syntax/dialect"
	"github.com/jstep/jstep/interp/internal/vocabulary"
	"github.com/jstep/jstep/interp/internal/world/host"
)

func newThread(from *core.State) *core.Thread {
	return core.NewThread(vocabulary.Language(dialect.Modern), &host.System{}, from)
}

// callsInside returns the calls that the verbs of a sentence make.
func callsInside(t *testing.T, sentence string) (calls []core.Event) {
	t.Helper()
	thread := newThread(core.NewState())
	observer := &core.Observer{
		Descend: func(depth int, _ core.Application) bool { return depth == 0 },
		Yield: func(e *core.Event) bool {
			if e.Kind == core.Call {
				calls = append(calls, *e)
			}
			return true
		},
	}
	parser := core.ParserOf(thread)
	if f := core.DriverOf(thread).Observe(observer, func() { parser.Eval(parser.Compile(sentence, core.Origin{})) }); f != nil {
		t.Fatalf("%s: %v", sentence, f.Error)
	}
	return calls
}

func TestCallsAreLabelled(t *testing.T) {
	for sentence, want := range map[string]string{
		`+/ 1 2 3`:          "insertion 1+1, insertion 0+1",
		`+/ ''`:             "identity 0+0",
		`1 2 +/ 3 4`:        "cell 0+2, cell 0+2",
		`+/\ 1 2`:           "prefix 0+1, prefix 0+2",
		`+/\. 1 2`:          "suffix 0+2, suffix 1+1",
		`_2 <\ 'abc'`:       "infix 0+2, infix 2+1",
		`<\ ''`:             "fill cell 0+0",
		`'aba' #/. 'xyz'`:   "group 0+0, group 0+0",
		`<;._1 ',ab,c'`:     "piece 1+2, piece 4+1",
		`2 <;._3 'abc'`:     "tile 0+2, tile 1+2",
		`1 2 +/ . * 3 4`:    "pairing 0+0, reduction 0+0",
		`0 ] F.: + 1 2`:     "iteration 1+1, result 0+0, iteration 0+1, result 0+0",
		`(1,:2) ];.0 'abc'`: "subarray 1+2",
	} {
		var got []string
		for _, call := range callsInside(t, sentence) {
			part := call.Detail.Part
			got = append(got, fmt.Sprintf("%s %d+%d", part.Role, part.Y.First, part.Y.Count))
		}
		if got := strings.Join(got, ", "); got != want {
			t.Errorf("%s makes the calls %q, want %q", sentence, got, want)
		}
	}
}

func TestCallThatEndsAFoldRunsAgainWithoutIt(t *testing.T) {
	calls := callsInside(t, `] F. (>: [ _2 Z: 1&<) 0`)
	last := calls[len(calls)-1]
	f := core.DriverOf(newThread(last.State)).ObserveInside(&core.Observer{Yield: func(*core.Event) bool { return true }}, &last)
	if f == nil || f.Kind != fault.FoldExit {
		t.Errorf("the call ended with %v, want the exit from the fold", f)
	}
}
