package host

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime/metrics"
	"slices"
	"time"

	"github.com/charmbracelet/x/term"

	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/output"
)

// System is the host that acts on the real machine.
type System struct {
	Stdin          *Tape // nil if the program has no keyboard
	Stdout, Stderr io.Writer
	// Draw, if set, shows a picture. Otherwise its line goes to Stderr.
	Draw func(*output.Picture) error
	// Promised, if set, lists folders that programs take for granted. Each is made when something is first put in it.
	Promised func() []string
}

var started = time.Now()

// Do carries out the request.
func (s *System) Do(request Request) Reply {
	reply := s.do(request)
	if errors.Is(reply.Err, fs.ErrNotExist) && s.keepsPromise(request) {
		return s.do(request)
	}
	return reply
}

// keepsPromise makes the promised folder that a request needs, and reports whether there is one.
func (s *System) keepsPromise(request Request) bool {
	folder := filepath.Dir(request.locate(request.Path))
	switch request.Op {
	case WriteFile, WritePart, AppendFile, MakeDirectory:
	case ChangeDirectory:
		folder = filepath.Clean(request.locate(request.Path))
	default:
		return false
	}
	return s.Promised != nil && slices.Contains(s.Promised(), filepath.ToSlash(folder)) && os.MkdirAll(folder, 0o777) == nil
}

func (s *System) do(request Request) Reply {
	switch request.Op {
	case Print:
		return write(s.Stdout, request.Data)
	case PrintError:
		return write(s.Stderr, request.Data)
	case Draw:
		if s.Draw != nil {
			return Reply{Err: s.Draw(request.Picture)}
		}
		return write(s.Stderr, request.Picture.Line()+"\n")
	case ReadLine, ReadInput:
		return s.Stdin.do(request)
	case Directory:
		return fullPath(request.locate("."))
	case ChangeDirectory:
		return findDirectory(request.locate(request.Path))
	case Environment:
		if value, set := os.LookupEnv(request.Data); set {
			return Reply{Data: value}
		}
		return Reply{Err: fs.ErrNotExist}
	case Terminal:
		return Reply{Number: int(array.Bit(s.isTerminal(request.Offset)))}
	case Process:
		return Reply{Number: os.Getpid()}
	case Now:
		return Reply{Time: time.Now(), Running: time.Since(started)}
	case Sleep:
		time.Sleep(request.Duration)
		return Reply{}
	case MemoryUse:
		allocated := [1]metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}
		metrics.Read(allocated[:])
		return Reply{InUse: array.MemoryInUse(), Allocated: int64(allocated[0].Value.Uint64())}
	case Rename:
		return Reply{Err: os.Rename(request.locate(request.Path), request.locate(request.Data))}
	}
	return onDisk(request.locate(request.Path), request)
}

// file is a stream that may be a terminal.
type file interface{ Fd() uintptr }

func (s *System) isTerminal(stream int64) bool {
	var f file
	switch {
	case stream == 0 && s.Stdin != nil && s.Stdin.source == nil:
		return true
	case stream == 0 && s.Stdin != nil:
		f, _ = s.Stdin.source.(file)
	case stream == 1:
		f, _ = s.Stdout.(file)
	case stream == 2:
		f, _ = s.Stderr.(file)
	}
	return f != nil && term.IsTerminal(f.Fd())
}

func write(out io.Writer, text string) Reply {
	if out == nil {
		return Reply{}
	}
	_, err := io.WriteString(out, text)
	return Reply{Err: err}
}

// locate leaves the process's own working directory alone, as states of many moments share it.
func (r Request) locate(path string) string {
	if r.Directory == "" || path == "" || filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(r.Directory, path)
}

func fullPath(path string) Reply {
	path, err := filepath.Abs(path)
	return Reply{Data: filepath.ToSlash(path), Err: err}
}

func findDirectory(path string) Reply {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return Reply{Err: err}
	case !info.IsDir():
		return Reply{Err: errNotDirectory}
	}
	return fullPath(path)
}
