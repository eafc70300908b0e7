// Package install finds the J that the user has installed, and the folders that J would name.
//
// jstep ships no add-ons and runs none of J's own library. It only needs to know where
// J's folders are: the one that J was unpacked in, which holds addons, and the user's
// own beside it, whose name follows J's version. Without a J the names still resolve,
// to where those folders would be.
package install

import (
	"cmp"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/jstep/jstep/interp/internal/world/host"
)

// Installation is where J's files are. Its paths are full, with forward slashes.
type Installation struct {
	// Home is J's own folder, and Found reports whether it has add-ons.
	Home  string
	Found bool
	// Searched is where J was looked for, as patterns.
	Searched []string
	// System are the folders that every J names, and User those of folders.cfg.
	System, User []Folder
}

// Folder is a path that ~Name stands for.
type Folder struct{ Name, Path string }

// machine asks a host about its files.
type machine struct {
	host host.Host
	home string // the user's
}

// Find describes the J in the named folder or, if none is named, the newest in the usual places.
func Find(outside host.Host, named string) *Installation {
	m := machine{host: outside}
	m.home = filepath.ToSlash(cmp.Or(m.variable("HOME"), m.variable("USERPROFILE"), m.variable("TMPDIR"), m.variable("TEMP"), "/tmp"))
	j := &Installation{Home: path.Join(m.home, "j"+ownVersion)}
	var candidates []string
	if named == "" {
		j.Searched, candidates = m.usualPlaces(), slices.Concat(m.onPath(), m.inUsualPlaces())
	} else {
		j.Home = m.full(named)
		// Its bin and its addons are easily taken for it.
		j.Searched, candidates = []string{j.Home}, []string{j.Home}
		if base := path.Base(j.Home); base == "bin" || base == "addons" {
			candidates = append(candidates, path.Dir(j.Home))
		}
	}
	if i := slices.IndexFunc(candidates, m.hasAddons); i >= 0 {
		j.Home, j.Found = candidates[i], true
	}
	m.nameFolders(j)
	return j
}

func (m machine) variable(name string) string {
	return m.host.Do(host.Request{Op: host.Environment, Data: name}).Data
}

func (m machine) full(name string) string {
	if rest, inHome := strings.CutPrefix(name, "~/"); inHome { // a shell leaves --j-home=~/j as it is
		return path.Join(m.home, rest)
	}
	if filepath.IsAbs(name) || path.IsAbs(name) {
		return path.Clean(filepath.ToSlash(name))
	}
	return path.Join(m.host.Do(host.Request{Op: host.Directory}).Data, filepath.ToSlash(name))
}

func (m machine) exists(name string) bool {
	return m.host.Do(host.Request{Op: host.Stat, Path: name}).Err == nil
}

func (m machine) hasAddons(folder string) bool { return m.exists(folder + "/addons") }

// usualPlaces are where J's installers, and the packages of Linux systems, put it.
func (m machine) usualPlaces() []string {
	if programs := m.variable("ProgramFiles"); programs != "" {
		return []string{m.home + "/j*", filepath.ToSlash(programs) + "/j*", "C:/j*"}
	}
	return []string{m.home + "/j*", "/Applications/j*", "/opt/j*", "/usr/lib/j*", "/usr/share/j/*", "/usr/local/share/j/*"}
}

func (m machine) inUsualPlaces() (folders []string) {
	for _, place := range m.usualPlaces() {
		parent, pattern := path.Split(place)
		for _, file := range m.host.Do(host.Request{Op: host.List, Path: parent}).Files {
			if fits, _ := path.Match(pattern, file.Name); fits && isNameOfJ(file.Name) {
				folders = append(folders, parent+file.Name)
			}
		}
	}
	slices.SortStableFunc(folders, func(a, b string) int { return cmp.Compare(age(b), age(a)) })
	return folders
}

// onPath returns the folders whose bin has a jconsole that the shell would find. Java has one too, but no add-ons.
func (m machine) onPath() (folders []string) {
	for _, bin := range filepath.SplitList(m.variable("PATH")) {
		bin = m.full(bin)
		if m.exists(bin+"/jconsole") || m.exists(bin+"/jconsole.exe") {
			folders = append(folders, path.Dir(bin))
		}
	}
	return folders
}

const ownVersion = "9.7"

var versionedName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^[jJ]?((?:64-)?[5-9](?:\.\d|\d\d))(?:\.\d+)?$`)
})

// versionOf returns the version in the name of a J's folder: 9.6 for j9.6, and 903 for j903.
func versionOf(folder string) string {
	if parts := versionedName().FindStringSubmatch(path.Base(folder)); parts != nil {
		return parts[1]
	}
	return ""
}

func isNameOfJ(name string) bool { return versionOf(name) != "" || name == "j" || name == "j9" }

// age orders versions, the newest last.
func age(folder string) string {
	return strings.NewReplacer("64-", "", ".", "0").Replace(versionOf(folder))
}
