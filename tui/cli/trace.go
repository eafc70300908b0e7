package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

func (f *invocation) traceCommand() *cobra.Command {
	c := subcommand("trace SENTENCE | SCRIPT [ARG...]", "Print or save the events of a run", "trace --depth 1 '(+/ % #) 1 2 3'", f.trace)
	c.Args = scriptArguments(1)
	choice(c, c.Flags().StringVar, &f.format, "format", "the `FORMAT` to print", trace.Formats())
	c.Flags().StringVar(&f.depthText, "depth", "0", "go `N` calls deep, or all")
	c.Flags().StringVar(&f.saveFile, "save", "", "also save the trace in a `FILE`, for replay")
	return c
}

func (f *invocation) trace(_ *cobra.Command, args []string) error {
	depth, err := trace.ParseDepth(f.depthText)
	if err == nil && f.saveFile != "" {
		err = trace.CheckPath(f.saveFile)
	}
	if err != nil {
		return err
	}
	ctx, release := f.limited()
	defer release()
	var t *trace.Trace
	if err := bounded(ctx, func() (err error) { t, err = f.record(ctx, args); return err }); err != nil {
		return err
	}
	if f.saveFile == "" {
		return bounded(ctx, func() error { return f.print(ctx, t, depth) })
	}
	switch err := tidily(ctx, func(ctx context.Context) error { return t.Save(ctx, f.saveFile, depth) }); {
	case errors.Is(err, context.Canceled):
		return errors.New("interrupted: nothing was saved")
	case err != nil:
		return err
	}
	// The time limit has done its work. What it let finish is printed in full, and what it cut short as it was saved.
	if ctx.Err() != nil {
		if t, err = trace.Open(f.saveFile); err != nil {
			return fmt.Errorf("the trace is saved, but cannot be printed: %w", err)
		}
	}
	release()
	return f.print(context.Background(), t, depth)
}

func (f *invocation) print(ctx context.Context, t *trace.Trace, depth int) error {
	err := t.Export(ctx, f.stdout, trace.ExportOptions{Format: cmp.Or(f.format, "text"), Depth: depth, Reverse: f.reverse})
	if failure, ok := errors.AsType[*interp.Error](err); ok && !failure.Exit && f.format == "json" {
		return exitStatus(statusJError) // the last line has said it
	}
	return err
}
