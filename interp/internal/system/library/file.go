package library

import (
	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/world/host"
)

func fileNatives() []core.Primitive {
	return []core.Primitive{
		native("ftype", "Gives 1 if y names a file, 2 if a directory, and 0 if neither.", fileType, nil),
		native("isatty", "Reports whether the standard stream y, from 0 to 2, is a terminal.", isTerminal, nil),
		native("frename", "Gives the file y the name x, and reports whether it could.", nil, rename),
	}
}

// What a path leads to, as ftype reports it.
const (
	nothing = iota
	file
	directory
)

func kindOf(t *core.Thread, name string) int {
	reply := t.Effect(host.Request{Op: host.Stat, Path: name})
	switch {
	case reply.Err != nil:
		return nothing
	case reply.Files[0].Mode.IsDir():
		return directory
	}
	return file
}

func fileType(t *core.Thread, y *array.Array) *array.Array {
	return array.OfInt(kindOf(t, opened(y).NeedString("a file name")))
}

func rename(t *core.Thread, x, y *array.Array) *array.Array {
	from, to := opened(y).NeedString("a file name"), opened(x).NeedString("a file name")
	return array.OfBool(t.Effect(host.Request{Op: host.Rename, Path: from, Data: to}).Err == nil)
}

func isTerminal(t *core.Thread, y *array.Array) *array.Array {
	return array.OfInt(t.Effect(host.Request{Op: host.Terminal, Offset: int64(y.NeedInt("the stream"))}).Number)
}
