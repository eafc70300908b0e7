package core

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Layout gives a slot to each private name that a definition is seen to
// assign, so that its sentences find them without a search.
type Layout struct {
	names []NameID
	mask  uint64 // a bit for each name, to reject most others at once
}

// Slot returns the slot for a name, adding one if need be.
func (l *Layout) Slot(name NameID) int {
	slot := l.find(name)
	if slot < 0 {
		slot = len(l.names)
		l.names, l.mask = append(l.names, name), l.mask|1<<(name%64)
	}
	return slot
}

func (l *Layout) mayHave(name NameID) bool { return l.mask&(1<<(name%64)) != 0 }

func (l *Layout) find(name NameID) int {
	if !l.mayHave(name) {
		return -1
	}
	return slices.Index(l.names, name)
}

// scope holds the private names of one run of a definition.
type scope struct {
	epoch  array.Epoch
	layout *Layout
	slots  []Value
	others table[Value] // names that have no slot
	locked *lockedName
	writes int64 // to the names, so far
	// firstLoan counts the loans that the thread had when the scope was entered.
	firstLoan int
	// caller has the private names of the sentence that called the definition, and callerLocale is where that runs.
	caller       *scope
	callerLocale NameID
}

// lockedName is a list of the loop indexes that cannot be assigned.
type lockedName struct {
	name NameID
	next *lockedName
}

func (s *scope) mayHave(name NameID) bool { return s.layout.mayHave(name) || s.others.root != nil }

func (s *scope) get(name NameID) Value {
	if s == nil {
		return nil
	}
	if slot := s.layout.find(name); slot >= 0 {
		return s.slots[slot]
	}
	return s.others.get(name)
}

// EnterScope starts a new set of private names. LeaveScope ends it, unless an error does.
func (n Names) EnterScope(layout *Layout) {
	t := n.t
	var s *scope
	if last := len(t.freeScopes) - 1; last >= 0 {
		s, t.freeScopes = t.freeScopes[last], t.freeScopes[:last]
	} else {
		s = new(scope)
	}
	s.epoch, s.layout, s.firstLoan = t.epoch, layout, len(t.loans)
	s.slots = slices.Grow(s.slots, len(layout.names))[:len(layout.names)]
	s.caller, s.callerLocale = t.state.scope, t.state.sentenceLocale
	t.suspended, t.state.scope = append(t.suspended, nil), s
}

// LeaveScope goes back to the caller's private names.
func (n Names) LeaveScope() {
	t := n.t
	s := t.state.scope
	n.resumeScope()
	if s.epoch == t.epoch {
		clear(s.slots)
		*s = scope{slots: s.slots[:0]}
		t.freeScopes = append(t.freeScopes, s)
	}
}

// resumeScope undoes the last EnterScope or asCaller.
func (n Names) resumeScope() {
	t := n.t
	last := len(t.suspended) - 1
	borrower, ended := t.suspended[last], t.state.scope
	t.suspended = t.suspended[:last]
	if borrower == nil {
		t.state.scope = ended.caller
		return
	}
	t.state.scope = borrower
	if ended != borrower.caller { // it was copied, to be assigned in
		n.writableScope().caller = ended
	}
}

// InDefinition reports whether there are private names.
func (s *State) InDefinition() bool { return s.scope != nil }

// CaughtUp returns the state of a caller that waits for a call: it has all that the call has changed so far,
// but keeps its own private names, unless the call shares them, and its own place among the locales.
func (s *State) CaughtUp(call *State) *State {
	now := *call
	now.Self, now.Locale, now.sentenceLocale, now.tolerance, now.fitted = s.Self, s.Locale, s.sentenceLocale, s.tolerance, s.fitted
	if s.scope == nil || call.scope == nil || s.scope.layout != call.scope.layout || s.scope.caller != call.scope.caller {
		now.scope = s.scope
	}
	return &now
}

// Version tells the names at one step of a level from those at another.
type Version struct {
	Public, Private int64 // count the writes
	Locale          NameID
}

// Version is the same for two runs that have got to the same place, however they were observed.
func (s *State) Version() Version {
	version := Version{Public: s.writes, Locale: s.Locale}
	if s.scope != nil {
		version.Private = s.scope.writes
	}
	return version
}

func (n Names) writableScope() *scope {
	t := n.t
	if t.state.scope.epoch != t.epoch {
		own := *t.state.scope
		own.epoch, own.slots = t.epoch, slices.Clone(own.slots)
		// What is on loan may belong to this definition or to a caller.
		t.shareLoans()
		own.firstLoan = 0
		t.state.scope = &own
	}
	return t.state.scope
}

// SetSlot gives a private name a value, or none if it is nil.
func (n Names) SetSlot(slot int, value Value) {
	s := n.writableScope()
	s.slots[slot] = value
	s.writes++
}

// Slot returns the value of a private name, or nil.
func (n Names) Slot(slot int) Value { return n.t.shared(n.t.state.scope.slots[slot]) }

// SetPrivate gives a private name a value, or none if it is nil.
func (n Names) SetPrivate(name NameID, value Value) {
	s := n.writableScope()
	s.writes++
	if slot := s.layout.find(name); slot >= 0 {
		s.slots[slot] = value
	} else {
		s.others.set(n.t.epoch, name, value)
	}
}

// Lock makes a private name read-only until RestoreLocks.
func (n Names) Lock(name NameID) {
	s := n.writableScope()
	s.locked = &lockedName{name, s.locked}
}

// Locks is the set of names that are locked at some moment.
type Locks *lockedName

// Locks returns the names now locked.
func (n Names) Locks() Locks { return n.t.state.scope.locked }

// RestoreLocks unlocks the names that have been locked since.
func (n Names) RestoreLocks(locks Locks) { n.writableScope().locked = locks }

// IsLocked reports whether a private name is read-only.
func (n Names) IsLocked(name NameID) bool {
	for l := n.t.state.scope.locked; l != nil; l = l.next {
		if l.name == name {
			return true
		}
	}
	return false
}
