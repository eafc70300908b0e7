package library

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/world/host"
)

// Complete returns the names of files, folders and perhaps add-ons that start with a text.
func Complete(t *core.Thread, start string, addOns bool) (names []string) {
	folder, last := path.Split(start)
	switch {
	case folder == "" && strings.HasPrefix(start, "~"):
		for _, name := range t.Compute(`{."1@(3 : 'SystemFolders_j_ , UserFolders_j_')`, nil, noResult).Boxes() {
			names = append(names, "~"+name.Text()+"/")
		}
	default:
		names = listed(t, folder, resolved(t, cmp.Or(folder, ".")))
	}
	if addOns && !strings.ContainsAny(start, ".:~") && !path.IsAbs(start) {
		names = append(names, addOnsIn(t, folder)...)
	}
	return slices.DeleteFunc(names, func(name string) bool {
		return !strings.HasPrefix(name, start) || last == "" && strings.HasPrefix(name, folder+".")
	})
}

// listed returns what is in a directory, each after a prefix.
func listed(t *core.Thread, prefix, directory string) (names []string) {
	for _, file := range t.Effect(host.Request{Op: host.List, Path: directory}).Files {
		if file.Mode.IsDir() {
			file.Name += "/"
		}
		names = append(names, prefix+file.Name)
	}
	return names
}

// addOnsIn returns the names of add-ons that have one more part than the folder.
func addOnsIn(t *core.Thread, folder string) (names []string) {
	isThere := func(name string) bool {
		script := ScriptFile(t, name)
		return builtInAt(t, script) != nil || kindOf(t, script) == file
	}
	if folder == "" {
		names = slices.DeleteFunc(slices.Collect(maps.Keys(shortNames(t))), func(name string) bool { return !isThere(name) })
	}
	for _, name := range listed(t, folder, resolved(t, "~addons/"+folder)) {
		if script, isScript := strings.CutSuffix(name, ".ijs"); isScript {
			names = append(names, script)
		} else if whole, isFolder := strings.CutSuffix(name, "/"); isFolder && strings.Count(whole, "/") == 1 && isThere(whole) {
			names = append(names, whole)
		} else if isFolder {
			names = append(names, name)
		}
	}
	return names
}
