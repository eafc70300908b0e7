package picture

import (
	"math"
	"math/big"
	"math/cmplx"

	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
	"github.com/jstep/jstep/interp/output"
)

// Overview draws numbers, of which there must be some: a list as a plot, and more as an image with its planes one under another.
// Unlike plot and viewmat it runs no J and copies no atoms, so it suits a noun of any size.
func Overview(a *array.Array) *output.Picture {
	n := numbersOf(a)
	picture := &output.Picture{Caption: n.caption()}
	if a.Rank() < 2 {
		picture.Plot = n.plot()
	} else {
		picture.Image = n.image()
	}
	return picture
}

// numbers are the atoms of a noun as reals.
type numbers struct {
	noun, stored *array.Array
	at           func(i int) float64
	// element is that of a sparse noun, and NaN if it stands for no atom.
	element float64
	// low and high are the extremes of those that are finite, and least and greatest those atoms.
	low, high       float64
	least, greatest *array.Array
	allFinite       bool
}

func numbersOf(a *array.Array) *numbers {
	n := &numbers{noun: a, stored: format.Shown(a), element: math.NaN(), low: math.Inf(1), high: math.Inf(-1), allFinite: true}
	n.at = reals(n.stored)
	n.include(n.stored)
	if a.IsSparse() && n.stored.Len() < a.Len() {
		n.element = reals(a.Entries().Element)(0)
		n.include(a.Entries().Element)
	}
	if n.least == nil {
		n.low, n.high = 0, 0
	}
	return n
}

func reals(a *array.Array) func(i int) float64 {
	switch a.Type() {
	case array.Bool:
		atoms := a.Bytes()
		return func(i int) float64 { return float64(atoms[i]) }
	case array.Int:
		atoms := a.Ints()
		return func(i int) float64 { return float64(atoms[i]) }
	case array.Float:
		atoms := a.Floats()
		return func(i int) float64 { return atoms[i] }
	case array.Complex:
		return func(i int) float64 { return cmplx.Abs(a.Complexes()[i]) }
	case array.Rational:
		return func(i int) float64 { return array.RationalToFloat(a.Rationals()[i]) }
	}
	return func(i int) float64 {
		f, _ := new(big.Float).SetPrec(53).SetInt(a.Extendeds()[i]).Float64()
		return f
	}
}

// include widens the range to hold some atoms.
func (n *numbers) include(atoms *array.Array) {
	at, least, greatest := reals(atoms), -1, -1
	for i := range atoms.Len() {
		f := at(i)
		if !isFinite(f) {
			n.allFinite = false
			continue
		}
		if f < n.low {
			n.low, least = f, i
		}
		if f > n.high {
			n.high, greatest = f, i
		}
	}
	if least >= 0 {
		n.least = atoms.AtomAt(least)
	}
	if greatest >= 0 {
		n.greatest = atoms.AtomAt(greatest)
	}
}

func (n *numbers) caption() string {
	if n.least == nil {
		return "none is finite"
	}
	written := func(atom *array.Array, f float64) string {
		if atom.Type() != array.Int {
			atom = array.OfFloat(f)
		}
		return format.Line(atom, format.DefaultStyle, 0)
	}
	text := "from " + written(n.least, n.low) + " to " + written(n.greatest, n.high)
	if n.noun.AtomType() == array.Complex {
		text = "magnitudes " + text
	}
	if !n.allFinite {
		text += " where finite"
	}
	return text
}

// sides are floats, as a sparse noun may have more rows than an int counts.
func (n *numbers) sides() (rows, columns float64) {
	rows, columns = 1, 1
	for _, length := range n.noun.Shape() {
		rows, columns = rows*columns, float64(length)
	}
	return rows, columns
}

