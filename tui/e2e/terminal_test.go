//go:build unix

package e2e

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
)

const (
	right, left, end = "\x1b[C", "\x1b[D", "\x1b[F"
	escape, controlC = "\x1b", "\x03"
)

// terminal is the binary on a pty, with an emulator that answers no query, as some terminals do not.
type terminal struct {
	*testing.T
	command *exec.Cmd
	pty     *os.File
	drained chan struct{}

	mutex    sync.Mutex
	emulator *vt.Emulator
	raw      strings.Builder
}

// onTerminal runs a shell command, in which jstep is the binary.
func onTerminal(t *testing.T, line string) *terminal {
	term := &terminal{T: t, emulator: vt.NewEmulator(80, 24), drained: make(chan struct{})}
	term.command = exec.CommandContext(t.Context(), "sh", "-c", line)
	term.command.Env = append(environment(t), "TERM=xterm-256color")
	var err error
	term.pty, err = pty.StartWithSize(term.command, &pty.Winsize{Cols: 80, Rows: 24})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { term.pty.Close() })
	go io.Copy(io.Discard, term.emulator) //nolint:errcheck // its answers go nowhere
	go func() {
		defer close(term.drained)
		_, _ = io.Copy(term, term.pty) // a closed pty reads as an error
	}()
	return term
}

func environment(t *testing.T) []string {
	return []string{"PATH=" + filepath.Dir(binary) + ":" + os.Getenv("PATH"), "HOME=" + t.TempDir()}
}

func (term *terminal) Write(data []byte) (int, error) {
	term.mutex.Lock()
	defer term.mutex.Unlock()
	term.raw.Write(data)
	return term.emulator.Write(data)
}

func (term *terminal) screen() string {
	term.mutex.Lock()
	defer term.mutex.Unlock()
	rows := strings.Split(term.emulator.String(), "\n")
	for i, row := range rows {
		rows[i] = strings.TrimRight(row, " ")
	}
	return strings.Join(rows, "\n")
}

func (term *terminal) sees(text string) *terminal {
	term.Helper()
	for deadline := time.Now().Add(30 * time.Second); !strings.Contains(term.screen(), text); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			term.Fatalf("%q never appeared:\n%s", text, term.screen())
		}
	}
	return term
}

func (term *terminal) types(keys string) *terminal {
	if _, err := term.pty.WriteString(keys); err != nil {
		term.Fatal(err)
	}
	return term
}

// ends waits for the program, and checks that it has given the terminal back.
func (term *terminal) ends(status int) (written string) {
	term.Helper()
	_ = term.command.Wait() // the status is checked below
	<-term.drained
	written = term.raw.String()
	hidesCursor := strings.LastIndex(written, "\x1b[?25l") > strings.LastIndex(written, "\x1b[?25h")
	if got := term.command.ProcessState.ExitCode(); got != status || term.emulator.IsAltScreen() || hidesCursor {
		term.Errorf("the status is %d, and the output ends %q", got, written[max(0, len(written)-200):])
	}
	return written
}

func TestTheDictionarysSentenceBothWays(t *testing.T) {
	term := onTerminal(t, `exec jstep --given 'a =: 1 2 3' 'b =: + / 2 * a'`).sees("step 0")
	term.types(strings.Repeat(right, 5)).sees("2 * 1 2 3  →  2 4 6")
	term.types(strings.Repeat(right, 9)).sees("step 12 of 12").sees("b =: 12")
	term.types(strings.Repeat(left, 12)).sees("step 0 of 12").types("q").ends(0)
}

func TestTheTerminalIsNeverAskedForItsColours(t *testing.T) {
	if written := onTerminal(t, "exec jstep --help").ends(0); strings.Contains(written, "\x1b") {
		t.Errorf("got %q", written)
	}
}

func TestNoColor(t *testing.T) {
	written := onTerminal(t, "NO_COLOR=1 exec jstep '+/ 1'").sees("step 0").types(end).sees("of 6").types("q").ends(0)
	if colour := regexp.MustCompile("\x1b\\[([0-9]+;)*[349][0-8](;[0-9]+)*m").FindString(written); colour != "" {
		t.Errorf("there is a colour: %q", colour)
	}
}

func TestResize(t *testing.T) {
	term := onTerminal(t, "exec jstep '1 + 2'").sees("step 0")
	term.mutex.Lock()
	term.emulator.Resize(160, 45)
	term.mutex.Unlock()
	if err := pty.Setsize(term.pty, &pty.Winsize{Cols: 160, Rows: 45}); err != nil {
		t.Fatal(err)
	}
	term.sees("(Fork)").types("q").ends(0)
}

