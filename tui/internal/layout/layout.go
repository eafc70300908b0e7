// Package layout shares out the screen. It knows panes only as numbers.
//
// A screen is a list of bands, from the top down, and a band is panes side by side.
// Arrange turns them into tiles, and leaves out what does not fit.
package layout

import (
	"slices"

	"github.com/jstep/jstep/tui/internal/draw"
)

// Pane names a box of the screen. Zero is none.
type Pane uint8

// LeastPane is the height of a border with one row in it.
const LeastPane = draw.BorderHeight + 1

// Band is panes side by side. It gets its Least height or is left out, then
// grows to the height that is Wanted; what is left goes to the bands that Stretch.
type Band struct {
	Least, Wanted, Stretch int

	columns []column
}

// column is a pane with its part of a band's width.
type column struct {
	pane   Pane
	weight int
}

// With returns the band with one more pane on its right.
func (b Band) With(pane Pane, weight int) Band {
	b.columns = append(slices.Clip(b.columns), column{pane, weight})
	return b
}

// Panes returns those of the band, from the left.
func (b Band) Panes() (panes []Pane) {
	for _, c := range b.columns {
		panes = append(panes, c.pane)
	}
	return panes
}

// Holds reports whether the pane is in the band.
func (b Band) Holds(pane Pane) bool {
	return slices.ContainsFunc(b.columns, func(c column) bool { return c.pane == pane })
}

// Tile is a pane's place on the screen.
type Tile struct {
	Pane                     Pane
	Left, Top, Width, Height int
}

// Tiles are all the panes that are drawn.
type Tiles []Tile

// At returns the tile under a cell of the screen, which has no pane if there is none.
func (tiles Tiles) At(x, y int) Tile {
	for _, t := range tiles {
		if t.Left <= x && x < t.Left+t.Width && t.Top <= y && y < t.Top+t.Height {
			return t
		}
	}
	return Tile{}
}

// Have reports whether the pane is drawn.
func (tiles Tiles) Have(pane Pane) bool {
	return slices.ContainsFunc(tiles, func(t Tile) bool { return t.Pane == pane })
}

// Arrange shares out a rectangle of the screen. The band with the focus is the last to be left out.
func Arrange(bands []Band, focus Pane, top, width, height int) (tiles Tiles) {
	if width <= draw.BorderWidth {
		return nil
	}
	for i, rows := range heightsOf(bands, focus, height) {
		if rows > 0 {
			tiles = append(tiles, bands[i].split(focus, top, width, rows)...)
			top += rows
		}
	}
	return tiles
}

func heightsOf(bands []Band, focus Pane, height int) []int {
	heights, left := make([]int, len(bands)), height
	grow := func(i, to int) {
		more := draw.Clamp(to-heights[i], 0, left)
		heights[i], left = heights[i]+more, left-more
	}
	for _, focused := range []bool{true, false} {
		for i, b := range bands {
			if b.Holds(focus) == focused && left >= LeastPane {
				grow(i, b.Least)
			}
		}
	}
	stretch, last := 0, -1
	for i, b := range bands {
		if heights[i] > 0 {
			grow(i, b.Wanted)
			stretch, last = stretch+b.Stretch, i
		}
	}
	if last < 0 {
		return nil
	}
	for i, spare := 0, left; i <= last; i++ {
		if heights[i] > 0 {
			grow(i, heights[i]+spare*bands[i].Stretch/max(stretch, 1))
		}
	}
	grow(last, height)
	return heights
}

// leastColumn is the narrowest that a pane is drawn beside another.
const leastColumn = 10

func (b Band) split(focus Pane, top, width, height int) (tiles Tiles) {
	total := 0
	for _, c := range b.columns {
		total += c.weight
	}
	if slices.ContainsFunc(b.columns, func(c column) bool { return width*c.weight/total < leastColumn }) {
		if !b.Holds(focus) {
			focus = b.columns[len(b.columns)-1].pane
		}
		return Tiles{{focus, 0, top, width, height}}
	}
	left, weight := 0, 0
	for _, c := range b.columns {
		weight += c.weight
		right := width * weight / total
		tiles, left = append(tiles, Tile{c.pane, left, top, right - left, height}), right
	}
	return tiles
}
