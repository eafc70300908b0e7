package trace

import (
	"slices"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp"
)

// lastSentence returns the steps of the last sentence of a trace's top level, and the last step of all.
func lastSentence(t testing.TB, trace *Trace) (steps []Step, last Step) {
	_ = trace.root.walk(t.Context(), nil, func(s Step) bool {
		if s.Kind == interp.Begin {
			steps = nil
		}
		steps, last = append(steps, s), s
		return true
	})
	return steps, last
}

// lastValue returns the value of the last sentence of a script, exactly, or the name of its error.
func lastValue(t testing.TB, state interp.State, script string) (interp.Value, string) {
	_, last := lastSentence(t, Record(state, interp.Script{Text: script}))
	if last.Err != nil {
		return interp.Value{}, last.Err.Name
	}
	return last.Result.live, ""
}

// readingProblem says how the reading of a sentence that gave a noun fails to give the same, if it does.
func readingProblem(t testing.TB, steps []Step) (reading, problem string) {
	last := steps[len(steps)-1]
	reading = sentenceReads(steps)
	if strings.Contains(steps[0].Sentence().Text, reading) {
		return "", ""
	}
	before, _ := steps[0].State()
	got, failure := lastValue(t, before, reading)
	want := last.Result.live
	if failure == "" && (got.Matches(want) || got.Exists() && got.String() == want.String()) {
		return reading, ""
	}
	return reading, "gives " + failure + Value{live: got}.Line(60) + ", not " + want.Line(60)
}

func givesNoun(last Step) bool {
	return last.Err == nil && last.Result.Exists() && last.Result.Class() == interp.Noun && last.Sentence() != nil
}

func TestEveryReadingGivesTheValue(t *testing.T) {
	readings := 0
	for _, session := range transcribedSessions(t) {
		// Some sessions compute for seconds with primitives alone.
		if !slices.ContainsFunc(session, func(script interp.Script) bool { return strings.ContainsAny(script.Text, "@&[") }) {
			continue
		}
		state, _ := interp.New(interp.Options{NoFiles: true})
		for _, script := range session {
			trace := Record(state, script)
			steps, last := lastSentence(t, trace)
			if steps == nil {
				continue
			}
			state, _ = last.State()
			if !givesNoun(last) || len(trace.Changes()) > 0 || strings.Count(script.Text, "\n") > 1 || strings.Contains(script.Text, "6!:") {
				continue
			}
			reading, problem := readingProblem(t, steps)
			if problem != "" {
				t.Errorf("%s reads as %s, which %s", script.Text, reading, problem)
			}
			if reading != "" {
				readings++
			}
		}
	}
	t.Logf("%d readings", readings)
	if readings < 2000 {
		t.Errorf("only %d readings were checked", readings)
	}
}
