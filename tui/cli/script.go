package cli

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

// jHomeVariable stands for --j-home.
const jHomeVariable = "JSTEP_J_HOME"

// prepare returns a J that has run --load and --given.
func (f *invocation) prepare(ctx context.Context, options interp.Options) (interp.State, error) {
	options.Dialect, options.JHome = f.dialect, cmp.Or(f.jHome, os.Getenv(jHomeVariable))
	state, err := interp.New(options)
	for _, file := range f.load {
		var script interp.Script
		if err == nil {
			script, err = f.readScript(file)
		}
		if err == nil {
			script.Text += "cocurrent 'base'\n" // as after J's load
			state, err = state.Run(ctx, script, interp.RunOptions{})
		}
	}
	for _, sentence := range f.given {
		if err == nil {
			state, err = state.Run(ctx, interp.Script{Text: sentence}, interp.RunOptions{})
		}
	}
	return state, err
}

func (f *invocation) readScript(path string) (script interp.Script, err error) {
	file := io.NopCloser(f.stdin)
	if path == "-" {
		path = "stdin"
	} else if file, err = os.Open(path); err == nil {
		defer file.Close()
	}
	if err == nil {
		script, err = interp.ReadScript(path, file)
	}
	if err != nil {
		return script, fmt.Errorf("cannot read %s: %w", path, withoutPath(err))
	}
	return script, nil
}

// isScript tells a file's name from a sentence. A name that ends in .ijs is a file even if it is missing.
func isScript(arg string) bool {
	if info, err := os.Stat(arg); err == nil && !info.IsDir() && strings.ContainsAny(arg, `./\`) {
		return true
	}
	return arg == "-" || strings.HasSuffix(strings.ToLower(arg), ".ijs") && !strings.Contains(arg, " NB.")
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// record returns the trace of a sentence, or of a script with its arguments.
func (f *invocation) record(ctx context.Context, args []string) (*trace.Trace, error) {
	script, options := interp.Script{Text: args[0]}, interp.Options{Input: f.input}
	if isScript(args[0]) {
		var err error
		if script, err = f.readScript(args[0]); err != nil {
			return nil, err
		}
		options.Launch = &interp.Launch{Arguments: args}
	}
	state, err := f.prepare(ctx, options)
	if err != nil {
		return nil, err
	}
	return trace.Record(state, script), nil
}
