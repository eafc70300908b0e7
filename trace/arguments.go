package trace

import (
	"slices"

	"github.com/jstep/jstep/interp"
)

// arguments are the values that x and y stand for at a step between the calls of a tacit verb, which has no
// names for them. Either may not exist. Inside a definition neither does: x and y are its own private names.
type arguments struct{ x, y Value }

func (s Step) arguments() arguments {
	a := s.Application
	if s.Kind == interp.Leave || s.Kind == interp.Fail && a == nil {
		a = s.entry
		if s.before == nil || s.before.Application == nil || s.Sentence() != nil {
			return arguments{}
		}
	}
	// The sentence that ". is about to run sees the x and y that are there.
	if a == nil || a.Operator.Class() != interp.Verb || a.Operator.Line(3) == `".` {
		return arguments{}
	}
	return arguments{s.standIn("x", a.X), s.standIn("y", a.Y)}
}

// standIn returns the argument, unless the name holds it already or holds a verb that may yet be called.
func (s Step) standIn(name string, argument Value) Value {
	held := s.record.scope().lookup(name)
	if held.same(argument) || held.Exists() && held.Class() != interp.Noun {
		return Value{}
	}
	return argument
}

func (a arguments) names() (names []Name) {
	for _, n := range []Name{{Name: "x", Value: a.x}, {Name: "y", Value: a.y}} {
		if n.Value.Exists() {
			n.Private, n.Argument = true, true
			names = append(names, n)
		}
	}
	return names
}

// over puts the arguments before the names. A public name that they hide stays, as a locative.
func (a arguments) over(names []Name, locale string) []Name {
	for _, argument := range a.names() {
		i := slices.IndexFunc(names, func(n Name) bool { return n.Name == argument.Name })
		switch {
		case i < 0:
		case names[i].Private:
			names = slices.Delete(names, i, i+1)
		default:
			names[i].Name += "_" + locale + "_"
		}
		names = append(names, argument)
	}
	return sortNames(names)
}

// runsText reports whether the application has private names of its own.
func (a *Application) runsText() bool {
	info := a.Operator.Info()
	return info.Explicit || info.Operator != "" && info.Help == ""
}

// hasOwnNames reports whether the step is inside a definition or a loaded script, and not a tacit verb or ".
func (s Step) hasOwnNames() bool {
	return s.entry != nil && (s.entry.runsText() || s.Source.Lines != nil)
}
