package format

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Text returns the whole display of a noun as bytes, which is J's monad ":. Boxes are drawn with
// the style's own bytes, and planes are not yet set apart by blank lines. It calls poll every so often.
func Text(a *array.Array, style Style, poll func()) *array.Array {
	switch {
	case a.Type() == array.Char:
		return a
	case a.IsSparse():
		ts := typesetter{style: style, reach: endless, poll: poll}
		l := ts.measure(a, 0)
		return ts.tableText(l, stack{planeHeight: l.height})
	case a.IsEmpty():
		return array.NewLike(array.Char, a)
	case a.Rank() > 1 || a.Type() == array.Boxed:
		ts := typesetter{style: style, reach: endless, poll: poll}
		l := ts.measure(a, 0)
		return ts.tableText(l, l.stack())
	case a.Type().IsText():
		array.Reserve(a.Len(), maxCharacterBytes)
		return array.List(array.Char, appendCharacters(nil, a, 0, a.Len()))
	}
	if n, ok := a.ExactInt(); ok {
		var room [20]byte
		digits := appendInt(room[:0], n)
		text := array.New(array.Char, len(digits))
		copy(text.Bytes(), digits)
		return text
	}
	return listText(a, style.Precision, poll)
}

func (ts *typesetter) tableText(l *layout, planes stack) *array.Array {
	count := product(array.Count(planes.frame), planes.planeHeight)
	array.Reserve(array.Count([]int{count, l.width + 8}), 2)
	text, ends, longest := make([]byte, 0, count*l.width), make([]int, count+1), 0
	for i := range count {
		ts.poll()
		line := ts.line(l, planes.top(i/planes.planeHeight)+i%planes.planeHeight, 0, endless)
		text, longest = append(text, line...), max(longest, len(line))
		ends[i+1] = len(text)
	}
	shape := append(slices.Clone(planes.frame), planes.planeHeight, longest)
	if count == 0 {
		return array.New(array.Char, 0, l.width)
	}
	if len(text) == count*longest {
		return array.List(array.Char, text).Reshaped(shape...)
	}
	// Lines of the same width differ in length when some characters take several bytes.
	padded := array.Filled(array.FillOf(array.Char), shape...)
	for i := range count {
		copy(padded.Bytes()[i*longest:], text[ends[i]:ends[i+1]])
	}
	return padded
}

func listText(a *array.Array, precision int, poll func()) *array.Array {
	const usualWidth = 8
	array.Reserve(a.Len(), usualWidth)
	if a.Type() == array.Symbol {
		size := 0
		for _, name := range a.Symbols() {
			size += len(name)
		}
		array.Reserve(size, 1)
	}
	text := make([]byte, 0, a.Len()*usualWidth)
	for i, reserved := 0, cap(text); i < a.Len(); i++ {
		if i%1024 == 0 || a.Type().IsExact() {
			poll()
		}
		text = append(AppendAtom(text, a, i, precision), ' ')
		if cap(text) > reserved {
			array.Reserve(len(text), 2)
			text = slices.Grow(text, len(text))
			reserved = cap(text)
		}
	}
	return array.List(array.Char, text[:len(text)-1])
}
