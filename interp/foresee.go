package interp

import (
	"context"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
)

// Foreseen is what one run has seen of a level, and of the trains and compositions inside it.
// Stepping into each of those in turn would run what lies at the bottom once for each.
type Foreseen struct {
	// Task is the level's own. It knows the answer of its verb's fast path, and so is quick to start.
	Task Task
	// Events are all those of a train or a composition. There are none for a loop or a definition.
	Events []Event
	// Inside has the applications by the index of the event before them.
	Inside map[int]*Foreseen
}

// These bound what is kept, whatever the verb turns out to do.
const (
	mostForeseenLevels = 200
	deepestForeseen    = 24
	mostForeseenEvents = 40
)

// Foresee runs the application after an event of the task, as far as the next event, which is all that it keeps of the task's
// own. After the zero Event it runs the whole task, unless that is a loop or a definition. It returns nil if it has seen nothing of use.
func (task Task) Foresee(ctx context.Context, after Event) *Foreseen {
	t, release := task.from.thread(ctx)
	defer release()
	isWhole, isSpoilt, levels := after == Event{}, false, 0
	path := []*Foreseen{{Task: task}}
	latest := []Event{after}
	observer := &core.Observer{Route: []core.Event{after.event}}
	observer.Descend = func(depth int, a core.Application) bool {
		verb, isVerb := a.Operator.(*core.Verb)
		if !isVerb || verb.Primitive != nil || depth >= deepestForeseen || levels >= mostForeseenLevels {
			return false
		}
		inner, outer := new(Foreseen), path[depth]
		inner.Task, _, _ = latest[depth].Inside()
		if outer.Inside == nil {
			outer.Inside = map[int]*Foreseen{}
		}
		outer.Inside[latest[depth].Index()] = inner
		path, latest, levels = append(path[:depth+1], inner), append(latest[:depth+1], Event{}), levels+1
		return true
	}
	observer.Spares = func(depth int, verb *core.Verb, hasFrame bool) *core.Special {
		if !hasFrame && isComposition(verb) {
			return nil
		}
		here := path[depth]
		here.Events, here.Task.special, isSpoilt = nil, new(core.Special), isSpoilt || depth == 0
		if isSpoilt {
			panic(core.Abandoned)
		}
		return here.Task.special
	}
	observer.Yield = func(e *core.Event) bool {
		depth := e.Scene.Depth
		if here := path[depth]; here.Task.special == nil || depth == 0 {
			here.Events, latest[depth] = append(here.Events, Event{*e}), Event{*e}
			isSpoilt = isSpoilt || len(here.Events) > mostForeseenEvents
		}
		return !isSpoilt && (isWhole || depth > 0)
	}
	task.run(t, observer)
	if isSpoilt || ctx.Err() != nil {
		return nil
	}
	return path[0]
}

// isComposition reports whether a verb applies each of its parts about once.
func isComposition(verb *core.Verb) bool {
	isConditional := verb.DerivedBy("^:") && core.FormOf(verb.Operands[1]) != nil
	return verb.IsTrain() || isConditional || !verb.IsDefinition() &&
		slices.ContainsFunc([]string{"@", "@:", "&", "&:", "&.", "&.:", "~", "@.", "::", ":", `"`}, verb.DerivedBy)
}
