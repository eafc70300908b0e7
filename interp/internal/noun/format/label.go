package format

import "github.com/jstep/jstep/interp/internal/noun/array"

// Label returns a noun's shape and type, which tell apart nouns that print alike: integer, 1$integer, 0 3$literal.
func Label(a *array.Array) string {
	if a.IsAtom() {
		return a.TypeName()
	}
	return array.ShapeText(a.Shape()) + "$" + a.TypeName()
}

// drawLabel writes the label of a box's contents, and returns its width. Only a sketch can lack the room.
func (ts *typesetter) drawLabel(contents *array.Array, left, room int) int {
	label := Label(contents)
	width := min(len(label), room)
	ts.pen.put(left, []byte(Cut(label, room)), width)
	return width
}
