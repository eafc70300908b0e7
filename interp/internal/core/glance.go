package core

import "github.com/jstep/jstep/interp/internal/noun/array"

// To record a state makes the next update of each array a copy, which can take far longer than all the rest
// of a loop. So an observer that only glances at events gets states that are not recorded, and arrays go on changing
// in place. Such an event is true only until the run goes on, and no run can start from it.

// glances is the part of a thread that serves such an observer.
type glances struct {
	rooms   []*room // by depth
	glanced *State
	offer   offer
}

// offer is the array that the application under way is to replace, on its way to the verb that can update it.
type offer struct {
	noun    *array.Array
	isSpare bool
}

func (o offer) isFor(verb *Verb) bool { return o.noun != nil && verb.Update != nil }

// shownState returns the state for an event.
func (t *Thread) shownState() *State {
	if !t.observation.isGlancedAt {
		return t.snapshot()
	}
	// Only an error has more than names, settings and output to show.
	if g, s := t.glanced, &t.state; g == nil || g.scope != s.scope || g.locales != s.locales || g.Locale != s.Locale ||
		g.Settings != s.Settings || g.printed != s.printed {
		t.glanced = new(t.state)
	}
	t.settle()
	return t.glanced
}

// showUpdate fires a dyad with all its events, while its array is on offer.
func (p Parser) showUpdate(verb *Verb, x, y *array.Array, offered offer) *array.Array {
	p.t.offer = offered
	result := p.fireVerb(verb, x, y)
	p.t.offer = offer{}
	return result
}

// takeOffer applies a verb that has been pushed.
func (t *Thread) takeOffer(verb *Verb, x, y *array.Array) (result *array.Array) {
	taken := t.offer
	t.offer = offer{}
	if taken.isSpare {
		t.level.Glance(taken.noun)
	}
	t.Unobserved(func() {
		result = verb.Update(t, x, y, taken.isSpare)
		t.replaces(taken.noun, result)
		if result == nil {
			result = t.run(verb, x, y)
		}
	})
	return result
}
