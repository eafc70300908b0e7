package chart

import (
	"math"
	"strings"
)

// Extremes returns the indexes of the least and the greatest number. A NaN is neither, unless all are.
func Extremes(numbers []float64) (low, high int) {
	for i, n := range numbers {
		if n < numbers[low] || math.IsNaN(numbers[low]) {
			low = i
		}
		if n > numbers[high] || math.IsNaN(numbers[high]) {
			high = i
		}
	}
	return low, high
}

// Sparkline draws numbers as one row of bars, from the least to the greatest, with a gap for a NaN.
// A bar that stands for several shows the one furthest from the bar before, so that a lone spike is seen.
func Sparkline(numbers []float64, width int) string {
	bars := []rune("▁▂▃▄▅▆▇█")
	low, high := Extremes(numbers)
	// Halves, so that the range of the largest floats is finite.
	least, span := numbers[low]/2, numbers[high]/2-numbers[low]/2
	columns, previous := min(width, len(numbers)), numbers[low]
	var line strings.Builder
	for column := range columns {
		shown := math.NaN()
		for _, n := range numbers[ceiling(column*len(numbers), columns):ceiling((column+1)*len(numbers), columns)] {
			if math.IsNaN(shown) || math.Abs(n-previous) > math.Abs(shown-previous) {
				shown = n
			}
		}
		switch {
		case math.IsNaN(shown):
			line.WriteByte(' ')
		case span == 0:
			line.WriteRune(bars[0])
		default:
			previous = shown
			line.WriteRune(bars[int(math.Round((shown/2-least)/span*float64(len(bars)-1)))])
		}
	}
	return line.String()
}

func ceiling(dividend, divisor int) int { return (dividend + divisor - 1) / divisor }
