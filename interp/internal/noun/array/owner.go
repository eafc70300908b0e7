package array

import "unsafe"

// An array may change in place while exactly one name holds it and no recorded
// state can see it. The evaluator proves that with a count of holders that may
// err high but never low, and an epoch that changes whenever a state is
// recorded. The count is touched only in the owner's epoch, so arrays that
// threads share are never written to.

// Epoch identifies one thread between two recorded states. Zero is no epoch.
type Epoch = uint64

const manyHolders = 255

// Own declares that only one name holds a.
func (a *Array) Own(epoch Epoch) { a.owner, a.holders = epoch, 1 }

// Hold counts a reference from the parser's stack. Release or Share must follow.
func (a *Array) Hold(epoch Epoch) {
	if a.owner == epoch && a.holders < manyHolders {
		a.holders++
	}
}

// Release undoes a Hold whose reference is known to be gone.
func (a *Array) Release(epoch Epoch) {
	if a.owner == epoch && a.holders > 1 && a.holders < manyHolders {
		a.holders--
	}
}

// Share stops the count, because a reference has gone where it cannot be followed.
func (a *Array) Share(epoch Epoch) {
	if a.owner == epoch {
		a.owner = 0
	}
}

// IsOwned reports whether a's holders are being counted.
func (a *Array) IsOwned(epoch Epoch) bool { return a.owner == epoch }

// IsSpare reports whether only a's name and one Hold refer to it.
func (a *Array) IsSpare(epoch Epoch) bool { return a.owner == epoch && a.holders == 2 }

// Overlaps reports whether the atoms of b lie within those of a. Those of a sparse array may.
func (a *Array) Overlaps(b *Array) bool {
	return a == b || b.typ == Sparse || uintptr(b.atoms)-uintptr(a.atoms) < uintptr(a.count*a.typ.Size())
}

// Grown returns a with more items, which the caller must fill in. If spare is
// true, the result may reuse a's memory and a must not be used again. Room is
// left for further growth, so that appending in a loop takes linear time.
func (a *Array) Grown(items int, spare bool) *Array {
	var room [8]int
	grown := header(a.typ, append(append(room[:0], a.Tally()+items), a.ItemShape()...))
	if spare && a.atoms != unsafe.Pointer(&a.word) && uint64(grown.count) <= a.word {
		grown.atoms, grown.word = a.atoms, a.word
		return grown
	}
	capacity := grown.count + grown.count/2 + 16
	grown.allocate(capacity)
	grown.word = uint64(capacity)
	Copy(grown, 0, a, 0, a.count)
	return grown
}
