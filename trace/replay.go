package trace

import (
	"context"
	"fmt"

	"github.com/jstep/jstep/interp"
)

// The types here are a replayed trace in memory. They answer the same questions as the live ones.

type savedValue struct {
	class   interp.Class
	line    string
	info    interp.Info
	views   map[interp.Display]*textView
	outline []Branch
	// precise is the same value with all its digits, if that looks different.
	precise *savedValue
	// sentence is empty if it is too long. A rounded value comes from a file that has neither.
	sentence string
	rounded  bool
}

// savedRun is both a run and its level.
type savedRun struct{ steps []*savedStep }

func (r *savedRun) open() level                      { return r }
func (r *savedRun) reach(context.Context, int) error { return nil }
func (r *savedRun) known() (int, bool)               { return len(r.steps), true }

func (r *savedRun) at(i int) (Step, bool) {
	if i < 0 || i >= len(r.steps) {
		return Step{}, false
	}
	step := r.steps[i].Step
	if i > 0 {
		step.before = &r.steps[i-1].Step
	}
	return step, true
}

func (r *savedRun) lineAt(i int) (int, bool) {
	source := r.steps[i].Source
	return source.Line, source.Lines != nil
}

func (r *savedRun) walk(ctx context.Context, descend descent, visit func(Step) bool) {
	r.visit(ctx, descend, visit)
}

func (r *savedRun) visit(ctx context.Context, descend descent, visit func(Step) bool) bool {
	for i, saved := range r.steps {
		if step, _ := r.at(i); !visit(step) {
			return false
		}
		if saved.below != nil && descend(saved.Depth, saved.pending) && !saved.below.visit(ctx, descend, visit) {
			return false
		}
	}
	return true
}

type savedStep struct {
	Step
	words    *Sentence
	top      *savedItem
	visible  savedScope
	pointers *Marks
	told     string
	spelled  []string
	display  string
	below    *savedRun
}

type savedItem struct {
	Item
	below *savedItem
}

func (s *savedStep) sentence() *Sentence { return s.words }
func (s *savedStep) scope() scope        { return s.visible }
func (s *savedStep) account(Step) string { return s.told }
func (s *savedStep) terms(Step) []string { return s.spelled }
func (s *savedStep) shown() string       { return s.display }

// marks leaves out those that lie in a display which has since been given more digits.
func (s *savedStep) marks(precise bool) Marks {
	if s.pointers == nil {
		return Marks{}
	}
	marks := *s.pointers
	if precise && s.entry.X.IsRounded() {
		marks.X = interp.Rect{}
	}
	if precise && s.entry.Y.IsRounded() {
		marks.Y = interp.Rect{}
	}
	if precise && s.Result.IsRounded() {
		marks.Fill = nil
	}
	return marks
}

func (s *savedStep) stack(limit int) (items []Item) {
	for item := s.top; item != nil && len(items) < limit; item = item.below {
		items = append(items, item.Item)
	}
	return items
}

func (s *savedStep) inside() (run, error) {
	if s.below == nil {
		return nil, fmt.Errorf("the trace was recorded to depth %d, and this is deeper", s.Depth)
	}
	return s.below, nil
}
