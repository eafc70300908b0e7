package travel

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/grammar"
)

// Lookout is what to raise the alarm for. It is raised at the moment of every event that is wanted, or inside
// the application that holds that event, and perhaps at other times.
type Lookout struct {
	// Lines of a listing and FileLines of a script, from 0, are asked about. Covers reports whether to raise the alarm
	// where a pass through one starts (see Turn): always, or if the definition was called by one of some names.
	Lines, FileLines []int
	Covers           func(core.Origin) (always bool, ifCalled []string)
	// Verbs are names, or verbs as they are written. Holds is asked about a verb that may have one of the latter in it.
	Verbs []string
	Holds func(*core.Verb) bool
	// Rules are those that fire.
	Rules []grammar.Rule
	// Assigned are names that a sentence assigns.
	Assigned []string
	// Conditions are sentences that are true once a name has changed.
	Conditions []string
	// Name is one that takes a value.
	Name Followed
	// Writes, unless it is zero, is a count of writes to public names that is reached. See core.Version.
	Writes int64
	// Errors asks for every error event, and NewErrors for where each error arises.
	Errors, NewErrors bool
}

// isShallow reports whether all that is wanted is in the task's own level.
func (l *Lookout) isShallow() bool { return l.Name.IsPrivate }

// probe returns the probe for a run that is about to look from a state on.
func (l *Lookout) probe(t *core.Thread, from *core.State, alarm func()) *core.Probe {
	p := new(core.Probe)
	if l.Covers != nil {
		w := &lineWatch{Lookout: l, driver: core.DriverOf(t), alarm: alarm, known: map[core.Origin]verdict{}}
		p.Opened, p.Rejoined, p.Reached = w.opened, w.rejoined, w.reached
	}
	watchVerbs(p, t, l, alarm)
	if names := parseNames(t, l.Assigned); names != nil {
		p.Assigned = func(name *core.Name, home core.NameID) {
			for _, wanted := range names {
				if wanted.Simple == name.Simple && (wanted.Locale == 0 || wanted.Locale == home) {
					alarm()
				}
			}
		}
	}
	if l.Rules != nil {
		p.Fired = func(rule grammar.Rule) {
			if slices.Contains(l.Rules, rule) {
				alarm()
			}
		}
	}
	if l.Errors || l.NewErrors {
		p.Failed = func(isNew bool) {
			if isNew || l.Errors {
				alarm()
			}
		}
	}
	switch {
	case l.Name.Name != "":
		l.Name.follow(p, t, from, func(core.Value, bool) { alarm() })
	case l.Writes != 0:
		p.Changed = func() {
			if core.SessionOf(t).Version().Public >= l.Writes {
				alarm()
			}
		}
	case l.Conditions != nil:
		watchConditions(p, t, l.Conditions, alarm)
	}
	return p
}

func parseNames(t *core.Thread, texts []string) (names []*core.Name) {
	for _, text := range texts {
		if name := core.ParseName(text, t.Dialect()); name != nil {
			names = append(names, name)
		}
	}
	return names
}
