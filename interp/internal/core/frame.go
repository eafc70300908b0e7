package core

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Layout gives a slot to each private name that a definition is seen to
// assign, so that its sentences find them without a search.
type Layout struct {
	names []Symbol
	mask  uint64 // a bit for each name, to reject most others at once
}

// Slot returns the slot for a name, adding one if need be.
func (l *Layout) Slot(name Symbol) int {
	slot := l.find(name)
	if slot < 0 {
		slot = len(l.names)
		l.names, l.mask = append(l.names, name), l.mask|1<<(name%64)
	}
	return slot
}

func (l *Layout) find(name Symbol) int {
	if l.mask&(1<<(name%64)) == 0 {
		return -1
	}
	return slices.Index(l.names, name)
}

// Frame holds the private names of one run of a definition.
type Frame struct {
	epoch  array.Epoch
	layout *Layout
	slots  []Value
	others table[Value] // names that have no slot
	locked *lockedName
	// caller has the private names of the sentence that called the definition, and callerLocale is where that runs.
	caller       *Frame
	callerLocale Symbol
}

// lockedName is a list of the loop indexes that cannot be assigned.
type lockedName struct {
	name Symbol
	next *lockedName
}

func (f *Frame) get(name Symbol) Value {
	if f == nil {
		return nil
	}
	if slot := f.layout.find(name); slot >= 0 {
		return f.slots[slot]
	}
	return f.others.get(name)
}

// EnterFrame starts a new set of private names. LeaveFrame ends it, unless an error does.
func (t *Thread) EnterFrame(layout *Layout) {
	var f *Frame
	if last := len(t.spare) - 1; last >= 0 {
		f, t.spare = t.spare[last], t.spare[:last]
	} else {
		f = new(Frame)
	}
	f.epoch, f.layout = t.epoch, layout
	f.slots = slices.Grow(f.slots, len(layout.names))[:len(layout.names)]
	f.caller, f.callerLocale = t.frame, t.sentenceLocale
	t.suspended, t.frame = append(t.suspended, nil), f
}

// LeaveFrame goes back to the caller's private names.
func (t *Thread) LeaveFrame() {
	f := t.frame
	t.resumeFrame()
	if f.epoch == t.epoch {
		clear(f.slots)
		*f = Frame{slots: f.slots[:0]}
		t.spare = append(t.spare, f)
	}
}

// resumeFrame undoes the last EnterFrame or AsCaller.
func (t *Thread) resumeFrame() {
	last := len(t.suspended) - 1
	borrower, ended := t.suspended[last], t.frame
	t.suspended = t.suspended[:last]
	if borrower == nil {
		t.frame = ended.caller
		return
	}
	t.frame = borrower
	if ended != borrower.caller { // it was copied, to be assigned in
		t.writableFrame().caller = ended
	}
}

// InDefinition reports whether there are private names.
func (s *State) InDefinition() bool { return s.frame != nil }

func (t *Thread) writableFrame() *Frame {
	if t.frame.epoch != t.epoch {
		own := *t.frame
		own.epoch, own.slots = t.epoch, slices.Clone(own.slots)
		t.frame = &own
	}
	return t.frame
}

// SetSlot gives a private name a value, or none if it is nil.
func (t *Thread) SetSlot(slot int, value Value) { t.writableFrame().slots[slot] = value }

// Slot returns the value of a private name, or nil.
func (t *Thread) Slot(slot int) Value { return t.shared(t.frame.slots[slot]) }

// SetPrivate gives a private name a value, or none if it is nil.
func (t *Thread) SetPrivate(name Symbol, value Value) {
	f := t.writableFrame()
	if slot := f.layout.find(name); slot >= 0 {
		f.slots[slot] = value
	} else {
		f.others.set(t.epoch, name, value)
	}
}

// Lock makes a private name read-only until RestoreLocks.
func (t *Thread) Lock(name Symbol) {
	f := t.writableFrame()
	f.locked = &lockedName{name, f.locked}
}

// Locks is the set of names that are locked at some moment.
type Locks *lockedName

// Locks returns the names now locked.
func (t *Thread) Locks() Locks { return t.frame.locked }

// RestoreLocks unlocks the names that have been locked since.
func (t *Thread) RestoreLocks(locks Locks) { t.writableFrame().locked = locks }

// IsLocked reports whether a private name is read-only.
func (t *Thread) IsLocked(name Symbol) bool {
	for l := t.frame.locked; l != nil; l = l.next {
		if l.name == name {
			return true
		}
	}
	return false
}
