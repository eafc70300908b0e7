package foreign

import (
	"errors"
	"io"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
	"github.com/jstep/jstep/interp/internal/world/host"
)

// The file numbers of the console.
const (
	keyboard = 1 // reads a line
	screen   = 2 // shows any noun
	stdin    = 3
	stdout   = 4
	stderr   = 5
)

// streamOf returns the number that a file argument holds, taking the devices of the console for their numbers.
func streamOf(file *array.Array) (int, bool) {
	if file.Type() == array.Boxed {
		file = file.Boxes()[0]
	}
	if file.Type() == array.Char {
		number, ok := devices[file.Text()]
		return number, ok
	}
	number, ok := file.SmallInt()
	return int(number), ok
}

var devices = map[string]int{"/dev/stdin": stdin, "/dev/stdout": stdout, "/dev/stderr": stderr}

// writeConsole writes x if the file is one of the console's, and reports whether it was.
func writeConsole(t *core.Thread, x, file *array.Array) bool {
	switch stream, _ := streamOf(file); stream {
	case screen:
		core.SessionOf(t).Write(format.Console(x, t.Settings().Style))
	case stdout:
		core.SessionOf(t).Write(fileData(x.Ravel()))
	case stderr:
		t.Effect(host.Request{Op: host.PrintError, Data: fileData(x.Ravel())})
	default:
		return false
	}
	return true
}

// readConsole reads standard input. If that has no line to give, the running script's next line serves, as in J.
func readConsole(t *core.Thread, op host.Op) *array.Array {
	session := core.SessionOf(t)
	reply := session.Read(op)
	ended := errors.Is(reply.Err, io.EOF)
	switch {
	case op == host.ReadLine && (ended || errors.Is(reply.Err, host.ErrNoKeyboard)) && !session.Input.AtEnd():
		session.Input.Line++
		return ofData(session.Input.Listing.Lines[session.Input.Line-1])
	case ended:
		return array.OfString("2!:55''") // what J's console reads at the end, and programs look for
	case reply.Err != nil:
		panic(hostError(reply.Err, "standard input"))
	}
	return ofData(reply.Data)
}
