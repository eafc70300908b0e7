package tui

import (
	"context"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/jstep/jstep/trace"
)

func (d *debugger) askSave() {
	name := "trace"
	if file := d.engine.Trace().Script().File; strings.HasSuffix(file, ".ijs") {
		name = strings.TrimSuffix(filepath.Base(file), ".ijs")
	}
	d.ask("save as", "a file name", name+trace.Extension, func(path string) error {
		if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
			path = filepath.Join(home, path[2:])
		}
		if filepath.Ext(path) == "" {
			path += trace.Extension
		}
		if err := trace.CheckPath(path); err != nil {
			return err
		}
		if _, err := os.Stat(path); err != nil {
			d.askDepth(path)
		} else {
			d.confirm("", filepath.Base(path)+" exists. Overwrite it?", func() { d.askDepth(path) }, func() { d.say("nothing was saved") })
		}
		return nil
	})
	d.prompt.complete = d.completeFile
}

// askDepth offers at least the depth of the cursor, so that what is on the screen is in the file.
func (d *debugger) askDepth(path string) {
	d.ask("calls deep to record (a number or all)", "", strconv.Itoa(max(1, d.cursor.Step().Depth)), func(text string) error {
		depth, err := trace.ParseDepth(text)
		if err == nil {
			d.save(path, depth)
		}
		return err
	})
}

// saving is the one job that q waits for.
const saving = "saving"

func (d *debugger) save(path string, depth int) {
	t := d.engine.Trace()
	d.lookAhead(saving, func(ctx context.Context) func() {
		err := t.Save(ctx, path, depth)
		return func() {
			switch {
			case wasStopped(err) != "":
				d.say("stopped: nothing was saved")
			case err != nil:
				d.complain(err)
			default:
				d.say("saved " + path)
			}
		}
	})
}
