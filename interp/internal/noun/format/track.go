package format

import "sort"

// endless bounds every extent, so that the display of any noun can be measured without overflow.
const endless = 1 << 60

func sum(a, b int) int { return min(a+b, endless) }

func product(a, b int) int {
	if b != 0 && a > endless/b {
		return endless
	}
	return a * b
}

// A track is the columns of a grid, or its rows: a run of slots with a gap after each.
type track struct {
	count, gap int
	// ends holds where each slot's gap ends. If it is nil, all slots have the same size.
	ends    []int
	uniform int
}

// add appends a slot of the given size.
func (t *track) add(size int) {
	t.ends = append(t.ends, sum(t.start(t.count), size+t.gap))
	t.count++
}

func (t *track) start(slot int) int {
	if t.ends == nil || slot == 0 {
		return product(slot, t.uniform+t.gap)
	}
	return t.ends[slot-1]
}

func (t *track) size(slot int) int { return max(t.start(slot+1)-t.start(slot)-t.gap, 0) }

// extent returns the length of all the slots and the gaps between them.
func (t *track) extent() int { return max(t.start(t.count)-t.gap, 0) }

// slotAt returns the slot that holds a position, in itself or in its gap.
func (t *track) slotAt(position int) int {
	if t.ends == nil {
		return max(position, 0) / (t.uniform + t.gap)
	}
	return sort.SearchInts(t.ends, position+1)
}

// A stack is the planes of a noun, one under another, with a blank line for each axis that ends between two.
type stack struct {
	frame       []int
	planeHeight int
}

// height returns the lines taken by one cell whose planes are framed by the axes from the given one.
func (s stack) height(axis int) int {
	height := s.planeHeight
	for k := len(s.frame) - 1; k >= axis && height > 0; k-- {
		blanks := len(s.frame) - k
		height = max(product(s.frame[k], height+blanks)-blanks, 0)
	}
	return height
}

// planeAt returns the plane that holds a line and the line's number within it, which is -1 between planes.
func (s stack) planeAt(line int) (plane, within int) {
	for axis, length := range s.frame {
		height := s.height(axis + 1)
		pitch := height + len(s.frame) - axis
		plane, line = plane*length+line/pitch, line%pitch
		if line >= height {
			return plane, -1
		}
	}
	return plane, line
}

// top returns the first line of a plane.
func (s stack) top(plane int) int {
	line := 0
	for axis := len(s.frame) - 1; axis >= 0; axis-- {
		line = sum(line, product(plane%s.frame[axis], s.height(axis+1)+len(s.frame)-axis))
		plane /= s.frame[axis]
	}
	return line
}
