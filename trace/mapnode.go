package trace

import (
	"context"
	"slices"
	"strings"
	"time"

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
	part.InSentence, part.InDefinition = n.InSentence, n.InDefinition
	child := &node{MapPart: part, key: n.key + "/" + key, parent: n, at: n.at}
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
	if !last.Value.same(n.Value) && (last.Value.Info().Type != n.Value.Info().Type || !last.Value.matches(n.Value)) {
		return nil
	}
	return last
}

// builder reads some of a map from the steps. After an error it runs no more J.
type builder struct {
	*Map
	ctx context.Context
	err error
	// spare counts the parts that may yet be opened unasked.
	spare        int
	graces       int
	followsError bool
	// definitions is how many are opened unasked, one inside another.
	definitions int
	// foreseen has the insides of applications, by the events before them.
	foreseen map[interp.Event]*interp.Foreseen
}

// mostOpened keeps a verb that is made of names, which are made of names, from costing more than some screens.
const mostOpened = 80

func (m *Map) builder(ctx context.Context) *builder {
	return &builder{Map: m, ctx: ctx, spare: mostOpened, foreseen: map[interp.Event]*interp.Foreseen{}}
}

// seek moves to a step of a level, or its last. After an error it still finds those that are at hand.
func (b *builder) seek(c Cursor, index int) (Cursor, bool) {
	if b.err == nil {
		b.err = b.ctx.Err()
	}
	if b.err == nil {
		c, b.err = c.Seek(b.ctx, index)
	}
	if b.err == nil {
		return c, true
	}
	step, isAtHand := c.place.level.at(index)
	if isAtHand {
		c.step = step
	}
	return c, isAtHand
}

// A verb that has been stopped may never end, so a little time goes on showing how it starts.
const (
	mostGraces = 6
	graceTime  = 60 * time.Millisecond
)

func (b *builder) withGrace(work func()) {
	if _, isAsking := interp.ChangeAhead(b.ctx); b.graces == 0 || b.ctx.Err() == nil || isAsking {
		return
	}
	ctx, stopped := b.ctx, b.err
	grace, release := context.WithTimeout(context.WithoutCancel(ctx), graceTime)
	defer release()
	b.ctx, b.err, b.graces = grace, nil, b.graces-1
	work()
	b.ctx, b.err = ctx, stopped
}

func (n *node) isUnfinished() bool { return slices.Contains(n.Marks, stoppedMark) }

// errorDepth is the most parts, one inside another, that are opened on the way to the node's error. Each runs all that is inside it again.
func (n *node) errorDepth() int {
	if n.Err.Name == "stack error" {
		return stackErrorLevels
	}
	return 60
}

// unfold opens a part if that is wanted. A focus has the index of a step in the part's own level, and in each below, down to one that must be shown.
func (b *builder) unfold(n *node, focus []int) {
	chosen := b.choices[n.key]
	isFollowed := b.isFollowing(n)
	if focus != nil || isFollowed {
		b.selected = rowKey{node: n.key}
	}
	switch {
	case n.open == nil || b.err != nil:
		return
	case focus != nil || isFollowed && !n.isLibrary && n.around(func(*node) bool { return true }) < n.errorDepth():
		chosen.fold = opened
		b.choices[n.key] = chosen
	case chosen.fold == folded, chosen.fold == asUsual && (!n.isUsuallyOpen || b.spare <= 0):
		n.CanOpen = true
		return
	}
	b.spare--
	n.open(b, focus)
	n.IsOpen = n.children != nil
	n.CanOpen = n.IsOpen
}

func (b *builder) isFollowing(n *node) bool { return b.followsError && n.leadsToError() }

// redo makes a part's inside again, for another choice. If that is stopped, the part stays as it was.
func (b *builder) redo(n *node, chosen choice) {
	before, chosenBefore := *n, b.choices[n.key]
	n.children, n.IsOpen, n.Selector, n.chosen = nil, false, "", Cursor{}
	n.beforePass, n.afterPass, b.choices[n.key] = 0, 0, chosen
	b.unfold(n, nil)
	if b.err != nil {
		*n, b.choices[n.key] = before, chosenBefore
	}
}

// pick returns which of a part's calls to show: the one in focus, the one that failed, or the one last chosen.
func (b *builder) pick(n *node, focused, failed int) int {
	chosen := b.choices[n.key]
	switch {
	case focused >= 0:
		chosen.call = focused
	case b.isFollowing(n):
		chosen.call = failed
	}
	b.choices[n.key] = chosen
	return chosen.call
}

// focusAfter returns what is left of a focus inside the application that follows a step.
func focusAfter(focus []int, index int) []int {
	if len(focus) > 1 && focus[0] == index {
		return focus[1:]
	}
	return nil
}
