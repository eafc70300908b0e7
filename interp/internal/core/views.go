package core

// A view is a Thread with other methods. It holds only pointers into the thread, so the
// compiler inlines it away, and asking for one by name shows where code reaches beyond a primitive's needs.

// Names is the view that looks names up and assigns them, and keeps the private names of definitions.
type Names struct{ t *Thread }

// NamesOf returns the thread's names.
func NamesOf(t *Thread) Names { return Names{t} }

// Parser is the view that compiles and runs sentences and scripts, and tells an observer where they stand.
type Parser struct{ t *Thread }

// ParserOf returns the thread's parser.
func ParserOf(t *Thread) Parser { return Parser{t} }

// Language returns the vocabulary that the parser reads.
func (p Parser) Language() *Language { return p.t.language }

// Session is the view of what a J session keeps besides names: locales, settings, the last error and the console.
type Session struct {
	// State is the thread's own, which changes as it runs. Driver.Snapshot gives one that can be kept.
	*State
	t *Thread
}

// SessionOf returns the thread's session.
func SessionOf(t *Thread) Session { return Session{&t.state, t} }

// Driver is the view from outside a run, which observes it, stops it and records its states.
type Driver struct {
	*Controls
	t *Thread
}

// DriverOf returns the thread's driver.
func DriverOf(t *Thread) Driver { return Driver{&t.controls, t} }
