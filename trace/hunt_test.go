package trace

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/jstep/jstep/interp"
)

// twins is one program, searched by hunting in one trace and by walking through every step of another.
type twins struct {
	*testing.T
	*rand.Rand
	text         string
	hunter, walk Cursor
}

func eachProgram(t *testing.T, test func(*twins)) {
	for seed := range *programs {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			setTime(t, &nearTime, []time.Duration{time.Hour, -1}[seed%2])
			w := &twins{T: t, Rand: rand.New(rand.NewPCG(uint64(seed), 5)), text: randomProgram(seed)}
			w.hunter, w.walk = debugging(t, w.text).Cursor(), debugging(t, w.text).Cursor()
			test(w)
		})
	}
}

// setTime keeps the speed of the machine from deciding what a test does.
func setTime(t *testing.T, limit *time.Duration, to time.Duration) {
	before := *limit
	*limit = to
	t.Cleanup(func() { *limit = before })
}

// wander takes both to the same step, somewhere in the run.
func (w *twins) wander() {
	do, index := must(w), w.IntN(1<<20)
	seek := func(c Cursor) Cursor {
		count, _ := do(c.End(w.Context())).Count()
		return do(c.Seek(w.Context(), count-1-index%min(count, 400)))
	}
	w.walk = seek(w.walk.Top())
	w.hunter = do(w.hunter.Top().Seek(w.Context(), w.walk.step.Index))
	for range w.IntN(6) {
		inner, err := w.walk.IntoComing(w.Context())
		if err != nil {
			return
		}
		w.walk, index = seek(inner), w.IntN(1<<20)
		w.hunter = do(do(w.hunter.IntoComing(w.Context())).Seek(w.Context(), w.walk.step.Index))
	}
}

func (w *twins) agree(what string, hunted Cursor, huntErr error, walked Cursor, walkErr error) {
	w.Helper()
	got, want := fmt.Sprint(pathOf(hunted), huntErr), fmt.Sprint(pathOf(walked), walkErr)
	for depth := 0; got == want && depth <= walked.step.Depth; depth++ {
		got, want = got+describe(hunted.callerAt(depth).step), want+describe(walked.callerAt(depth).step)
	}
	if got != want {
		w.Fatalf("%s from %s:\ngot  %s\nwant %s\n%s", what, pathOf(w.walk), got, want, w.text)
	}
	w.hunter, w.walk = hunted, walked
}

func (w *twins) breakpoint() string {
	line := 1 + w.IntN(strings.Count(w.text, "\n"))
	choices := []string{
		fmt.Sprint("line test.ijs ", line), fmt.Sprint("line test.ijs ", line), fmt.Sprint("line f", w.IntN(4), " ", 1+w.IntN(6)),
		fmt.Sprint("verb f", w.IntN(4)), "verb sq", "verb bump_cls_", "verb count", "verb twice", "verb +/", "verb *:", "verb {", "verb echo",
		"verb nothing", "verb |", "verb 3}", "verb 2&|", "set g", "set b", "set n", "set arr", "set n_0_", "rule fork", fmt.Sprint("rule ", w.IntN(9)),
		fmt.Sprint("when a = ", w.IntN(13)), fmt.Sprint("when (g = ", w.IntN(17), ") *. b > 2"), "when 9 < +/ arr",
		fmt.Sprint("when n__obj = ", w.IntN(7)), "when 49 = sq a", "when i1 = 3", "when 2 = f0 b", "when 3 = count a", `when 4 e. +/"1 arr ,. a`, "when a = ? 9",
	}
	return choices[w.IntN(len(choices))]
}

func TestAHuntStopsWhereAWalkDoes(t *testing.T) {
	var hits int
	eachProgram(t, func(w *twins) {
		for range 5 {
			w.wander()
			var breakpoints []Breakpoint
			for range 1 + w.IntN(2) {
				b, err := ParseBreakpoint(w.breakpoint(), w.walk.step)
				if err != nil {
					w.Fatal(err)
				}
				breakpoints = append(breakpoints, b)
			}
			q := breakpointQuery(w.Context(), breakpoints)
			for direction := 1; w.IntN(12) > 0; {
				if w.IntN(4) == 0 {
					direction = -direction
				}
				hunted, huntErr := w.hunter.find(w.Context(), direction, q)
				walked, walkErr := w.walk.walkTo(w.Context(), direction, q)
				w.agree(fmt.Sprint(breakpoints, direction), hunted, huntErr, walked, walkErr)
				if walkErr != nil {
					break
				}
				hits++
			}
		}
	})
	if hits < 4**programs {
		t.Errorf("only %d stops were compared", hits)
	}
}

