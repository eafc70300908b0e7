package trace

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp"
)

// PartKind is what a part of a map stands for.
type PartKind uint8

// The kinds of part.
const (
	// AppliedPart is a verb at work, or a modifier that computes.
	AppliedPart PartKind = iota
	// NounPart is a name that is read, or a noun within a verb.
	NounPart
	// ArgumentPart is the x or the y of the call that a selector has chosen.
	ArgumentPart
	AssignedPart
	// SentencePart is a line of a definition.
	SentencePart
	// ControlPart is a control word, or a loop that starts with one.
	ControlPart
	// SkippedPart is a verb that did not run.
	SkippedPart
)

// MapPart is a part of a sentence, in one of its calls.
type MapPart struct {
	Kind PartKind
	// Text is the part in the words that it was written with. Before and After are arguments that are written out beside it.
	Text, Before, After string
	// Holds is what a name stands for, after its copula, and Build says how a verb is made, such as "fork".
	Holds, Build string
	// InSentence is where the part stands in the mapped sentence, or else the nearest part around it that does.
	// InDefinition is the same for the line that defines it, if that is another.
	InSentence, InDefinition interp.Site

	Verb, X, Y, Value Value
	Err               *interp.Error
	// Marks are a few words each on what might surprise, such as fill.
	Marks []string

	// TakesCells reports that the row shows what the selector around it has cut from its arguments.
	TakesCells      bool
	CanOpen, IsOpen bool
	// Selector names the call that is shown of a part that makes many, such as "row 2 of 6", and Unit is its first word.
	// Call counts from 0, and Calls is -1 until it is known.
	Selector, Unit string
	Call, Calls    int

	// isPlain parts are not said to have more inside, as there is little to see.
	isPlain bool
}

// HasSelector reports whether the part is open, and makes many calls.
func (p *MapPart) HasSelector() bool { return p.Selector != "" }

// The marks.
const (
	fillMark     = "padded with fill"
	fillCellMark = "run on a cell of fills"
	ignoredMark  = "so its error is ignored"
	inverseMark  = "inverse"
	skippedMark  = "not taken"
	specialMark  = "J's special code gave this"
	stoppedMark  = "stopped before it was done"
)

// node is a part, with its place in the tree and in the trace.
type node struct {
	MapPart
	// key is the same for a part in all the calls of those around it.
	key      string
	parent   *node
	children []*node
	// So many of them come before those that follow the selector, and after.
	beforePass, afterPass int
	// isElided has the children stand in the node's place.
	isElided bool
	// isPassedOn remembers whether the value is the parent's too. If they come from two runs, finding out reads every atom.
	isPassedOn *bool
	// xFrom and yFrom gave the arguments, if any part did.
	xFrom, yFrom *node
	// reach is the bytes of the part with its arguments, in the line that it is written in.
	reach interp.Site

	// at is the step that has the value.
	at Cursor
	// call, inside and chosen are for an application: the step before it, its first, and the Call that its selector shows.
	call, inside, chosen Cursor
	role                 string
	wording              wording
	// branch is its row in the wording of its parent.
	branch int
	// padding is the step that knows where the value has fill.
	padding Cursor
	// refusal says why there is nothing inside.
	refusal error

	// open makes the children. Its focus is as for builder.unfold.
	open func(b *builder, focus []int)
	// isUsuallyOpen parts are open unless the person folds them.
	isUsuallyOpen bool
	// isLibrary parts are not opened unasked, even for an error.
	isLibrary bool
}

func (n *node) child(key string, part MapPart) *node {
	// A sentence's parts have keys of their own, and there may be very many.
	key = n.key + "/" + key
	for n.Kind != SentencePart && slices.ContainsFunc(n.children, func(other *node) bool { return other.key == key }) {
		key += "'"
	}
	part.InSentence, part.InDefinition = n.InSentence, n.InDefinition
	child := &node{MapPart: part, key: key, parent: n, at: n.at}
	n.children = append(n.children, child)
	return child
}

func isWithin(key, outer string) bool { return key == outer || strings.HasPrefix(key, outer+"/") }

func (n *node) mark(text string) {
	if !slices.Contains(n.Marks, text) {
		n.Marks = append(slices.Clip(n.Marks), text)
	}
}

// end takes the outcome of an application from the step after it.
func (n *node) end(after Cursor) {
	n.at, n.Value, n.Err = after, after.step.Result, after.step.Err
	if after.step.Kind == interp.Fire {
		n.Value = after.step.changedItem().Value
	}
}

func (n *node) failed() bool { return n.Err != nil && !n.Err.Exit }

// leadsToError reports whether the part's error is the one that ends the sentence.
func (n *node) leadsToError() bool {
	return n == nil || n.failed() && n.parent.leadsToError()
}

func (n *node) nearestSelector() *node {
	for n != nil && !n.HasSelector() {
		n = n.parent
	}
	return n
}

// selectorBelow returns the part with a selector whose value is the node's own, if one is shown.
func (n *node) selectorBelow() *node {
	for n != nil && !n.HasSelector() {
		n = n.maker()
	}
	return n
}

func (n *node) isPrimitive() bool { return n.Verb.Exists() && n.Verb.Info().Primitive }

// around counts the parts around this one that pass a test.
func (n *node) around(counts func(*node) bool) (count int) {
	for outer := n.parent; outer != nil; outer = outer.parent {
		if counts(outer) {
			count++
		}
	}
	return count
}

// lastRun returns the last of the children that has a value or an error, if any.
func (n *node) lastRun() *node {
	for _, child := range slices.Backward(n.children) {
		if child.Value.Exists() || child.Err != nil {
			return child
		}
	}
	return nil
}

// maker returns the child whose value is just passed on as the node's own, if there is one.
func (n *node) maker() *node {
	last := n.lastRun()
	if last == nil || n.HasSelector() || !n.Value.Exists() || !last.Value.Exists() {
		return nil
	}
	if last.isPassedOn == nil {
		last.isPassedOn = new(last.Value.same(n.Value) || last.Value.Info().Type == n.Value.Info().Type && last.Value.matches(n.Value))
	}
	if !*last.isPassedOn {
		return nil
	}
	return last
}

func (n *node) isUnfinished() bool { return slices.Contains(n.Marks, stoppedMark) }
