package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/jstep/jstep/trace"
	"github.com/jstep/jstep/tui"
)

func (f *invocation) replayCommand() *cobra.Command {
	c := subcommand("replay FILE.jtrace", "Open a saved trace; no J is run", "replay --reverse bug.jtrace", f.replay)
	choice(c, c.Flags().StringVar, &f.format, "format", "print the trace in a `FORMAT`", trace.Formats())
	c.Flags().BoolVar(&f.reverse, "reverse", false, "start at the end and go backwards")
	return c
}

func (f *invocation) replay(_ *cobra.Command, args []string) error {
	t, err := trace.Open(args[0])
	if err != nil {
		return err
	}
	if f.format != "" || !f.hasScreen() {
		return f.print(context.Background(), t, trace.AllDepths)
	}
	options := f.screenOptions()
	options.Trace = t
	return tui.Run(options)
}
