package search

import (
	"math/bits"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Member is x e. y.
func Member(t *core.Thread, x, y *array.Array) *array.Array {
	if y.Rank() <= 1 {
		if result := markAtoms(t, x, y, 0); result != nil {
			return result
		}
	}
	return wereFound(IndexOf(t, y, x), y.Tally())
}

// markAtoms is x e. , y, flipped if negation is 1; or nil.
func markAtoms(t *core.Thread, x, y *array.Array, negation byte) *array.Array {
	switch {
	case y.IsEmpty():
	case x.Type() == array.Char && y.Type() == array.Char:
		return memberOfKeys[byte](t, x, y, negation)
	case x.Type() == array.Int && y.Type() <= array.Int:
		return memberOfKeys[int64](t, x, y.As(array.Int), negation)
	}
	return nil
}

// wereFound marks the results of a search among so many items that are not misses.
func wereFound(found *array.Array, items int) *array.Array {
	result := array.NewLike(array.Bool, found)
	present := result.Bytes()
	for i, at := range found.Ints() {
		present[i] = array.Bit(at != int64(items))
	}
	return result
}

// memberOfKeys is markAtoms for a few atoms, a few to look among, or a list with a narrow range; otherwise nil.
func memberOfKeys[K key](t *core.Thread, x, y *array.Array, negation byte) *array.Array {
	sought, known := array.Atoms[K](x), array.Atoms[K](y)
	if x.IsAtom() {
		return array.OfBool(scanKeys(known, sought[0], false) < len(known) == (negation == 0))
	}
	if len(sought) <= fewToScan || len(sought)*len(known) <= 64 {
		result := array.UnsetLike(array.Bool, x)
		for i, k := range sought {
			result.Bytes()[i] = array.Bit(scanKeys(known, k, false) < len(known)) ^ negation
		}
		return result
	}
	if len(known) <= fewToScan && len(sought) >= 1024 {
		return markFew(t, x, y, negation)
	}
	if x.Type() == array.Char {
		return markBytes(x, y.Bytes(), negation)
	}
	least, span := extent(known)
	if span > uint64(16*(len(known)+len(sought))+256) {
		return nil
	}
	// One more mark, which is never set, stands for all the keys outside the range.
	var room [256]byte
	marks := room[:]
	if span+2 > uint64(len(room)) {
		since := array.LastEpoch()
		table := array.New(array.Bool, int(span)+2)
		defer t.Discard(table, array.EmptyList, since)
		marks = table.Bytes()
	}
	for _, k := range known {
		marks[k-least] = 1
	}
	result := array.UnsetLike(array.Bool, x)
	readMarks(result.Bytes(), marks[:span+2], sought, int64(least), negation)
	return result
}

func readMarks[K key](present, marks []byte, sought []K, least int64, negation byte) {
	present = present[:len(sought)]
	last := uint64(len(marks) - 1)
	for i, k := range sought {
		// The compiler would make a branch of min here, which could not be predicted.
		beyond, inside := bits.Sub64(uint64(int64(k)-least), last, 0)
		present[i] = marks[last+beyond&-inside] ^ negation
	}
}

func markBytes(x *array.Array, known []byte, negation byte) *array.Array {
	var marks [256]byte
	for _, k := range known {
		marks[k] = 1
	}
	result, sought := array.UnsetLike(array.Bool, x), x.Bytes()
	for i, present := 0, result.Bytes()[:len(sought)]; i < len(sought); i++ {
		present[i] = marks[sought[i]] ^ negation
	}
	return result
}

// markFew compares all of x with each atom of y.
func markFew(t *core.Thread, x, y *array.Array, negation byte) *array.Array {
	compare, join := "=", "+."
	if negation == 1 {
		compare, join = "~:", "*."
	}
	since := array.LastEpoch()
	result := t.Compute(compare, x, y.AtomAt(0))
	for i := 1; i < y.Len(); i++ {
		before, next := result, t.Compute(compare, x, y.AtomAt(i))
		result = t.Compute(join, before, next)
		t.Discard(before, result, since)
		t.Discard(next, result, since)
	}
	return result
}

// RazeIn is e. y: for each atom of y, which items of ;y its contents hold.
func RazeIn(t *core.Thread, y *array.Array) *array.Array {
	return t.Compute(`; (e. >)"_ 0 ]`, nil, y)
}
