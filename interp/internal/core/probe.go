package core

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/grammar"
)

// Probe is told of a few things wherever they happen, for much less than it costs to observe them. It hears nothing
// of work that no observer could see. Any of its functions may be nil, and any may panic with Abandoned.
type Probe struct {
	// Opened comes before the text of a definition runs.
	Opened func()
	// Rejoined comes when the run is resumed in a sentence, in place of all that came before.
	Rejoined func(line Origin, start int)
	// Reached comes before a sentence or a control word of a listing, which starts at a byte of its line.
	Reached func(line Origin, start int, isControl bool)
	// Called comes when a name is looked up to be applied, in the locale where it will run. The value may be nil.
	Called func(name *Name, value Value, locale NameID)
	// Applied comes when a verb is. It does not come for the parts whose work a fast path does.
	Applied func(*Verb)
	// Primitives are left to the parser by shortcuts, so that Applied comes for them.
	Primitives []*Verb
	// Fired comes when a rule has. It has every sentence parsed word by word.
	Fired func(grammar.Rule)
	// Assigned comes when a sentence has assigned a name, in a locale or, if that is zero, privately.
	Assigned func(name *Name, home NameID)
	// Taken comes when a for. loop has given its next item a name.
	Taken func(NameID)
	// Changed comes before each event whose names have another Version than the event before, and when a definition opens.
	Changed func()
	// Failed comes where an error arises, when it is new, and again wherever it is caught or passed on.
	Failed func(isNew bool)
	// Around makes the call that is Awaited, if that comes out of the observer's sight.
	Awaited *Landing
	Around  func(apply func())
}

func (p *Probe) wantsAny(tokens []Token) bool {
	for i := range tokens {
		if verb, isVerb := tokens[i].Value.(*Verb); isVerb && slices.Contains(p.Primitives, verb) {
			return true
		}
	}
	return false
}

// Moment orders what happens in a level: each event, and then the inside of the application that follows it.
type Moment int

// MomentOf returns the moment of the event with an index. The next is that of its application.
func MomentOf(index int) Moment { return Moment(2 * index) }

// Index returns the index of the moment's event.
func (m Moment) Index() int { return int(m / 2) }

// IsInside reports whether the moment is that of an application.
func (m Moment) IsInside() bool { return m%2 == 1 }

// Moment returns where the run is in the innermost level that is observed: at the event that comes
// next, or inside an application. It returns false while a resumed run is on its way to the end of its route.
func (d Driver) Moment() (depth int, now Moment, ok bool) {
	o := d.t.level
	now = MomentOf(o.count)
	if d.t.depth() > o.outside {
		now--
	}
	return o.scene.Depth, now, o.resume == nil && o.onward == nil
}

// CalledAs yields the names by which the running verb was reached, last first. It yields nil if it may have been a modifier's.
func (d Driver) CalledAs(yield func(*Name) bool) { d.t.calledAs(len(d.t.calls), yield) }

func (t *Thread) calledAs(calls int, yield func(*Name) bool) {
	for i := calls - 1; i >= 0; i-- {
		switch verb := t.calls[i].Verb; {
		case verb == nil:
			yield(nil)
			return
		case verb.Name != nil:
			if !yield(verb.Name) {
				return
			}
		case i < calls-1:
			return
		}
	}
}

// OwnLine returns the innermost line under way that is not the library's, with the name by which its definition was called, if any.
func (d Driver) OwnLine() (line Origin, calledAs *Name) {
	t := d.t
	for i := len(t.places) - 1; i >= 0; i-- {
		line = t.places[i].Sentence.Origin
		if line.Listing != nil && !line.InScript().Listing.Standard {
			t.calledAs(t.places[i].calls, func(name *Name) bool {
				calledAs = name
				return false
			})
			return line, calledAs
		}
	}
	return Origin{}, nil
}

func (t *Thread) probesLines() bool {
	return t.probe != nil && t.probe.Reached != nil && t.level.resume == nil
}

func (t *Thread) noteCalled(name *Name, value Value, locale NameID) {
	if t.probe != nil && t.probe.Called != nil {
		t.probe.Called(name, value, locale)
	}
}

// noteApplied passes over what a primitive applies for its own work, unless that primitive's cells are being observed.
func (t *Thread) noteApplied(verb *Verb) {
	isOwnWork := false
	if t.depth()-1 > t.level.outside {
		caller := t.calls[len(t.calls)-2].Verb
		isOwnWork = caller != nil && caller.opaque()
	}
	if verb != nil && !isOwnWork {
		t.probe.Applied(verb)
	}
}

func (t *Thread) noteAssigned(name *Name, home NameID) {
	if t.probe != nil && t.probe.Assigned != nil {
		t.probe.Assigned(name, home)
	}
}

func (t *Thread) probesRules() bool { return t.probe != nil && t.probe.Fired != nil }

func (t *Thread) probesNames() bool { return t.probe != nil && t.probe.Changed != nil }

func (t *Thread) noteChanged() {
	if t.probesNames() {
		t.probe.Changed()
	}
}

func (t *Thread) noteFailed(f *Failure) {
	if t.probe != nil && t.probe.Failed != nil && !f.Fatal {
		isNew := !f.probed
		f.probed = true
		t.probe.Failed(isNew)
	}
}
