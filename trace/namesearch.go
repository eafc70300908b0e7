package trace

import (
	"context"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/jstep/jstep/interp"
)

// nameSearch is one pass through a run. Its history is written on another goroutine, which a stop may leave behind.
type nameSearch struct {
	spelling string // that means the name at every step
	at       Cursor
	writes   int64 // at the cursor
	script   interp.Script
	// passed counts the values that were known to be too early to keep.
	passed int

	mutex   sync.Mutex
	history NameHistory
}

func newNameSearch(h NameHistory, spelling string, c Cursor, t *Trace) *nameSearch {
	h.Now = -1
	n := &nameSearch{history: h, spelling: spelling, at: c, script: t.script}
	if state, live := c.step.State(); live {
		n.writes = state.Writes()
	}
	return n
}

func (n *nameSearch) run(ctx context.Context, r run) (NameHistory, error) {
	var damage error
	inBackground(func() {
		if live, ok := r.(liveRun); ok {
			n.follow(ctx, live)
		} else {
			damage = n.walk(ctx, r)
		}
	}).wait(ctx)
	err := ctx.Err()
	if err == nil { // and so the work is over
		err = damage
	}
	n.mutex.Lock()
	defer n.mutex.Unlock()
	h := n.history
	h.Values, h.Partial = slices.Clip(h.Values), h.Partial || err != nil
	return h, err
}

// follow listens for the name in a live run, which goes at nearly full speed.
func (n *nameSearch) follow(ctx context.Context, r liveRun) {
	unwanted := n.tooEarly(ctx, r)
	if first := n.firstValue(); first.Exists() && !n.drops(unwanted) {
		n.keep(n.assignment(first, nil), false)
	}
	var owner string
	if n.history.Private {
		owner = n.history.Owner.at().step.ownName()
	}
	var line Assignment
	var latest interp.Source
	var latestName string
	for taking := range n.takings(ctx, r) {
		if n.drops(unwanted) {
			continue
		}
		source, calledAs := taking.Source()
		if n.history.Private {
			calledAs = owner
		}
		if source.Line != latest.Line || !sameListing(source.Lines, latest.Lines) || calledAs != latestName {
			line, latest, latestName = n.onLine(Step{Source: source}, calledAs), source, calledAs
		}
		a := n.assignment(Value{live: taking.Value()}, &line)
		a.index, a.writes = taking.Index(), taking.Writes()
		if n.history.Private && a.index == 0 {
			a.Line, a.Source, a.Text = 0, "", ""
		}
		if !n.keep(a, n.isAhead(taking)) {
			return
		}
	}
}

// tooEarly counts the values that would be dropped from a long past, as writing one out costs more than making it.
func (n *nameSearch) tooEarly(ctx context.Context, r liveRun) int {
	now := n.at.step.event().Clock()
	if now <= 2*maxValues {
		return 0
	}
	// The run need go no further than the cursor, and may never assign the name again.
	ctx, stop := interp.StopBeforeChange(ctx)
	defer stop()
	ctx = interp.WithProgress(ctx, func(clock int64, _ int) {
		if clock > now {
			stop()
		}
	})
	past := 0
	if n.firstValue().Exists() {
		past++
	}
	for taking := range n.takings(ctx, r) {
		if n.isAhead(taking) {
			break
		}
		past++
	}
	return max(0, (past-1)/maxValues-1) * maxValues
}

// firstValue returns what a public name holds before the run begins.
func (n *nameSearch) firstValue() Value {
	if n.history.Private {
		return Value{}
	}
	return n.at.Top().Entry().record.scope().lookup(n.spelling)
}

// takings leaves out those that only put a like value in the place of another.
func (n *nameSearch) takings(ctx context.Context, r liveRun) iter.Seq[interp.Taking] {
	return func(yield func(interp.Taking) bool) {
		held := n.firstValue().live
		for taking := range r.task.Follow(ctx, interp.Followed{Name: n.spelling, IsPrivate: n.history.Private}) {
			value := taking.Value()
			isNews := taking.IsAssigned() || !value.Matches(held)
			held = value
			if isNews && !yield(taking) {
				return
			}
		}
	}
}

func (n *nameSearch) isAhead(taking interp.Taking) bool {
	if n.history.Private {
		return taking.Index() > n.history.Owner.at().step.Index
	}
	return taking.Writes() > n.writes
}

func (n *nameSearch) drops(unwanted int) bool {
	if n.passed == unwanted {
		return false
	}
	n.passed++
	return true
}

func (n *nameSearch) onLine(s Step, calledAs string) Assignment {
	if s.Source.Lines == nil {
		return Assignment{}
	}
	return Assignment{Line: s.LineNumber(s.Source.Line), Source: sourceName(s.Source, calledAs, n.script), Text: s.Source.Lines[s.Source.Line]}
}

func (n *nameSearch) assignment(value Value, line *Assignment) (a Assignment) {
	if line != nil {
		a = *line
	}
	if whole, ok := value.live.Integer(); ok && whole >= 0 { // the commonest by far
		a.Value, a.Number = strconv.FormatInt(whole, 10), float64(whole)
		return a
	}
	a.Value = value.Precise(n.at.precise).Line(valueWidth)
	a.Number = numberOf(value, a.Value)
	return a
}

func (n *nameSearch) keep(a Assignment, isFuture bool) (hasRoom bool) {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	h := &n.history
	h.Partial = len(h.Values)-h.Now > maxValues
	if h.Partial {
		return false
	}
	if !isFuture && len(h.Values) == 2*maxValues {
		h.Values, h.Dropped = append(make([]Assignment, 0, 2*maxValues), h.Values[maxValues:]...), h.Dropped+maxValues
	}
	if len(h.Values) == cap(h.Values) {
		h.Values = slices.Grow(h.Values, min(3*len(h.Values), maxValues)) // append's own growth would copy each many times
	}
	h.Values, h.Dropped = append(h.Values, a), max(h.Dropped, n.passed)
	if !isFuture {
		h.Now = len(h.Values) - 1
	}
	return true
}

// numberOf reads the value's line, which a replay has too.
func numberOf(v Value, line string) float64 {
	if !v.Exists() || v.Class() != interp.Noun || strings.ContainsAny(line, " '<") {
		return math.NaN()
	}
	if strings.ContainsAny(line, ".e") {
		line = v.Precise(true).Line(valueWidth)
	}
	text := strings.ReplaceAll(strings.Trim(line, ",x"), "_", "-")
	numerator, denominator, isRational := strings.Cut(text, "r")
	number, err := strconv.ParseFloat(numerator, 64)
	if err == nil && isRational {
		var divisor float64
		divisor, err = strconv.ParseFloat(denominator, 64)
		number /= divisor
	}
	if err != nil {
		return math.NaN()
	}
	return number
}

const (
	// maxValues is how many are kept on each side of the cursor.
	maxValues  = 100_000
	valueWidth = 200
)
