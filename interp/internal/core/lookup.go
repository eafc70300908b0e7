package core

import (
	"cmp"
	"slices"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// erased hides a standard name that the user has erased.
type erased struct{}

func (erased) Class() grammar.Class { return grammar.Mark }

// Lookup returns the value of a name, or nil if it has none.
func (n Names) Lookup(name *Name) Value {
	value, locale := n.find(name)
	if _, isVerb := value.(*Verb); isVerb { // a fast path may do its work without applying it
		n.t.noteCalled(name, value, locale)
	}
	if n.t.building != nil {
		n.t.building.noteName(name, value)
	}
	return n.t.shared(value)
}

// Borrow is Lookup for a verb or modifier that keeps the value no longer than its sentence runs.
func (n Names) Borrow(name *Name) Value {
	value, _ := n.find(name)
	if n.t.building != nil {
		n.t.building.noteName(name, value)
	}
	if noun, ok := value.(*array.Array); ok {
		n.t.lend(noun)
	}
	return value
}

// shared notes that a value is leaving the parser's sight, so that it is never changed in place.
func (t *Thread) shared(value Value) Value {
	if noun, ok := value.(*array.Array); ok {
		noun.Share(t.epoch)
	}
	return value
}

// find also returns the locale in which the value runs.
func (n Names) find(name *Name) (Value, NameID) {
	state := &n.t.state
	if name.IsLocative() {
		start := n.StartLocale(name)
		return n.public(start, name.Simple), start
	}
	if s := state.scope; s != nil && s.mayHave(name.Simple) {
		if value := s.get(name.Simple); value != nil {
			return value, state.Locale
		}
	}
	// Most public names are in the current locale, which this finds without a call.
	if l := state.locales.get(state.Locale); l != nil {
		value := l.names.get(name.Simple)
		if _, isErased := value.(erased); value != nil && !isErased {
			return value, state.Locale
		}
	}
	return n.public(state.Locale, name.Simple), state.Locale
}

// Glance is Lookup for someone who is no part of the run, and keeps nothing. It makes no locale, and gives nil for any error.
func (n Names) Glance(name *Name) Value {
	if !name.IsLocative() {
		value, _ := n.find(name)
		return value
	}
	start := name.Locale
	for _, holder := range name.holders {
		noun, _ := n.holder(holder, start).(*array.Array)
		if noun == nil || !noun.IsAtom() {
			return nil
		}
		var isLocale bool
		if start, isLocale = LocaleNamedBy(noun); !isLocale {
			return nil
		}
	}
	return n.public(start, name.Simple)
}

// GlanceIn is Glance along the path of a locale or, if that is zero, among the private names.
func (n Names) GlanceIn(locale, name NameID) Value {
	if locale == 0 {
		return n.t.state.scope.get(name)
	}
	return n.public(locale, name)
}

func (n Names) public(start, name NameID) Value {
	value, _ := n.search(start, name)
	return value
}

// search looks in a locale and then along its path, and also returns the locale that has the name.
func (n Names) search(start, name NameID) (Value, NameID) {
	l := n.t.state.locales.get(start)
	if l == nil {
		// An object may go on running after destroying itself.
		l = &locale{path: defaultPath}
	}
	if value := n.inLocale(start, l, name); value != nil {
		return value, start
	}
	for _, next := range l.path {
		if value := n.inLocale(next, n.t.state.locales.get(next), name); value != nil {
			return value, next
		}
	}
	return nil, 0
}

func (n Names) inLocale(id NameID, l *locale, name NameID) Value {
	if l == nil {
		return nil
	}
	switch value := l.names.get(name); value.(type) {
	case nil:
		if id == BaseLocale {
			return nil
		}
		return n.Standard(id, name)
	case erased:
		return nil
	default:
		return value
	}
}

// Erase removes the value that the name finds, if any.
func (n Names) Erase(name *Name) {
	t := n.t
	if !name.IsLocative() && t.state.scope.get(name.Simple) != nil {
		n.SetPrivate(name.Simple, nil)
		return
	}
	value, home := n.search(n.StartLocale(name), name.Simple)
	if value == nil {
		return
	}
	var absent Value
	if t.language.Library(home, name.Simple) != nil {
		absent = erased{}
	}
	SessionOf(t).writableLocale(home).names.set(t.epoch, name.Simple, absent)
}

// Resolve follows names, u. and v. until it reaches a value that is not one, or raises a value error.
func (n Names) Resolve(value Value) Value {
	for range MaxFormDepth {
		form := FormOf(value)
		if form != nil && form.IsAnchored() {
			return n.unanchored(form)
		}
		if form == nil || form.Name == nil {
			return value
		}
		value = n.Lookup(form.Name)
		if value == nil {
			panic(unassigned(form.Name))
		}
	}
	panic(fault.Stack.With("the names refer to each other"))
}

// Home returns the first locale on the way from the current one in which a name has been assigned, or 0.
func (s *State) Home(name NameID) NameID {
	for _, home := range append([]NameID{s.Locale}, s.Path(s.Locale)...) {
		if l := s.locales.get(home); l != nil && l.names.get(name) != nil {
			return home
		}
	}
	return 0
}

// ScriptOf returns the place in Settings.Scripts of the script that was being loaded when a name was assigned, or -1.
func (n Names) ScriptOf(name *Name) int {
	if !name.IsLocative() && n.t.state.scope.get(name.Simple) != nil {
		return int(n.t.state.script) - 1
	}
	_, home := n.search(n.StartLocale(name), name.Simple)
	if l := n.t.state.locales.get(home); l != nil {
		return int(l.scripts.get(name.Simple)) - 1
	}
	return -1
}

func unassigned(name *Name) *fault.Error { return fault.Value.With("%s has no value", name.Text) }

// Binding is a name with its value.
type Binding struct {
	Name  string
	Value Value
}

// PrivateNames returns the names of the running definition, sorted.
func (s *State) PrivateNames() []Binding {
	if s.scope == nil {
		return nil
	}
	all := bindings(s.scope.others)
	for slot, value := range s.scope.slots {
		if value != nil {
			all = append(all, Binding{s.scope.layout.names[slot].String(), value})
		}
	}
	return sorted(all)
}

// PublicNames returns the names that have been assigned in a locale, sorted.
// The values are for looking at: a running thread may yet change one in place.
func (s *State) PublicNames(name NameID) []Binding {
	if l := s.locales.get(name); l != nil {
		return sorted(bindings(l.names))
	}
	return nil
}

func bindings(names table[Value]) (all []Binding) {
	for name, value := range names.all {
		if value != (erased{}) {
			all = append(all, Binding{name.String(), value})
		}
	}
	return all
}

func sorted(all []Binding) []Binding {
	slices.SortFunc(all, func(a, b Binding) int { return cmp.Compare(a.Name, b.Name) })
	return all
}
