package trace

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/jstep/jstep/interp"
)

// stuckKeyboard is an operation that cannot be interrupted: it stops the move that reads it, and then waits to be released.
type stuckKeyboard struct {
	stop     context.CancelFunc
	released chan struct{}
}

func (k stuckKeyboard) Read(to []byte) (int, error) {
	k.stop()
	<-k.released
	return copy(to, "abc\n"), nil
}

// stuck returns the start of a trace that gets stuck, and a context that ends when it does.
func stuck(t *testing.T) (ctx context.Context, trace *Trace, at Cursor, release func()) {
	ctx, stop := context.WithCancel(t.Context())
	keyboard := stuckKeyboard{stop, make(chan struct{})}
	release = sync.OnceFunc(func() { close(keyboard.released) })
	t.Cleanup(release)
	state, _ := interp.New(interp.Options{Stdin: keyboard})
	trace = Record(state, interp.Script{Text: "|. (3 : '1!:1 y') 1"})
	return ctx, trace, must(t)(trace.Start(t.Context())), release
}

func TestAStoppedMoveLeavesALongOperationBehind(t *testing.T) {
	for _, closes := range []bool{false, true} {
		ctx, trace, at, release := stuck(t)
		at, err := at.End(ctx)
		if !errors.Is(err, context.Canceled) || !at.Step().CanEnter() {
			t.Fatalf("got %v at step %d", err, at.Step().Index)
		}
		if back := must(t)(at.Seek(t.Context(), 1)); back.Step().Index != 1 {
			t.Errorf("went back to step %d", back.Step().Index)
		}
		if inside := must(t)(at.IntoNext(t.Context())); inside.Step().Kind != interp.Enter {
			t.Errorf("went into %s", inside.Step().Title())
		}
		if closes {
			trace.Close()
		}
		release()
		if got := must(t)(at.End(t.Context())).Step().Shown(); got != "cba" {
			t.Errorf("going on gave %q", got)
		}
	}
}

func TestAStoppedSearchLeavesALongOperationBehind(t *testing.T) {
	ctx, _, at, release := stuck(t)
	if _, err := at.Search(ctx, 1, "cba"); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
	release()
	must(t)(at.Search(t.Context(), 1, "cba"))
}

func TestAStoppedSaveLeavesNoFile(t *testing.T) {
	ctx, trace, _, _ := stuck(t)
	folder := t.TempDir()
	err := trace.Save(ctx, filepath.Join(folder, "stuck.jtrace"), 0)
	if files, _ := os.ReadDir(folder); !errors.Is(err, context.Canceled) || len(files) > 0 {
		t.Errorf("got %v and %v", err, files)
	}
}