func TestANameIsFollowedBackToItsLastAssignment(t *testing.T) {
	eachProgram(t, func(w *twins) {
		for range 8 {
			w.wander()
			name := []string{"g", "arr", "a", "b"}[w.IntN(4)]
			binding := w.walk.step.binding(name)
			if !binding.Value.Exists() {
				continue
			}
			owner := w.walk
			for binding.Private && !owner.step.hasOwnNames() {
				owner, _ = owner.Caller()
			}
			found := must(w)(w.hunter.OriginOfName(w.Context(), name))
			q := query{
				matches: func(s Step) bool { return s.AssignsDirectly(name) || binding.Private && s.Assigns(name) },
				within:  func(operator Value) bool { return !binding.Private && !operator.Info().Pure },
			}
			walked := w.walk
			if !q.matches(walked.step) {
				walked = must(w)(w.walk.walkTo(w.Context(), -1, q))
			}
			if !binding.Private || walked.step.Depth >= owner.step.Depth {
				w.agree(name, found, nil, walked, nil)
			}
		}
	})
}

func TestTheCauseIsTheOneThatADescentFinds(t *testing.T) {
	var deep int
	eachProgram(t, func(w *twins) {
		end := must(w)(w.walk.End(w.Context()))
		if !end.step.failed() {
			q := query{matches: Step.failed, within: func(operator Value) bool { return !operator.Info().Pure }}
			var err error
			end, err = w.walk.walkTo(w.Context(), 1, q)
			if errors.Is(err, ErrNotFound) {
				return
			}
		}
		hunted, huntErr := w.hunter.Cause(w.Context())
		walked, walkErr := end.innermostFailure(w.Context())
		w.agree("e", hunted, huntErr, walked, walkErr)
		if !slices.Equal(hunted.Hints(), walked.Hints()) {
			w.Errorf("the hints are %q, want %q", hunted.Hints(), walked.Hints())
		}
		if walked.step.Depth > 3 {
			deep++
		}
	})
	if deep < *programs/8 {
		t.Errorf("only %d causes lay deep", deep)
	}
}

func TestAHistoryHasTheValuesThatAWalkSees(t *testing.T) {
	eachProgram(t, func(w *twins) {
		for _, name := range []string{"g", "arr", "a", "y"} {
			w.wander()
			d := DebugAt(debugging(w.T, w.text).Trace(), w.hunter)
			d.trace.root = w.hunter.Top().place.level.(*liveLevel).run
			got, err := d.NameHistory(w.Context(), name)
			if err != nil {
				continue
			}
			search, r := newNameSearch(NameHistory{}, name+"_base_", w.hunter, d.trace), d.trace.root
			if got.Private {
				search = newNameSearch(NameHistory{Private: true}, name, w.hunter, d.trace)
				r = got.Owner.at().place.level.(*liveLevel).run
			}
			_ = search.walk(w.Context(), r)
			want := search.history
			row := func(a Assignment) string { return fmt.Sprint(a.Value, a.Number, a.Line, a.Source, a.Text) }
			if got.Now != want.Now || !slices.EqualFunc(got.Values, want.Values, func(a, b Assignment) bool { return row(a) == row(b) }) {
				w.Fatalf("%s from %s:\ngot  %d %v\nwant %d %v\n%s", name, pathOf(w.hunter), got.Now, got.Values, want.Now, want.Values, w.text)
			}
			i := w.IntN(len(got.Values))
			hunted, huntErr := w.hunter.seekValue(w.Context(), got, got.Values[i])
			walked, walkErr := w.hunter.seekValue(w.Context(), got, want.Values[i])
			w.agree(name, hunted, huntErr, walked, walkErr)
		}
	})
}

