//go:build unix

package tui

import (
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// suspend gives the terminal back and stops the process until the shell continues it.
// Bubble Tea's own Suspend would wait for ever where no shell has job control, as in a tmux window of its own.
func suspend() tea.Cmd {
	return tea.Exec(stoppage{}, func(error) tea.Msg { return resumed{} })
}

type stoppage struct{}

// ignoredAfter is how long the system has to stop the process. It stops none that no shell could continue.
const ignoredAfter = 200 * time.Millisecond

func (stoppage) Run() error {
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, syscall.SIGCONT)
	defer signal.Stop(continued)
	err := syscall.Kill(0, syscall.SIGTSTP)
	select {
	case <-continued:
	case <-time.After(ignoredAfter):
	}
	return err
}

func (stoppage) SetStdin(io.Reader)  {}
func (stoppage) SetStdout(io.Writer) {}
func (stoppage) SetStderr(io.Writer) {}
