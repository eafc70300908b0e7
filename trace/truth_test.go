package trace

import (
	"errors"
	"flag"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp"
)

var stepsEach = flag.Int("steps", 400, "how many steps of each sentence to check for truth")

// transcribedSessions returns the sentences of each session that J's answers are recorded for.
func transcribedSessions(t *testing.T) [][]interp.Script {
	return slices.Concat(sessionsIn(t, "conformance"), sessionsIn(t, "transcripts"))
}

func sessionsIn(t *testing.T, folder string) (sessions [][]interp.Script) {
	paths, _ := filepath.Glob(filepath.Join("..", "testdata", folder, "*.txt"))
	for _, path := range paths {
		var pending interp.Script
		for line := range strings.Lines(testdata(t, folder, filepath.Base(path))) {
			if strings.HasPrefix(line, "== ") {
				sessions, pending = append(sessions, nil), interp.Script{}
			}
			input, isInput := strings.CutPrefix(line, "\t")
			if !isInput {
				continue
			}
			pending.Text += input
			if !pending.Unfinished() {
				sessions[len(sessions)-1], pending = append(sessions[len(sessions)-1], pending), interp.Script{}
			}
		}
	}
	return sessions
}

// TestEveryStepIsTrue checks the formula and the names of each step of every session, at every depth.
func TestEveryStepIsTrue(t *testing.T) {
	var steps, formulas int
	for _, session := range transcribedSessions(t) {
		state, _ := interp.New(interp.Options{NoFiles: true})
		for _, script := range session {
			check := truthCheck{T: t, trace: Record(state, script)}
			state = check.run(state)
			steps, formulas = steps+check.steps, formulas+check.formulas
		}
	}
	t.Logf("%d steps, %d formulas", steps, formulas)
	if formulas < 50_000 {
		t.Errorf("only %d formulas were checked", formulas)
	}
}

type truthCheck struct {
	*testing.T
	trace           *Trace
	steps, formulas int
}

// moment is a step, with the number of changes to files by then.
type moment struct {
	Step
	changes int
}

func (c *truthCheck) run(state interp.State) interp.State {
	var path []moment // the latest step at each depth
	descend := func(int, Value) bool { return c.steps < *stepsEach }
	_ = c.trace.root.walk(c.Context(), descend, func(s Step) bool {
		now := moment{s, len(c.trace.Changes())}
		if s.Depth == 0 {
			state, _ = s.State()
		}
		if s.Depth == 0 || c.steps < *stepsEach {
			c.steps++
			c.checkNames(s)
			switch {
			case s.Kind == interp.Leave:
				c.checkFormula(path[s.Depth-1], now) // the call, as its caller made it
			case s.Index > 0:
				c.checkFormula(path[s.Depth], now)
			}
		}
		path = append(path[:s.Depth], now)
		return true
	})
	return state
}

func (c *truthCheck) fail(s Step, problem string, details ...string) {
	c.Helper()
	for _, detail := range details {
		problem = strings.Replace(problem, "¤", cut(detail, 100), 1)
	}
	c.Errorf("%.80q: %s %d at depth %d: %s", c.trace.script.Text, s.Kind, s.Index, s.Depth, problem)
}

// placeBound are the formulas that read the lines after them, the verb around them, or the clock.
var placeBound = regexp.MustCompile(`: ?0\)?$| define$|^Note '|\$:|6!:`)

// checkFormula evaluates the left of a step's formula at the step before it.
func (c *truthCheck) checkFormula(from, s moment) {
	want := s.Result
	switch {
	case s.Kind == interp.Fire:
		want = s.changedItem().Value
	case s.Kind == interp.Fail && s.values() != nil && !strings.Contains(s.Err.Message, "was taken for a"):
	case s.Kind != interp.Return && s.Kind != interp.Leave:
		return
	}
	formula := s.phrase(speller{s.record.terms(s.Step), MaxLine, nil}).Line(MaxLine)
	if strings.Contains(formula, "…") || placeBound.MatchString(formula) || from.changes != s.changes {
		return
	}
	c.formulas++
	shown := want.Line(MaxLine)
	if s.Err != nil {
		shown = s.Err.Name
	}
	// What is shown may itself need evaluating, as a name gives its verb, and <0$0 gives a:.
	if got := c.answer(from.Step, formula); got != shown && got != c.answer(from.Step, shown) {
		c.fail(s.Step, "¤ gives ¤, not ¤", formula, got, shown)
	}
}

func (c *truthCheck) answer(at Step, sentence string) string {
	state, _ := at.State()
	value, _, err := state.Preview(c.Context(), sentence)
	if failure, ok := errors.AsType[*interp.Error](err); ok {
		return failure.Name
	}
	return Value{live: value}.Line(MaxLine)
}

// checkNames compares Names with what : gives, and that with what the parser moves to the stack.
func (c *truthCheck) checkNames(s Step) {
	before, hasBefore := s.Before()
	if !hasBefore || !s.SameNames(before) {
		for _, n := range s.Names() {
			value, _, err := s.Preview(c.Context(), n.Name)
			if held := s.followed(n.Value); !s.followed(value).same(held) || err != nil && held.Exists() {
				c.fail(s, "Names has ¤ as ¤, and : gives ¤", n.Name, n.Value.Line(40), value.Line(40))
			}
		}
	}
	if s.Kind != interp.Move {
		return
	}
	item := s.Stack(1)[0]
	word := s.Sentence().Word(item.First)
	if item.Class == interp.Noun && s.Sentence().Words[item.First].IsName {
		if value, _, _ := before.Preview(c.Context(), word); !value.same(item.Value) {
			c.fail(s, "the code sees ¤ as ¤, and : gives ¤", word, item.Value.Line(40), value.Line(40))
		}
	}
}

// followed returns what a verb or a modifier comes to once the names that stand for it are looked up.
func (s Step) followed(v Value) Value {
	for range 10 {
		if v.Exists() && v.Info().Name != "" {
			v = s.Lookup(v.Info().Name)
		}
	}
	return v
}
