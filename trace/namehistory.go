package trace

import (
	"context"
	"fmt"
	"slices"

	"github.com/jstep/jstep/interp"
)

// NameHistory is the values that a name takes, past and future: in one call if it is private, and otherwise in the whole run.
type NameHistory struct {
	Name string
	// Owner is the call that has the name, if Private.
	Owner   Call
	Private bool
	Values  []Assignment
	// Now is the index of the value that it has at the cursor, or -1 if all are yet to come.
	Now int
	// Dropped counts the earliest values, which were too many to keep. Partial reports that later ones may be missing.
	Dropped int
	Partial bool
}

// Assignment is a value that a name takes, and the line at which it does.
type Assignment struct {
	// Value is on one line. It is empty where the name is erased.
	Value string
	// Number is NaN unless the value is one finite real number.
	Number float64
	// Line counts from 1. It is 0 for a value that the name has from the start, such as an argument.
	Line int
	// Source names the definition or the file, and Text is the line.
	Source, Text string

	// Where it is: by a route in a replay, or else by its step if the name is private and by State.Writes if not.
	route  *route
	index  int
	writes int64
}

// NameHistory follows a name as the selected call sees it. It runs the program on to the end of that name's life.
// If it is stopped, the error comes with the values found so far.
func (d *Debugger) NameHistory(ctx context.Context, name string) (NameHistory, error) {
	d.moving.Lock()
	defer d.moving.Unlock()
	defer d.gauge.Store(0)
	ctx = d.gauge.measuring(ctx)
	c, selected, t := d.Cursor(), d.Selected(), d.Trace()
	binding, owner := selected.step.binding(name), c.callerAt(selected.step.Depth)
	for owner.step.Depth > 0 && !owner.step.hasOwnNames() {
		owner, _ = owner.Caller()
	}
	switch {
	case !isName(name):
		return NameHistory{}, fmt.Errorf("%s is no name", name)
	case binding.Argument:
		return NameHistory{}, fmt.Errorf("%s only stands for an argument of this call: it has no other value", name)
	case owner.step.Depth > 0 && (binding.Private || !binding.Value.Exists()):
		inside, err := owner.place.caller().step.record.inside()
		if err != nil {
			return NameHistory{}, err
		}
		search := newNameSearch(NameHistory{Name: name, Owner: Call{own: &owner, precise: c.precise}, Private: true}, name, c, t)
		if h, err := search.run(owner.place.gauged(ctx), inside); err != nil || len(h.Values) > 0 {
			return h, err
		}
	}
	h, err := newNameSearch(NameHistory{Name: name}, selected.step.locative(name), c, t).run(c.Top().place.gauged(ctx), t.root)
	if err == nil && len(h.Values) == 0 {
		err = fmt.Errorf("%s never has a value here: a private name is seen only in its own call", name)
	}
	return h, err
}

// SeekValue jumps to the step at which a name takes a value of its history.
func (d *Debugger) SeekValue(ctx context.Context, h NameHistory, index int) error {
	return d.jump(ctx, func(c Cursor, ctx context.Context) (Cursor, error) {
		return c.unless(c.seekValue(ctx, h, h.Values[index]))
	})
}

func (c Cursor) seekValue(ctx context.Context, h NameHistory, a Assignment) (Cursor, error) {
	path := []int{a.index}
	if a.route != nil {
		path = nil
	}
	for r := a.route; r != nil; r = r.outer {
		path = append(path, r.index)
	}
	slices.Reverse(path)
	switch {
	case h.Private:
		return h.Owner.at().Seek(ctx, path[0])
	case a.writes != 0:
		return c.seekWrite(ctx, a.writes)
	}
	top, err := c.Top().Seek(ctx, path[0])
	if err != nil {
		return c, err
	}
	return top.descend(ctx, path[1:])
}

// seekWrite moves to the step that brings the writes to public names to a number.
func (c Cursor) seekWrite(ctx context.Context, writes int64) (Cursor, error) {
	isBefore := func(e interp.Event) bool { return e.State().Writes() < writes }
	// The search starts from the latest step at hand that is too early.
	from := c.point()
	for isInside := true; isInside && !isBefore(from.place.entry.event()); {
		from, isInside = from.around()
	}
	from.at = interp.MomentOf(from.level().latest(lastStep, isBefore).Index()) + 1
	h := hunt{query: query{
		matches: func(s Step) bool { return !isBefore(s.event()) },
		within:  func(operator Value) bool { return !operator.Info().Pure },
		lookout: &interp.Lookout{Writes: writes},
	}}
	return h.forwards(ctx, from)
}
