package trace

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp"
)

const sums = `count =: 0
down =: 3 : 0
count =: count + 1
if. y = 0 do. 0 return. end.
here =. y * 2
here + down y - 1
)
total =: 3 : 0
s =. 0
for_k. y do.
  if. 2 | k do.
    s =. s + k
  end.
end.
echo 'added'
s
)
a =: down 3
b =: total 1 2 3 4 5
c =: total"1 i. 2 2`

// person debugs a script without a terminal, and fails the test if a move does.
type person struct {
	*testing.T
	*Debugger
}

func loader(t *testing.T, text string) Loader {
	return func(context.Context) (*Trace, error) {
		state, err := interp.New(interp.Options{NoFiles: true})
		recorded := Record(state, interp.Script{File: "test.ijs", Text: text})
		t.Cleanup(recorded.Close)
		return recorded, err
	}
}

func debugging(t *testing.T, text string) person {
	recorded, _ := loader(t, text)(t.Context())
	return debuggingTrace(t, recorded)
}

func debuggingTrace(t *testing.T, recorded *Trace) person {
	d, err := Debug(t.Context(), recorded)
	p := person{t, d}
	p.did(err)
	return p
}

// bothWays runs a test on a live trace, and on its replay.
func bothWays(t *testing.T, text string, test func(person)) {
	t.Run("live", func(t *testing.T) { test(debugging(t, text)) })
	t.Run("replay", func(t *testing.T) {
		replay, err := read(bytes.NewReader(saved(t, debugging(t, text).Trace(), AllDepths)))
		if err != nil {
			t.Fatal(err)
		}
		test(debuggingTrace(t, replay))
	})
}

func (p person) did(err error) person {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
	return p
}

// runTo continues to a breakpoint so many times.
func (p person) runTo(breakpoint string, times int) person {
	p.Helper()
	_, err := p.Break(p.Context(), breakpoint)
	for ; err == nil && times > 0; times-- {
		_, err = p.Continue(p.Context(), 1)
	}
	return p.did(err)
}

func (p person) lines(count int) person {
	p.Helper()
	for range count {
		p.did(p.StepSentence(p.Context(), 1))
	}
	return p
}

func (p person) want(got, want string) person {
	p.Helper()
	if got != want {
		p.Errorf("got  %s\nwant %s", got, want)
	}
	return p
}

func (p person) isIn(stack string) person {
	p.Helper()
	var calls []string
	for _, call := range p.Cursor().Calls() {
		calls = append(calls, strings.TrimSpace(call.Phrase(20)+" "+call.Place()))
	}
	return p.want(strings.TrimPrefix(strings.Join(calls, " › "), "test.ijs "), stack)
}

// sees checks the nouns that the selected call can see.
func (p person) sees(names string) person {
	p.Helper()
	var all []string
	for _, n := range p.Selected().Step().Names() {
		if n.Value.Class() == interp.Noun {
			all = append(all, n.Name+"="+p.Selected().Step().Lookup(n.Name).Line(20))
		}
	}
	return p.want(strings.Join(all, " "), names)
}

func TestACallerHasItsOwnPrivateNamesAndThePublicOnesOfNow(t *testing.T) {
	bothWays(t, sums, func(p person) {
		const stack = "line 18 › down 3 line 6 › down 2 line 6 › down 1 line 5"
		p.runTo("line 5", 3).isIn(stack).sees("y=1 count=3")
		p.Select(1)
		p.isIn(stack).sees("here=6 y=3 count=3")
		text, from, to := p.Selected().Step().Span()
		p.want(text[from:to], "down y - 1")
		p.Select(-5)
		p.sees("count=3")

		p.Select(1)
		_, err := p.OriginOfName(p.Context(), "count")
		p.did(err).isIn("line 18 › down 3 line 6 › down 2 line 6 › down 1 line 3").did(p.Back(p.Context())).isIn(stack)
		p.Select(1)
		_, err = p.OriginOfName(p.Context(), "here")
		p.did(err).isIn("line 18 › down 3 line 5")
	})
}

