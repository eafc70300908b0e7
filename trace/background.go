package trace

import (
	"context"
	"time"
)

// grace is how long stopped work has to end by itself. Most does; one long operation, such as a huge sort, cannot.
const grace = 20 * time.Millisecond

// background is work on a goroutine of its own, so that whoever stops it need not wait for it to notice.
type background struct {
	done chan struct{}
	// reraise hands a bug's panic to the goroutine that waits.
	reraise func()
}

func inBackground(work func()) *background {
	b := &background{done: make(chan struct{})}
	go func() {
		defer close(b.done)
		defer func() {
			if bug := recover(); bug != nil {
				b.reraise = func() { panic(bug) }
			}
		}()
		work()
	}()
	return b
}

func (b *background) isOver() bool {
	select {
	case <-b.done:
		return true
	default:
		return false
	}
}

// wait reports whether the work is over. If not, the context has ended, and what the work writes must not be read.
func (b *background) wait(ctx context.Context) bool {
	select {
	case <-b.done:
	case <-ctx.Done():
		select {
		case <-b.done:
		case <-time.After(grace):
			return false
		}
	}
	if b.reraise != nil {
		b.reraise()
	}
	return true
}
