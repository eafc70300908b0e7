package core

import "github.com/jstep/jstep/interp/internal/grammar"

// recorder mirrors the parser's stack in a list that events can share, and emits the events of a sentence.
type recorder struct {
	thread      *Thread
	observation *observation
	scene       *Scene
	stack       *Item
	queue       int32
	spare       []Item
	// The latest event is held until the parser knows whether it is the last, which carries the outcome.
	held bool
	kind EventKind
	rule grammar.Rule
}

func (t *Thread) beginSentence(s *Sentence) *recorder {
	t.releaseEntry()
	o := t.observation
	if o.resume != nil {
		return t.rejoinSentence()
	}
	scene := o.room.scene()
	subjects := append(scene.bearings.Subjects[:0], o.bearings.Subjects...)
	*scene = o.scene
	scene.Sentence, scene.Begun, scene.calls = s, t.shownState(), t.depth()
	scene.first, scene.clock, scene.script, scene.bearings = o.count, t.clock-1, o.script, o.bearings
	scene.bearings.Subjects = subjects
	o.recorder = recorder{thread: t, observation: o, scene: scene, queue: int32(len(s.Tokens)), spare: o.room.itemsFor(s)}
	o.sentence = &o.recorder
	o.sentence.emit(Begin, grammar.None, nil)
	return o.sentence
}

func (r *recorder) emit(kind EventKind, rule grammar.Rule, detail *Detail) {
	o := r.observation
	o.event.Rule, o.event.Queue, o.event.Stack = rule, r.queue, r.stack
	o.emit(kind, r.thread.clock, r.scene, r.thread.shownState(), detail)
}

func (r *recorder) push(s stackItem, rule grammar.Rule) {
	item := r.newItem()
	item.Value, item.Class, item.First, item.Last = s.value, s.class, s.first, s.last
	item.Below, item.Made, item.Height, item.Rule = r.stack, r.observation.count, 1, rule
	if r.stack != nil {
		item.Height += r.stack.Height
	}
	r.stack = item
}

func (r *recorder) newItem() *Item {
	if len(r.spare) == 0 {
		r.spare = make([]Item, min(int(r.queue)+2, 64))
	}
	item := &r.spare[0]
	r.spare = r.spare[1:]
	return item
}

func (r *recorder) moved(s stackItem, queue int32) {
	r.thread.Poll()
	r.push(s, grammar.None)
	r.queue = queue
	r.held, r.kind, r.rule = true, Move, grammar.None
}

func (r *recorder) fired(rule grammar.Rule, first, last int, result stackItem) {
	var above [2]*Item
	for position := range last + 1 {
		if position < first {
			above[position] = r.stack
		}
		r.stack = r.stack.Below
	}
	r.push(result, rule)
	for position := first - 1; position >= 0; position-- {
		item := r.newItem()
		*item = *above[position]
		item.Below, item.Height = r.stack, r.stack.Height+1
		r.stack = item
	}
	r.held, r.kind, r.rule = true, Fire, rule
}

func (r *recorder) ended(outcome Outcome) {
	r.observation.sentence = nil
	detail := r.observation.room.detail()
	detail.Outcome = outcome
	r.flush(detail)
}

func (r *recorder) flush(detail *Detail) {
	if r.held {
		r.held = false
		r.emit(r.kind, r.rule, detail)
	}
}
