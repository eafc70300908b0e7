package e2e

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	_ "github.com/jstep/jstep/tui/cli" // so that a change to the code is a change to these tests, for the test cache
)

var (
	root   string // of the repository
	binary string
)

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "jstep")
	if err == nil {
		root, err = filepath.Abs(filepath.Join("..", ".."))
	}
	if err == nil {
		binary = filepath.Join(folder, "jstep")
		build := exec.Command("go", "build", "-o", binary, ".")
		build.Dir, build.Stderr = root, os.Stderr
		err = build.Run()
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "cannot build jstep:", err)
		os.Exit(1)
	}
	status := m.Run()
	os.RemoveAll(folder)
	os.Exit(status)
}

type outcome struct {
	stdout, stderr string
	status         int
}

func jstep(t *testing.T, stdin string, args ...string) outcome {
	t.Helper()
	var stdout, stderr bytes.Buffer
	command := exec.CommandContext(t.Context(), binary, args...)
	command.Stdin, command.Stdout, command.Stderr = strings.NewReader(stdin), &stdout, &stderr
	err := command.Run()
	if command.ProcessState == nil {
		t.Fatal(err)
	}
	return outcome{stdout.String(), stderr.String(), command.ProcessState.ExitCode()}
}

func write(t *testing.T, name, text string) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}
