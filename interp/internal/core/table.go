package core

import "github.com/jstep/jstep/interp/internal/noun/array"

// table maps small numbers to values, and shares structure with its copies.
//
// It is a radix tree whose nodes belong to an epoch. A write changes the nodes
// of the current epoch in place and copies the others, so a run that records
// no states pays nothing for persistence. General persistent maps allocate on
// every write and hash on every read, which an explicit loop would feel.
type table[V comparable] struct {
	root  *node[V]
	shift uint32 // the bits of a key below the root's
}

const (
	fanBits = 4
	fan     = 1 << fanBits
)

type node[V comparable] struct {
	epoch    array.Epoch
	children *[fan]*node[V]
	values   *[fan]V
}

func (t table[V]) get(key NameID) (value V) {
	n := t.root
	if uint64(key)>>t.shift >= fan {
		return value
	}
	for shift := t.shift; n != nil; shift -= fanBits {
		if shift == 0 {
			return n.values[key%fan]
		}
		n = n.children[(key>>shift)%fan]
	}
	return value
}

func (t *table[V]) set(epoch array.Epoch, key NameID, value V) {
	for uint64(key)>>t.shift >= fan {
		if t.root != nil {
			t.root = &node[V]{epoch: epoch, children: &[fan]*node[V]{t.root}}
		}
		t.shift += fanBits
	}
	link := &t.root
	for shift := t.shift; ; shift -= fanBits {
		if *link == nil || (*link).epoch != epoch {
			*link = (*link).copyFor(epoch, shift == 0)
		}
		if shift == 0 {
			(*link).values[key%fan] = value
			return
		}
		link = &(*link).children[(key>>shift)%fan]
	}
}

func (n *node[V]) copyFor(epoch array.Epoch, leaf bool) *node[V] {
	own := &node[V]{epoch: epoch}
	if leaf {
		own.values = new([fan]V)
		if n != nil {
			*own.values = *n.values
		}
	} else {
		own.children = new([fan]*node[V])
		if n != nil {
			*own.children = *n.children
		}
	}
	return own
}

// all yields the entries whose value is not zero.
func (t table[V]) all(yield func(NameID, V) bool) { t.root.walk(0, yield) }

func (n *node[V]) walk(prefix NameID, yield func(NameID, V) bool) bool {
	var zero V
	for i := NameID(0); n != nil && i < fan; i++ {
		if n.children != nil && !n.children[i].walk(prefix*fan+i, yield) ||
			n.values != nil && n.values[i] != zero && !yield(prefix*fan+i, n.values[i]) {
			return false
		}
	}
	return true
}
