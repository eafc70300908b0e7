package travel

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/modifiers/atomwise"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/world/host"
)

// condition is a sentence that is tested whenever a name changes, unless nothing that it can depend on has.
type condition struct {
	sentence *core.Sentence
	names    []*core.Name
	// A plain sentence depends on nothing but its names, and applies each that is no noun.
	isPlain bool
	// An opaque one may read a private name that it does not spell, or assign one.
	isOpaque bool

	// If isKnown, the last test was made with these values of the names and in this state, and touched nothing outside.
	values  []core.Value
	state   core.State
	isKnown bool
	isTrue  bool
}

// tester evaluates conditions on a thread of its own, among the names of a run that has paused.
type tester struct {
	run, thread *core.Thread
	outside     countingHost
	tests       int
}

type countingHost struct {
	host.Host
	requests int
}

func (h *countingHost) Do(request host.Request) host.Reply {
	h.requests++
	return h.Host.Do(request)
}

// testsForSandbox bounds what conditions that print can leave in memory.
const testsForSandbox = 4096

func watchConditions(p *core.Probe, t *core.Thread, texts []string, alarm func()) {
	test := &tester{run: t, outside: countingHost{Host: core.DriverOf(t).Host()}}
	var conditions []*condition
	for _, text := range texts {
		if c := test.compile(text); c != nil {
			conditions = append(conditions, c)
		}
	}
	// An array that has been updated in place is still the same value.
	assigned := p.Assigned
	p.Assigned = func(name *core.Name, home core.NameID) {
		for _, c := range conditions {
			c.isKnown = c.isKnown && !slices.ContainsFunc(c.names, func(own *core.Name) bool { return own.Simple == name.Simple })
		}
		if assigned != nil {
			assigned(name, home)
		}
	}
	p.Changed = func() {
		for _, c := range conditions {
			if test.holds(c) {
				alarm()
			}
		}
	}
}

func (test *tester) guest() *core.Thread {
	if test.tests%testsForSandbox == 0 {
		driver := core.DriverOf(test.run)
		test.thread = core.NewThread(core.ParserOf(test.run).Language(), &host.Sandbox{Host: &test.outside}, core.NewState())
		*core.DriverOf(test.thread).Controls = core.Controls{Signal: driver.Signal, OnSignal: driver.OnSignal}
	}
	test.tests++
	core.DriverOf(test.thread).Mirror(test.run)
	return test.thread
}

// compile gives nil for a sentence that can never be true.
func (test *tester) compile(text string) *condition {
	t, c := test.guest(), &condition{isPlain: true}
	if core.DriverOf(t).Guard(func() { c.sentence = core.ParserOf(t).Compile(text, core.Origin{}) }) != nil {
		return nil
	}
	c.sentence.Bind(new(core.Layout))
	atomwise.AddShortcuts(c.sentence)
	tokens := c.sentence.Tokens
	for i := 1; i < len(tokens); i++ {
		switch value := tokens[i].Value.(type) {
		case nil:
			c.isOpaque = c.isOpaque || tokens[i].Class == grammar.Copula
		case *core.Verb:
			c.isPlain, c.isOpaque = c.isPlain && !value.Is("[:"), c.isOpaque || !value.Pure
		case *core.Modifier:
			c.isPlain = c.isPlain && value.Is("/") && tokens[i-1].Class == grammar.Verb
			c.isOpaque = c.isOpaque || !onlyJoins(tokens[i-1], value)
		}
		if tokens[i].Name != nil {
			c.names = append(c.names, tokens[i].Name)
		}
	}
	c.values, c.isPlain = make([]core.Value, len(c.names)), c.isPlain && !c.isOpaque
	return c
}

// onlyJoins reports whether a modifier is sure to find no name in a gerund or a string.
func onlyJoins(left core.Token, modifier *core.Modifier) bool {
	followsVerb := left.Class == grammar.Verb || left.Class == grammar.Adverb
	return modifier.Is("&") || modifier.Is("@:") || followsVerb && slices.ContainsFunc([]string{"/", "\\", `"`, "~", "@"}, modifier.Is)
}

func (test *tester) holds(c *condition) bool {
	now := core.SessionOf(test.run).State
	isSame, areNouns, canTell := c.isKnown, true, !c.isOpaque
	for i := 0; canTell && i < len(c.names); i++ {
		value := core.NamesOf(test.run).Glance(c.names[i])
		switch value := value.(type) {
		case nil:
			if c.isPlain && areNouns {
				c.isKnown = isSame
				return false
			}
			areNouns = false
		case *array.Array:
		case *core.Verb: // a definition has private names of its own
			areNouns, canTell = false, value.Pure || value.IsDefinition() && !c.names[i].IsLocative()
		default:
			canTell = false
		}
		isSame, c.values[i] = isSame && c.values[i] == value, value
	}
	if isSame && canTell && (areNouns && c.state.HasSameSettings(now) || c.state.DiffersOnlyPrivately(now)) {
		return c.isTrue
	}
	requests := test.outside.requests
	c.isTrue = test.evaluate(c.sentence)
	c.state, c.isKnown = *now, canTell && requests == test.outside.requests
	return c.isTrue
}

func (test *tester) evaluate(s *core.Sentence) (isTrue bool) {
	t := test.guest()
	core.DriverOf(t).Guard(func() {
		noun, _ := core.ParserOf(t).EvalForDisplay(s).Value.(*array.Array)
		isTrue = IsTrue(noun)
	})
	return isTrue
}

// IsTrue reports whether there is a noun whose first atom is a number other than zero.
func IsTrue(noun *array.Array) bool {
	if noun == nil || noun.IsEmpty() || !noun.AtomType().IsNumeric() {
		return false
	}
	if n, ok := noun.SmallInt(); ok {
		return n != 0
	}
	return !array.Match(noun.AtomAt(0), array.False, 0)
}
