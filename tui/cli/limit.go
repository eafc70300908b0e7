package cli

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/jstep/jstep/interp"
)

// grace is how long a run that has been told to stop may take, before the program ends without it.
const grace = time.Second

// limited returns a context that ends at Ctrl-C or the time limit.
func (f *invocation) limited() (context.Context, func()) {
	ctx, release := signal.NotifyContext(context.Background(), os.Interrupt)
	cancel := func() {}
	if f.timeout > 0 {
		ctx, cancel = context.WithTimeout(ctx, f.timeout)
	}
	return ctx, func() { cancel(); release() }
}

// bounded runs work that should end with the context, and does not wait long if it does not.
// Waiting for the keyboard or for math/big cannot be interrupted.
func bounded(ctx context.Context, work func() error) error {
	done := make(chan error, 1)
	go func() { done <- work() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
	}
	select {
	case err := <-done:
		return err
	case <-time.After(grace):
		return interp.Stopped(ctx)
	}
}

// within does a command's work under its limits.
func (f *invocation) within(work func(context.Context) error) error {
	ctx, release := f.limited()
	defer release()
	return bounded(ctx, func() error { return work(ctx) })
}

// tidily runs work that has a temporary file, and lets it clean up before a signal ends the program.
func tidily(ctx context.Context, work func(context.Context) error) error {
	signals := make(chan os.Signal, 1)
	for _, ending := range []os.Signal{syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(ending) { // as under nohup
			signal.Notify(signals, ending)
		}
	}
	defer signal.Stop(signals)
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	var err error
	over := make(chan struct{})
	go func() { defer close(over); err = work(ctx) }()
	select {
	case <-over:
		return err
	case received := <-signals:
		cancel()
		<-over
		return exitStatus(statusSignal + received.(syscall.Signal))
	}
}
