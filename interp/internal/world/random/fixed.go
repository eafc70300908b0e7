package random

// flip is the subtractive generator of Knuth's Stanford GraphBase, which gives 31 bits at a time.
type flip struct {
	numbers [flipLength + 1]uint32 // counted from 1, as Knuth does
	unread  int
}

const flipLength, flipLag, flipMask = 55, 24, 1<<31 - 1

// Fixed returns a source that always gives the same numbers.
func Fixed() Source {
	f := newFlip(defaultSeed)
	return func() uint64 {
		low, middle, high := f.next(), f.next(), f.next()
		return low | middle<<31 | high>>29<<62
	}
}

func newFlip(seed uint32) *flip {
	f := &flip{unread: flipLength - 1}
	previous, next := seed, uint32(1)
	f.numbers[flipLength] = seed
	for i := 21; i != 0; i = (i + 21) % flipLength {
		seed = seed>>1 | seed&1<<30
		f.numbers[i] = next
		previous, next = next, (previous-next-seed)&flipMask
	}
	for range 5 {
		f.cycle()
	}
	return f
}

func (f *flip) cycle() {
	for i := 1; i <= flipLength; i++ {
		other := (i+flipLength-flipLag-1)%flipLength + 1
		f.numbers[i] = (f.numbers[i] - f.numbers[other]) & flipMask
	}
}

func (f *flip) next() uint64 {
	if f.unread == 0 {
		f.cycle()
		f.unread = flipLength
	}
	f.unread--
	return uint64(f.numbers[f.unread+1])
}
