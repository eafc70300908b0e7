package search

import (
	"bytes"
	"hash/maphash"
	"math/bits"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// locateLists is locate for items that are each a symbol, a row of bytes or integers, or such a list in a box.
// It reports whether they were.
func locateLists[P position](t *core.Thread, q query, found []P) bool {
	switch typ := q.known.Type(); {
	case typ == array.Symbol && q.size == 1:
		known, sought := q.known.Symbols(), q.sought.Symbols()
		locateExactly(t, q, found, func(a *array.Array, i int) uint64 { return maphash.String(hashSeed, a.Symbols()[i]) },
			func(i, j int) bool { return known[i] == sought[j] })
	case typ == array.Char || typ == array.Bool:
		locateExactly(t, q, found, func(a *array.Array, i int) uint64 { return maphash.Bytes(hashSeed, run(a.Bytes(), i, q.size)) },
			equality(t, q.known, q.sought, q.size, 0))
	case typ == array.Int:
		locateExactly(t, q, found, func(a *array.Array, i int) uint64 { return hashInts(run(a.Ints(), i, q.size)) },
			equality(t, q.known, q.sought, q.size, 0))
	case q.holdsListsOf(array.Int):
		known, sought := q.known.Boxes(), q.sought.Boxes()
		locateExactly(t, q, found, func(a *array.Array, i int) uint64 { return hashInts(a.Boxes()[i].Ints()) },
			func(i, j int) bool { return slices.Equal(known[i].Ints(), sought[j].Ints()) })
	case q.holdsListsOf(array.Char):
		known, sought := q.known.Boxes(), q.sought.Boxes()
		locateExactly(t, q, found, func(a *array.Array, i int) uint64 { return maphash.Bytes(hashSeed, a.Boxes()[i].Bytes()) },
			func(i, j int) bool { return bytes.Equal(known[i].Bytes(), sought[j].Bytes()) })
	default:
		return false
	}
	return true
}

// holdsListsOf reports whether every item and every cell is one box, with a list of the type in it.
func (q query) holdsListsOf(typ array.Type) bool {
	isOther := func(a *array.Array) bool { return a.Type() != typ || a.Rank() != 1 }
	return q.known.Type() == array.Boxed && q.size == 1 && !slices.ContainsFunc(q.known.Boxes(), isOther) &&
		(q.sought == q.known || !slices.ContainsFunc(q.sought.Boxes(), isOther))
}

// hashInts takes four atoms at a time, so that few products wait for the one before.
func hashInts(list []int64) uint64 {
	fold := func(a, b uint64) uint64 {
		high, low := bits.Mul64(a^0xa0761d6478bd642f, b^0xe7037ed1a0b428db)
		return high ^ low
	}
	hash := uint64(len(list))
	for ; len(list) >= 4; list = list[4:] {
		hash = fold(hash^uint64(list[0]), uint64(list[1])) + fold(uint64(list[2]), uint64(list[3]))*0x9e3779b97f4a7c15
	}
	for _, n := range list {
		hash = fold(hash, uint64(n))
	}
	return mix(hash)
}

// locateExactly is locate for items that need no tolerance. Equal compares an item with a cell that is sought.
func locateExactly[P position](t *core.Thread, q query, found []P, hash func(a *array.Array, i int) uint64, equal func(i, j int) bool) {
	array.Reserve(q.items, 8)
	items, reflexive := hashedItems{newTable(q.items), make([]uint64, q.items)}, q.isReflexive()
	identical := equal
	if q.known != q.sought {
		identical = equality(t, q.known, q.known, q.size, 0)
	}
	for n := range q.items {
		t.Poll()
		i := q.nth(n)
		items.hashes[i] = hash(q.known, i)
		slot := items.find(items.hashes[i], identical, i)
		if *slot == 0 {
			*slot = int32(i + 1)
		}
		if reflexive {
			found[i] = P(*slot - 1)
		}
	}
	for j := 0; j < len(found) && !reflexive; j++ {
		t.Poll()
		found[j] = P(itemOr(*items.find(hash(q.sought, j), equal, j), q.items))
	}
}
