package library

import (
	"sync"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/world/install"
)

// Launch returns the start of a run that has these words on its command line. J is looked for only when a program needs it.
func Launch(arguments []string, installation func() *install.Installation) *core.Launch {
	launch := &core.Launch{Installation: installation, Names: map[core.NameID]func() core.Value{}}
	for name, value := range map[string]func() core.Value{
		"ARGV":          func() core.Value { return array.OfStrings(append([]string{"jstep"}, arguments...)) },
		"BINPATH":       func() core.Value { return array.OfString(installation().Home + "/bin") },
		"SystemFolders": func() core.Value { return folderTable(installation().System) },
		"UserFolders":   func() core.Value { return folderTable(installation().User) },
	} {
		launch.Names[core.Intern(name)] = sync.OnceValue(value)
	}
	return launch
}

func folderTable(folders []install.Folder) *array.Array {
	var cells []string
	for _, folder := range folders {
		cells = append(cells, folder.Name, folder.Path)
	}
	return array.OfStrings(cells).Reshaped(len(folders), 2)
}
