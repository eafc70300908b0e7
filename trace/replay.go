package trace

import (
	"context"
	"fmt"
	"slices"

	"github.com/jstep/jstep/interp"
)

// The types here are a replayed trace in memory. They answer the same questions as the live ones.

type savedValue struct {
	class interp.Class
	line  string
	words string // that it was written with, if they are known
	info  interp.Info
	// A value has its data, or else its views and its sentence.
	packed  *packedValue
	views   map[interp.Display]*textView
	outline []Branch
	// precise is the same value with all its digits, if that looks different.
	precise *savedValue
	// sentence is empty if it is too long. A rounded value comes from a file that has neither.
	sentence string
	rounded  bool
}

// savedRun is both a run and its level. Version 1 has all its steps at hand, and version 2 has pages.
type savedRun struct {
	steps []*savedStep
	pages *pages
}

func (r *savedRun) open() level { return r }

func (r *savedRun) known() (int, bool) {
	if r.pages != nil {
		return r.pages.count, true
	}
	return len(r.steps), true
}

// pair returns step i, which the level must have, and the one before it, if any.
func (r *savedRun) pair(i int) (s, before *savedStep, err error) {
	switch {
	case r.pages != nil:
		return r.pages.pair(i)
	case i == 0:
		return r.steps[i], noStep, nil
	}
	return r.steps[i], r.steps[i-1], nil
}

func (r *savedRun) reach(_ context.Context, i int) error {
	count, _ := r.known()
	_, _, err := r.pair(min(max(i, 0), count-1))
	return err
}

func (r *savedRun) at(i int) (Step, bool) {
	if count, _ := r.known(); i < 0 || i >= count {
		return Step{}, false
	}
	step, err := r.read(i)
	return step, err == nil
}

func (r *savedRun) read(i int) (Step, error) {
	s, before, err := r.pair(i)
	if err != nil {
		return Step{}, err
	}
	step := s.Step
	if i > 0 {
		step.before = &before.Step
	}
	return step, nil
}

func (r *savedRun) lineAt(i int) (int, bool) {
	s, _, err := r.pair(i)
	if err != nil {
		return 0, false
	}
	return s.Source.Line, s.Source.Lines != nil
}

func (r *savedRun) walk(_ context.Context, descend descent, visit func(Step) bool) error {
	_, err := r.visit(descend, visit)
	return err
}

func (r *savedRun) visit(descend descent, visit func(Step) bool) (goesOn bool, err error) {
	if err := r.prepare(); err != nil {
		return false, err
	}
	count, _ := r.known()
	for i := range count {
		step, err := r.read(i)
		if err != nil || !visit(step) {
			return false, err
		}
		if s := step.record.(*savedStep); s.below != nil && descend(s.Depth, s.pending) {
			if goesOn, err := s.below.visit(descend, visit); !goesOn {
				return false, err
			}
		}
	}
	return true, nil
}

// prepare must succeed before a level is used.
func (r *savedRun) prepare() error {
	if r.pages == nil {
		return nil
	}
	return r.pages.open()
}

// unreadable returns the first problem that a replay has met in its file since it was opened.
func (t *Trace) unreadable() error {
	if root, ok := t.root.(*savedRun); ok && root.pages != nil {
		return root.pages.file.problem()
	}
	return nil
}

type savedStep struct {
	Step
	words          *Sentence
	sentenceNumber int
	top            *savedItem
	unsaved        int // items at the bottom of a deep stack
	visible        savedScope
	pointers       *Marks
	atoms          markedAtoms
	told           string
	spelled        []string
	display        string
	below          *savedRun
}

type savedItem struct {
	Item
	below *savedItem
}

func (s *savedStep) sentence() *Sentence { return s.words }
func (s *savedStep) scope() scope        { return s.visible }
func (s *savedStep) account(Step) string { return s.told }
func (s *savedStep) terms(Step) []string { return s.spelled }

func (s *savedStep) shown() string {
	if s.Depth == 0 && s.Result.isPackedNoun() {
		return s.Result.saved.packed.console()
	}
	return s.display
}

// marks leaves out the rectangles that lie in a display which has since been given more digits.
func (s *savedStep) marks(precise bool) Marks {
	if s.pointers == nil {
		return Marks{}
	}
	marks := *s.pointers
	marks.Fill = slices.Clip(marks.Fill)
	if precise && s.entry.X.IsRounded() {
		marks.X = interp.Rect{}
	}
	if precise && s.entry.Y.IsRounded() {
		marks.Y = interp.Rect{}
	}
	if precise && s.Result.IsRounded() {
		marks.Fill = nil
	}
	s.atoms.locate(&marks, s.entry.X.Precise(precise), s.entry.Y.Precise(precise), s.Result.Precise(precise), Value.locate)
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
	return s.below, s.below.prepare()
}
