package trace

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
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

func TestSteppingByLineCrossesCalls(t *testing.T) {
	bothWays(t, sums, func(p person) {
		ctx := p.Context()
		p.lines(5).isIn("line 20").did(p.IntoDefinition(ctx)).isIn(`line 20 › (total"1) 2 2$0 1 2 3 cell 1 of 2 › total 0 1 line 9`)
		p.lines(7).isIn(`line 20 › (total"1) 2 2$0 1 2 3 cell 1 of 2 › total 0 1 line 16`).want(p.Cursor().Step().Result.Line(9), "1")
		p.lines(1).isIn(`line 20 › (total"1) 2 2$0 1 2 3 cell 2 of 2 › total 2 3 line 9`)
		p.lines(8).isIn("line 20").did(p.IntoDefinition(ctx)).did(p.StepSentence(ctx, -1)).isIn("line 20")
		p.want(p.Cursor().Step().Kind.String(), "begin")
	})
}

func TestIntoDefinitionPassesOverTheLibraryAndChangesNoFile(t *testing.T) {
	p := debugging(t, "f =: 3 : '>: y'\nf each cutopen 'a b' rplc 'a';'c'").lines(1)
	p.did(p.IntoDefinition(t.Context())).want(p.Cursor().Step().Sentence().Text, ">: y")
	p = debugging(t, "0\n'x' fwrite 'a' , 'b'").lines(1)
	p.did(p.IntoDefinition(t.Context())).isIn("line 2 › 'a' , 'b'").want(fmt.Sprint(p.Trace().Changes()), "[]")
}

func (p person) hasResults(want string) person {
	p.Helper()
	var texts []string
	results := p.Selected().Results()
	for line := range p.Selected().Step().Source.Lines {
		if r, ok := results[line]; ok {
			texts = append(texts, fmt.Sprint(r.Step.LineNumber(line), map[bool]string{false: "→", true: "↺"}[r.Earlier], r.Text(20)))
		}
	}
	return p.want(strings.Join(texts, ", "), want)
}

func TestEachLineHasItsLatestResult(t *testing.T) {
	bothWays(t, sums, func(p person) {
		p.runTo("line 11", 3).hasResults("9→0, 10→pass 3 of 5, 11↺false, 12↺1")
		p.lines(1).hasResults("9→0, 10→pass 3 of 5, 11→true, 12↺1")
		p.ClearAll()
		p.runTo("line 16", 1).hasResults("9→0, 10→no item is left, 11↺true, 12↺9, 15→prints added")
		p.Select(0)
		p.hasResults("1→0, 2→, 8→, 18→12")
	})
	debugging(t, sums).runTo("when y = 0", 1).lines(4).hasResults("3→4, 4→returns 0")
	// Line 4 last ran too long ago to be known, and its first result would be false.
	p := debugging(t, "f =: 3 : 0\nn =. 7\nfor_i. i. y do. if. i e. 0 3000 do.\nn =. i\nend. end.\nn\n)\nf 6000")
	p.runTo("line 6", 1).hasResults("2→7, 3→no item is left")
}

