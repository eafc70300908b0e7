package foreign

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/world/host"
)

// A file number only stands for a path: nothing stays open, so a recorded state can be run again.

// firstFileNumber keeps file numbers clear of the console's, and of any that a program might guess.
const firstFileNumber = 1_000_000

func openIndex(t *core.Thread, number *array.Array) int {
	n, files := number.NeedInt("a file number"), t.Settings().OpenFiles
	if n < firstFileNumber || n-firstFileNumber >= len(files) || files[n-firstFileNumber] == "" {
		panic(fault.FileNumber.With("no file is open with the number %d", n))
	}
	return n - firstFileNumber
}

func open(t *core.Thread, y *array.Array) *array.Array {
	name := needPath(t, y)
	if !slices.Contains(t.Settings().OpenFiles, name) {
		if t.Effect(host.Request{Op: host.Stat, Path: name}).Err != nil {
			onFile(t, host.Request{Op: host.AppendFile, Path: name})
		}
		core.SessionOf(t).ChangeSettings(func(s *core.Settings) {
			if free := slices.Index(s.OpenFiles, ""); free >= 0 {
				s.OpenFiles = slices.Clone(s.OpenFiles)
				s.OpenFiles[free] = name
			} else {
				s.OpenFiles = append(slices.Clip(s.OpenFiles), name)
			}
		})
	}
	return array.OfInt(firstFileNumber + slices.Index(t.Settings().OpenFiles, name))
}

func closeFile(t *core.Thread, y *array.Array) *array.Array {
	name := needPath(t, y)
	index := slices.Index(t.Settings().OpenFiles, name)
	if index < 0 {
		panic(fault.FileNumber.With("%s is not open", name))
	}
	core.SessionOf(t).ChangeSettings(func(s *core.Settings) {
		s.OpenFiles = slices.Clone(s.OpenFiles)
		s.OpenFiles[index] = ""
	})
	return array.True
}

func openFiles(t *core.Thread) *array.Array {
	var cells []*array.Array
	for i, name := range t.Settings().OpenFiles {
		if name != "" {
			cells = append(cells, array.OfInt(firstFileNumber+i), array.OfString(name))
		}
	}
	return array.OfBoxes(cells...).Reshaped(len(cells)/2, 2)
}
