package host

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// fileSteps must go the same way on the real disk and in memory.
var fileSteps = []struct {
	request Request
	want    string // the data, or the names of the files
	fails   bool
}{
	{Request{Op: ReadFile, Path: "a"}, "", true},
	{Request{Op: WriteFile, Path: "a", Data: "one"}, "", false},
	{Request{Op: AppendFile, Path: "a", Data: "two"}, "", false},
	{Request{Op: WritePart, Path: "a", Offset: 7, Data: "!"}, "", false},
	{Request{Op: ReadFile, Path: "a"}, "onetwo\x00!", false},
	{Request{Op: ReadPart, Path: "a", Offset: 2, Length: 3}, "etw", false},
	{Request{Op: WriteFile, Path: "d/b"}, "", true},
	{Request{Op: MakeDirectory, Path: "d"}, "", false},
	{Request{Op: MakeDirectory, Path: "d"}, "", true},
	{Request{Op: ReadFile, Path: "d"}, "", true},
	{Request{Op: List, Path: "."}, "ad", false},
	{Request{Op: Rename, Path: "a", Data: "d/b"}, "", false},
	{Request{Op: Remove, Path: "d"}, "", true},
	{Request{Op: ChangeDirectory, Path: "d/b"}, "", true},
	{Request{Op: ChangeDirectory, Path: "d"}, "", false},
	{Request{Op: Stat, Path: "b"}, "b", false},
	{Request{Op: Remove, Path: "b"}, "", false},
	{Request{Op: List, Path: "."}, "", false},
}

func systemInTemporaryDirectory(t *testing.T) *System {
	t.Chdir(t.TempDir())
	return new(System)
}

func TestFiles(t *testing.T) {
	for _, h := range []Host{systemInTemporaryDirectory(t), new(Memory)} {
		directory := ""
		for i, step := range fileSteps {
			step.request.Directory = directory
			reply := h.Do(step.request)
			if step.request.Op == ChangeDirectory {
				directory, reply.Data = reply.Data, ""
			}
			got := reply.Data
			for _, file := range reply.Files {
				got += file.Name
			}
			if got != step.want || (reply.Err != nil) != step.fails {
				t.Errorf("%T, step %d: got %q, %v", h, i, got, reply.Err)
			}
		}
	}
}

func TestReadingKeepsToTheMemoryLimit(t *testing.T) {
	system := systemInTemporaryDirectory(t)
	big := strings.Repeat("x", 1<<20)
	system.Do(Request{Op: WriteFile, Path: "big", Data: big})
	array.SetMemoryLimit(1 << 20)
	defer array.SetMemoryLimit(0)
	system.Stdin = NewStream(strings.NewReader(big))
	for _, op := range []Op{ReadFile, ReadLine, ReadInput} {
		if err := system.Do(Request{Op: op, Path: "big"}).Err; !errors.Is(err, ErrTooBig) {
			t.Errorf("op %d: got %v", op, err)
		}
	}
}

func TestKeyboard(t *testing.T) {
	system := &System{Stdin: NewStream(strings.NewReader("one\r\ntwo\nthree"))}
	line, rest, end := system.Do(Request{Op: ReadLine}), system.Do(Request{Op: ReadInput}), system.Do(Request{Op: ReadLine})
	if line.Data != "one" || rest.Data != "two\nthree" || !errors.Is(end.Err, io.EOF) {
		t.Errorf("got %q, %q, %v", line.Data, rest.Data, end.Err)
	}
}

func TestSandboxOnlyLooks(t *testing.T) {
	inner := &Memory{Stdin: NewStream(strings.NewReader("typed\n"))}
	inner.Do(Request{Op: WriteFile, Path: "a", Data: "kept"})
	sandbox := &Sandbox{Host: inner}
	for _, op := range []Op{
		WriteFile, WritePart, AppendFile, MakeDirectory, Remove, Rename, SetMode, ReadLine, ReadInput,
	} {
		if sandbox.Do(Request{Op: op, Path: "a", Data: "b"}).Err == nil {
			t.Errorf("op %d was let through", op)
		}
	}
	sandbox.Do(Request{Op: Print, Data: sandbox.Do(Request{Op: ReadFile, Path: "a"}).Data})
	if sandbox.Output() != "kept" || inner.Output() != "" {
		t.Errorf("the sandbox has %q and its host %q", sandbox.Output(), inner.Output())
	}
}
