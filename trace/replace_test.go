//go:build unix

package trace

import (
	"os"
	"strings"
	"syscall"
	"testing"
)

func TestSaveTreatsFilesAsAWriteWould(t *testing.T) {
	t.Chdir(t.TempDir())
	defer syscall.Umask(syscall.Umask(0o077))
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	save := func(path string) error { return traced(t, "1").Save(t.Context(), path, 0) }
	mode := func(path string) string {
		info, err := os.Lstat(path)
		check(err)
		return info.Mode().String()
	}

	check(os.Symlink("target", "link"))
	check(save("link"))
	if mode("link")[0] != 'L' || mode("target") != "-rw-------" {
		t.Errorf("through a dangling link, the modes are %s and %s", mode("link"), mode("target"))
	}
	check(os.Chmod("target", 0o664))
	check(save("link"))
	if mode("target") != "-rw-rw-r--" {
		t.Errorf("the file's own mode has become %s", mode("target"))
	}
	check(os.WriteFile("kept", []byte("old"), 0o400))
	if err := save("kept"); err == nil || !strings.Contains(err.Error(), "read-only") {
		t.Errorf("saving over a read-only file gave %v", err)
	}
	check(os.Symlink("program.IJS", "disguised"))
	for _, path := range []string{"a.ijs", "disguised", "kept", "."} {
		if CheckPath(path) == nil {
			t.Errorf("%s is accepted", path)
		}
	}
	if left, _ := os.ReadDir("."); len(left) != 4 {
		t.Errorf("the folder holds %v", left)
	}
}