// TestASearchMissesNoWord looks for the words of each sentence's steps, and for those of others.
func TestASearchMissesNoWord(t *testing.T) {
	random, sentences := rand.New(rand.NewPCG(3, 4)), conformanceSentences(t)
	var words []string
	for range 4 * *programs {
		var script string
		for range 12 {
			script += "0 0 $ (3 : '" + strings.ReplaceAll(strings.TrimSpace(sentences[random.IntN(len(sentences))]), "'", "''") + "') ::0: 0\n"
		}
		recorded := debugging(t, script).Trace()
		var texts []string
		_ = recorded.root.walk(t.Context(), func(_ int, operator Value) bool { return !isPlainPrimitive(operator) }, func(s Step) bool {
			texts = append(texts, s.searchText())
			return len(texts) < 3000
		})
		for range 4 {
			shown := strings.Fields(texts[random.IntN(len(texts))])
			words = append(words, shown[random.IntN(len(shown))])
		}
		for _, word := range words[max(0, len(words)-6):] {
			seen := 0
			q := textQuery(word)
			q.matches = func(s Step) bool {
				if strings.Contains(searched(word).fold(s.searchText()), word) {
					seen++
				}
				return false
			}
			h, top := hunt{query: q}, must(t)(recorded.Start(t.Context()))
			s := h.sieve(top.place, len(texts))
			s.Sieve.Glances = len(texts) < 3000 && random.IntN(2) == 0
			if s.Sieve.Glances {
				s.Sieve.Budget = 0
			}
			if _, err := sweep(t.Context(), top.place, top.point(), s); err != nil {
				t.Fatal(err)
			}
			want := len(slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return !strings.Contains(searched(word).fold(text), word) }))
			if seen != want {
				t.Errorf("%q is in %d steps, want %d:\n%s", word, seen, want, script)
			}
		}
	}
}

func TestASearchForTextStopsWhereAWalkDoes(t *testing.T) {
	texts := []string{"12", "7 3", "pass 5", "cell 9 of", "bump", "Square", "error", "fill", "→  10", "arr", "catch", "5 integers", "f1", "nothing", "_", "8."}
	eachProgram(t, func(w *twins) {
		for range 6 {
			w.wander()
			q, direction := textQuery(texts[w.IntN(len(texts))]), 1-2*w.IntN(2)
			for range 4 {
				hunted, huntErr := w.hunter.find(w.Context(), direction, q)
				walked, walkErr := w.walk.walkTo(w.Context(), direction, q)
				w.agree(fmt.Sprint(q.text, direction), hunted, huntErr, walked, walkErr)
				if walkErr != nil {
					break
				}
			}
		}
	})
}

func TestAStoppedRunIsAtTheCallThatNeverEnds(t *testing.T) {
	p := debugging(t, "spin =: 3 : 'while. y = 4321 do. end.'\nmain =: 3 : 'for_i. i. y do. spin i end.'\nmain 9000")
	p.runTo("verb main", 1)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	ctx = interp.WithProgress(ctx, func(clock int64, _ int) {
		if clock > 200_000 {
			stop()
		}
	})
	at, err := p.Cursor().End(ctx)
	if !errors.Is(err, context.Canceled) {
		t.Fatal(err)
	}
	p.want(must(t)(at.IntoNext(t.Context())).Calls()[2].Phrase(20), "spin 4321")
}

const longLoop = `add =: 4 : 'x + y'
main =: 3 : 0
first =. 7
for_i. i. y do.
  twice =. i add i
  if. i = y - 2 do. echo twice end.
  done =. i
end.
)
main 50000`

func TestTheStepsBeforeAFarStopAreAtHand(t *testing.T) {
	setTime(t, &recallTime, time.Minute)
	p := debugging(t, longLoop).runTo("when twice = 99998", 1)
	var shown []string
	for _, line := range []int{0, 2, 3, 4} {
		shown = append(shown, p.Cursor().Results()[line].Text(20))
	}
	p.want(strings.Join(shown, " | "), "7 | 99998 | prints 99996 | 49998")
}

func TestAMoveTellsItsProgressIfItsEndIsKnown(t *testing.T) {
	p := debugging(t, longLoop)
	_, _ = p.Break(t.Context(), "set nothing")
	progress := func(direction int) (done float64) {
		p.did(p.move(t.Context(), func(c Cursor, ctx context.Context) (Cursor, error) {
			_, _, _ = c.Continue(ctx, direction, p.Setup().Breakpoints)
			done, _ = p.Progress()
			return c.Seek(ctx, direction*lastStep)
		}))
		return done
	}
	if unknown, back, known := progress(1), progress(-1), progress(1); unknown != 0 || back < 0.9 || known < 0.9 {
		t.Errorf("the moves got to %v, %v and %v", unknown, back, known)
	}
	if _, isKnown := p.Progress(); isKnown {
		t.Error("there is progress with no move")
	}
}

