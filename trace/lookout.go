package trace

import (
	"slices"

	"github.com/jstep/jstep/interp"
)

// lookoutFor returns what listens for breakpoints in a run that is not observed.
func lookoutFor(breakpoints []Breakpoint) *interp.Lookout {
	l := &interp.Lookout{Holds: func(verb interp.Value) bool {
		return slices.ContainsFunc(breakpoints, func(b Breakpoint) bool { return b.isWrittenIn(Value{live: verb}) })
	}}
	for _, b := range breakpoints {
		switch b.kind {
		case onRule:
			l.Rules = append(l.Rules, b.rule)
		case onVerb:
			l.Verbs = append(l.Verbs, b.text)
		case onAssignment:
			l.Assigned = append(l.Assigned, b.text)
		case onCondition:
			l.Conditions = append(l.Conditions, b.text)
		case onLine:
			l.FileLines = append(l.FileLines, b.line)
			if b.file == "" {
				l.Lines = append(l.Lines, b.line)
			}
			l.Covers = func(source interp.Source) (bool, []string) { return mayCover(breakpoints, source) }
		}
	}
	return l
}

// mayCover is Covers for a line whose call is not known.
func mayCover(breakpoints []Breakpoint, source interp.Source) (always bool, ifCalled []string) {
	for _, b := range breakpoints {
		always = always || b.Covers(Step{Source: source}, source.Line)
		if b.kind == onLine && isName(b.text) && (b.line == source.Line || b.line == source.FileLine) {
			ifCalled = append(ifCalled, simpleName(b.text))
		}
	}
	return always, ifCalled
}