func TestACallerKeepsItsLocaleAndSharesItsNamesWithDo(t *testing.T) {
	const script = `n =: 1
n_far_ =: 2
g_far_ =: 3 : 0
n_base_ =: n =: 7
m =. 0
)
f =: 3 : 0
m =. 3
". 'g_far_ m =. 4'
)
f 0`
	bothWays(t, script, func(p person) {
		p.runTo("line 5", 1).sees("y=4 n=7 n_base_=7")
		p.Select(1)
		p.sees("m=4 y=0 n=7 n_far_=7").want(p.Selected().Step().Locale(), "base")
	})
}

func TestFinishShowsHowTheSelectedCallEnded(t *testing.T) {
	finish := func(p person) string {
		outcome, err := p.Finish(p.Context())
		p.did(err)
		return outcome.Account(20)
	}
	bothWays(t, sums, func(p person) {
		inside := p.runTo("line 5", 2).Cursor()
		p.want(finish(p), "down 2 gave 6").isIn("line 18 › down 3 line 6").did(p.Into(p.Context()))
		if !p.Cursor().IsAt(inside) {
			p.Error("Into did not go back")
		}
		p.Select(1)
		p.want(finish(p), "down 3 gave 12").isIn("line 18")
		if _, err := p.Finish(p.Context()); !errors.Is(err, ErrTopLevel) {
			p.Error(err)
		}
	})
	p := debugging(t, "f =: 3 : 'y + 1 2'\nf 1 2 3").runTo("verb f", 1)
	p.want(finish(p), "f 1 2 3 failed: length error")
}

func TestOutIsUndoneByIntoAndDoesNotRepeatAStop(t *testing.T) {
	p, ctx := debugging(t, sums).runTo("line 5", 2), t.Context()
	stop := p.Cursor()
	p.did(p.Out(ctx)).did(p.Out(ctx)).isIn("line 18").did(p.Into(ctx)).did(p.Into(ctx))
	if !p.Cursor().IsAt(stop) {
		t.Error("Into did not go back")
	}
	p.did(p.Out(ctx)).did(p.Out(ctx)).runTo("line 5", 1).isIn("line 18 › down 3 line 6 › down 2 line 6 › down 1 line 5")
	p.did(p.Out(ctx)).did(p.Step(ctx, -1)).did(p.Into(ctx)).want(p.Cursor().Step().Kind.String(), "enter")
}

func (p person) watches(want string) person {
	p.Helper()
	var texts []string
	for _, w := range p.Watches(p.Context()) {
		texts = append(texts, w.Value.Line(20)+w.Problem+map[bool]string{true: "!"}[w.Changed])
	}
	return p.want(strings.Join(texts, ", "), want)
}

func TestWatchesAreMarkedWhenTheyChange(t *testing.T) {
	p := debugging(t, sums)
	for _, sentence := range []string{"s", "s", "k + s", "count =: count , 9", "1 2 + y"} {
		p.did(p.Watch(sentence))
	}
	p.watches("no value, no value, no value, no value")
	p.runTo("line 12", 1).watches("0!, 1!, 4 9!, length error!").watches("0!, 1!, 4 9!, length error!")
	p.did(p.Step(t.Context(), 1)).watches("0, 1, 4 9, length error")
	p.lines(1).watches("1!, 3!, 4 9, length error").sees("k=2 k_index=1 s=1 y=1 2 3 4 5 a=12 count=4")
	p.Select(0)
	p.watches("no value, no value, 4 9, no value")
	p.did(p.Clear(3)).did(p.Clear(1)).want(fmt.Sprint(p.Setup().Watches, p.Clear(4)), "[s count =: count , 9 1 2 + y] there is no breakpoint or watch 4")
	p.ClearAll()
	p.did(p.Watch("3 : 'while. 1 do. end.' 0")).watches("takes too long")
}

func TestAStoppedMoveCanBeMadeAgain(t *testing.T) {
	p := debugging(t, sums).runTo("line 5", 1)
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if _, err := p.NameHistory(stopped, "count"); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
	if _, err := p.Reload(stopped, loader(t, sums)); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
	p.isIn("line 18 › down 3 line 5").follows("count", "0@1 ▸1@3 2@3 3@3 4@3")
}

func TestLookingAtACallerIsNoChangeToAWatch(t *testing.T) {
	p := debugging(t, sums).runTo("line 5", 2)
	p.did(p.Watch("y")).watches("2").Select(1)
	p.watches("3").did(p.Step(t.Context(), 1)).watches("2")
}
