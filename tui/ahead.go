package tui

import (
	"context"
	"path/filepath"
	"strings"

	"github.com/jstep/jstep/interp"
)

// lookAhead is work that runs the program further than the user has asked it to go. It stops before the
// first change to a file and asks. Given a yes, it does the job again and lets the program make its changes.
func (d *debugger) lookAhead(doing string, run job) {
	d.work(doing, func(ctx context.Context) func() {
		ctx, release := interp.StopBeforeChange(ctx)
		defer release()
		apply := run(ctx)
		change, stopped := interp.ChangeAhead(ctx)
		if !stopped {
			return apply
		}
		return func() {
			d.confirm(doing+" further will "+briefly(change), "go on?", func() { d.work(doing, run) }, func() {
				apply()
				d.say("stopped: no file was changed")
			})
		}
	})
}

// briefly leaves out the folders of a path that would not fit on the bottom line.
func briefly(change interp.Change) string {
	if len(change.Path) > 32 {
		change.Path = "…" + string(filepath.Separator) + filepath.Base(change.Path)
	}
	return change.String()
}

// confirm asks a question whose answer is no unless it starts with y.
func (d *debugger) confirm(warning, question string, yes, no func()) {
	d.ask(question, "y or n, then enter", "", func(answer string) error {
		if strings.HasPrefix(strings.ToLower(answer), "y") {
			yes()
		} else {
			no()
		}
		return nil
	})
	d.prompt.warning = warning
}
