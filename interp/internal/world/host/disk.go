package host

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// onDisk carries out a request about one real file.
func onDisk(path string, request Request) Reply {
	switch request.Op {
	case ReadFile, ReadPart:
		return readDisk(path, request)
	case WriteFile, WritePart, AppendFile:
		return Reply{Err: writeDisk(path, request)}
	case Stat:
		info, err := os.Stat(path)
		if err != nil {
			return Reply{Err: err}
		}
		return Reply{Files: []File{describe(info)}}
	case List:
		return listDisk(path)
	case MakeDirectory:
		return Reply{Err: os.Mkdir(path, 0o777)}
	case Remove:
		return Reply{Err: os.Remove(path)}
	case SetMode:
		return Reply{Err: os.Chmod(path, request.Mode)}
	}
	return Reply{Err: errors.ErrUnsupported}
}

func describe(info fs.FileInfo) File {
	return File{Name: info.Name(), Size: info.Size(), Mode: info.Mode(), Modified: info.ModTime()}
}

// readDisk opens only ordinary files, since a pipe or a device may never answer, or never end.
func readDisk(path string, request Request) Reply {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return Reply{Err: err}
	case info.IsDir():
		return Reply{Err: errDirectory}
	case info.Mode()&fs.ModeCharDevice != 0:
		return Reply{} // J goes by the size, which is 0
	case !info.Mode().IsRegular():
		return Reply{Err: errNotFile}
	}
	file, err := os.Open(path)
	if err != nil {
		return Reply{Err: err}
	}
	defer file.Close()
	if request.Op == ReadPart {
		return readAll(io.NewSectionReader(file, request.Offset, request.Length), request.Length)
	}
	return readAll(file, info.Size())
}

// mostToRead leaves room for the buffer to grow, and for the array that is made from it.
func mostToRead() int64 { return array.MemoryLimit() / 4 }

func readAll(input io.Reader, expected int64) Reply {
	most := mostToRead()
	if expected > most {
		return Reply{Err: ErrTooBig}
	}
	var text strings.Builder
	text.Grow(int(expected))
	count, err := io.Copy(&text, io.LimitReader(input, most+1))
	if count > most {
		return Reply{Err: ErrTooBig}
	}
	return Reply{Data: text.String(), Err: err}
}

func writeDisk(path string, request Request) error {
	if info, err := os.Stat(path); err == nil && info.Mode()&(fs.ModeNamedPipe|fs.ModeSocket) != 0 {
		return errNotFile
	}
	flags := map[Op]int{WriteFile: os.O_TRUNC, AppendFile: os.O_APPEND}[request.Op]
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|flags, 0o666)
	if err != nil {
		return err
	}
	if request.Op == WritePart {
		_, err = file.WriteAt([]byte(request.Data), request.Offset)
	} else {
		_, err = file.WriteString(request.Data)
	}
	return errors.Join(err, file.Close())
}

func listDisk(path string) Reply {
	entries, err := os.ReadDir(path)
	reply := Reply{Err: err}
	for _, entry := range entries {
		// Stat follows links. A broken link is left out, as is a file that has just gone.
		if info, err := os.Stat(path + "/" + entry.Name()); err == nil {
			reply.Files = append(reply.Files, describe(info))
		}
	}
	return reply
}
