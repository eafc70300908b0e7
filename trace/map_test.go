package trace

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp"
)

func mapOf(t testing.TB, trace *Trace) *Map {
	t.Helper()
	m, err := DebugAt(trace, must(t)(must(t)(trace.Start(t.Context())).End(t.Context()))).Map(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// drawn returns the map's lines, with single spaces between the columns.
func drawn(m *Map) string {
	rows, lines := m.Rows(), []string{}
	columns := FitColumns(rows, 100, 1)
	for i := range rows {
		for _, line := range rows[i].Lines(columns) {
			lines = append(lines, strings.Join(strings.Fields(line.String()), " "))
		}
	}
	return strings.Join(lines, "\n")
}

// indicesOf returns the index of the cursor's step, and of those that it is inside.
func indicesOf(c Cursor) string {
	path := fmt.Sprint(c.step.Index)
	for outer, inside := c.Caller(); inside; outer, inside = outer.Caller() {
		path = fmt.Sprint(outer.step.Index, "/", path)
	}
	return path
}

// stepped returns what each step gives, by its path, from one run through them all. It reports whether that is all of them.
func stepped(t *testing.T, trace *Trace) (gives map[string]string, isWhole bool) {
	const most = 1500
	gives = map[string]string{}
	var paths []string
	_ = trace.root.walk(t.Context(), func(int, Value) bool { return len(gives) < most }, func(s Step) bool {
		path := fmt.Sprint(s.Index)
		if s.Depth > 0 {
			path = paths[s.Depth-1] + "/" + path
		}
		paths, gives[path] = append(paths[:s.Depth], path), givenAs(s.Result, s.Err)
		if s.Kind == interp.Fire {
			gives[path+" made"] = givenAs(s.changedItem().Value, nil)
		}
		return len(gives) < 2*most
	})
	return gives, len(gives) < most
}

func givenAs(value Value, err *interp.Error) string {
	switch {
	case err != nil:
		return err.Name
	case !value.Exists():
		return ""
	}
	return fmt.Sprint(value.Info().Shape, value.Info().Type, value.Precise(true).Line(200))
}

// unrepeatable are the words whose meaning depends on where they run, or when.
var unrepeatable = regexp.MustCompile(`\$:|\?|!:|: 0|…|"\.|\b[a-zA-Z]\w*\b($|[^.:])`)

type mapCheck struct {
	*testing.T
	text          string
	gives         map[string]string
	isWhole       bool
	values, words *int
}

func (c mapCheck) rows(m *Map) {
	rows := m.Rows()
	for _, row := range rows {
		if row.Kind == AppliedPart || row.Kind == AssignedPart || row.Kind == SentencePart {
			c.value(row)
		}
		if row.Kind == AppliedPart && row.Value.Exists() && row.Y.Exists() && row.Verb.Class() == interp.Verb && !unrepeatable.MatchString(row.Text) {
			c.wording(row)
		}
		for side, from := range []int{row.XFrom, row.YFrom} {
			if argument := []Value{row.X, row.Y}[side]; from >= 0 && argument.Exists() && !rows[from].Value.matches(argument) {
				c.Errorf("%.80q: %s does not get %s from row %d:\n%s", c.text, row.Text, argument.Line(40), from, drawn(m))
			}
		}
	}
}

func (c mapCheck) value(row MapRow) {
	path := indicesOf(row.at)
	if row.Kind != SentencePart && row.at.step.Kind == interp.Fire {
		path += " made"
	}
	want, isKnown := c.gives[path]
	if !isKnown && !c.isWhole {
		return
	}
	*c.values++
	// Inside a verb, the text of an error lacks the sentence around that verb.
	if got := givenAs(row.Value, row.Err); got != want && !strings.Contains(c.text, "13!:12") {
		c.Errorf("%.80q: the map has %s for %s, and stepping gives %s", c.text, got, row.Text, want)
	}
}

// wording applies a row's words to its arguments.
func (c mapCheck) wording(row MapRow) {
	state, _ := row.at.step.State()
	sentence := "(" + row.Text + " ) y"
	if row.X.Exists() {
		sentence = "x ( " + sentence[1:]
	}
	*c.words++
	value, _, err := state.WithArguments(row.X.live, row.Y.live).Preview(c.Context(), sentence)
	if err != nil || (Value{live: value}).Line(200) != row.Value.Line(200) {
		c.Errorf("%.80q: %s gives %s (%v), not %s", c.text, sentence, Value{live: value}.Line(40), err, row.Value.Line(40))
	}
}

// wander opens and turns parts at random.
func wander(t *testing.T, m *Map, random *rand.Rand, check func()) {
	for range 4 {
		rows := m.Rows()
		folded := slices.IndexFunc(rows, func(r MapRow) bool { return r.CanOpen && !r.IsOpen && random.IntN(2) == 0 })
		switch many := slices.IndexFunc(rows, func(r MapRow) bool { return r.HasSelector() && random.IntN(3) > 0 }); {
		case many >= 0:
			m.Select(many)
			_ = m.Choose(t.Context(), random.IntN(8))
		case folded >= 0:
			m.Select(folded)
			_ = m.Fold(t.Context())
		default:
			continue
		}
		check()
	}
}

var mapsAll = flag.Bool("transcripts", false, "check the maps of the transcripts too, and not only of the conformance cases")

func sessionsToMap(t *testing.T) [][]interp.Script {
	if *mapsAll {
		return transcribedSessions(t)
	}
	return sessionsIn(t, "conformance")
}

// TestEveryPartOfAMapIsTrue compares maps with a run through every step, and applies the words of each part.
func TestEveryPartOfAMapIsTrue(t *testing.T) {
	t.Parallel()
	var values, words int
	random := rand.New(rand.NewPCG(1, 2))
	for _, session := range sessionsToMap(t) {
		state, _ := interp.New(interp.Options{NoFiles: true})
		for _, script := range session {
			trace := Record(state, script)
			if _, err := trace.Start(t.Context()); err != nil {
				continue
			}
			m := mapOf(t, trace)
			c := mapCheck{T: t, text: script.Text, values: &values, words: &words}
			c.gives, c.isWhole = stepped(t, trace)
			c.rows(m)
			if c.isWhole {
				wander(t, m, random, func() { c.rows(m) })
			}
			state, _ = m.debugger.Cursor().step.State()
			trace.Close()
		}
	}
	t.Logf("%d values, %d wordings", values, words)
	if values < 5000 || words < 5000 {
		t.Errorf("only %d values and %d wordings were checked", values, words)
	}
}

func TestAReplayHasTheSameMap(t *testing.T) {
	t.Parallel()
	path := filepath.Join(t.TempDir(), "map.jtrace")
	for _, text := range []string{
		"life =: ((3 = ]) +. [ * 4 = ]) [: +/ (,/ ,\"0/~ i:1)&|.\nlife 4 5$0 1 0",
		"'abab' +//. 1 2 3 4", "-:`(>:@(3&*))@.(2&|)\"0 ] 6 7", "i.\"0 ] 1 2 3", "(+/ % #)\"1 i. 0 3", "+/&.:*: 3 4", "2 2 <;._3 i. 3 3",
		"f =: 1:`(* $:@<:)@.*\nf 4", "f =: {{ for_i. y do. if. i>1 do. z =. i { 5 6 end. end. }}\n1 + f 0 1 2",
	} {
		live := traced(t, text)
		if err := live.Save(t.Context(), path, AllDepths); err != nil {
			t.Fatal(err)
		}
		replay, err := Open(path)
		if err != nil {
			t.Fatal(err)
		}
		a, b := mapOf(t, live), mapOf(t, replay)
		for range 2 {
			if drawn(a) != drawn(b) || b.Reads() == "" {
				t.Errorf("live:\n%s\n%s\nreplayed:\n%s\n%s", drawn(a), a.Reads(), drawn(b), b.Reads())
			}
			for i, row := range a.Rows() {
				if other := b.Rows()[i]; fmt.Sprint(row.Pointed(), row.InSentence, row.InDefinition) != fmt.Sprint(other.Pointed(), other.InSentence, other.InDefinition) {
					t.Errorf("%s: %s has other marks in the replay", text, row.Text)
				}
			}
			_, _ = a.ChooseNext(t.Context(), 1), b.ChooseNext(t.Context(), 1)
		}
	}
}
