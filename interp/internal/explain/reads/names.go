package reads

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
)

// lookup returns the value of a name, or nil.
func (w *writer) lookup(name string) core.Value {
	value, known := w.values[name]
	if known {
		return value
	}
	value = w.scope.Lookup(name)
	if value == nil {
		value = w.standard(strings.TrimSuffix(name, "_z_"))
	}
	if verb, isVerb := value.(*core.Verb); isVerb {
		value, w.values[name] = nil, nil // reviving it may lead back to the name
		if revived := w.revived(verb, fromRun); revived != nil {
			value = revived
		}
	}
	w.values[name] = value
	return value
}

func (w *writer) standard(name string) core.Value {
	return w.scope.Language.Library(core.ZLocale, core.Intern(name))
}

func (w *writer) isStandard(name *core.Name) bool {
	value := w.lookup(name.Text)
	return value != nil && value == w.scope.Language.Library(core.ZLocale, name.Simple)
}

func (w *writer) isPrivate(name string) bool { return slices.Contains(w.scope.Private, name) }

func (w *writer) changes(name *core.Name) bool {
	return w.scope.Changes != nil && w.scope.Changes(name.Text)
}

// isReserved reports whether a name has a meaning of its own between braces.
func isReserved(name string) bool {
	return len(name) == 1 && strings.Contains("xyuvmn", name) || name == "x." || name == "y."
}

// ownWord returns the part of a name that may be private: itself, or the o of f__o. A direct locative has none.
func ownWord(name string) string {
	if strings.HasSuffix(name, "_") {
		return ""
	}
	if holder := strings.LastIndex(name, "__"); holder >= 0 {
		return name[holder+len("__"):]
	}
	return name
}

// isHiddenByBraces reports whether a name would mean something else in a definition.
func (w *writer) isHiddenByBraces(name *core.Name) bool {
	own := ownWord(name.Text)
	return isReserved(own) || w.isPrivate(own)
}

func (w *writer) isVisible(name *core.Name) bool { return !w.inBraces || !w.isHiddenByBraces(name) }

// reaching returns a name as it has to be written here. A locative reaches a public x or n from between braces.
func (w *writer) reaching(name *core.Name) phrase {
	switch {
	case w.isVisible(name):
		return word(name.Text)
	case name.IsLocative() || w.isPrivate(name.Text) || !w.scope.Language.Dialect.WritesBraces:
		return w.fail()
	}
	return word(name.Text + "_" + w.scope.Locale + "_")
}

// held returns the verb that a name holds, or nil.
func (w *writer) held(named *core.Verb) *core.Verb {
	verb, _ := w.lookup(named.Name.Text).(*core.Verb)
	return verb
}

// heldHere is held, unless that verb would work differently if it were written in the name's place.
func (w *writer) heldHere(named *core.Verb) *core.Verb {
	held, name := w.held(named), named.Name
	if held == nil || w.changes(name) {
		return nil
	}
	if name.IsLocative() && name.Locale != core.Intern(w.scope.Locale) && (held.HasNames() || w.traitsOf(held).needsLocale) {
		return nil
	}
	return held
}

// resolved follows names to a verb that is not one. It gives nil if there is none.
func (w *writer) resolved(verb *core.Verb) *core.Verb {
	const mostAliases = 16
	for range mostAliases {
		if verb == nil || verb.Name == nil {
			return verb
		}
		verb = w.held(verb)
	}
	return nil
}

// hasFormerRanks reports whether the name has been given other ranks since it was made part of a verb.
func (w *writer) hasFormerRanks(named *core.Verb) bool {
	if held := w.held(named); held != nil {
		return held.Ranks != named.Ranks
	}
	return named.Ranks != core.Unbounded
}

// name returns a name that stays.
func (w *writer) name(named *core.Verb) phrase {
	value := w.lookup(named.Name.Text)
	_, isVerb := value.(*core.Verb)
	if value != nil && !isVerb || w.inBraces && w.heldTraits(named).seesNames {
		return w.fail()
	}
	return w.reaching(named.Name)
}

// replacement returns the verb to write in place of a name, or nil if the name says it better.
func (w *writer) replacement(named *core.Verb) *core.Verb {
	held := w.heldHere(named)
	switch {
	case held == nil || w.isStandard(named.Name) || w.traitsOf(held).recurs || w.traitsOf(held).isCircular:
		return nil
	case isExplicit(held) && (!w.inBraces || !w.isPrivate(named.Name.Text)):
		return nil
	}
	return held
}

// isExplicit reports whether a verb is a definition, perhaps with ranks, a memo, an inverse or another case.
func isExplicit(verb *core.Verb) bool {
	switch operatorOf(verb) {
	case `"`, "M.", ":.", ":":
		return verb.IsDefinition() || verbOperand(verb, 0) != nil && isExplicit(verbOperand(verb, 0))
	}
	return verb.Operator != nil && verb.Operator.Primitive == nil
}

// tryInPlace writes the value of a name, and reports whether that is better than the name. Write returns the length that it added.
func (w *writer) tryInPlace(named *core.Verb, write func(held *core.Verb) int) bool {
	held := w.replacement(named)
	if held == nil || w.nameDepth >= w.deepestName {
		return false
	}
	w.nameDepth++
	defer func() { w.nameDepth-- }()
	return w.try(func() bool {
		writtenOut, leftTacit := w.writtenOut, w.leftTacit
		length := write(held)
		isNoClearer := w.writtenOut == writtenOut && w.leftTacit > leftTacit && w.isVisible(named.Name)
		w.writtenOut++
		return length <= longestNamed && !isNoClearer
	})
}

func (w *writer) named(named *core.Verb, u use) (written phrase) {
	if u.showsRanks && w.hasFormerRanks(named) {
		return w.fail()
	}
	if w.tryInPlace(named, func(held *core.Verb) int { written = w.verb(held, u); return len(written.text) }) {
		return written
	}
	if held := w.resolved(named); held != nil {
		w.noteValence(held, u.isDyadic)
	}
	return w.name(named)
}

func (w *writer) applyNamed(named *core.Verb, x, y *term) (applied *term) {
	given := y.size
	if x != nil {
		given += x.size
	}
	if w.tryInPlace(named, func(held *core.Verb) int { applied = w.apply(held, x, y); return applied.size - given }) {
		return applied
	}
	if held := w.resolved(named); held != nil {
		w.noteValence(held, x != nil)
	}
	return w.actionOf(named, w.name(named)).on(x, y)
}
