package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/jstep/jstep/interp"
)

func (f *invocation) parenCommand() *cobra.Command {
	return subcommand("paren SENTENCE", "Print a sentence with its implied parentheses", "paren '2 * +/ 1 2 3'", f.paren)
}

func (f *invocation) paren(_ *cobra.Command, args []string) error {
	return f.within(func(ctx context.Context) error {
		state, err := f.prepare(ctx, interp.Options{})
		if err != nil {
			return err
		}
		text, err := state.Parenthesize(ctx, args[0])
		if err == nil {
			_, err = fmt.Fprintln(f.stdout, interp.Visible(text))
		}
		return err
	})
}
