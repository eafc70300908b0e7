package picture

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/output"
)

// sheet is one plot, as its options and data come in.
type sheet struct {
	options
	series []series
	// surface is heights over a grid, which take the place of any series.
	surface *array.Array
	remarks []string
}

type series struct {
	mark   output.Mark
	points []output.Point
}

func (s *sheet) remark(text string) {
	if text != "" && !slices.Contains(s.remarks, text) {
		s.remarks = append(s.remarks, text)
	}
}

// add takes data, which is drawn as the type in force.
func (s *sheet) add(t *core.Thread, parts []*array.Array) {
	mark, last := marks[cmp.Or(s.kind, "line")], parts[len(parts)-1]
	isGrid := len(parts) == 1 || len(parts) == 3 && parts[0].Rank() < 2 && parts[1].Rank() < 2
	if last.Rank() > 1 && isGrid && (mark == "" || len(parts) == 3) {
		s.surface = last
		return
	}
	mark = cmp.Or(mark, output.Lines)
	if len(parts) == 3 {
		s.remark("z is left out")
		parts = parts[:2]
		checkPairing(parts[0], parts[1])
	}
	if strings.Contains(drawnOtherwise, " "+s.kind+" ") {
		s.remark(fmt.Sprintf("%s is drawn as %ss", s.kind, mark))
	}
	first := len(s.series)
	for i, points := range pointsOf(t, parts) {
		for k := range points {
			if s.polar { // J has the radius first, but a lone list is radii all round the circle
				radius, angle := points[k][0], points[k][1]
				if len(parts) == 1 {
					radius, angle = angle, 2*math.Pi*radius/float64(len(points))
				}
				points[k] = output.Point{radius * math.Cos(angle), radius * math.Sin(angle)}
			}
			if mark == output.Stacked && i > 0 {
				points[k][1] += s.series[first+i-1].points[k][1]
			}
		}
		s.series = append(s.series, series{mark, points})
	}
}

// pointsOf returns the points of each row of y or x;y.
func pointsOf(t *core.Thread, parts []*array.Array) (rows [][]output.Point) {
	x, y := parts[0], parts[len(parts)-1]
	xRows, xCount := sides(x)
	yRows, yCount := sides(y)
	if x.IsEmpty() || y.IsEmpty() {
		return nil
	}
	count, hasEdges := max(xCount, yCount), xCount == yCount+1 && yCount > 1
	if hasEdges {
		count = yCount
	}
	array.Reserve(max(xRows, yRows)*count, 32)
	for row := range max(xRows, yRows) {
		xs, ys := x.Floats()[row%xRows*xCount:], y.Floats()[row%yRows*yCount:]
		points := make([]output.Point, count)
		for i := range points {
			t.Poll()
			points[i] = output.Point{xs[i%xCount], ys[i%yCount]}
			if len(parts) == 1 {
				points[i][0] = float64(i)
			} else if hasEdges {
				points[i][0] = xs[i]/2 + xs[i+1]/2
			}
		}
		rows = append(rows, points)
	}
	return rows
}

// picture returns nil if there are no data.
func (s *sheet) picture(t *core.Thread, remark string) *output.Picture {
	s.remark(remark)
	var picture *output.Picture
	switch {
	case s.surface != nil:
		// As on a map, x runs to the right and y upwards.
		picture = imageOf(t, t.Compute(`|.@|:@(,/^:(_2 + #@$))`, nil, s.surface), "plot", " heights, seen from above")
	case s.series != nil:
		picture = s.plot()
	default:
		return nil
	}
	picture.Caption, picture.Title = strings.Join(append([]string{picture.Caption}, s.remarks...), "; "), s.title
	return picture
}

func (s *sheet) plot() *output.Picture {
	var ys []float64
	for _, one := range s.series {
		ys = append(ys, one.along(1)...)
	}
	caption := "plot: "
	if len(s.series) > 1 {
		caption += fmt.Sprintf("%d series, ", len(s.series))
	}
	if len(ys) > 1 {
		caption += fmt.Sprintf("%d points, ", len(ys))
	}
	caption += "y " + span(ys)
	plot := &output.Plot{X: s.axis(s.x, 0), Y: s.axis(s.y, 1)}
	for i, one := range s.series {
		drawn := output.Series{Mark: one.mark, Runs: one.runs(plot)}
		if i < len(s.key) {
			drawn.Name = s.key[i]
		}
		plot.Series = append(plot.Series, drawn)
	}
	return &output.Picture{Caption: caption, Plot: plot}
}
