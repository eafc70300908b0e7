package trace

import (
	"cmp"
	"context"
	"errors"
	"slices"
)

// What a person can do to a map.

// The answers of a map to what its selected part cannot do.
var (
	ErrRunsOnce  = errors.New("this part runs only once")
	ErrNoParts   = errors.New("this has no parts to show")
	ErrNoAtomMap = errors.New("no single call made that atom")
)

// Fold opens the selected part, or folds it. Where it has no parts, it folds the one around it.
func (m *Map) Fold(ctx context.Context) error {
	return m.change(ctx, func(b *builder, n *node) error {
		for n != m.root && (!n.CanOpen || n.isElided) {
			n = n.parent
		}
		if n == m.root {
			return ErrNoParts
		}
		m.selected = rowKey{node: n.key}
		if n.IsOpen {
			b.redo(n, choice{folded, n.Call})
			return nil
		}
		b.redo(n, choice{opened, m.choices[n.key].call})
		if !n.IsOpen && b.err == nil {
			return cmp.Or(n.refusal, ErrNoParts)
		}
		return nil
	})
}

// Choose shows another call of the selected part, counting from 0, or of the nearest part around it that makes many.
// A number past either end chooses that end.
func (m *Map) Choose(ctx context.Context, call int) error {
	return m.choose(ctx, func(int) int { return call })
}

// ChooseNext is Choose for the call so many after the one that is shown.
func (m *Map) ChooseNext(ctx context.Context, calls int) error {
	return m.choose(ctx, func(shown int) int { return shown + calls })
}

func (m *Map) choose(ctx context.Context, call func(shown int) int) error {
	return m.change(ctx, func(b *builder, n *node) error {
		many := m.selectorFor(m.Selected())
		shown := -1
		if many != nil {
			shown = many.Call
		} else if !n.isPrimitive() {
			many = b.openToSelector(n)
		}
		if many == nil {
			return ErrRunsOnce
		}
		if !isWithin(n.key, many.key) {
			m.selected = rowKey{node: many.key}
		}
		b.redo(many, choice{opened, min(max(call(shown), 0), lastCall)})
		return nil
	})
}

// selectorFor returns the part whose selector a row turns: the nearest around it or, failing that, the next, or the last.
func (m *Map) selectorFor(row int) (many *node) {
	if many = m.rows[row].node.nearestSelector(); many != nil {
		return many
	}
	next, _ := slices.BinarySearch(m.selectors, row)
	if len(m.selectors) == 0 {
		return nil
	}
	return m.rows[m.selectors[min(next, len(m.selectors)-1)]].node
}

// lastCall leaves room to turn a call's number into a step's.
const lastCall = lastStep / 8

// openToSelector opens a plain verb, and those that make its value, as far as one with a selector. If there is none they stay folded.
func (b *builder) openToSelector(n *node) *node {
	if many := n.selectorBelow(); many != nil || n == nil {
		return many
	}
	before, wasFolded := b.choices[n.key], n.CanOpen && !n.IsOpen && n.isPlain
	if wasFolded {
		b.redo(n, choice{opened, 0})
	}
	many := n.selectorBelow()
	if maker := n.maker(); many == nil && maker != nil && !maker.isPrimitive() {
		many = b.openToSelector(maker)
	}
	if many == nil && wasFolded {
		b.redo(n, before)
	}
	return many
}

// ChooseAtom shows the call that made an atom of the selected part's value, counting in row-major order, and so on downwards.
func (m *Map) ChooseAtom(ctx context.Context, atom int) error {
	return m.change(ctx, func(b *builder, n *node) error {
		if n.Kind == AssignedPart && n.yFrom != nil {
			n = n.yFrom
		}
		if atom < 0 || n.isPrimitive() && !n.IsOpen {
			return ErrNoAtomMap
		}
		before, many := b.choices[n.key], b.openToSelector(n)
		if many == nil || many.atomsPerCall() == 0 {
			if b.choices[n.key] != before {
				b.redo(n, before)
			}
			return ErrNoAtomMap
		}
		for many != nil && many.atomsPerCall() > 0 && b.err == nil {
			size := many.atomsPerCall()
			b.redo(many, choice{opened, atom / size})
			atom, many = atom%size, many.cellMaker(size).selectorBelow()
		}
		return nil
	})
}

func (m *Map) change(ctx context.Context, edit func(b *builder, selected *node) error) error {
	m.debugger.moving.Lock()
	defer m.debugger.moving.Unlock()
	b := m.builder(ctx)
	err := edit(b, m.rows[m.Selected()].node)
	m.flatten()
	return cmp.Or(b.err, err)
}

// Seek jumps the debugger to the moment of the selected row. Map then gives this map again.
func (m *Map) Seek(ctx context.Context) error {
	d, row := m.debugger, m.rows[m.Selected()]
	return d.jump(ctx, func(Cursor, context.Context) (Cursor, error) {
		d.mapped, d.mappedAt = m, row.moment()
		return d.mappedAt, nil
	})
}

// SeekOrigin jumps the debugger to the step that gave a name the value which it has at the selected row.
func (m *Map) SeekOrigin(ctx context.Context, name string) error {
	at := m.rows[m.Selected()].node.at
	return m.debugger.jump(ctx, func(c Cursor, ctx context.Context) (Cursor, error) { return c.unless(at.OriginOfName(ctx, name)) })
}
