package picture

import (
	"math"
	"slices"

	"github.com/jstep/jstep/interp/output"
)

func (s series) along(direction int) []float64 {
	numbers := make([]float64, len(s.points))
	for i, point := range s.points {
		numbers[i] = point[direction]
	}
	return numbers
}

// axis finds the range of one direction, 0 for x and 1 for y. On a logarithmic one it changes the points to suit.
func (s *sheet) axis(given axisOptions, direction int) output.Axis {
	axis := given.Axis
	axis.Whole = !axis.Log
	var shown []float64
	for _, one := range s.series {
		for i := 0; axis.Log && i < len(one.points); i++ {
			one.points[i][direction] = math.Log10(one.points[i][direction])
		}
		numbers := one.along(direction)
		low, high := extent(numbers)
		axis.Whole = axis.Whole && !slices.ContainsFunc(numbers, func(n float64) bool { return n != math.Floor(n) })
		switch {
		case !slices.ContainsFunc(numbers, isFinite):
		case one.mark.IsBar() && direction == 0: // room for the outer bars' width
			margin := 0.5
			if high > low {
				margin = (high/2 - low/2) / float64(len(numbers)-1)
			}
			shown = append(shown, low, high, low-margin, high+margin)
		case one.mark.IsBar() && !axis.Log:
			shown = append(shown, low, high, 0)
		default:
			shown = append(shown, low, high)
		}
	}
	if direction == 1 && !axis.Log {
		shown = append(shown, roundedOut(extent(shown))...)
	}
	if given.hasRange && !axis.Log {
		shown = []float64{axis.Low, axis.High}
	} else if given.hasRange && axis.Low > 0 {
		shown = []float64{math.Log10(axis.Low), math.Log10(axis.High)}
	}
	axis.Low, axis.High = extent(shown)
	if axis.Low == axis.High {
		margin := max(1, math.Abs(axis.Low)/10)
		axis.Low, axis.High = extent([]float64{axis.Low - margin, axis.Low, axis.Low + margin})
	}
	// Labels are spread over the range in J. They can be put in place only where there is one for each whole number.
	if last := float64(len(axis.Labels) - 1); direction == 1 || axis.Low <= -1 || axis.Low > 0 || axis.High < last || axis.High >= last+1 {
		axis.Labels = nil
	}
	return axis
}

// roundedOut widens a range by a little, so that a wave which just misses 1 still has that label.
func roundedOut(low, high float64) []float64 {
	step := math.Pow(10, math.Floor(math.Log10(high-low))-1)
	return []float64{math.Floor(low/step) * step, math.Ceil(high/step) * step}
}

// grain is the parts of an axis that a picture keeps apart.
const grain = 1024

// runs returns the finite points, without those that would make no difference on any screen.
func (s series) runs(plot *output.Plot) (runs [][]output.Point) {
	isLost := func(p output.Point) bool { return !isFinite(p[0]) || !isFinite(p[1]) }
	points := s.points
	if s.mark != output.Lines {
		points = slices.DeleteFunc(points, isLost)
	}
	for len(points) > 0 {
		count := slices.IndexFunc(points, isLost)
		if count < 0 {
			count = len(points)
		}
		run := points[:count]
		switch {
		case count == 0:
		case count <= grain:
			runs = append(runs, slices.Clone(run))
		case s.mark == output.Points:
			runs = append(runs, distinct(run, plot))
		default:
			runs = append(runs, outline(run, plot.X))
		}
		points = points[min(count+1, len(points)):]
	}
	return runs
}

func grainOf(axis output.Axis, n float64) int {
	return int(math.Floor(min(max(axis.Share(n)*grain, -1), grain+1)))
}

func distinct(points []output.Point, plot *output.Plot) (kept []output.Point) {
	seen := map[[2]int]bool{}
	for _, p := range points {
		if place := [2]int{grainOf(plot.X, p[0]), grainOf(plot.Y, p[1]) / 2}; !seen[place] {
			seen[place], kept = true, append(kept, p)
		}
	}
	return kept
}

// outline keeps, of the points that follow each other in one column, the first, the last and the two extremes.
func outline(points []output.Point, x output.Axis) (kept []output.Point) {
	for first, next := 0, 0; first < len(points); first = next {
		lowest, highest := first, first
		for column := grainOf(x, points[first][0]); next < len(points) && grainOf(x, points[next][0]) == column; next++ {
			if points[next][1] < points[lowest][1] {
				lowest = next
			} else if points[next][1] > points[highest][1] {
				highest = next
			}
		}
		for _, i := range slices.Compact([]int{first, min(lowest, highest), max(lowest, highest), next - 1}) {
			kept = append(kept, points[i])
		}
	}
	return kept
}
