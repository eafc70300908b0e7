package picture

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
	"github.com/jstep/jstep/interp/output"
)

// ViewMatrix is viewmat. The right argument may be table;title, and the left is a palette or empty.
func ViewMatrix(t *core.Thread, x, y *array.Array) *array.Array {
	y, title := titled(y)
	y, what := measured(t, y)
	picture := imageOf(t, y, "viewmat", what)
	picture.Title, picture.Image.Palette = title, palette(x)
	core.SessionOf(t).Draw(picture)
	return array.EmptyTable
}

func imageOf(t *core.Thread, y *array.Array, verb, what string) *output.Picture {
	rows, columns := sides(y)
	numbers := y.NeedFloats("the table")
	image := new(output.Image)
	image.Low, image.High = extent(numbers)
	image.Rows, image.Columns = shrunk(rows), shrunk(columns)
	image.Levels = make([]byte, image.Rows*image.Columns)
	for i, mean := range means(t, rows, columns, func(i int) float64 { return image.Share(numbers[i]) }) {
		image.Levels[i] = output.TopLevel + 1
		if !math.IsNaN(mean) {
			image.Levels[i] = byte(math.Round(mean * output.TopLevel))
		}
	}
	caption := fmt.Sprintf("%s: %d by %d%s", verb, rows, columns, what)
	if len(numbers) > 0 {
		caption += ", " + span(numbers)
	}
	return &output.Picture{Caption: caption, Image: image}
}

// ViewColours is viewrgb: each number is a colour, with red in its third byte.
func ViewColours(t *core.Thread, y *array.Array) *array.Array {
	y, title := titled(y)
	rows, columns := sides(y)
	colours := y.NeedFloats("the colours")
	image := &output.Image{Rows: shrunk(rows), Columns: shrunk(columns)}
	image.Colours = make([]byte, 3*image.Rows*image.Columns)
	for part := range 3 {
		for i, mean := range means(t, rows, columns, func(i int) float64 { return float64(colourOf(colours[i])[part]) }) {
			image.Colours[3*i+part] = byte(math.Round(mean))
		}
	}
	core.SessionOf(t).Draw(&output.Picture{Caption: fmt.Sprintf("viewrgb: %d by %d colours", rows, columns), Title: title, Image: image})
	return array.EmptyTable
}

func titled(y *array.Array) (data *array.Array, title string) {
	switch {
	case y.Type() != array.Boxed || y.Rank() > 1:
	case y.Len() == 1:
		return y.Boxes()[0], ""
	case y.Len() == 2 && y.Boxes()[1].Rank() < 2 && (y.Boxes()[1].Type().IsText() || y.Boxes()[1].IsEmpty()):
		return y.Boxes()[0], y.Boxes()[1].NeedString("the title")
	}
	return y, ""
}

// measured returns real numbers for any atoms, and for the caption, what they stand for.
func measured(t *core.Thread, y *array.Array) (*array.Array, string) {
	switch {
	case y.Type() == array.Complex:
		sizes := array.NewLike(array.Float, y)
		for i, z := range y.Complexes() {
			sizes.Floats()[i] = cmplx.Abs(z)
		}
		return sizes, " complex numbers, by magnitude"
	case y.IsEmpty() || y.Type().IsNumeric():
		return y, ""
	case y.Type().IsText():
		return t.Compute("3&u:", nil, y), " characters, by code"
	}
	return t.Compute("~.@, i. ]", nil, y), ", each kind numbered"
}

// sides takes a list for one row, and the planes of a larger array for more rows.
func sides(y *array.Array) (rows, columns int) {
	if y.IsAtom() {
		return 1, 1
	}
	return array.Count(y.Shape()[:y.Rank()-1]), y.Shape()[y.Rank()-1]
}

func shrunk(side int) int { return min(side, output.MaxSide) }

// means returns the mean of the atoms that fall in each cell of the shrunken table.
func means(t *core.Thread, rows, columns int, atom func(int) float64) []float64 {
	height, width := shrunk(rows), shrunk(columns)
	sums, counts := make([]float64, height*width), make([]float64, height*width)
	for i := range rows * columns {
		t.Poll()
		cell := i/columns*height/rows*width + i%columns*width/columns
		sums[cell] += atom(i)
		counts[cell]++
	}
	for i := range sums {
		sums[i] /= counts[i]
	}
	return sums
}

// extent returns the least and the greatest of the finite numbers, or zeros.
func extent(numbers []float64) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, n := range numbers {
		if isFinite(n) {
			low, high = min(low, n), max(high, n)
		}
	}
	if low > high {
		return 0, 0
	}
	return low, high
}

func isFinite(n float64) bool { return !math.IsNaN(n) && !math.IsInf(n, 0) }

// span says what numbers there are.
func span(numbers []float64) string {
	written := func(n float64) string { return string(format.AppendFloat(nil, n, format.DefaultStyle.Precision)) }
	low, high := extent(numbers)
	text := "from " + written(low) + " to " + written(high)
	switch {
	case !slices.ContainsFunc(numbers, isFinite):
		return "none finite"
	case slices.ContainsFunc(numbers, func(n float64) bool { return !isFinite(n) }):
		return text + " where finite"
	case low == high:
		return "all " + written(low)
	}
	return text
}

func colourOf(number float64) output.Colour {
	bits := int64(number)
	return output.Colour{byte(bits >> 16), byte(bits >> 8), byte(bits)}
}

// palette reads a row of red, green and blue for each colour, or one number for each.
func palette(x *array.Array) (colours []output.Colour) {
	numbers := x.NeedFloats("the palette")
	switch _, width := sides(x); {
	case x.Rank() < 2:
		for _, number := range numbers {
			colours = append(colours, colourOf(number))
		}
	case width != 3:
		panic(fault.Length.With("each row of the palette must be red, green and blue, not %d numbers", width))
	default:
		part := func(n float64) byte { return byte(min(max(n, 0), 255)) }
		for row := range slices.Chunk(numbers, 3) {
			colours = append(colours, output.Colour{part(row[0]), part(row[1]), part(row[2])})
		}
	}
	if len(colours) > output.TopLevel+1 { // no more can be told apart
		for level := range output.TopLevel + 1 {
			colours[level] = colours[level*(len(colours)-1)/output.TopLevel]
		}
		colours = colours[:output.TopLevel+1]
	}
	return colours
}
