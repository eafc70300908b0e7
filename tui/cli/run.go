package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/jstep/jstep/interp"
)

func (f *invocation) runCommand() *cobra.Command {
	c := subcommand("run SCRIPT|- [ARG...]", "Run a script, printing results as J's console does", "run script.ijs", f.run)
	c.Args = firstArgument
	c.Flags().BoolVar(&f.keepGoing, "keep-going", false, "go on after an error")
	return c
}

func (f *invocation) run(_ *cobra.Command, args []string) error {
	script, err := f.readScript(args[0])
	if err != nil {
		return err
	}
	return f.within(func(ctx context.Context) error {
		launch := &interp.Launch{Arguments: args, Draw: f.draw}
		state, err := f.prepare(ctx, interp.Options{Stdin: f.stdin, Stdout: f.stdout, Stderr: f.stderr, Launch: launch})
		if err != nil {
			return err
		}
		status, options := 0, interp.RunOptions{Print: true}
		if f.keepGoing {
			options.OnError = func(e *interp.Error) { status = f.report(e) }
		}
		if _, err = state.Run(ctx, script, options); err != nil {
			return err
		}
		return exitStatus(status)
	})
}