func TestAScriptOnStandardInputWithKeysFromTheTerminal(t *testing.T) {
	onTerminal(t, `printf 'a =: 6\na * 7\n' | jstep`).sees("Source").types(end).sees("6 * 7  →  42").types("q").ends(0)
}

func TestReloadReadsTheFileAgain(t *testing.T) {
	script := write(t, "s.ijs", "6 * 7\n")
	term := onTerminal(t, "exec jstep "+script).sees("6 * 7")
	if err := os.WriteFile(script, []byte("6 * 8\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	term.types("R" + end).sees("→  48").types("q").ends(0)
}

func TestSession(t *testing.T) {
	term := onTerminal(t, "exec jstep").sees("Type a J sentence")
	term.types("\x1b[200~f =: {{\ny * 2\n}}\n\x1b[201~").sees("y * 2").types("f 21\r").sees(" 42")
	term.types(right).sees("step 0").types(escape).sees("type a J sentence").types("exit 3\r").ends(3)
}

func TestControlCStopsAnEndlessLoopAndThenQuits(t *testing.T) {
	term := onTerminal(t, "exec jstep '-.^:_ ] 0'").sees("step 0").types(end).sees("esc stops")
	term.types(controlC).sees("stopped").types(controlC).ends(0)
	onTerminal(t, `printf 'echo 1\n-.^:_ ] 0' | exec jstep run -`).sees("1").types(controlC).sees("|attention interrupt")
}

func TestSignalsRestoreTheTerminal(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP, syscall.SIGINT} {
		term := onTerminal(t, "exec jstep 1").sees("step 0")
		if err := term.command.Process.Signal(signal); err != nil {
			t.Fatal(err)
		}
		term.ends(0)
	}
}

func TestReplayInReverse(t *testing.T) {
	file := filepath.Join(t.TempDir(), "t.jtrace")
	jstep(t, "", "trace", "--save", file, "1")
	onTerminal(t, "exec jstep replay --reverse "+file).sees("step 0 of 2").types("q").ends(0)
}

func TestADumbTerminalGetsText(t *testing.T) {
	if written := onTerminal(t, "TERM=dumb exec jstep '1 + 2'").ends(0); !strings.Contains(written, "2 dyad") || strings.Contains(written, escape) {
		t.Errorf("got %q", written)
	}
}

func TestControlZGivesTheTerminalBackUntilFg(t *testing.T) {
	term := onTerminal(t, "set -m; jstep '1 + 2'; echo in the shell; read line; fg").sees("step 0").types(right).sees("step 1")
	term.types("\x1a").sees("in the shell").types("\r").sees("step 1").types(right).sees("step 2").types("q").ends(0)
}

func TestASignalLeavesNoTemporaryFile(t *testing.T) {
	for command, keys := range map[string]string{"trace --depth 1 --save t.jtrace": "", "": "s\r\r"} {
		folder := t.TempDir()
		term := onTerminal(t, "cd "+folder+"; exec jstep "+command+" '-.^:_ ] 0'")
		if keys != "" {
			term.sees("step 0").types(keys)
		}
		files := func() []os.DirEntry {
			all, _ := os.ReadDir(folder)
			return all
		}
		for deadline := time.Now().Add(30 * time.Second); len(files()) == 0 && time.Now().Before(deadline); {
			time.Sleep(5 * time.Millisecond)
		}
		if err := term.command.Process.Signal(syscall.SIGTERM); err != nil {
			t.Fatal(err)
		}
		term.ends(map[bool]int{true: 128 + int(syscall.SIGTERM)}[keys == ""])
		if len(files()) > 0 {
			t.Errorf("jstep %s left %v", command, files())
		}
	}
}

func TestAProgramIsDebuggedWithItsInput(t *testing.T) {
	script := write(t, "wc.ijs", "echo 'lines: ' , \": +/ LF = stdin ''\n")
	onTerminal(t, "printf 'a\\nb\\nc\\n' | jstep "+script).sees("step 0").types(end).sees("lines: 3").
		types("R").sees("reloaded").types("g").sees("step 0").types(end).sees("lines: 3").types("q")
	onTerminal(t, "jstep "+script).sees("step 0").types(end).sees("reads all of its input").types("a\rb\r\x04").sees("lines: 2").types("q")
}

func TestRunDrawsOnATerminal(t *testing.T) {
	script := write(t, "draw.ijs", "require 'viewmat plot'\nviewmat i. 2 2\n")
	onTerminal(t, "jstep run "+script).sees("▀▀▀▀▀▀▀▀").sees("0 ▀▀▀▀▀▀▀▀▀▀▀▀ 3")
	onTerminal(t, "NO_COLOR=1 jstep run "+script).sees("····░░░░").sees("▒▒▒▒████")
}
