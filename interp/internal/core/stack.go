package core

// Go makes a stack larger by copying it, frame by frame, and an observed level takes some twenty frames.
// In a deep recursion that is a third of the time. So every so many levels go on a goroutine that has room for them from the start.
const levelsOfStack = 96

func (t *Thread) insideOnNewStack(a Application) (result Value, f *Failure) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		growStack(0)
		if abandoned := t.guard(func() { result, f = t.inside(&a) }); abandoned != nil {
			f = abandoned
		}
	}()
	<-done
	return result, f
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
