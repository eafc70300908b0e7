package interp

import (
	"errors"
	"math"
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
	"github.com/jstep/jstep/interp/internal/system/picture"
	"github.com/jstep/jstep/interp/output"
)

// Array is a noun to be looked into, atom by atom. It is for one goroutine.
//
// A place is the number, in row-major order, of an atom that the display shows. Those are all the atoms of a
// dense noun, and the stored ones of a sparse noun.
type Array struct {
	noun, shown *array.Array
	style       format.Style
	// fetch is set if the atoms are read from pieces as they are needed.
	fetch format.Fetch
}

func newArray(noun *array.Array, style format.Style, fetch format.Fetch) *Array {
	return &Array{noun, format.Shown(noun), style, fetch}
}

// Array returns a noun to be looked into, and nil for any other value.
func (v Value) Array() *Array {
	if noun, ok := v.value.(*array.Array); ok {
		return newArray(noun, v.style(), nil)
	}
	return nil
}

// Array is Value.Array for a noun, with all digits if precise. It reads only the pieces that are looked at.
func (p Packed) Array(pieces Pieces, precise bool) (a *Array, err error) {
	style := Value{settings: p.Style.settings(), precise: precise}.style()
	err = p.lazily(pieces, func(noun *array.Array, f format.Fetch) { a = newArray(noun, style, f) })
	return a, err
}

// Info has only the Type, the Shape and the Element.
func (a *Array) Info() Info {
	info := Info{Type: a.noun.TypeName(), Shape: a.noun.Shape()}
	if a.noun.IsSparse() {
		info.Element = format.Line(a.noun.Entries().Element, a.style, 0)
	}
	return info
}

// Label returns the shape and the type as a Look marks them.
func (a *Array) Label() string { return format.Label(a.noun) }

// IsBoxed reports whether the atoms are boxes.
func (a *Array) IsBoxed() bool { return a.noun.Type() == array.Boxed }

// IsText reports whether the atoms are characters.
func (a *Array) IsText() bool { return a.noun.Type().IsText() }

// IsNumeric reports whether the atoms are numbers.
func (a *Array) IsNumeric() bool { return a.noun.AtomType().IsNumeric() }

// IsSparse reports whether only some atoms are stored.
func (a *Array) IsSparse() bool { return a.noun.IsSparse() }

// Places returns how many places there are.
func (a *Array) Places() int { return a.shown.Len() }

// Arrangement returns the shape in which the places are shown. For a sparse noun, the first axis counts its entries.
func (a *Array) Arrangement() []int { return a.shown.Shape() }

func (a *Array) has(place int) bool { return 0 <= place && place < a.Places() }

// Index returns the position of a place along each axis of the noun, or nil if there is no such place.
func (a *Array) Index(place int) []int {
	if !a.has(place) {
		return nil
	}
	index := make([]int, a.noun.Rank())
	dense := array.Axes(len(index))
	if a.IsSparse() {
		e := a.noun.Entries()
		dense = e.DenseAxes()
		for i, position := range e.Index(place / a.shown.ItemLen()) {
			index[e.Axes[i]] = int(position)
		}
	}
	for _, axis := range slices.Backward(dense) {
		length := a.noun.Shape()[axis]
		index[axis], place = place%length, place/length
	}
	return index
}

// Place returns the place that has an index. If a sparse noun stores nothing there, it returns the next that it has.
func (a *Array) Place(index []int) (place int, found bool) {
	shape := a.noun.Shape()
	if len(index) != len(shape) {
		return 0, false
	}
	for axis, position := range index {
		if position < 0 || position >= shape[axis] {
			return 0, false
		}
	}
	dense := array.Axes(len(index))
	if a.IsSparse() {
		e := a.noun.Entries()
		positions := make([]int64, len(e.Axes))
		for i, axis := range e.Axes {
			positions[i] = int64(index[axis])
		}
		first, end := e.Find(positions)
		if first == end {
			return max(0, min(first*a.shown.ItemLen(), a.Places()-1)), false
		}
		place, dense = first, e.DenseAxes()
	}
	for _, axis := range dense {
		place = place*shape[axis] + index[axis]
	}
	return place, true
}

// Offset returns the number of a place's atom among all the noun's, unless that is too big for an int.
func (a *Array) Offset(place int) (offset int, ok bool) {
	for axis, position := range a.Index(place) {
		length := a.noun.Shape()[axis]
		if offset > (math.MaxInt-position)/length {
			return 0, false
		}
		offset = offset*length + position
	}
	return offset, a.has(place)
}

// Line returns the atom at a place with all its digits, as J cut to a width. If it cannot be read, it says why.
func (a *Array) Line(place, width int) string {
	text, err := a.spelled(place, exact, width)
	if err != nil {
		return format.Cut(unreadable(err), width)
	}
	return text
}

// Sentence is Value.Sentence for the atom at a place.
func (a *Array) Sentence(place, width int) (string, error) { return a.spelled(place, typed, width) }

func (a *Array) spelled(place int, spelling format.Spelling, width int) (text string, err error) {
	if a.has(place) {
		err = unpacking(func() { text = a.fetch.Sentence(a.atom(place), spelling, width) })
	}
	return text, err
}

func (a *Array) atom(place int) *array.Array {
	if a.fetch != nil {
		a.fetch(a.shown, place, 1)
	}
	return a.shown.AtomAt(place)
}

// Open returns the contents of the box at a place, or nil if there is no box.
func (a *Array) Open(place int) (contents *Array, err error) {
	if a.IsBoxed() && a.has(place) {
		err = unpacking(func() { contents = newArray(a.atom(place).Boxes()[0], a.style, a.fetch) })
	}
	return contents, err
}

// Look is how a View departs from J's display. The zero Look does not.
type Look struct {
	// Shapes writes the shape and the type of each box's contents in the border above them.
	Shapes bool
	// Wrap, if positive, is the width at which the lines of a string are broken.
	Wrap int
}

// View returns the display. If a piece cannot be read, it shows why.
func (a *Array) View(look Look) View {
	view := View{isPacked: a.fetch != nil}
	if err := view.look(func() { view.view = a.fetch.NewViewAs(a.noun, a.style, format.Look(look)) }); err != nil {
		view.view = format.NewView(array.OfString(unreadable(err)), format.DefaultStyle)
	}
	return view
}

// ErrNoPicture is the answer of Array.Picture for a noun that has none.
var ErrNoPicture = errors.New("only a list or a table of numbers has a picture, and not an empty one")

// HasPicture reports whether the noun is a list or a table of numbers, of any rank above 0, and not empty.
func (a *Array) HasPicture() bool {
	return a.IsNumeric() && !a.noun.IsAtom() && !slices.Contains(a.noun.Shape(), 0)
}

// Picture returns a list of numbers as a plot, and a table as an image, with their range for a caption. It reads every atom.
func (a *Array) Picture() (p *output.Picture, err error) {
	if !a.HasPicture() {
		return nil, ErrNoPicture
	}
	err = unpacking(func() {
		if a.fetch != nil {
			a.fetch(a.shown, 0, a.Places())
		}
		p = picture.Overview(a.noun)
	})
	return p, err
}
