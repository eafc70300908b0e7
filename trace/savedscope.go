package trace

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/output"
)

// savedScope is the names and the output at a step of a replay.
type savedScope struct {
	changes *savedNames
	printed *output.Log
}

// savedNames are changes to the names of a base. A name with no value is removed.
type savedNames struct {
	base    *savedNames
	names   []Name
	current string // locale
	dialect string
	// isApart marks a waiting caller whose private names the call does not share.
	isApart bool
}

func (s savedScope) locale() string { return s.changes.current }

func (s savedScope) names() (names []Name) {
	seen := map[string]bool{}
	for changes := s.changes; changes != nil; changes = changes.base {
		for _, name := range changes.names {
			if !seen[name.Name] && name.Value.Exists() {
				names = append(names, name)
			}
			seen[name.Name] = true
		}
	}
	return sortNames(names)
}

func (s savedScope) lookup(name string) Value {
	found := s.find(name)
	if simple, here := strings.CutSuffix(name, "_"+s.locale()+"_"); here && !found.Value.Exists() {
		found = s.find(simple)
		if found.Private {
			return Value{}
		}
	}
	return found.Value
}

func (s savedScope) find(name string) Name {
	for changes := s.changes; changes != nil; changes = changes.base {
		if i := slices.IndexFunc(changes.names, func(n Name) bool { return n.Name == name }); i >= 0 {
			return changes.names[i]
		}
	}
	return Name{}
}

func (s savedScope) log() *output.Log { return s.printed }

// caughtUp has only the names as the call would write them, so it writes the public ones again for the caller.
func (s savedScope) caughtUp(call Step) scope {
	now := call.record.scope()
	merged := &savedNames{current: s.locale(), dialect: s.changes.dialect, isApart: s.changes.isApart || call.hasOwnNames()}
	seen := now.names()
	private := slices.Clone(seen)
	if merged.isApart {
		private = s.names()
	}
	private = slices.DeleteFunc(private, func(n Name) bool { return !n.Private })
	isHidden := func(name string) bool {
		return slices.ContainsFunc(private, func(n Name) bool { return n.Name == name })
	}
	merged.names = slices.Clone(private)
	for _, n := range seen {
		if !n.Inherited && !strings.HasSuffix(n.Name, "_") {
			n.Name += "_" + now.locale() + "_"
		}
		simple, isHere := strings.CutSuffix(n.Name, "_"+s.locale()+"_")
		switch {
		case n.Private, n.Inherited && (isHidden(n.Name) || now.locale() != s.locale() && !s.find(n.Name).Inherited):
			continue
		case isHere && !isHidden(simple):
			n.Name = simple
		}
		merged.names = append(merged.names, n)
	}
	return savedScope{merged, now.log()}
}
