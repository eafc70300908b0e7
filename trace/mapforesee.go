package trace

import "github.com/jstep/jstep/interp"

// A map would run a verb again for each train around it, so it has one run see them all.

// foreseeNext makes the step after a call by a run that also sees inside it, unless that step is at hand.
func (b *builder) foreseeNext(call Cursor) {
	l, isLive := call.place.level.(*liveLevel)
	verb, event := call.step.pending, call.step.event()
	if !isLive || l.late != nil || !verb.Exists() || verb.Class() != interp.Verb || verb.Info().Primitive || !event.IsQuickToResume() {
		return
	}
	if seen := b.foresee(l, event, call.step.Index+1); seen != nil {
		l.keepAll(seen.Events)
		b.remember(event, seen.Inside[event.Index()])
	}
}

// foreseeInside makes all the steps of a train or a composition that has been entered, unless they are at hand.
func (b *builder) foreseeInside(inside Cursor) {
	l, isLive := inside.place.level.(*liveLevel)
	if !isLive || l.late != nil || b.foreseen[inside.place.callEvent()] != nil {
		return
	}
	if seen := b.foresee(l, noEvent, 2); seen != nil {
		b.take(l, seen)
	}
}

func (b *builder) foresee(l *liveLevel, after interp.Event, wanted int) (seen *interp.Foreseen) {
	if b.err != nil || l.holds(wanted) {
		return nil
	}
	var found *interp.Foreseen
	if inBackground(func() { found = l.run.task.Foresee(b.ctx, after) }).wait(b.ctx) {
		seen = found
	}
	return seen
}

func (b *builder) remember(call interp.Event, seen *interp.Foreseen) {
	if seen != nil {
		b.foreseen[call] = seen
	}
}

func (b *builder) take(l *liveLevel, seen *interp.Foreseen) {
	if seen.Events == nil {
		return
	}
	l.keepAll(seen.Events)
	l.end(len(seen.Events))
	for index, inner := range seen.Inside {
		b.remember(seen.Events[index], inner)
	}
}

// into is IntoNext, with what has been foreseen of the level.
func (b *builder) into(call Cursor) (Cursor, error) {
	if seen := b.foreseen[call.step.event()]; seen != nil {
		l := liveRun{seen.Task, call.step.Depth + 1, call.step.event().State(), call.place.recorder()}.open().(*liveLevel)
		b.take(l, seen)
		call.place.last, call.place.lastIndex = l, call.step.Index
	}
	return call.IntoNext(b.ctx)
}
