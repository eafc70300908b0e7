package core

import "github.com/jstep/jstep/interp/internal/noun/array"

// Go makes a stack larger by copying it, frame by frame, and an observed level takes some twenty frames.
// In a deep recursion that is a third of the time. So every so many levels, or landings, go on a goroutine that has room for them from the start.
const levelsOfStack, landingsOfStack = 96, 5

// onNewStack is a plain call of work, panics included.
func onNewStack(work func()) {
	raise := make(chan func())
	go func() {
		defer func() {
			if raised := recover(); raised != nil {
				raise <- func() { panic(raised) }
			}
			close(raise)
		}()
		growStack(0)
		work()
	}()
	if again := <-raise; again != nil {
		again()
	}
}

func (t *Thread) insideOnNewStack(a Application) (result Value, f *Failure) {
	onNewStack(func() { result, f = t.inside(&a) })
	return result, f
}

func (t *Thread) applyOnNewStack(verb *Verb, x, y *array.Array) (result *array.Array) {
	onNewStack(func() { result = t.apply(verb, x, y) })
	return result
}

// growStack makes the stack 512 KB, with a frame that it never touches when it is given zero.
//
//go:noinline
func growStack(i int) byte {
	if i == 0 {
		return 0
	}
	var a, b [128 << 10]byte // a larger variable would go to the heap
	a[i], b[i] = 1, 1
	return a[i/2] + b[i/2]
}
