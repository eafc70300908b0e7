package host

import (
	"errors"
	"io"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"
	"time"
)

// Memory is a host that touches nothing real, for tests and fuzzing. It has its
// own files and environment, and its clock moves only when read or slept on.
// The zero value is an empty machine. What is printed is kept for Output.
type Memory struct {
	Stdin     *Tape // nil if the program has no keyboard
	Variables map[string]string
	transcript

	busy    sync.Mutex
	files   map[string]memoryFile // by absolute path
	running time.Duration
}

type memoryFile struct {
	data string
	mode fs.FileMode
}

const maxMemoryFile = 16 << 20

var errFull = errors.New("the disk is full")

// Do carries out the request.
func (m *Memory) Do(request Request) Reply {
	m.busy.Lock()
	defer m.busy.Unlock()
	if m.files == nil {
		m.files = map[string]memoryFile{"/": {mode: fs.ModeDir | 0o755}}
	}
	switch request.Op {
	case Print, PrintError:
		m.add(request.Data)
	case Draw:
		m.add(request.Picture.Line() + "\n")
	case ReadLine, ReadInput:
		return m.Stdin.do(request)
	case Directory:
		return Reply{Data: request.inMemory(".")}
	case Environment:
		if value, set := m.Variables[request.Data]; set {
			return Reply{Data: value}
		}
		return Reply{Err: fs.ErrNotExist}
	case Now:
		m.running += time.Millisecond
		return Reply{Time: m.now(), Running: m.running}
	case Sleep:
		m.running += request.Duration
	case MemoryUse, Process, Terminal: // none, so that every run is the same
	case WriteFile, WritePart, AppendFile, MakeDirectory:
		return Reply{Err: m.write(request.inMemory(request.Path), request)}
	default:
		return m.onExisting(request.inMemory(request.Path), request)
	}
	return Reply{}
}

func (m *Memory) now() time.Time { return time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC).Add(m.running) }

func (r Request) inMemory(name string) string {
	if name == "" {
		return ""
	}
	if path.IsAbs(name) {
		return path.Clean(name)
	}
	return path.Join("/", r.Directory, name)
}

func (m *Memory) write(name string, request Request) error {
	file, exists := m.files[name]
	switch {
	case !m.files[path.Dir(name)].mode.IsDir():
		return fs.ErrNotExist
	case request.Op == MakeDirectory && exists:
		return fs.ErrExist
	case request.Op == MakeDirectory:
		m.files[name] = memoryFile{mode: fs.ModeDir | 0o755}
		return nil
	case file.mode.IsDir():
		return errDirectory
	case !exists:
		file.mode = 0o644
	}
	start := request.Offset
	switch request.Op {
	case WriteFile:
		file.data = ""
	case AppendFile:
		start = int64(len(file.data))
	}
	if start < 0 || start > maxMemoryFile-int64(len(request.Data)) {
		return errFull
	}
	data := make([]byte, max(len(file.data), int(start)+len(request.Data)))
	copy(data, file.data)
	copy(data[start:], request.Data)
	m.files[name] = memoryFile{string(data), file.mode}
	return nil
}

func (m *Memory) onExisting(name string, request Request) Reply {
	file, exists := m.files[name]
	switch op := request.Op; {
	case !exists:
		return Reply{Err: fs.ErrNotExist}
	case op == Stat:
		return Reply{Files: []File{m.describe(name)}}
	case op == SetMode:
		m.files[name] = memoryFile{file.data, file.mode.Type() | request.Mode}
	case file.mode.IsDir():
		return m.onDirectory(name, op)
	case op == ReadFile:
		return Reply{Data: file.data}
	case op == ReadPart:
		return readAll(io.NewSectionReader(strings.NewReader(file.data), request.Offset, request.Length), 0)
	case op == Remove:
		delete(m.files, name)
	case op == Rename:
		target := request.inMemory(request.Data)
		if err := m.write(target, Request{Op: WriteFile, Data: file.data}); err != nil || target == name {
			return Reply{Err: err}
		}
		delete(m.files, name)
	default:
		return Reply{Err: errNotDirectory}
	}
	return Reply{}
}

func (m *Memory) onDirectory(name string, op Op) Reply {
	var inside []File
	for _, other := range slices.Sorted(maps.Keys(m.files)) {
		if other != name && path.Dir(other) == name {
			inside = append(inside, m.describe(other))
		}
	}
	switch {
	case op == List:
		return Reply{Files: inside}
	case op == ChangeDirectory:
		return Reply{Data: name}
	case op == Remove && inside == nil && name != "/":
		delete(m.files, name)
	default:
		return Reply{Err: errDirectory}
	}
	return Reply{}
}

func (m *Memory) describe(name string) File {
	file := m.files[name]
	return File{Name: path.Base(name), Size: int64(len(file.data)), Mode: file.mode, Modified: m.now()}
}
