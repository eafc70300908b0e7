package trace

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"time"
)

// overtime is how long a run that has reached its time limit has to notice, so that it can be saved that far.
const overtime = 3 * time.Second

// Save writes the trace, down to a depth, to a file that Open reads. The file appears
// whole or not at all. A run that ends in a J error is saved like any other.
func (t *Trace) Save(ctx context.Context, path string, depth int) error {
	write := func(w io.Writer) error {
		var err error
		work := inBackground(func() { err = t.write(ctx, w, depth) })
		if work.wait(ctx) {
			return err
		}
		if errors.Is(ctx.Err(), context.Canceled) {
			return ctx.Err()
		}
		late, release := context.WithTimeout(context.WithoutCancel(ctx), overtime)
		defer release()
		if !work.wait(late) {
			return fmt.Errorf("one long operation outlasted the time limit (%w)", ctx.Err())
		}
		return err
	}
	return cannotSave(path, replaceFile(path, write))
}

// CheckPath says why a trace should not be saved under a name: it is a script's, or the file must not be replaced.
func CheckPath(path string) error {
	target, _, err := replaceable(path)
	for _, name := range []string{path, target} {
		if strings.EqualFold(filepath.Ext(name), ".ijs") {
			err = errors.New("that is a script's name: end it in " + Extension)
		}
	}
	return cannotSave(path, err)
}

func cannotSave(path string, cause error) error {
	if cause == nil {
		return nil
	}
	return fmt.Errorf("cannot save %s: %w", path, withoutPath(cause))
}
