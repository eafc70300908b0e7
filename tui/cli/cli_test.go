package cli

import (
	"bytes"
	"io"
	"math/rand/v2"
	"os"
	"strings"
	"syscall"
	"testing"
)

// FuzzCommandLine turns bytes into arguments.
func FuzzCommandLine(f *testing.F) {
	words := strings.Fields(`run trace explain hist paren replay completion help __complete bash bsh 100 + 2 foo - -- -h -v -x --ab
		a.ijs none.ijs a.jtrace . é --given --load --format json --depth all -1 --save --save=b.jtrace --theme --dialect 1994
		--timeout --max-memory --keep-going --reverse --reverse=2 --format= --help --version i.3 'a +/1 exit(3)`)
	words = append(words, "", " ", "\x1b", "\xff", "1\n2", "- *: 4")
	random := rand.New(rand.NewPCG(9, 10))
	for range 2000 {
		seed := make([]byte, random.IntN(6))
		for i := range seed {
			seed[i] = byte(random.UintN(256))
		}
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, input []byte) {
		t.Chdir(t.TempDir())
		if err := os.WriteFile("a.ijs", []byte("1 + 2\n"), 0o600); err != nil {
			t.Fatal(err)
		}
		var args []string
		for _, b := range input[:min(len(input), 8)] {
			args = append(args, words[int(b)%len(words)])
		}
		var stderr bytes.Buffer
		status := execute(args, strings.NewReader("3 * 4\n"), io.Discard, &stderr)
		if status < 0 || status > 3 || status == statusMisuse && stderr.Len() == 0 || bytes.ContainsRune(stderr.Bytes(), 0x1b) {
			t.Errorf("jstep %q ended with %d and %q", args, status, stderr.String())
		}
	})
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, syscall.ENOSPC }

func TestOutputThatIsLostIsAnError(t *testing.T) {
	for _, args := range []string{"run -", "run --keep-going -", "trace 1", "explain 1", "hist 1", "paren 1", "completion bash", "--help"} {
		for _, script := range []string{"1\n2\n", "echo :: 0: 1\nexit 0\n"} {
			var stderr strings.Builder
			status := execute(strings.Fields(args), strings.NewReader(script), fullDisk{}, &stderr)
			if status != statusMisuse || !strings.Contains(stderr.String(), "cannot write the output") {
				t.Errorf("jstep %s ended with %d and %q", args, status, stderr.String())
			}
		}
	}
}
