package array

// Memo remembers the answers that took work to find during a walk through boxes,
// because boxes that share their contents can have far more paths than they take memory.
type Memo[K *Array | [2]*Array, V bool | int] struct {
	known map[K]V
	work  int
}

const worthRemembering = 256 // atoms visited

// Of returns the answer for an array, or for a pair, with so many atoms of its own.
func (m *Memo[K, V]) Of(key K, atoms int, find func() V) V {
	answer, ok := m.known[key]
	m.work++
	if ok {
		return answer
	}
	before := m.work
	m.work += atoms
	answer = find()
	if m.work-before > worthRemembering {
		if m.known == nil {
			m.known = map[K]V{}
		}
		m.known[key], m.work = answer, before
	}
	return answer
}
