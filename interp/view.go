package interp

import (
	"strings"

	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
	"github.com/jstep/jstep/interp/internal/represent"
)

// Display is one of the five ways in which J shows a verb or a modifier. Its number is that of 5!:.
type Display int

// The displays.
const (
	Atomic        Display = 1
	Boxed         Display = 2
	Tree          Display = 4
	Linear        Display = 5
	Parenthesized Display = 6
)

func (d Display) String() string {
	return map[Display]string{
		Atomic: "atomic", Boxed: "boxed", Tree: "tree", Linear: "linear", Parenthesized: "parenthesized",
	}[d]
}

// Rect is a rectangle of a view, in rows and terminal columns.
type Rect struct{ Top, Left, Rows, Columns int }

// Region is a run of a noun's atoms in row-major order.
type Region struct{ First, Count int }

// View is the whole display of a value, of which only the part that is looked at gets formatted.
// It is for one goroutine.
type View struct {
	view *format.View
	// isPacked says that looking may meet a piece that cannot be read.
	isPacked bool
}

// View returns the display of a noun, or the chosen display of anything else.
func (v Value) View(display Display) View {
	noun, ok := v.value.(*array.Array)
	if !ok {
		if problem := attempt(func() { noun = linesOf(represent.Display(v.value, int(display), v.settings)) }); problem != "" {
			noun = array.OfString(problem)
		}
	}
	return View{view: format.NewView(noun, v.style())}
}

// linesOf turns the line feeds in the display of a definition into rows.
func linesOf(display *array.Array) *array.Array {
	if display.Type() != array.Char || display.Rank() != 1 {
		return display
	}
	lines := array.OfStrings(strings.Split(display.Text(), "\n")).Boxes()
	return array.Assemble([]int{len(lines)}, lines, nil)
}

// Size returns the extent of the view.
func (v View) Size() (rows, columns int) { return v.view.Size() }

// Window returns the rows of a rectangle, free of control characters.
func (v View) Window(r Rect) (rows []string) {
	if err := v.look(func() { rows = v.view.Window(r.Top, r.Left, r.Rows, r.Columns) }); err != nil {
		problem := format.NewView(array.OfString(unreadable(err)), format.DefaultStyle)
		return problem.Window(0, 0, r.Rows, r.Columns)
	}
	return rows
}

func (v View) look(draw func()) error {
	if v.isPacked {
		return unpacking(draw)
	}
	draw()
	return nil
}

// Locate returns the rectangle in which some atoms of a noun are shown.
func (v View) Locate(atoms Region) (r Rect) {
	// Atoms that cannot be read are nowhere, and Window says why.
	_ = v.look(func() { r.Top, r.Left, r.Rows, r.Columns = v.view.Locate(atoms.First, atoms.Count) })
	return r
}

// Place returns the rectangle of one of an Array's places. Edge is the left column of the window,
// from which the characters of a very big table are counted.
func (v View) Place(place, edge int) (r Rect) {
	_ = v.look(func() { r.Top, r.Left, r.Rows, r.Columns = v.view.Place(place, edge) })
	return r
}

// Nearest returns the place at a row and a column of the view, or else the next one, or else the last.
func (v View) Nearest(row, column, edge int) (place int) {
	_ = v.look(func() { place = v.view.Nearest(row, column, edge) })
	return place
}
