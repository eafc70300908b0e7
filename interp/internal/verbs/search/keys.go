package search

import (
	"bytes"
	"math/bits"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// key is an atom that is equal only to itself.
type key interface{ byte | rune | int64 }

// locateKeys is locate for items that are one key each.
func locateKeys[K key, P position](t *core.Thread, q query, known, sought []K, found []P) {
	if len(sought) <= fewToScan || len(known) <= fewToScan && len(sought) < 64 {
		for j, wanted := range sought {
			found[j] = P(scanKeys(known, wanted, q.last))
		}
		return
	}
	least, span := extent(known)
	if span < uint64(4*(len(known)+len(sought))+256) {
		array.Reserve(int(span), 4)
		locateDirectly(t, q, make([]int32, span+1), int64(least), known, sought, found)
		return
	}
	// When many are sought among few, empty slots spare most of them a branch that cannot be predicted.
	table := newTable(max(len(known), min(len(sought), 1<<12)))
	reflexive := q.isReflexive()
	for n := range known {
		i := q.nth(n)
		slot := slotOfKey(table, known, known[i])
		if *slot == 0 {
			*slot = int32(i + 1)
		}
		if reflexive {
			found[i] = P(*slot - 1)
		}
	}
	if !reflexive {
		t.Parallel(len(sought), 8, func(_ *core.Thread, from, to int) bool {
			for j := from; j < to; j++ {
				found[j] = P(itemOr(*slotOfKey(table, known, sought[j]), len(known)))
			}
			return true
		})
	}
}

// locatePacked is locate for rows short enough to make one key each, and reports whether they were.
func locatePacked[P position](t *core.Thread, q query, found []P) bool {
	typ := q.known.Type()
	if typ != array.Bool && typ != array.Char && typ != array.Int {
		return false
	}
	pack := func(keys []int64, rows *array.Array) {
		for i := range keys {
			keys[i] = bytePrefix(run(rows.Bytes(), i, q.size), q.size)
		}
	}
	if typ == array.Int {
		if _, span := extent(run(q.known.Ints(), q.items/2, q.size)); q.size*bits.Len64(span) > 63 {
			return false // which one row often shows
		}
		least, span := extent(q.known.Ints())
		if q.known != q.sought {
			low, other := extent(q.sought.Ints())
			least, span = min(least, low), uint64(max(least+int64(span), low+int64(other))-min(least, low))
		}
		if q.size*max(1, bits.Len64(span)) > 63 {
			return false
		}
		pack = func(keys []int64, rows *array.Array) { packColumns(keys, rows.Ints(), q.size, least, span) }
	} else if q.size > 8 {
		return false
	}
	known := array.Unset(array.Int, q.items).Ints()
	pack(known, q.known)
	sought := known
	if q.known != q.sought {
		sought = array.Unset(array.Int, len(found)).Ints()
		pack(sought, q.sought)
	}
	locateKeys(t, q, known, sought, found)
	return true
}

func scanKeys[K key](known []K, wanted K, last bool) int {
	if last {
		// Long stretches without the key are passed over by the quicker scan forwards.
		const stretch = 128
		end := len(known)
		for end > stretch && known[end-1] != wanted && scanKeys(known[end-stretch:end], wanted, false) == stretch {
			end -= stretch
		}
		for i, atom := range slices.Backward(known[:end]) {
			if atom == wanted {
				return i
			}
		}
		return len(known)
	}
	passed := 0
	if len(known) >= 16 {
		switch list := any(&known).(type) {
		case *[]int64:
			passed = vector.CountOthers(*list, int64(wanted))
		case *[]byte:
			passed = int(min(uint(bytes.IndexByte(*list, byte(wanted))), uint(len(known))))
		}
	}
	for passed < len(known) && known[passed] != wanted {
		passed++
	}
	return passed
}

// extent returns the least key, and how far above it the greatest lies.
func extent[K key](keys []K) (least K, span uint64) {
	low, high := int64(keys[len(keys)-1]), int64(keys[len(keys)-1])
	if list, ok := any(&keys).(*[]int64); ok {
		if done, least, greatest := vector.Extent(*list); done > 0 {
			low, high, keys = min(low, least), max(high, greatest), keys[done:]
		}
	}
	// Taking pairs halves the chain of results that each wait for the one before.
	for i := 1; i < len(keys); i += 2 {
		p, q := int64(keys[i-1]), int64(keys[i])
		low, high = min(low, min(p, q)), max(high, max(p, q))
	}
	return K(low), uint64(high - low)
}

// locateDirectly uses one slot for each value from the least onwards. A slot holds how far its item is from the end.
func locateDirectly[K key, P position](
	t *core.Thread, q query, slots []int32, least int64, known, sought []K, found []P,
) {
	count := len(known)
	if q.last {
		for i, k := range known {
			slots[int64(k)-least] = int32(count - i)
		}
	} else {
		for i := count - 1; i >= 0; i-- {
			slots[int64(known[i])-least] = int32(count - i)
		}
	}
	t.Parallel(len(sought), 2, func(_ *core.Thread, from, to int) bool {
		found := found[from:to]
		for j, wanted := range sought[from:to] {
			found[j] = P(count)
			if slot := uint64(int64(wanted) - least); slot < uint64(len(slots)) {
				found[j] -= P(slots[slot])
			}
		}
		return true
	})
}

// table is an open-addressing hash table. A slot holds an item's index plus one, or zero.
type table struct {
	slots []int32
	shift int
}

func newTable(items int) table {
	width := bits.Len(uint(2 * items))
	array.Reserve(1<<width, 4)
	return table{make([]int32, 1<<width), 64 - width}
}

func (h table) start(hash uint64) int { return int(hash >> h.shift) }
func (h table) next(slot int) int     { return (slot + 1) & (len(h.slots) - 1) }

// slotOfKey returns the slot that holds the key, or the empty one where it belongs.
func slotOfKey[K key](h table, known []K, wanted K) *int32 {
	s := h.start(mix(uint64(wanted)))
	for h.slots[s] != 0 && known[h.slots[s]-1] != wanted {
		s = h.next(s)
	}
	return &h.slots[s]
}

func itemOr(slot int32, missing int) int {
	if slot == 0 {
		return missing
	}
	return int(slot - 1)
}

// mix spreads every bit of a word over the whole.
func mix(word uint64) uint64 {
	word *= 0x9e3779b97f4a7c15
	return (word ^ word>>32) * 0xbf58476d1ce4e5b9
}