// each calls visit with the row and the column of every stored atom.
func (n *numbers) each(visit func(row, column, number float64)) {
	if !n.noun.IsSparse() {
		rows, columns := sides(n.noun)
		for row := range rows {
			for column := range columns {
				visit(float64(row), float64(column), n.at(row*columns+column))
			}
		}
		return
	}
	shape := n.noun.Shape()
	for i, position := range n.noun.Entries().Atoms() {
		row := 0.0
		for axis, length := range shape[:len(shape)-1] {
			row = row*float64(length) + float64(position[axis])
		}
		visit(row, float64(position[len(shape)-1]), n.at(i))
	}
}

// shrinking shares out the positions along an axis among fewer cells.
type shrinking struct {
	length float64
	cells  int
}

func shrink(length float64, most int) shrinking {
	return shrinking{length, int(min(length, float64(most)))}
}

func (s shrinking) cellOf(position float64) int {
	return min(int(position*float64(s.cells)/s.length), s.cells-1)
}

func (s shrinking) start(cell int) float64 {
	return math.Ceil(float64(cell) * s.length / float64(s.cells))
}

// image gives a cell the mean of its atoms. In a sparse noun that is of the stored ones, which would otherwise not be seen.
func (n *numbers) image() *output.Image {
	rows, columns := n.sides()
	down, across := shrink(rows, output.MaxSide), shrink(columns, output.MaxSide)
	image := &output.Image{Rows: down.cells, Columns: across.cells, Low: n.low, High: n.high, Levels: make([]byte, down.cells*across.cells)}
	sums, counts := make([]float64, len(image.Levels)), make([]float64, len(image.Levels))
	n.each(func(row, column, number float64) {
		cell := down.cellOf(row)*across.cells + across.cellOf(column)
		sums[cell] += image.Share(number)
		counts[cell]++
	})
	for i, sum := range sums {
		mean := sum / counts[i]
		if counts[i] == 0 {
			mean = image.Share(n.element)
		}
		image.Levels[i] = output.TopLevel + 1
		if !math.IsNaN(mean) {
			image.Levels[i] = byte(math.Round(mean * output.TopLevel))
		}
	}
	return image
}

// plot keeps the two extremes of each run of atoms, so that a lone spike is seen.
func (n *numbers) plot() *output.Plot {
	_, length := n.sides()
	across := shrink(length, grain)
	runs := make([]extremes, across.cells)
	n.each(func(_, position, number float64) { runs[across.cellOf(position)].include(position, number) })
	series := output.Series{Mark: output.Lines}
	var line []output.Point
	for i, run := range runs {
		if float64(run.count) < across.start(i+1)-across.start(i) {
			run.include(across.start(i), n.element)
		}
		line = append(line, run.points()...)
		if line != nil && (!run.hasFinite || i == len(runs)-1) {
			series.Runs, line = append(series.Runs, line), nil
		}
	}
	y := output.Axis{Low: n.low, High: n.high, Whole: n.stored.Type() <= array.Extended}
	if y.Low == y.High {
		margin := max(1, math.Abs(y.Low)/10)
		y.Low, y.High = extent([]float64{y.Low - margin, y.Low, y.Low + margin})
	}
	return &output.Plot{X: output.Axis{High: max(1, length-1), Whole: true}, Y: y, Series: []output.Series{series}}
}

type extremes struct {
	lowest, highest output.Point
	count           int
	hasFinite       bool
}

func (e *extremes) include(position, number float64) {
	e.count++
	switch p := (output.Point{position, number}); {
	case !isFinite(number):
	case !e.hasFinite:
		e.lowest, e.highest, e.hasFinite = p, p, true
	case number < e.lowest[1]:
		e.lowest = p
	case number > e.highest[1]:
		e.highest = p
	}
}

// points returns them from left to right.
func (e *extremes) points() []output.Point {
	switch {
	case !e.hasFinite:
		return nil
	case e.lowest == e.highest:
		return []output.Point{e.lowest}
	case e.lowest[0] > e.highest[0]:
		return []output.Point{e.highest, e.lowest}
	}
	return []output.Point{e.lowest, e.highest}
}
