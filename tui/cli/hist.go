package cli

import (
	"context"

	"github.com/spf13/cobra"
)

func (f *invocation) histCommand() *cobra.Command {
	return subcommand("hist SENTENCE", "Print Learning J's Queue, Stack and Rule table", "hist '- *: 4'", f.hist)
}

func (f *invocation) hist(_ *cobra.Command, args []string) error {
	return f.within(func(ctx context.Context) error {
		t, err := f.record(ctx, args)
		if err != nil {
			return err
		}
		return t.History(ctx, f.stdout)
	})
}
