package install

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/syntax/source"
	"github.com/jstep/jstep/interp/internal/world/host"
)

// plainFolders serves where there is no folders.cfg.
const plainFolders = "Demos ~addons/demos\nProjects ~user/projects\nSystem ~system\nUser ~user\n"

func (m machine) nameFolders(j *Installation) {
	user := path.Join(m.home, "j"+cmp.Or(versionOf(j.Home), ownVersion)+"-user")
	j.System = []Folder{
		{"addons", j.Home + "/addons"}, {"bin", j.Home + "/bin"}, {"break", user + "/break"}, {"config", user + "/config"},
		{"home", m.home}, {"install", j.Home}, {"snap", user + "/snap"}, {"system", j.Home + "/system"},
		{"tools", j.Home + "/tools"}, {"temp", user + "/temp"}, {"user", user},
	}
	text := plainFolders
	if reply := m.host.Do(host.Request{Op: host.ReadFile, Path: user + "/config/folders.cfg"}); reply.Err == nil {
		text, _ = source.Decode([]byte(reply.Data)) // a file that is no text names no folder
	}
	for line := range strings.Lines(text) {
		words := strings.Fields(strings.ReplaceAll(line, `\`, "/"))
		if len(words) < 2 || strings.HasPrefix(words[0], "NB.") || strings.HasPrefix(words[0], "#") {
			continue
		}
		folder := Folder{words[0], strings.Join(words[1:], " ")}
		if i := indexOf(j.System, folder.Name); i >= 0 {
			j.System[i].Path = j.expanded(folder.Path)
		} else {
			j.User = append(j.User, folder)
		}
	}
	// One may be given in terms of another, in any order.
	for range min(len(j.User), maxFolderDepth) {
		for i, folder := range j.User {
			if name, _ := cutFolder(folder.Path); name != folder.Name {
				j.User[i].Path = j.expanded(folder.Path)
			}
		}
	}
}

// maxFolderDepth ends the expansion of folders that name each other.
const maxFolderDepth = 8

func indexOf(folders []Folder, name string) int {
	return slices.IndexFunc(folders, func(f Folder) bool { return f.Name == name })
}

// cutFolder returns the name after a path's leading ~, if it has one, and the rest.
func cutFolder(text string) (name, rest string) {
	if !strings.HasPrefix(text, "~") {
		return "", text
	}
	name, _, _ = strings.Cut(text[1:], "/")
	return cmp.Or(name, "home"), text[1+len(name):]
}

func (j *Installation) expanded(text string) string {
	name, rest := cutFolder(text)
	all := slices.Concat(j.System, j.User)
	if i := indexOf(all, name); i >= 0 {
		return all[i].Path + rest
	}
	return text
}

// Promised returns the user's folders, which J makes when it starts.
func (j *Installation) Promised() []string {
	var paths []string
	for _, name := range []string{"user", "user/projects", "temp", "config", "snap", "break"} {
		paths = append(paths, path.Clean(j.expanded("~"+name)))
	}
	return paths
}
