package trace

import (
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// replaceFile writes beside the file and then renames, so that a failure leaves the old one as it was.
// In all else it acts as a plain write would: it follows links, keeps a file's mode, and heeds the umask.
func replaceFile(path string, write func(io.Writer) error) error {
	path, old, err := replaceable(path)
	if err != nil {
		return err
	}
	folder, _ := filepath.Split(path)
	file, err := os.OpenFile(folder+".jtrace-"+rand.Text(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	if old != nil {
		err = file.Chmod(old.Mode())
	}
	if err == nil {
		err = write(file)
	}
	if err == nil {
		err = file.Sync()
	}
	if err = errors.Join(err, file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}

// replaceable returns the file that a write to the path would reach, and that file's details if it exists.
func replaceable(path string) (target string, old fs.FileInfo, err error) {
	if old, err = os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return endOfLinks(path), nil, nil
	}
	switch {
	case err != nil:
		return path, nil, err
	case !old.Mode().IsRegular():
		return path, nil, errors.New("it is not a regular file")
	case old.Mode()&0o222 == 0:
		return path, nil, errors.New("it is read-only")
	}
	// A rename needs no right to the file itself.
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return path, nil, err
	}
	return endOfLinks(path), old, file.Close()
}

// endOfLinks follows symbolic links, even to a file that is not there yet.
func endOfLinks(path string) string {
	const maxLinks = 255
	for range maxLinks {
		next, err := os.Readlink(path)
		if err != nil {
			break
		}
		folder, _ := filepath.Split(path)
		if !filepath.IsAbs(next) {
			next = folder + next // not Join, which would cancel .. against a folder that is a link
		}
		path = next
	}
	return path
}

// withoutPath keeps a message from naming a file twice, or naming the temporary one.
func withoutPath(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	if linkError, ok := errors.AsType[*os.LinkError](err); ok {
		return linkError.Err
	}
	return err
}
