package trace

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/jstep/jstep/interp"
)

const (
	deepExplicit = `once_z_ =: 1 : 'u y'
other_z_ =: 3 : 'down y'
down_z_ =: 3 : 0
if. y = 0 do. 0 return. end.
if. y e. 1 DOWN do. mark y end.
arr_z_ =: y (5 | y)} arr
if. EVERY | y do. r =. FIRST else. r =. SECOND end.
if. y = UP do. mark - y end.
1 + r
)
down 330`
	deepTacit = "down =: 0:`(mark@-^:(=&UP) ] 1 + SELF@<: [ mark^:(e.&(1 DOWN)))@.*\nSTART"
)

// deepProgram returns a recursion that calls mark at the bottom, once on the way down and once on the way up.
func deepProgram(random *rand.Rand, recursion string) string {
	oneOf := (&programWriter{Rand: random}).oneOf
	ways := []string{
		"down y - 1", `down"0 y - 1`, `+/ down"0 (0 , y - 1)`, "> down each < y - 1", "{. > down each (y - 1) ; 0", "down@<: y", "(0 + down) y - 1", `". 'down y - 1'`,
		"down^:(0&<) y - 1", "0:`down@.(0&<) y - 1", "down once y - 1", "down ::0: y - 1", "other y - 1", "((y < 99) { 0 _.) (down@]) y - 1", "down_z_ y - 1", `+/ down"1 0/ ,: y - 1`,
	}
	return "g_z_ =: 0 [ arr_z_ =: i. 5\nmark_z_ =: " + oneOf("3 : 'g_z_ =: y'", "3 : 'g_z_ =: y'", "3 : '(y = 1) { , g_z_ =: y'", "(? ] ])@|") + "\n" +
		strings.NewReplacer(
			"FIRST", oneOf(ways...), "SECOND", oneOf(ways...), "EVERY", oneOf("1", "2", "3"), "DOWN", fmt.Sprint(random.IntN(250)), "UP", fmt.Sprint(random.IntN(250)),
			"SELF", oneOf("$:", "down"), "START", oneOf("down 250", "(down + down) 200", `down"0 ] 200 200`, "down ::down 200"),
		).Replace(recursion) + "\nmark 7"
}

func landingsAround(c Cursor) (count int) {
	for p := c.place; !p.isTop(); p = p.atHand() {
		if p.landing != nil {
			count++
		}
	}
	return count
}

func TestAHuntFromLandingsStopsWhereAWalkDoes(t *testing.T) {
	setTime(t, &quickFlight, time.Hour)
	setTime(t, &nearTime, -1)
	landed := 0
	for seed := range *programs / 3 {
		random := rand.New(rand.NewPCG(uint64(seed), 21))
		text := deepProgram(random, []string{deepExplicit, deepTacit}[seed%2])
		w := &twins{T: t, Rand: random, text: text, hunter: debugging(t, text).Cursor(), walk: debugging(t, text).Cursor()}
		wanted := []string{"set g", "when g ~: 0", "line test.ijs 2", "verb mark", "verb mark", "g_z_ =: y"}[random.IntN(6)]
		q := textQuery(wanted)
		if b, err := ParseBreakpoint(wanted, w.walk.step); err == nil {
			q = breakpointQuery(t.Context(), []Breakpoint{b})
		}
		for _, direction := range []int{1, 1, 1, 1, 1, -1, -1, -1, -1} {
			from := w.hunter
			next, _ := from.find(t.Context(), direction, q) // its callers stay unmade
			hunted, huntErr := from.find(t.Context(), direction, q)
			landed += landingsAround(hunted)
			if (huntErr == nil) == hunted.IsAt(from) || random.IntN(4) == 0 && !next.IsAt(hunted) {
				t.Errorf("IsAt mistakes %s:\n%s", pathOf(hunted), text)
			}
			walked, walkErr := w.walk.walkTo(t.Context(), direction, q)
			w.agree(fmt.Sprint(wanted, direction), hunted, huntErr, walked, walkErr)
			w.hunter = next
		}
		if end := must(t)(w.walk.Top().End(t.Context())); end.step.failed() {
			hunted, huntErr := w.hunter.Top().Cause(t.Context())
			walked, walkErr := end.innermostFailure(t.Context())
			w.agree("e", hunted, huntErr, walked, walkErr)
		}
	}
	if landed == 0 {
		t.Error("no stop was reached from a landing")
	}
}

func TestTheCallersOfADeepErrorAreMadeWhenTheyAreWanted(t *testing.T) {
	setTime(t, &quickFlight, time.Hour)
	p := debugging(t, "down =: 3 : 'if. y do. 1 + down y - 1 else. 1 2 + 1 2 3 end.'\ndown 2000")
	p.did(p.Cause(t.Context()))
	at := p.Cursor()
	calls := at.Calls()
	p.want(fmt.Sprint(len(calls), calls[1].Phrase(20), " ", calls[777].Phrase(20), " ", calls[2001].Phrase(20)), "2003down 2000 down 1224 down 0")
	made := 0
	for place := at.place; !place.isTop(); place = place.atHand() {
		if place.landing != nil && place.outer != nil {
			made++
		}
	}
	if all := landingsAround(at); all < 50 || made != 1 {
		t.Errorf("%d of %d flights have been made", made, all)
	}
	for depth := at.step.Depth - 1; depth > 1900; depth-- {
		p.did(p.Out(t.Context()))
		if s := p.Cursor().step; s.Depth != depth || s.Kind != interp.Fail {
			t.Fatalf("out to depth %d is %s", depth, describe(s))
		}
	}
}
