//go:build unix

package e2e

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"
)

var update = flag.Bool("update", false, "rewrite the output and the screens that the docs show")

// A console block holds commands after "$ ", each followed by its output. A screen
// block follows a comment that gives the command and, after "keys:", what is pressed.
var (
	consoleBlock = regexp.MustCompile("(?ms)^````console\n.*?^````$|^```console\n.*?^```$")
	screenBlock  = regexp.MustCompile("(?ms)^<!-- screen: ([^\n]*?) keys: ([^\n]*?) -->\n```text\n(.*?)^```$")
	link         = regexp.MustCompile(`\]\(([^)#:]+)(?:#[^)]*)?\)`)
	codeSpan     = regexp.MustCompile("(?s)```.*?```|``.*?``|`[^`]*`")
)

func TestTheDocsShowWhatTheCommandsDo(t *testing.T) {
	pages, _ := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	for _, page := range append(pages, filepath.Join(root, "README.md")) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			data, err := os.ReadFile(page)
			if err != nil {
				t.Fatal(err)
			}
			t.Chdir(t.TempDir())
			if err := os.CopyFS("docs", os.DirFS(filepath.Join(root, "docs"))); err != nil {
				t.Fatal(err)
			}
			checkLinks(t, page, string(data))
			fresh := withScreens(t, withOutput(t, string(data)))
			if *update {
				err = os.WriteFile(page, []byte(fresh), 0o644)
			}
			if err != nil || !*update && fresh != string(data) {
				t.Errorf("the page is out of date (%v): run go test ./tui/e2e -update. It should be\n%s", err, fresh)
			}
		})
	}
}

func checkLinks(t *testing.T, page, text string) {
	for _, match := range link.FindAllStringSubmatch(codeSpan.ReplaceAllString(text, ""), -1) {
		if _, err := os.Stat(filepath.Join(filepath.Dir(page), match[1])); err != nil {
			t.Error(err)
		}
	}
}

func withOutput(t *testing.T, page string) string {
	return consoleBlock.ReplaceAllStringFunc(page, func(block string) string {
		fence, _, _ := strings.Cut(block, "console")
		fresh := fence + "console\n"
		for line := range strings.Lines(block) {
			if text, isCommand := strings.CutPrefix(line, "$ "); isCommand {
				command := exec.CommandContext(t.Context(), "sh", "-c", text)
				command.Env = environment(t)
				output, _ := command.CombinedOutput() // some examples show errors
				fresh += line + string(output)
			}
		}
		return fresh + fence
	})
}

var namedKeys = strings.NewReplacer("→", right, "←", left, "↓", "\x1b[B", "End", end, "Enter", "\r", "Tab", "\t", "␣", " ", " ", "")

func withScreens(t *testing.T, page string) string {
	return screenBlock.ReplaceAllStringFunc(page, func(block string) string {
		match := screenBlock.FindStringSubmatch(block)
		term := onTerminal(t, "exec "+match[1]).sees("step 0").types(namedKeys.Replace(match[2]))
		if *update {
			time.Sleep(time.Second)
		} else {
			term.sees(strings.TrimSuffix(match[3], "\n"))
		}
		screen := term.screen()
		term.types("q").ends(0)
		return strings.TrimSuffix(block, match[3]+"```") + screen + "\n```"
	})
}
