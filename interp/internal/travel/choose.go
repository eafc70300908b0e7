package travel

import "github.com/jstep/jstep/interp/internal/core"

// What a sweep observes: which applications it goes into, and which pieces it skips.

func (w *sweeper) descend(depth int, a core.Application) bool {
	outer := w.levels[depth]
	now := core.MomentOf(outer.last.Index) + 1
	switch {
	case !w.isWanted(depth, now):
		return false
	case w.Landing != nil && w.driver.IsAt(w.Landing, &a):
		w.noteLatest(outer, now, true)
		panic(core.Abandoned)
	case !w.looksInside(&a, depth):
		return false
	}
	switch {
	case len(w.levels) == depth+1:
		w.levels = append(w.levels, new(level))
	case w.levels[depth+1].isHeld:
		w.levels[depth+1] = new(level)
	}
	*w.levels[depth+1] = level{outer: outer, call: outer.last, beforeCall: outer.previous}
	w.place(w.levels[depth+1], depth+1)
	return true
}

func (w *sweeper) looksInside(a *core.Application, depth int) bool {
	outer := w.levels[depth]
	verb, isVerb := a.Operator.(*core.Verb)
	switch {
	case outer.isOnPath && outer.last.Index == outer.goal:
		return true
	case w.Sieve != nil:
		return w.Sieve.Within(a.Operator)
	case !isVerb && core.FormOf(a.Operator).Primitive != nil:
		return false
	case w.Landing != nil:
		return (!isVerb || !verb.Pure) && w.Along.HasApplication(w.thread, a)
	case w.Lookout == nil || w.Lookout.isShallow():
		return false
	case isVerb && verb.Pure:
		return w.Along != nil && w.Lookout.Verbs != nil && w.Along.HasApplication(w.thread, a) && w.Lookout.Holds(verb)
	case w.Along != nil:
		return w.Along.HasApplication(w.thread, a)
	}
	return !isVerb || mayRunText(w.thread, verb, outer.last.Kind == core.Call)
}

func (w *sweeper) skipsUntil(piece core.Piece) (until int, isRoutine bool) {
	if !w.skips(piece) {
		return 0, false
	}
	l, wanted := w.levels[piece.Depth], w.To.Index()
	switch {
	case l.isOnPath:
		wanted = l.goal
	case !w.isOpen && w.From.Index() >= piece.Index:
		wanted = w.From.Index()
	}
	return quietUntil(piece, wanted), w.Along == nil && l.isRoutine(piece)
}

func (w *sweeper) rehearses(piece core.Piece) (skips bool) {
	l := w.levels[piece.Depth]
	return (!l.isOnPath || !isNear(piece, l.goal)) && w.words.mayPass(piece.Sentence)
}

func (w *sweeper) skips(piece core.Piece) bool {
	l := w.levels[piece.Depth]
	isLast := !w.isOpen && piece.Depth == len(w.Route)-1
	switch {
	case piece.Depth == 0 && (w.IsTop || isNear(piece, w.To.Index())) || isLast && isNear(piece, w.From.Index()):
		return false
	case l.isOnPath && isNear(piece, l.goal), w.Sieve != nil && w.isWanted(piece.Depth, core.MomentOf(piece.Index)):
		return false
	case piece.Kind == core.Control:
		return piece.Index != l.next
	case piece.Kind == core.Call && piece.Index != l.next: // a step needs the event before it
		w.sampler.wants(&l.pace, piece)
		l.isObserved = false
		return true
	}
	isSampled := w.sampler.wants(&l.pace, piece)
	return !l.hasHalved(piece, &w.sampler) && !isSampled && !w.isOnTrail(piece) && !w.hasHalved(piece)
}

func (w *sweeper) isOnTrail(piece core.Piece) bool {
	switch {
	case w.Along == nil:
		return false
	case piece.Kind == core.Begin:
		return w.Along.HasSentence(w.thread)
	case piece.Kind == core.Return:
		return w.Along.HasCall(w.thread)
	}
	return w.Along.HasApplication(w.thread, piece.Call)
}

// hasHalved is pace.hasHalved by the clock, for levels whose goal has no known index.
func (w *sweeper) hasHalved(piece core.Piece) bool {
	now := w.driver.Clock()
	const eventsOfSentence = 10
	if now < w.halfway || now >= w.goal || !w.sampler.isWorthASnapshot(int(w.goal-now)*eventsOfSentence) {
		return false
	}
	if piece.Kind != core.Return {
		w.halfway = now + 1 + (w.goal-now)/2
	}
	return true
}
