package structure

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Reverse is |. y.
func Reverse(_ *core.Thread, y *array.Array) *array.Array { return reverseAxis(y, 0) }

// RankedReverse is |."rank y.
func RankedReverse(_ *core.Thread, y *array.Array, rank int) *array.Array {
	return reverseAxis(y, y.Rank()-rank)
}

func reverseAxis(y *array.Array, axis int) *array.Array {
	if axis == y.Rank() || y.IsEmpty() || y.Shape()[axis] == 1 {
		return y
	}
	length, size := y.Shape()[axis], array.Count(y.Shape()[axis+1:])
	result, cell := array.UnsetLike(y.Type(), y), length*size
	if size == 1 && length >= 8 && y.Type().Size() == 1 {
		array.ReverseBytes(result, y, length)
		return result
	}
	if cell == y.Len() {
		array.CopyRuns(result, array.Stride{Step: size}, y, array.Stride{Start: cell - size, Step: -size}, length, size)
		return result
	}
	block{result, y, []int{cell, size}, []int{cell, -size}, size}.copy(0, cell-size, []int{y.Len() / cell, length})
	return result
}

// Rotate is x |. y.
func Rotate(_ *core.Thread, x, y *array.Array) *array.Array { return rotate(x, y, 0, nil) }

// RankedRotate is x |."left right y.
func RankedRotate(_ *core.Thread, x, y *array.Array, left, right int) *array.Array {
	return rotateCells(x, y, left, right, nil)
}

// Rotations is x |. y for a table of amounts, or nil.
func Rotations(_ *core.Thread, x, y *array.Array) *array.Array { return rotations(x, y, nil) }

func rotations(x, y, fill *array.Array) *array.Array {
	if x.Rank() <= 1 {
		return nil
	}
	return rotateCells(x, y, 1, y.Rank(), fill)
}

// rotateCells is rotate under rank, or nil. If the cells have amounts of their own, each is moved straight into its place.
func rotateCells(x, y *array.Array, left, right int, fill *array.Array) *array.Array {
	if left == x.Rank() && left <= 1 {
		return rotate(x, y, y.Rank()-right, fill)
	}
	if right == y.Rank() {
		left = min(left, 1)
	}
	xFrame, yFrame := core.FrameOf(x, left), core.FrameOf(y, right)
	axes := array.Count(x.Shape()[len(xFrame):])
	if left > 1 || axes > right || x.IsEmpty() || y.IsEmpty() {
		return nil
	}
	frame, amounts := core.Agree(xFrame, yFrame), x.NeedInts(rotation)
	if fill != nil {
		if !slices.ContainsFunc(amounts, func(amount int64) bool { return amount != 0 }) {
			return nil // the fill may not count
		}
		y, fill = withFill(y, lenientFill(y, fill))
	}
	m := motion{dst: array.UnsetFramed(y.Type(), frame, y.Shape()[len(yFrame):]), src: y, shape: y.Shape()[len(yFrame):]}
	m.count = array.Count(m.shape)
	xRepeats, yRepeats := array.Count(frame[len(xFrame):]), array.Count(frame[len(yFrame):])
	for i := range array.Count(frame) {
		own := amounts[i/xRepeats*axes:][:axes]
		m.to, m.from = i*m.count, i/yRepeats*m.count
		switch {
		case fill != nil:
			m.shift(own, 0, fill)
		case axes == 1:
			m.rotate(own[0], 0)
		default:
			m.rotateAlongEach(own)
		}
	}
	return m.dst
}

const rotation = "an amount to rotate by"

// rotate shifts instead if there is a fill.
func rotate(x, y *array.Array, first int, fill *array.Array) *array.Array {
	amounts := x.NeedInts(rotation)
	if len(amounts) > 1 {
		y = withAxes(y, first, len(amounts))
	}
	if y.IsEmpty() || len(amounts) == 0 || len(amounts) == 1 && amounts[0] == 0 {
		return y
	}
	if fill != nil {
		return shift(amounts, y, first, lenientFill(y, fill))
	}
	if len(amounts) == 2 && first == 0 && y.Rank() >= 2 {
		m := motionOf(y)
		m.rotateAlongEach(amounts)
		return m.dst
	}
	for i, amount := range amounts[:min(len(amounts), y.Rank()-first)] {
		y = rotateAxis(amount, y, first+i)
	}
	return y
}

