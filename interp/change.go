package interp

import (
	"context"
	"errors"

	"github.com/jstep/jstep/interp/internal/core"
)

// Change is something that a run does to a file.
type Change struct {
	// Action is a verb of English, such as "write" or "erase".
	Action, Path string
}

func (c Change) String() string { return c.Action + " " + Visible(c.Path) }

// changeAhead is the cause of a context that StopBeforeChange has ended.
type changeAhead struct{ Change }

func (c changeAhead) Error() string { return "the program is about to " + c.String() }

type stopperKey struct{}

// StopBeforeChange returns a context for looking ahead: it ends, as if cancelled, just before a run
// under it would change a file. A change that an earlier run of the same task has made does not count.
func StopBeforeChange(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := context.WithCancelCause(ctx)
	return context.WithValue(ctx, stopperKey{}, stop), func() { stop(nil) }
}

// ChangeAhead returns the change before which a context from StopBeforeChange has ended.
func ChangeAhead(ctx context.Context) (Change, bool) {
	ahead, ok := errors.AsType[changeAhead](context.Cause(ctx))
	return ahead.Change, ok
}

// stopsBefore ends the context if it is one that must not see the change made, and reports whether it is.
func stopsBefore(ctx context.Context, change core.Change) bool {
	stop, ok := ctx.Value(stopperKey{}).(context.CancelCauseFunc)
	if ok {
		stop(changeAhead{Change(change)})
	}
	return ok
}

// Changes returns what the task has done to files, as far as it has run.
func (task Task) Changes() (changes []Change) {
	for _, change := range task.from.state.Changes() {
		changes = append(changes, Change(change))
	}
	return changes
}