func TestAStopInALongLoopIsAtItsOwnStep(t *testing.T) {
	text := strings.Replace(longLoop, "50000", "3000", 1)
	for _, condition := range []string{"twice = 4002", "done = 2998", "i = 777"} {
		w := &twins{T: t, hunter: debugging(t, text).Cursor(), walk: debugging(t, text).Cursor()}
		b, _ := ParseBreakpoint("when "+condition, w.walk.step)
		q := breakpointQuery(t.Context(), []Breakpoint{b})
		for _, direction := range []int{1, 1, -1} {
			hunted, huntErr := w.hunter.find(t.Context(), direction, q)
			walked, walkErr := w.walk.walkTo(t.Context(), direction, q)
			w.agree(condition, hunted, huntErr, walked, walkErr)
		}
		end := must(t)(w.hunter.Top().End(t.Context()))
		hunted, huntErr := end.find(t.Context(), -1, q)
		walked, walkErr := must(t)(w.walk.Top().End(t.Context())).walkTo(t.Context(), -1, q)
		w.agree(condition, hunted, huntErr, walked, walkErr)
	}
}

func TestADeepRecursionIsSearchedAsAWalkDoes(t *testing.T) {
	setTime(t, &nearTime, -1)
	for _, text := range []string{
		"g =: 0\ndown =: 3 : 0\nif. 0 = 70 | y do.\ng =: y end.\nif. y = 0 do. 0 else. g =: 1 + down y - 1 end.\n)\ndown 230",
		"g =: 0\nmark =: 3 : 0\nNB.\ng =: y\n)\ndown =: mark`(>:@$:@<:@(mark^:(0 = 20&|)))@.(0&<)\ndown 65",
	} {
		line, _ := ParseBreakpoint("line test.ijs 4", Step{})
		condition := Breakpoint{kind: onCondition, text: "y e. 0 20 140"}
		for _, q := range []query{breakpointQuery(t.Context(), []Breakpoint{line}), breakpointQuery(t.Context(), []Breakpoint{condition}), textQuery("g =: ")} {
			w := &twins{T: t, text: text, hunter: debugging(t, text).Cursor(), walk: debugging(t, text).Cursor()}
			deepest := 0
			for _, direction := range []int{1, 1, 1, 1, 1, -1, -1, -1, -1, -1, -1} {
				hunted, huntErr := w.hunter.find(t.Context(), direction, q)
				walked, walkErr := w.walk.walkTo(t.Context(), direction, q)
				w.agree(fmt.Sprint(q.text, direction), hunted, huntErr, walked, walkErr)
				deepest = max(deepest, walked.step.Depth)
			}
			if deepest < 200 {
				t.Errorf("the stops were at most %d deep:\n%s", deepest, text)
			}
		}
	}
}

// After some hundreds of like calls, a sweep no longer asks about each.
func TestAStopAmongManyLikeCallsIsWhereAWalkStops(t *testing.T) {
	const start = "f =: 3 : 0\nif. y e. 700 701 1400 do.\ng =: y end.\ny + 1 [ 1 2 + i. 2 + y = 1490\n)\n"
	for _, calls := range []string{`f"0 i. 1480`, `f&.> <"0 i. 1480`, `f^:1480 ] 0`, `f@[/ i. 1480`, `f"0 ::0: i. 1500`} {
		text := start + calls
		line, _ := ParseBreakpoint("line test.ijs 3", Step{})
		q := breakpointQuery(t.Context(), []Breakpoint{line})
		w := &twins{T: t, text: text, hunter: debugging(t, text).Cursor(), walk: debugging(t, text).Cursor()}
		for i, direction := range []int{1, 1, 1, 1, -1, -1} {
			hunted, huntErr := w.hunter.find(t.Context(), direction, q)
			walked, walkErr := w.walk.walkTo(t.Context(), direction, q)
			w.agree(fmt.Sprint(direction), hunted, huntErr, walked, walkErr)
			if (walkErr != nil) != (i == 3) {
				t.Errorf("move %d in %s ends with %v", i, calls, walkErr)
			}
		}
	}
}

func TestASearchSeesNumbersAsThePrecisionOfTheirStepWritesThem(t *testing.T) {
	for _, sentence := range []string{"# list", "# 0.12987654&+ y", "1 < 0.12987654 + y"} {
		text := "list =: 20 $ 0.12987654\nf =: 3 : '" + sentence + "'\nf\"0 i. 3\n9!:11 ] 2\nf 1"
		w := &twins{T: t, text: text, hunter: debugging(t, text).Cursor(), walk: debugging(t, text).Cursor()}
		q := textQuery("0.13")
		hunted, huntErr := w.hunter.find(t.Context(), 1, q)
		walked := must(t)(w.walk.walkTo(t.Context(), 1, q))
		w.agree(q.text, hunted, huntErr, walked, nil)
	}
}
