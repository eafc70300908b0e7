package search

import (
	"math/bits"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// hashedItems holds one of each set of identical items, the preferred ones earlier in a run of slots.
type hashedItems struct {
	table
	hashes []uint64
}

// find returns the slot of the first item with this hash that equals the cell, or an empty slot.
func (s hashedItems) find(hash uint64, equal func(i, j int) bool, cell int) *int32 {
	for at := s.start(hash); ; at = s.next(at) {
		if slot := &s.slots[at]; *slot == 0 || s.hashes[*slot-1] == hash && equal(int(*slot-1), cell) {
			return slot
		}
	}
}

// locateByHash is locate for items of any kind.
func locateByHash[P position](t *core.Thread, q query, found []P) {
	h := newHasher(t, q)
	array.Reserve(q.items, 8)
	items := hashedItems{newTable(q.items), make([]uint64, q.items)}
	equal := equality(t, q.known, q.sought, q.size, t.Tolerance())
	if q.distinct || q.isReflexive() && h.margin == 0 {
		for i := range found {
			items.hashes[i] = h.cell(q.known, i, q.size)
			found[i] = P(min(i, items.best(h, q, items.hashes[i], equal, i)))
			if int(found[i]) == i {
				*items.find(items.hashes[i], equal, i) = int32(i + 1)
			}
		}
		return
	}
	identical := equality(t, q.known, q.known, q.size, 0)
	for n := range q.items {
		i := q.nth(n)
		items.hashes[i] = h.cell(q.known, i, q.size)
		if slot := items.find(items.hashes[i], identical, i); *slot == 0 {
			*slot = int32(i + 1)
		}
	}
	for j := range found {
		found[j] = P(items.best(h, q, h.cell(q.sought, j, q.size), equal, j))
	}
}

// best returns the preferred item that equals the cell just hashed, trying each hash that a match may have.
func (s hashedItems) best(h *hasher, q query, hash uint64, equal func(i, j int) bool, cell int) int {
	combinations := uint(1) << len(h.alternatives)
	if len(h.alternatives) > maxAlternatives || combinations > uint(q.items) {
		return q.scan(h.t, equal, cell)
	}
	best := q.items
	for c := range combinations {
		variant := hash
		for chosen := c; chosen != 0; chosen &= chosen - 1 {
			variant += h.alternatives[bits.TrailingZeros(chosen)]
		}
		if slot := *s.find(variant, equal, cell); slot != 0 {
			if i := int(slot - 1); best == q.items || i > best == q.last {
				best = i
			}
		}
	}
	return best
}
