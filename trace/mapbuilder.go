package trace

import (
	"context"
	"time"

	"github.com/jstep/jstep/interp"
)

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
