package trace

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp"
)

// Loader makes the trace of a script afresh from its file.
type Loader func(context.Context) (*Trace, error)

// Reloaded is what came of a Reload.
type Reloaded struct {
	// Repeats are the changes to files that the old run made, and that the fresh one has not yet.
	Repeats []interp.Change
	// Lost reports that the fresh run has not got to where the cursor was: it never does, or it was Stopped on the way.
	// The next Reload tries for the old place again, unless the cursor has moved.
	Lost, Stopped bool
	// Shifted are the breakpoints whose own lines were changed or deleted, as they are now.
	Shifted []Breakpoint
}

// Reload replaces the trace with a fresh one, and runs that to the same place: the same call, line and pass.
// Breakpoints follow their lines. After an error the old trace stays.
func (d *Debugger) Reload(ctx context.Context, record Loader) (Reloaded, error) {
	return d.reload(ctx, record, true)
}

// Restart is Reload, but to the first step.
func (d *Debugger) Restart(ctx context.Context, record Loader) (Reloaded, error) {
	return d.reload(ctx, record, false)
}

func (d *Debugger) reload(ctx context.Context, record Loader, keepsPlace bool) (r Reloaded, err error) {
	err = d.move(ctx, func(c Cursor, ctx context.Context) (Cursor, error) {
		var marks []bookmark
		if keepsPlace && d.lost != nil {
			marks = d.lost
		} else if keepsPlace {
			marks, err = c.bookmarks(ctx)
		}
		if err != nil {
			return c, err
		}
		fresh, err := recordUnlessStopped(ctx, record)
		if err != nil {
			return c, err
		}
		at, err := fresh.Start(ctx)
		if err == nil {
			var found bool
			at, found = at.follow(ctx, marks)
			r.Lost, r.Stopped = !found || ctx.Err() != nil, ctx.Err() != nil
		}
		if _, stopped := interp.ChangeAhead(ctx); stopped || err != nil {
			fresh.Close()
			return c, cmp.Or(err, ctx.Err())
		}
		before := d.Trace().Changes()
		r.Repeats = before[min(len(before), len(fresh.Changes())):]
		r.Shifted, d.lost = d.replace(fresh), nil
		if r.Lost {
			d.lost = marks
		}
		return at, nil
	})
	return r, err
}

func recordUnlessStopped(ctx context.Context, record Loader) (*Trace, error) {
	var fresh *Trace
	var err error
	if !inBackground(func() { fresh, err = record(ctx) }).wait(ctx) {
		return nil, ctx.Err()
	}
	return fresh, cmp.Or(ctx.Err(), err)
}

func (d *Debugger) replace(fresh *Trace) (shifted []Breakpoint) {
	old := d.Trace()
	old.Close()
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.mapped, d.mappedAt = nil, Cursor{}
	d.trace, d.jumps, d.trail, d.setup.Breakpoints = fresh, nil, nil, slices.Clone(d.setup.Breakpoints)
	for i, b := range d.setup.Breakpoints {
		moved, isEdited := b.after(old.script, fresh.script)
		d.setup.Breakpoints[i] = moved
		if isEdited {
			shifted = append(shifted, moved)
		}
	}
	return shifted
}

// TopSentence returns the text of the outermost sentence that the cursor is in, with the rest of any definition that it starts.
func (d *Debugger) TopSentence() (string, error) {
	t, source := d.Trace(), d.Cursor().Top().step.Source
	switch {
	case t.IsReplay():
		return "", ErrReplay
	case t.script.File == "":
		return t.script.Text, nil
	}
	lines := source.Lines[source.Line:]
	return strings.Join(lines[:interp.SentenceLength(lines)], "\n"), nil
}

// BeforeTopSentence returns the state in which that sentence began, so that another can be run in its place.
func (d *Debugger) BeforeTopSentence(ctx context.Context) interp.State {
	d.moving.Lock()
	defer d.moving.Unlock()
	top := d.Cursor().Top()
	begins := func(s Step) bool { return s.Kind == interp.Begin && s.Source.File != "" }
	if s := top.step; !begins(s) && (s.Sentence() != nil || s.Source.File == "") {
		top, _ = top.Scan(ctx, -1, begins)
	}
	state, _ := top.step.State()
	return state
}
