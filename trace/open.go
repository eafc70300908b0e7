package trace

import (
	"bufio"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/jstep/jstep/interp"
)

// Open reads a file that Save wrote. It executes nothing, and checks everything, so any file is safe to open.
func Open(path string) (*Trace, error) {
	file, err := os.Open(path)
	if err == nil {
		defer file.Close()
		var t *Trace
		if t, err = read(file); err == nil {
			return t, nil
		}
	}
	return nil, fmt.Errorf("cannot open %s: %w", path, withoutPath(err))
}

var (
	errForeign   = errors.New("it is not a jstep trace")
	errTruncated = errors.New("the file is truncated")
)

func read(file io.Reader) (*Trace, error) {
	in := bufio.NewReader(file)
	if err := readVersion(in); err != nil {
		return nil, err
	}
	zipped, err := gzip.NewReader(in)
	if err != nil {
		return nil, damaged(err)
	}
	return readRecords(zipped)
}

func readRecords(records io.Reader) (*Trace, error) {
	limited := &io.LimitedReader{R: records, N: maxFileBytes + 1}
	decoder := json.NewDecoder(&meter{records: limited})
	var r reader
	for {
		var record fileRecord
		err := decoder.Decode(&record)
		switch {
		case limited.N == 0:
			return nil, fmt.Errorf("it is over the limit of %d MiB", maxFileBytes>>20)
		case errors.Is(err, interp.ErrNoMemory):
			return nil, err
		case errors.Is(err, io.EOF) && r.closed:
			return r.trace, nil
		case err != nil:
			return nil, damaged(err)
		}
		r.add(record)
		if r.problem != "" {
			return nil, damaged(errors.New(r.problem))
		}
	}
}

func readVersion(in *bufio.Reader) error {
	start, err := in.Peek(32)
	if err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	line, _, whole := strings.Cut(string(start), "\n")
	number, ours := strings.CutPrefix(line, fileMagic+" ")
	version, err := strconv.Atoi(number)
	switch {
	case len(start) == 0:
		return errors.New("the file is empty")
	case !whole && (ours || strings.HasPrefix(fileMagic, line)):
		return errTruncated
	case !ours:
		return errForeign
	case err != nil || version < 1:
		return damaged(errors.New("its first line has no version"))
	case version > fileVersion:
		return fmt.Errorf("it is in format version %d, and this jstep reads up to %d: use a newer jstep", version, fileVersion)
	}
	_, err = in.Discard(len(line) + 1)
	return err
}

func damaged(cause error) error {
	if errors.Is(cause, io.EOF) || errors.Is(cause, io.ErrUnexpectedEOF) {
		return errTruncated
	}
	return fmt.Errorf("the file is damaged (%s)", cut(interp.Visible(cause.Error()), 100))
}
