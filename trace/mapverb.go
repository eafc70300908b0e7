package trace

import (
	"slices"
	"strconv"
	"strings"

	"github.com/jstep/jstep/interp"
)

// apply makes a node that has its words stand for the application after a step. The focus starts in that step's level.
func (b *builder) apply(n *node, call Cursor, focus []int) {
	n.call, n.at, n.Verb = call, call, call.step.pending
	if a := call.step.Application; a != nil {
		n.X, n.Y = a.X, a.Y
	} else if items := call.step.Stack(call.step.NextLast + 1)[call.step.NextFirst:]; n.Verb.Class() == interp.Verb {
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
		b.define(n, entry.Via[len(entry.Via)-1])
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
	case isAgain && entry.Via != nil, n.Text == selfReference, n.isLibrary, n.role == inverseRole && n.Verb.ownWords() == "" && entry.Via == nil:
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
func (b *builder) define(n *node, name string) {
	copula := " =: "
	if n.call.InDefinition() && slices.ContainsFunc(n.call.step.Names(), func(own Name) bool { return own.Private && own.Name == name }) {
		copula = " =. "
	}
	held := b.outline(n.Verb)
	n.wording = wording{outlined: held, line: name + copula + held.text, offset: len(name + copula)}
	if !n.isLibrary {
		n.Holds = copula[1:] + oneLine(held.text)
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

// addCall adds the child for a Call step of a node's level.
func (b *builder) addCall(n *node, call Cursor, focus []int) *node {
	a := call.step.Application
	w, isWritten := n.wordingOf(a)
	key := a.Role + strconv.Itoa(a.Operand)
	if isWritten {
		key += "@" + strconv.Itoa(w.row)
	}
	for slices.ContainsFunc(n.children, func(other *node) bool { return other.key == n.key+"/"+key }) {
		key += "'"
	}
	before, after := b.addNouns(n, call)
	child := n.child(key, MapPart{Text: a.Operator.Words(MaxLine), Before: before, After: after})
	child.role = a.Role
	if isWritten {
		child.write(w)
		child.branch = w.row
	}
	switch a.Role {
	case interp.FillCellRole:
		child.mark(fillCellMark)
	case inverseRole:
		n.markInverse(child, a.Operator)
	}
	child.xFrom, child.yFrom = n.sourceOf(a.X, a.Role, 0), n.sourceOf(a.Y, a.Role, 1)
	if len(focus) == 1 && (focus[0] == call.step.Index || focus[0] == call.step.Index+1) {
		b.selected = rowKey{node: child.key}
	}
	b.apply(child, call, focus)
	return child
}

const (
	inverseRole   = "inverse"
	recursionRole = "recursion"
	selfReference = "$:"
)

// markInverse names the verb that a child undoes: the left operand of a power, and the right of an under.
// An inverse that J has put together is not in anyone's words, so it is called by that verb's, and stays folded.
func (n *node) markInverse(child *node, inverse Value) {
	operand := 2
	if n.Verb.Info().Operator == "^:" {
		operand = 1
	}
	undone, ok := n.wording.part(operand)
	switch {
	case !ok || undone.branch().Class != interp.Verb:
		child.mark(inverseMark)
	case inverse.ownWords() == "" && len(child.Text) > 2*len(undone.words())+4 && (operand == 2 || !n.X.Exists()):
		child.write(undone)
		child.wording, child.Text = wording{}, "("+undone.words()+")^:_1"
		child.mark(inverseMark)
	default:
		child.mark(inverseMark + " of " + cut(undone.words(), phraseWidth))
	}
}

// wordingOf finds a verb that the node calls among its parts.
func (n *node) wordingOf(a *Application) (wording, bool) {
	w := n.wording
	switch {
	case w.branches == nil || a.Role == inverseRole || a.Role == recursionRole:
		return w, false
	case a.Operator.same(n.Verb):
		return w, true
	case a.Role == chosenBranch:
		gerund, _ := w.part(1)
		if branch, ok := gerund.part(a.Index + 1); ok {
			return branch, true
		}
	}
	if part, ok := w.part(a.Operand); ok && part.branch().Class == interp.Verb && isOperand(part, a.Operator) {
		return part, true
	}
	return w.find(a.Operator)
}

// isOperand guards against a verb that hands its work to another, whose operands the steps then count.
func isOperand(part wording, verb Value) bool {
	text := part.words()
	return isSamePhrase(text, verb.Words(MaxLine)) || verb.Info().Explicit && part.parts() == nil && !isName(text)
}

// addNouns shows the noun that a bond or a fork gives to a call: as a row if it was computed, and otherwise beside the verb.
func (b *builder) addNouns(n *node, call Cursor) (before, after string) {
	a := call.step.Application
	if a.Role != "bonded verb" && a.Role != "middle tine" {
		return "", ""
	}
	for i, part := range n.wording.parts() {
		noun, beside := a.X, &before
		if i > 0 {
			noun, beside = a.Y, &after
		}
		switch {
		case part.branch().Class != interp.Noun || !noun.Exists():
		case part.isComputed():
			row := n.child("noun", MapPart{Kind: NounPart, Value: noun})
			row.write(part)
			row.at, row.role = call, "left tine"
		default:
			*beside = part.words()
		}
	}
	return before, after
}

// feeders has, for the role of a call, those of the calls that may give its x, and its y.
var feeders = map[string][2][]string{
	"middle tine":           {{"left tine"}, {"right tine"}},
	"left verb of the hook": {nil, {"right verb of the hook"}},
	"outer verb":            {{"inner verb on x"}, {"inner verb", "inner verb on y"}},
	inverseRole:             {nil, {"outer verb"}},
	"reduction":             {nil, {"pairing"}},
}

// sourceOf returns the part that gave an argument to one of the node's calls. The side is 0 for x and 1 for y.
func (n *node) sourceOf(argument Value, role string, side int) *node {
	if !argument.Exists() {
		return nil
	}
	var sibling *node
	for _, child := range n.children {
		switch {
		case slices.Contains(feeders[role][side], child.role) && child.Value.matches(argument):
			return child
		case !child.Value.same(argument):
		case child.Kind == ArgumentPart && child.Text == "xy"[side:side+1]:
			return child
		default:
			sibling = child
		}
	}
	own, from := [2]Value{n.X, n.Y}, [2]*node{n.xFrom, n.yFrom}
	if strings.Contains(role, "swapped") || role == "inner verb on x" {
		side = 1 - side
	}
	switch {
	case sibling != nil && sibling.Kind != AppliedPart:
	case own[side].same(argument):
		return from[side]
	case own[1-side].same(argument):
		return from[1-side]
	}
	return sibling
}

// addSkipped adds the verbs among which the node chose, but that did not run.
func (n *node) addSkipped() {
	const most = 8
	candidates := n.wording.parts()
	switch n.Verb.Info().Operator {
	case "@.":
		if len(candidates) > 0 {
			candidates = candidates[0].parts()
		}
	case "^:":
		candidates = candidates[:min(1, len(candidates))]
	case "::", ":":
	default:
		return
	}
	ran := n.children
	if len(candidates) > most || slices.ContainsFunc(ran, func(c *node) bool { return c.role == inverseRole || c.role == "power given by a gerund" }) {
		return
	}
	last := n.lastRun()
	for _, part := range candidates {
		if part.branch().Class == interp.Verb && !slices.ContainsFunc(ran, func(c *node) bool { return c.branch == part.row }) {
			n.child("skipped"+strconv.Itoa(part.row), MapPart{Kind: SkippedPart, Marks: []string{skippedMark}}).write(part)
		}
	}
	// The branch that was taken comes last, beside the end of the part whose value it gives.
	if at := slices.Index(n.children, last); at >= 0 && n.maker() == last && last.role != "number of times" {
		n.children = append(slices.Delete(n.children, at, at+1), last)
	}
}

// elide lets the parts of a child stand in its place, where it would only repeat the words above it.
func (n *node) elide(isOnlyCall bool) {
	for _, child := range n.children {
		if !child.IsOpen || !child.isUsuallyOpen || child.HasSelector() || child.Holds != "" || child.Marks != nil || child.Kind != AppliedPart {
			continue
		}
		isRest := child.role == "right tine" && child.Build == "fork"
		isChain := slices.Contains([]string{"at", "atop"}, child.Build) && slices.Contains([]string{"at", "atop"}, n.Build)
		isWhole := child.maker() != nil || child.Err != nil
		child.isElided = isWhole && (isOnlyCall || (isRest || isChain) && !child.wording.isEnclosed())
	}
}
