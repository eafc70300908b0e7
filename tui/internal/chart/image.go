package chart

import (
	"fmt"
	"math"
	"slices"

	"github.com/muesli/termenv"

	"github.com/jstep/jstep/interp/output"
)

const (
	// mostMagnified keeps a table of a few numbers from filling the screen.
	mostMagnified = 4
	// leastSide keeps a long, narrow table from shrinking to a line.
	leastSide  = 16
	scaleWidth = 12
)

// pixel is the mean of some cells of an image: a level from 0 to 1, or red, green and blue from 0 to 255.
type pixel struct {
	level  float64
	colour [3]float64
	// blank is set where there is no number, or no image.
	blank bool
}

func drawImage(image *output.Image, space Space) (rows []string) {
	if image.Rows == 0 || image.Columns == 0 {
		return nil
	}
	p := painter{image, space.Profile}
	height, width, tall := pixels(image, space)
	for half := 0; half < height*tall; half += 2 {
		cells := make([]cell, width)
		for x := range cells {
			cells[x] = p.cell(p.sample(half/tall, x, height, width), p.sample((half+1)/tall, x, height, width))
		}
		rows = append(rows, joined(cells))
	}
	return append(rows, p.scale(height < image.Rows || width < image.Columns))
}

// pixels returns the size at which an image is drawn above its scale, and the halves of a cell that each pixel takes.
func pixels(image *output.Image, space Space) (height, width, tall int) {
	height, width = fitted(image, 2*(space.Height-1), space.Width)
	if space.Profile == termenv.Ascii && !isTwoValued(image) {
		return max((height+1)/2, min(image.Rows, space.Height-1)), width, 2
	}
	return height, width, 1
}

// fitted keeps the pixels square unless that would lose too much.
func fitted(image *output.Image, height, width int) (int, int) {
	scale := min(float64(height)/float64(image.Rows), float64(width)/float64(image.Columns), mostMagnified)
	if scale >= 1 {
		scale = math.Floor(scale)
	}
	side := func(cells, room int) int {
		return min(room, max(int(float64(cells)*scale+1e-9), min(cells, leastSide)))
	}
	return side(image.Rows, height), side(image.Columns, width)
}

func isTwoValued(image *output.Image) bool {
	return image.HasLevels() && !slices.ContainsFunc(image.Levels, func(level byte) bool { return level != 0 && level != output.TopLevel })
}

type painter struct {
	image   *output.Image
	profile termenv.Profile
}

// sample returns a pixel of the image as it is at another size.
func (p painter) sample(y, x, height, width int) (mean pixel) {
	if y >= height {
		return pixel{blank: true}
	}
	m, count := p.image, 0.0
	top, left := y*m.Rows/height, x*m.Columns/width
	for row := top; row < max(top+1, (y+1)*m.Rows/height); row++ {
		for column := left; column < max(left+1, (x+1)*m.Columns/width); column++ {
			switch i := row*m.Columns + column; {
			case !m.HasLevels():
				for part := range mean.colour {
					mean.colour[part] += float64(m.Colours[3*i+part])
				}
			case m.Levels[i] > output.TopLevel:
				continue
			default:
				mean.level += float64(m.Levels[i]) / output.TopLevel
			}
			count++
		}
	}
	if count == 0 {
		return pixel{blank: true}
	}
	for part := range mean.colour {
		mean.colour[part] /= count
	}
	mean.level /= count
	if !m.HasLevels() {
		mean.level = (0.3*mean.colour[0] + 0.59*mean.colour[1] + 0.11*mean.colour[2]) / 255
	}
	return mean
}

var shades = []rune("·░▒▓█")

// shade keeps the ends for the ends, so that a few ones among many zeros still show.
func shade(level float64) int {
	last := len(shades) - 1
	switch {
	case level < 0.01:
		return 0
	case level > 0.99:
		return last
	default:
		return 1 + int(level*float64(last-1)-0.01)
	}
}

func (p painter) cell(top, bottom pixel) cell {
	switch {
	case top.blank && bottom.blank:
		return cell{}
	case p.profile == termenv.Ascii:
		return shaded(top, bottom)
	case top.blank:
		return cell{'▄', p.colour(bottom).Sequence(false)}
	case bottom.blank:
		return cell{'▀', p.colour(top).Sequence(false)}
	}
	return cell{'▀', p.colour(top).Sequence(false) + ";" + p.colour(bottom).Sequence(true)}
}

func shaded(top, bottom pixel) cell {
	switch upper, lower := shade(top.level), shade(bottom.level); {
	case upper == len(shades)-1 && lower == 0:
		return cell{glyph: '▀'}
	case upper == 0 && lower == len(shades)-1:
		return cell{glyph: '▄'}
	}
	return cell{glyph: shades[shade((top.level+bottom.level)/2)]}
}

// The usual colours grow lighter as the numbers grow. A terminal of 16 colours has its own run.
var (
	usualPalette = []output.Colour{{60, 20, 110}, {50, 90, 160}, {30, 150, 140}, {110, 200, 80}, {250, 230, 40}}
	plainPalette = []termenv.ANSIColor{termenv.ANSIBlue, termenv.ANSICyan, termenv.ANSIGreen, termenv.ANSIYellow, termenv.ANSIBrightYellow}
)

func (p painter) colour(of pixel) termenv.Color {
	if p.image.HasLevels() {
		palette := p.image.Palette
		if len(palette) == 0 {
			if p.profile == termenv.ANSI {
				return plainPalette[shade(of.level)]
			}
			palette = usualPalette
		}
		place := of.level * float64(len(palette)-1)
		below, share := palette[int(place)], place-math.Floor(place)
		above := palette[min(int(place)+1, len(palette)-1)]
		for part := range of.colour {
			of.colour[part] = float64(below[part])*(1-share) + float64(above[part])*share
		}
	}
	return p.profile.Color(fmt.Sprintf("#%02x%02x%02x", int(of.colour[0]+0.5), int(of.colour[1]+0.5), int(of.colour[2]+0.5)))
}

// scale says what the colours stand for.
func (p painter) scale(isShrunk bool) (text string) {
	levels := make([]cell, scaleWidth)
	for i := range levels {
		level := pixel{level: float64(i) / (scaleWidth - 1)}
		levels[i] = p.cell(level, level)
	}
	low, high := number(p.image.Low, 6), number(p.image.High, 6)
	switch {
	case !p.image.HasLevels() && p.profile == termenv.Ascii:
		text = "dark " + joined(levels) + " light  "
	case !p.image.HasLevels():
	case p.image.Low == p.image.High:
		text = levels[0].String() + " " + low + "  "
	default:
		text = low + " " + joined(levels) + " " + high + "  "
	}
	if isShrunk {
		text += "(shrunk to fit, by taking means)"
	}
	return text
}