func TestSeekPass(t *testing.T) {
	const script = `f =: 3 : 0
n =. 0 NB. while. end.
for_i. i. 3 do. j =. 0 [ 'for.'
  while. j < 4 do. j =. j + 1 end.
  n =. n + 1
end.
whilst. n < 5 do. n =. >: n end.
)
f 0
*: i. 5`
	bothWays(t, script, func(p person) {
		ctx := p.Context()
		if err := p.SeekPass(ctx, 1); !errors.Is(err, ErrNoLoop) {
			p.Error(err)
		}
		p.runTo("verb f", 1).did(p.SeekPass(ctx, 2)).sees("i=1 i_index=1 j=4 n=1 y=0")
		p.lines(2).did(p.SeekPass(ctx, 4)).sees("i=1 i_index=1 j=3 n=1 y=0")
		p.did(p.SeekPass(ctx, 1)).sees("i=1 i_index=1 j=0 n=1 y=0")
		p.want(fmt.Sprint(p.SeekPass(ctx, 5)), "the loop on line 4 has no pass 5: it makes 4").sees("i=1 i_index=1 j=0 n=1 y=0")
		p.lines(1).did(p.Into(ctx)).did(p.SeekPass(ctx, 3)).isIn("line 9 › f 0 line 4").sees("i=1 i_index=1 j=2 n=1 y=0")
		p.did(p.End(ctx)).did(p.SeekPass(ctx, 2)).isIn("line 9 › f 0 line 7").want(p.Cursor().Step().Lookup("n").Line(9), "4")
		p.did(p.Out(ctx)).did(p.End(ctx)).did(p.Into(ctx)).did(p.SeekPass(ctx, 4)).isIn(`line 10 › *: 0 1 2 3 4 cell 4 of 5`)
	})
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

func (p person) follows(name, want string) NameHistory {
	p.Helper()
	h, err := p.NameHistory(p.Context(), name)
	var texts []string
	for i, a := range h.Values {
		texts = append(texts, fmt.Sprint(map[bool]string{true: "▸"}[i == h.Now], a.Value, "@", a.Line))
	}
	if err != nil {
		texts = append(texts, err.Error())
	}
	p.want(strings.Join(texts, " "), want)
	return h
}

func TestANamesHistory(t *testing.T) {
	bothWays(t, sums, func(p person) {
		p.follows("count", "0@1 1@3 2@3 3@3 4@3")
		p.follows("nothing", "nothing is never given a value")
		p.runTo("line 5", 2).follows("count", "0@1 1@3 ▸2@3 3@3 4@3")
		p.follows("y", "▸2@0")
		p.follows("here", "4@5")
		h := p.follows("count", "0@1 1@3 ▸2@3 3@3 4@3")
		p.did(p.SeekValue(p.Context(), h, 4)).isIn("line 18 › down 3 line 6 › down 2 line 6 › down 1 line 6 › down 0 line 3").sees("y=0 count=4")
		p.Select(1)
		p.follows("here", "▸6@5")

		p.ClearAll()
		p.runTo("line 12", 2).follows("k", "1@10 2@10 ▸3@10 4@10 5@10 0$0@10")
		h = p.follows("s", "0@9 ▸1@12 4@12 9@12")
		p.did(p.SeekValue(p.Context(), h, 3)).sees("k=5 k_index=4 s=9 y=1 2 3 4 5 a=12 count=4")
	})
}

func TestANamesHistoryHasEveryAssignment(t *testing.T) {
	const script = `n =: 1
n =: 1
swap =: 3 : 0
old =. n
n_base_ =: 1r2
n =: old
)
hide =: 3 : 'n =. y'
deep =: 3 : 'if. y do. deep y - 1 else. ". ''n =: _5'' end.'
swap hide 8
'm n' =: 2 3
deep 9
4!:55 <'n'`
	bothWays(t, script, func(p person) {
		h := p.follows("n", "1@1 1@2 1r2@5 1@6 3@11 _5@9 @13")
		p.want(fmt.Sprint(h.Values[2].Number, h.Values[5].Number, h.Values[6].Number), "0.5 -5 NaN")
	})
}

func TestReloadKeepsThePlace(t *testing.T) {
	const inLoop, inRecursion = "line 12", "line 5"
	for _, c := range []struct {
		stop, old, edited, stack, name, value string
		lost                                  bool
	}{
		{inLoop, "", "", "line 19 › total 1 2 3 4 5 line 12", "k", "3", false},
		{inLoop, "count =: 0", "NB. new\ncount =: 0\n0", "line 21 › total 1 2 3 4 5 line 14", "k", "3", false},
		{inLoop, "s =. 0", "t =. 5\ns =. 100", "line 20 › total 1 2 3 4 5 line 13", "s", "101", false},
		{inLoop, "s + k", "s * k", "line 19 › total 1 2 3 4 5 line 12", "k", "3", false},
		{inLoop, "total 1 2 3 4 5", "1 + total 7 9", "line 19 › total 7 9 line 12", "k", "9", false},
		{inLoop, "total 1 2 3 4 5", "total 7", "line 19 › total 7 line 12", "k", "7", true},
		{inLoop, "total 1 2 3 4 5", "5", "line 19", "a", "12", true},
		{inRecursion, "y * 2", "y * 3", "line 18 › down 3 line 6 › down 2 line 5", "count", "2", false},
		{inRecursion, "count + 1", "count + 'a'", "line 18 › down 3 line 3", "count", "0", true},
	} {
		p := debugging(t, sums).runTo(c.stop, 2)
		r, err := p.Reload(t.Context(), loader(t, strings.Replace(sums, c.old, c.edited, 1)))
		p.did(err).isIn(c.stack).want(fmt.Sprint(p.Cursor().Step().Lookup(c.name).Line(9), r.Lost), fmt.Sprint(c.value, c.lost))
	}
}

func TestReloadingTheSameScriptComesBackToAnyStep(t *testing.T) {
	const script = sums + "\nf =: 3 : 0\nwhile. y < 2 do. y =. y + 1 end.\ntry. y + 'a' catch. \". '(down 0) + down 1' end.\n1 2 + i. 3\n)\nf 0"
	random, ctx := rand.New(rand.NewPCG(1, 2)), t.Context()
	path := func(c Cursor) (indexes []int) {
		for _, call := range c.Calls() {
			indexes = append(indexes, call.Step().Index)
		}
		return indexes
	}
	p := debugging(t, script)
	for range 400 {
		p.Select(0)
		for depth := random.IntN(4); depth >= 0; depth-- {
			p.did(p.End(ctx))
			count, _ := p.Cursor().Count()
			p.did(p.Seek(ctx, random.IntN(count)))
			if depth > 0 && p.IntoNext(ctx) != nil {
				break
			}
		}
		before := path(p.Cursor())
		r, err := p.Reload(ctx, loader(t, script))
		p.did(err).want(fmt.Sprint(path(p.Cursor()), r.Lost), fmt.Sprint(before, false))
	}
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

func TestAPlaceOutlastsAReloadThatFails(t *testing.T) {
	p := debugging(t, sums).runTo("line 12", 2)
	r, err := p.Reload(t.Context(), loader(t, strings.Replace(sums, "  end.\n", "", 1)))
	p.did(err).want(fmt.Sprint(r.Lost, r.Shifted), "true []")
	r, err = p.Reload(t.Context(), loader(t, strings.Replace(sums, "s + k", "s - k", 1)))
	p.did(err).isIn("line 19 › total 1 2 3 4 5 line 12").want(fmt.Sprint(r.Lost, r.Shifted, p.Cursor().Step().Lookup("s").Line(9)), "false [line 12]_1")
}

func TestALineHasItsResultOnceItHasAssigned(t *testing.T) {
	p := debugging(t, sums).runTo("when s = 4", 1).hasResults("9→0, 10→pass 3 of 5, 11→true, 12→4")
	p.want(p.Cursor().Results()[2].Value().Line(9), "1")
}
