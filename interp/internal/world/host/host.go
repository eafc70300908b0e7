// Package host is the one door between J and the world outside it.
//
// Every effect is a Request with a Reply, both plain data, so that the
// evaluator can journal them and answer a second run from the journal. There is
// no request that starts a process or opens a socket, and none leaves a file
// open: each names its file by path.
//
// System is the real machine, Memory is a machine of its own for tests, and
// Sandbox lets a program look at another host but not change it.
package host

import (
	"errors"
	"io/fs"
	"time"

	"github.com/jstep/jstep/interp/output"
)

// Op is a kind of effect.
type Op uint8

// The effects.
const (
	Print      Op = iota // write Data to standard output
	PrintError           // write Data to standard error
	Draw                 // show the Picture
	ReadLine             // read a line of standard input from Offset, without its end; io.EOF if there is none
	ReadInput            // read the rest of standard input from Offset

	ReadFile      // read all of Path
	ReadPart      // read Length bytes of Path, from Offset
	WriteFile     // make Data the whole of Path
	WritePart     // write Data into Path at Offset
	AppendFile    // add Data to the end of Path, creating it if need be
	Stat          // describe Path, as the one entry of Files
	List          // describe what is in the directory Path
	MakeDirectory // create the directory Path
	Remove        // delete the file or empty directory Path
	Rename        // move Path to Data
	SetMode       // give Path the permissions Mode

	Directory       // return the working directory in full
	ChangeDirectory // return the directory Path in full, to be the Directory of later requests
	Environment     // return the variable named by Data; fs.ErrNotExist if it is not set
	Terminal        // return the Number 1 if the standard stream numbered Offset is a terminal, and otherwise 0
	Process         // return the Number of the process
	Now             // return the Time, and how long the host has been Running
	Sleep           // wait for Duration
	MemoryUse       // return the bytes InUse, and those Allocated since the start
)

// Request asks for one effect.
type Request struct {
	Op         Op
	Path, Data string
	// Directory is where a relative path starts. If it is empty, that is the host's own.
	Directory      string
	Offset, Length int64
	Mode           fs.FileMode
	Duration       time.Duration
	Picture        *output.Picture
	// Ask makes a read of standard input only say whether it would have to Wait.
	Ask bool
}

// Action names what the request does to a file, and is empty if it changes none.
func (r Request) Action() string {
	switch r.Op {
	case WriteFile, WritePart, AppendFile:
		return "write"
	case MakeDirectory:
		return "create"
	case Remove:
		return "erase"
	case Rename:
		return "rename"
	case SetMode:
		return "change the permissions of"
	}
	return ""
}

// Reply is the outcome of an effect.
type Reply struct {
	Data             string
	Files            []File
	Time             time.Time
	Running          time.Duration
	InUse, Allocated int64
	Number           int
	// Offset is where the next read of standard input starts.
	Offset int64
	Wait   *Wait
	// Echo is typed input as a terminal would have shown it.
	Echo string
	Err  error
}

// File describes a file or a directory.
type File struct {
	Name     string
	Size     int64
	Mode     fs.FileMode
	Modified time.Time
}

// Host carries out effects. Threads may call it at the same time.
type Host interface {
	Do(Request) Reply
}

// The errors of a reply, besides those of packages io and fs.
var (
	ErrTooBig     = errors.New("there is more to read than fits in memory")
	ErrNoKeyboard = errors.New("there is no keyboard to read here")
	ErrRefused    = errors.New("nothing outside jstep can be changed from here")

	errDirectory    = errors.New("it is a directory")
	errNotDirectory = errors.New("it is not a directory")
	errNotFile      = errors.New("it is not an ordinary file")
)
