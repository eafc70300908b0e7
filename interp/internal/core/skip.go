package core

import (
	"math"
	"slices"
)

// An observer may skip the pieces of a level that it has no use for. They run at full speed, but the level's
// events are still counted, so that the next to be yielded has the index that it would have had.

// Piece is what can be skipped: a sentence (Begin), a call with its return (Call), a control
// word (Control), or the return of a call that has been skipped (Return).
type Piece struct {
	Kind     EventKind
	Sentence *Sentence
	Call     *Application
	// Depth and Index are those of its first event.
	Depth, Index int
}

// MaxEvents bounds the events of the piece.
func (p Piece) MaxEvents() int {
	if p.Sentence == nil {
		return 2
	}
	return p.Sentence.maxEvents()
}

func (s *Sentence) maxEvents() int { return 3*len(s.Tokens) + 2 }

// skipper is the part of an observation that knows what is running out of its sight.
type skipper struct {
	isSkipping      bool
	quietUntil      int
	routine         [4]*Sentence
	routineOperator Value
	call            Application // the latest, kept here so that a Piece can point at it for nothing
	// outside counts the calls around a piece or an application that is running unobserved.
	outside int
}

const nowhere = math.MaxInt

func (t *Thread) skips(piece Piece) bool {
	o := t.observation
	if o.resume != nil {
		return true
	}
	if o.Skips == nil {
		return false
	}
	t.releaseEntry()
	piece.Depth, piece.Index = o.scene.Depth, o.count
	var isRoutine bool
	o.quietUntil, isRoutine = o.Skips(piece)
	if piece.Call != nil {
		o.routineOperator = nil
		if isRoutine {
			o.routineOperator = piece.Call.Operator
		}
	} else if at := slices.Index(o.routine[:], piece.Sentence); at >= 0 && !isRoutine {
		o.routine[at] = nil
	} else if at < 0 && isRoutine {
		copy(o.routine[1:], o.routine[:])
		o.routine[0] = piece.Sentence
	}
	return o.quietUntil > piece.Index
}

// approach is called before a sentence is parsed. It returns the observation if that skips the sentence.
// A run that is resumed within the sentence gets the earlier run's own in its place.
func (t *Thread) approach(s *Sentence) (_ *Sentence, skipping *observation) {
	o := t.observation
	if o != nil && o.held != nil {
		t.releaseEntry()
	}
	if t.probesLines() && s.Origin.Listing != nil {
		t.probe.Reached(s.Origin, s.start(), false)
	}
	if o != nil && o.Skim != nil && o.resume == nil {
		o.Skim(Begin, o.count, s.Origin.Listing, Turn{Line: s.Origin.Line, Start: s.start()})
	}
	switch {
	case o == nil:
	case o.resume != nil && o.resume.Scene.Sentence != nil && (o.hasJumped || o.count == o.resume.Scene.first):
		return o.resume.Scene.Sentence, nil
	case o.isRoutine(s) || t.skips(Piece{Kind: Begin, Sentence: s}) || o.rehearses(s):
		t.beginSkip()
		return s, o
	}
	return s, nil
}

func (o *observation) isRoutine(s *Sentence) bool {
	return o.count+s.maxEvents() < o.quietUntil && slices.Contains(o.routine[:], s)
}

func (t *Thread) beginSkip() {
	o := t.observation
	o.count, o.final, o.isSkipping, o.outside = o.count+1, nil, true, t.depth()
	t.observation = nil
}

// pass counts events of the piece that is being skipped, if there is one.
func (o *observation) pass(events int) {
	if o != nil {
		o.count += events
	}
}

func (t *Thread) endSkip(skipping *observation) {
	if skipping != nil {
		t.observation, skipping.isSkipping, skipping.outside = skipping, false, nowhere
	}
}

func (o *observation) isRoutineCall(operator Value) bool {
	return o.count+2 < o.quietUntil && o.routineOperator == operator
}

// skipRoutineCall makes a call and its return without asking the observer.
func (t *Thread) skipRoutineCall(a *Application) Value {
	o := t.observation
	t.beginSkip()
	result := t.perform(a)
	t.endSkip(o)
	o.count++
	return result
}

func (t *Thread) skipCall(a Application, part Part) Value {
	o := t.observation
	t.releaseEntry()
	t.beginSkip()
	result := t.perform(&a)
	t.endSkip(o)
	if o.count > maxEarlyEvents && t.skips(Piece{Kind: Return, Call: &o.call}) {
		o.count++
		return result
	}
	done := t.callDetail(a, part)
	done.Value = result
	t.emitReturn(done)
	return result
}

// recovered is called for a failure that a guard has caught, before anything is unwound.
// A guard that was observed lies around whatever its level was running unobserved.
func (t *Thread) recovered(f *Failure, isObserved bool) {
	o := t.level
	t.offer = offer{}
	if t.depth() > o.outside {
		t.noteFailed(f)
		if isObserved && f.Trail == nil && o.scene.Depth == 0 && !o.isSkipping && !f.Fatal {
			f.Trail = new(Trail)
			f.Trail.Leave(t)
		}
	}
	if !isObserved {
		return
	}
	o.outside = nowhere
	if o.isSkipping {
		o.isSkipping = false
		t.noteFailed(f)
		o.count, o.reported = o.count+1, f
	}
}
