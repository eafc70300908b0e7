package trace

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/jstep/jstep/interp"
)

// Watch is what a watched sentence gives in the selected call.
type Watch struct {
	Sentence string
	// Either there is a Value, or Problem says in a few words why not.
	Value   Value
	Problem string
	// Changed reports that it gave something else where the watches were read before the last move.
	Changed bool
}

// watchTime is how long a watch may hold up a step.
const watchTime = 500 * time.Millisecond

// watched is the latest reading.
type watched struct {
	cursor  Cursor
	step    Step // of the selected call
	watches []Watch
	// running and before are the readings in the running call, never a caller's: at this position, and at the one before.
	running, before []Watch
}

// Watch adds a sentence to those that Watches evaluates, unless it is among them.
func (d *Debugger) Watch(sentence string) error {
	sentence = strings.TrimSpace(sentence)
	switch {
	case sentence == "":
		return errors.New("write watch and then a sentence")
	case d.Trace().IsReplay() && !isName(sentence):
		return fmt.Errorf("%w, so it can watch only a name", ErrReplay)
	}
	d.set(func(s *Setup) {
		if !slices.Contains(s.Watches, sentence) {
			s.Watches = append(slices.Clip(s.Watches), sentence)
		}
	})
	return nil
}

// Watches evaluates the watched sentences in the selected call. Like Step.Evaluate it changes nothing,
// and like a move it may take time.
func (d *Debugger) Watches(ctx context.Context) []Watch {
	d.moving.Lock()
	defer d.moving.Unlock()
	last, now := d.watched, watched{cursor: d.Cursor(), step: d.Selected().Step()}
	if last.cursor.place != nil && now.cursor.IsAt(last.cursor) {
		now.running, now.before = last.running, last.before
	} else {
		now.before = last.running
	}
	for _, sentence := range d.Setup().Watches {
		w, known := watchOf(last.watches, sentence)
		if !known || !now.step.SameNames(last.step) || w.Problem == stoppedWatch {
			w = now.step.watch(ctx, sentence)
		}
		old, known := watchOf(now.before, sentence)
		w.Changed = known && !now.step.isWaiting() && w.differsFrom(old)
		now.watches = append(now.watches, w)
	}
	if !now.step.isWaiting() {
		now.running = now.watches
	}
	d.watched = now
	return slices.Clone(now.watches)
}

func watchOf(watches []Watch, sentence string) (Watch, bool) {
	for _, w := range watches {
		if w.Sentence == sentence {
			return w, true
		}
	}
	return Watch{}, false
}

func (w Watch) differsFrom(old Watch) bool {
	isUnknown := func(w Watch) bool { return w.Problem == stoppedWatch || w.Problem == slowWatch }
	return !isUnknown(w) && !isUnknown(old) && (w.Problem != old.Problem || !w.Value.matches(old.Value))
}

const (
	stoppedWatch = "stopped"
	slowWatch    = "takes too long"
	noValue      = "no value"
)

func (s Step) watch(ctx context.Context, sentence string) Watch {
	w := Watch{Sentence: sentence}
	if isName(sentence) {
		w.Value = s.Lookup(sentence)
		if !w.Value.Exists() {
			w.Problem = noValue
		}
		return w
	}
	limited, release := context.WithTimeout(ctx, watchTime)
	defer release()
	e, err := s.Evaluate(limited, sentence)
	failure, failed := errors.AsType[*interp.Error](err)
	switch {
	case err != nil && ctx.Err() != nil:
		w.Problem = stoppedWatch
	case err != nil && limited.Err() != nil:
		w.Problem = slowWatch
	case failed && failure.Name != "value error":
		w.Problem = interp.Visible(failure.Name)
	case err != nil || !e.Value.Exists() || s.lacksNameOf(e.Value):
		w.Problem = noValue
	default:
		w.Value = e.Value
	}
	return w
}

// lacksNameOf reports whether a value is a verb only because J takes a name with no value for one, as in a + b.
func (s Step) lacksNameOf(v Value) bool {
	return v.Class() != interp.Noun && slices.ContainsFunc(v.outline(), func(b Branch) bool {
		return isName(b.Text) && !s.Lookup(b.Text).Exists()
	})
}
