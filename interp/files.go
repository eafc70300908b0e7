package interp

import (
	"context"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/system/foreign"
	"github.com/jstep/jstep/interp/internal/system/library"
	"github.com/jstep/jstep/interp/internal/world/host"
)

// program returns the listing of a script, with its full path if it is a file's.
func (s State) program(script Script) *core.Listing {
	listing := script.listing()
	if script.File != "" {
		s.look(context.Background(), func(t *core.Thread) {
			if t.Effect(host.Request{Op: host.Stat, Path: script.File}).Err == nil {
				listing.Path = foreign.FullPath(t, script.File)
			}
		})
	}
	return listing
}

// Scripts returns the files that have been run so far, each under its full path.
func (s State) Scripts() (scripts []Script) {
	for _, listing := range s.state.Settings.Scripts {
		scripts = append(scripts, Script{File: listing.Path, Text: strings.Join(listing.Lines, "\n") + "\n"})
	}
	return scripts
}

// FindScript reads the script that load would run for a name, without running it. Its File is its full path.
func (s State) FindScript(ctx context.Context, name string) (script Script, found bool) {
	s.look(ctx, func(t *core.Thread) {
		script.File = foreign.FullPath(t, library.ScriptFile(t, name))
		if reply := t.Effect(host.Request{Op: host.ReadFile, Path: script.File}); reply.Err == nil {
			read, err := ReadScript(script.File, strings.NewReader(reply.Data))
			script, found = read, err == nil
		}
	})
	return script, found
}

// CompleteFile returns the paths that start with a text, in which ~ may name a folder. That of a
// directory ends in a slash. With addOns, the names that load takes for add-ons are among them.
func (s State) CompleteFile(ctx context.Context, start string, addOns bool) (paths []string) {
	s.look(ctx, func(t *core.Thread) { paths = library.Complete(t, start, addOns) })
	slices.Sort(paths)
	return slices.Compact(paths)
}

// look runs work that may read files, and changes nothing. It ends at any error.
func (s State) look(ctx context.Context, work func(*core.Thread)) {
	s, _ = s.sandbox()
	t, release := s.thread(ctx)
	defer release()
	core.DriverOf(t).Guard(func() { work(t) })
}
