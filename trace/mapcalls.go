package trace

import (
	"slices"
	"strconv"
	"strings"

	"github.com/jstep/jstep/interp"
)

// The steps inside a tacit verb are its Enter, a Call and a Return for each call, and its Leave.
// So a call's number gives its step, and any of a million is reached without looking at the others.

func stepOfCall(number int) int { return 1 + 2*number }

// mostLoneCalls is the most that are listed side by side. Any more get a selector, whatever their roles.
const mostLoneCalls = 16

func (a *Application) isRepeated() bool { return a.Of != 0 && a.Of != 1 && a.Role != chosenBranch }

// callNumbered returns a Call of the node's level, if it makes so many.
func (b *builder) callNumbered(n *node, number int) (Cursor, bool) {
	c, ok := b.seek(n.inside, stepOfCall(number))
	return c, ok && c.step.Kind == interp.Call && c.step.Index == stepOfCall(number)
}

// openCalls makes a child of each call, or of one from each series.
func (b *builder) openCalls(n *node, focus []int) {
	for number := 0; ; number++ {
		call, ok := b.callNumbered(n, number)
		switch {
		case ok && (call.step.Application.isRepeated() || number == mostLoneCalls):
			b.openSeries(n, call, focus)
			return
		case !ok:
			b.markEnd(n, call)
			if n.Err == nil && b.err == nil {
				n.addSkipped()
			}
			n.elide(number == 1 && !slices.ContainsFunc(n.children, func(c *node) bool { return c.Kind == SkippedPart }))
			return
		case call.step.Application.Role == interp.FillCellRole:
			n.addArguments(call)
		}
		b.addCall(n, call, focus)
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
	case "inner verb on x", "inner verb on y":
		child.After = strings.TrimPrefix(a.Role, "inner verb on ")
	case inverseRole:
		n.markInverse(child, a.Operator)
	}
	child.xFrom, child.yFrom = n.sourceOf(a.X, a.Role, 0), n.sourceOf(a.Y, a.Role, 1)
	if len(focus) == 1 && (focus[0] == call.step.Index || focus[0] == call.step.Index+1) {
		b.selected = rowKey{node: child.key}
	}
	b.apply(child, call, focus)
	if a.Role == interp.FillCellRole && child.Err != nil && n.Err == nil {
		child.mark(ignoredMark)
	}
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
	// A call that is none of the verb's written parts might be any of them.
	if len(candidates) > most || slices.ContainsFunc(ran, func(c *node) bool { return c.branch <= n.wording.row }) {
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
