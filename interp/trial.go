package interp

import (
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/world/host"
)

// A trial must not hold up the screen.
const (
	triedAtoms = 10_000
	trialPolls = 2000
	trialTime  = 200 * time.Millisecond
)

// answerWidth is how much of two answers is compared.
const answerWidth = 1000

// trial looks for the shortest spelling of a row that gives the row's own answer.
type trial struct {
	state State
	row   row
	full  []string // the spelling that loses nothing
	late  atomic.Bool
}

func (v Value) isTooBigToTry() bool {
	noun, ok := v.value.(*array.Array)
	return ok && noun.Len() > triedAtoms
}

// tryWithin returns the spelling that a trial chooses, or nil if it cannot tell in time.
func tryWithin(limit time.Duration, t *trial) []string {
	chosen := make(chan []string, 1)
	go func() { chosen <- t.choose() }()
	select {
	case texts := <-chosen:
		return texts
	case <-time.After(limit):
		t.late.Store(true)
		return nil
	}
}

func (t *trial) choose() []string {
	wanted, known := t.answer(t.full)
	if !known {
		return nil
	}
	var tried []string
	for texts := range t.row.candidates {
		if slices.Equal(texts, tried) {
			continue
		}
		if got, _ := t.answer(texts); got == wanted {
			return texts
		}
		tried = texts
	}
	return t.full
}

// answer evaluates the row with each value that the spelling changes read back from its text.
// It returns the display of the result, or the name of the error.
func (t *trial) answer(texts []string) (answer string, known bool) {
	thread := core.NewThread(t.state.language, new(host.Memory), t.state.state.Unjournalled())
	polls := 0
	driver := core.DriverOf(thread)
	driver.Signal.Store(true)
	driver.OnSignal = func() {
		polls++
		if polls > trialPolls || t.late.Load() {
			panic(core.Abandoned)
		}
	}
	f := driver.Guard(func() {
		sentence := &core.Sentence{Tokens: make([]core.Token, 1, len(texts)+1)}
		parser := core.ParserOf(thread)
		for i, text := range texts {
			value := t.row.values[i].value
			if text != t.full[i] && !strings.Contains(text, "…") {
				polls -= len(text) // reading is no part of the work
				value = parser.Eval(parser.Compile(text, core.Origin{})).Value
			}
			sentence.Tokens = append(sentence.Tokens, core.Token{Value: value, Class: value.Class()})
		}
		answer = t.state.value(parser.Eval(sentence).Value).Line(answerWidth)
	})
	if f != nil {
		return "|" + f.Name(), !f.Fatal
	}
	return answer, true
}
