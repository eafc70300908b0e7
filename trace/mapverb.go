package trace

import (
	"cmp"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp"
)

// apply makes a node that has its words stand for the application after a step. The focus starts in that step's level.
func (b *builder) apply(n *node, call Cursor, focus []int) {
	n.call, n.at, n.Verb = call, call, call.step.pending
	if a := call.step.Application; a != nil {
		n.X, n.Y = a.X, a.Y
	} else if n.Verb.Class() == interp.Verb {
		items := call.step.nextOperands()
		n.Y = items[len(items)-1].Value
		if len(items) == 3 {
			n.X = items[0].Value
		}
	}
	after, ok := b.seek(call, call.step.Index+1)
	if !ok {
		n.mark(stoppedMark)
		b.withGrace(func() {
			b.enter(n)
			b.unfold(n, focusAfter(focus, call.step.Index))
		})
		return
	}
	n.end(after)
	if b.err != nil {
		return
	}
	b.enter(n)
	b.unfold(n, focusAfter(focus, call.step.Index))
	if !n.IsOpen && n.inside.place != nil {
		b.markFolded(n)
		n.inside.letGo()
	}
}

// letGo ends the run of the cursor's level, which is started again if more of it is wanted.
func (c Cursor) letGo() {
	if l, isLive := c.place.level.(*liveLevel); isLive {
		l.suspend()
	}
}

// enter learns what is inside an application, and how to open it.
func (b *builder) enter(n *node) {
	inside, err := b.into(n.call)
	if err != nil {
		b.err, n.refusal = b.ctx.Err(), err
		n.CanOpen = b.err == nil && !n.Verb.Info().Primitive
		return
	}
	entry := inside.step.Application
	if entry == nil {
		return
	}
	n.inside, n.Verb = inside, entry.Operator
	info := entry.Operator.InfoAs(entry.Valence())
	var source interp.Source
	if entry.runsText() {
		first, _ := b.seek(inside, 1)
		source = first.step.Source
	}
	n.isLibrary = entry.Via != nil && (info.Library || info.Standard || source.Standard)
	if entry.Via != nil && info.Name == "" && n.Verb.Class() == interp.Verb {
		b.define(n, entry.Via)
	} else if n.wording.branches == nil {
		n.wording = b.wordingAt(n.Verb, interp.Site{}, false)
	}
	if n.wording.parts() != nil {
		n.Build = info.Summary
	}
	if info.Name != "" || info.Pure && (info.Primitive || info.Standard) && entry.XFrame+entry.YFrame == 0 {
		return
	}
	n.open = func(b *builder, focus []int) { b.openLevel(n, focus) }
	isAgain := n.around(func(outer *node) bool { return outer.Verb.same(n.Verb) && outer.open != nil }) > 0
	switch {
	case isAgain && entry.Via != nil, n.Text == selfReference: // a recursive call
		n.Before, n.After = cmp.Or(n.Before, short(n.X)), cmp.Or(n.After, short(n.Y))
	case n.isLibrary, n.role == inverseRole && n.Verb.ownWords() == "" && entry.Via == nil: // not the person's own
	case entry.runsText():
		n.isUsuallyOpen = n.around((*node).isDefinition) < b.definitions
	default:
		n.isPlain = n.wording.isPlain()
		n.isUsuallyOpen = !n.isPlain
	}
	if !isAgain && !info.Pure && !n.isUnfinished() && n.mayRecur(entry, source.Lines) {
		b.makeRecursive(n)
	}
}

func (n *node) isDefinition() bool {
	return n.inside.place != nil && n.role != recursionRole && n.inside.step.Application.runsText()
}

// define gives the node of a name the words of what it holds.
func (b *builder) define(n *node, via []string) {
	name, copula := via[len(via)-1], " =: "
	if n.call.InDefinition() && slices.ContainsFunc(n.call.step.Names(), func(own Name) bool { return own.Private && own.Name == name }) {
		copula = " =. "
	}
	held := b.outline(n.Verb)
	n.wording = wording{outlined: held, line: name + copula + held.text, offset: len(name + copula)}
	if !n.isLibrary {
		n.Holds = copula[1:] + oneLine(held.text)
	}
	if len(via) > 1 {
		n.Holds = strings.TrimSpace("is " + name + " " + n.Holds)
	}
	if n.Holds != "" && n.InDefinition.Text == "" && !strings.Contains(held.text, "\n") {
		n.InDefinition = interp.Site{Text: n.wording.line, End: len(name)}
	}
}

// openLevel makes the children of an application from the steps inside it.
func (b *builder) openLevel(n *node, focus []int) {
	if !n.isUnfinished() {
		b.foreseeInside(n.inside)
	}
	first, ok := b.seek(n.inside, 1)
	switch {
	case !ok:
	case first.step.Kind == interp.Call:
		b.openCalls(n, focus)
	case first.step.Kind == interp.Begin || first.step.Kind == interp.Control:
		b.openDefinition(n, focus)
	}
}

// short returns a value that is short enough to stand beside a verb, or else nothing. The two read as J, so it has all its digits.
func short(v Value) string {
	if !v.Exists() || len(v.Info().Shape) > 1 {
		return ""
	}
	if line := v.Precise(true).Line(literalWidth + 1); len(line) <= literalWidth {
		return line
	}
	return ""
}
