package interp

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/modifiers/atomwise"
)

// repeater runs one sentence of a definition again and again on a thread.
type repeater struct {
	*core.Thread
	sentence *core.Sentence
}

func newRepeater(t *core.Thread, text string) repeater {
	s, layout := core.ParserOf(t).Compile(text, core.Origin{}), new(core.Layout)
	s.ReserveSlots(layout)
	layout.Slot(core.Intern("a"))
	s.Bind(layout)
	atomwise.AddShortcuts(s)
	core.NamesOf(t).EnterScope(layout)
	return repeater{t, s}
}

// pass describes all that a pass comes to: its value or its error, the names that it leaves, and its number of events.
func (r repeater) pass(observer core.Observer) string {
	var outcome core.Outcome
	observer.Yield = func(*core.Event) bool { return true }
	driver := core.DriverOf(r.Thread)
	failure := driver.Observe(&observer, func() { outcome = core.ParserOf(r.Thread).Eval(r.sentence) })
	if failure != nil {
		place := failure.Places[len(failure.Places)-1]
		return fmt.Sprint(failure.Kind, place.First, place.Last, len(failure.Stack), observer.Count)
	}
	core.NamesOf(r.Thread).SetPrivate(core.Intern("r"), outcome.Value)
	shown, _ := nounOf(r.Thread, `; (5!:5 :: (''"_) , ';'"_)&.> <"0 ;: 'r a b z'`)
	return fmt.Sprint("gave ", shown.Text(), outcome.Assigned, observer.Count)
}

// The names change their parts of speech, ranks and shapes from time to time, after the sentence has been planned.
func TestAPlanDoesWhatTheTableWould(t *testing.T) {
	c := newComparison(t)
	var noun, verb func(depth int) string
	expand := func(form string, depth int) string {
		words := strings.Split(form, "\\")
		for i, word := range words {
			switch word {
			case "N":
				words[i] = noun(depth - 1)
			case "V":
				words[i] = verb(depth - 1)
			}
		}
		return strings.Join(words, " ")
	}
	noun = func(depth int) string {
		if depth <= 0 {
			return c.oneOf("a a b b b_base_ (2) (1,0) (a+1) (b*a-1)")
		}
		return expand(c.oneOf(`V\N (\V\N\) (\N\)\V\N a\V\N z=.\N a=.a,\N b=:\N 'z'=.\N 'a\z'=.\N (\N\)\a\}\b,b,b`), depth)
	}
	verb = func(depth int) string {
		if depth <= 0 {
			return c.oneOf("+ - , ] f f g")
		}
		return expand(c.oneOf(`V V V\/ V\d V\e (\V\c\V\) (\V\V\V\) (\a\&\V\) (\V\"\a\) (\V\&.>) (+`+"`"+`f@.\a\)`), depth)
	}
	skipping := core.Observer{Skips: func(core.Piece) (int, bool) { return math.MaxInt, false }}
	for round := range 150 {
		text := noun(3)
		fast, plain := newRepeater(c.fast, text), newRepeater(c.plain, text)
		assign := func(name, value string) {
			nounOf(c.fast, "0 [ \". '"+name+value+"'")
			nounOf(c.plain, "0 [ \". '"+name+value+"'")
		}
		passes := 12
		if round%25 == 0 {
			passes = 200 // enough to be planned again
		}
		for pass := range passes {
			if pass%4 == 0 {
				for _, usual := range []string{"f=:+", "g=:{{y}} : [", "d=:~", "c=:@:", "e=:{{if. b>3 do. 1 else. u end.}}"} {
					assign(usual, "")
				}
			}
			assign("a=.", c.oneOf("0 1 2-1 2-2 _1"))
			assign("b=:", c.oneOf("3 3 4 1.5"))
			if pass > 2 {
				assign(c.oneOf("a=. b=: f=: g=: d=: c=: h=:"), c.oneOf("1 1,2 - , |. / & {{u]1}} {{u@]}} (&1) unset"))
			}
			got, want := fast.pass(skipping), plain.pass(core.Observer{})
			if got != want {
				t.Fatalf("pass %d of %s came to\n%s\nand not\n%s", pass, text, got, want)
			}
			if strings.HasPrefix(want, "gave") {
				c.compared++
			}
		}
		core.NamesOf(c.fast).LeaveScope()
		core.NamesOf(c.plain).LeaveScope()
	}
	c.needCompared(1000, "the passes")
}

func TestEachWithAnImpureVerbAgreesWithItsDefinition(t *testing.T) {
	c := newComparison(t)
	for range 400 {
		x, y := "", c.noun("'' 1 3 (2,3)", boxed+boxed+integers)
		if c.random.IntN(2) > 0 {
			x = c.noun("'' 2 3 (2,3)", boxed+integers)
		}
		sentence := `(". 'K') ; ` + x + "({{ # K =: K , < y }} : {{ y ; K =: K , < x }})" + c.oneOf("&.> &> @>") + y + " [ K =: a:"
		c.agree(sentence, sentence)
	}
	c.needCompared(200, "the sentences")
}