func rotateAxis(amount int64, y *array.Array, axis int) *array.Array {
	if length := int64(y.Shape()[axis]); amount == 0 || uint64(amount) >= uint64(length) && amount%length == 0 {
		return y
	}
	m := motionOf(y)
	m.rotate(amount, axis)
	return m.dst
}

// motion rotates or shifts a cell of one array into another. The cell has the shape, and so many atoms.
type motion struct {
	dst, src *array.Array
	to, from int
	shape    []int
	count    int
}

func motionOf(y *array.Array) motion {
	return motion{dst: array.UnsetLike(y.Type(), y), src: y, shape: y.Shape(), count: y.Len()}
}

func (m *motion) copy(to, from, count int) { array.Copy(m.dst, m.to+to, m.src, m.from+from, count) }

func (m *motion) rotate(amount int64, axis int) {
	cell := m.count
	if axis > 0 {
		cell = array.Count(m.shape[axis:])
	}
	front := frontAtoms(amount, m.shape[axis], cell)
	back := cell - front
	// One copy moves the greater part of every cell. The atoms that it puts in the wrong cell are then replaced.
	switch {
	case axis == 0:
		m.copy(0, front, back)
		m.copy(back, 0, front)
	case front <= back:
		m.copy(0, front, m.count-front)
		array.CopyRuns(m.dst, array.Stride{Start: m.to + back, Step: cell}, m.src, array.Stride{Start: m.from, Step: cell}, m.count/cell, front)
	default:
		m.copy(back, 0, m.count-back)
		array.CopyRuns(m.dst, array.Stride{Start: m.to, Step: cell}, m.src, array.Stride{Start: m.from + front, Step: cell}, m.count/cell, back)
	}
}

// rotateAlongEach rotates by two amounts or more. The first costs no pass: it only says where two parts go.
func (m motion) rotateAlongEach(amounts []int64) {
	last := len(amounts) - 1
	for axis := 1; axis < last; axis++ {
		m.src, m.from = rotateAxis(amounts[axis], m.src.View(m.from, m.shape...), axis), 0
	}
	front := frontAtoms(amounts[0], m.shape[0], m.count)
	moved := m
	moved.to, moved.count = m.to+m.count-front, front
	m.from, m.count = m.from+front, m.count-front
	m.rotate(amounts[last], last)
	if front > 0 {
		moved.rotate(amounts[last], last)
	}
}

// frontAtoms returns how many atoms a rotation moves from the front of a cell to its back.
func frontAtoms(amount int64, items, atoms int) int {
	if uint64(amount) < uint64(items) && items == atoms {
		return int(amount)
	}
	return (int(amount)%items + items) % items * (atoms / items)
}

func shift(amounts []int64, y *array.Array, first int, fill *array.Array) *array.Array {
	y, fill = withFill(y, fill)
	m := motionOf(y)
	m.shape = withAxes(y, first, len(amounts)).Shape()
	m.shift(amounts, first, fill)
	return m.dst
}

// shift moves all the atoms by one distance, and then fills what has come in across the end of each axis.
func (m *motion) shift(amounts []int64, first int, fill *array.Array) {
	distance := 0
	for i, amount := range amounts {
		if length := int64(m.shape[first+i]); amount >= length || amount <= -length {
			array.Fill(m.dst, m.to, m.count, fill)
			return
		}
		distance += int(amount) * array.Count(m.shape[first+i+1:])
	}
	m.copy(max(0, -distance), max(0, distance), m.count-max(distance, -distance))
	for i, amount := range amounts {
		size := array.Count(m.shape[first+i+1:])
		cell, gap, start := m.shape[first+i]*size, magnitude(amount)*size, m.to
		if amount > 0 {
			start += cell - gap
		}
		array.Fill(m.dst, start, gap, fill)
		if cell < m.count {
			array.CopyRuns(m.dst, array.Stride{Start: start + cell, Step: cell}, m.dst, array.Stride{Start: start}, m.count/cell-1, gap)
		}
	}
}
