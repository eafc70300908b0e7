package draw

import "slices"

// Run is some neighbouring rows of a list that take one row of the screen.
type Run struct{ First, Count int }

// Fold fits count rows into a height. It keeps the wanted row, then the two ends, then
// the wanted row's neighbours, and makes one run of each gap. With no room for gaps it is Window.
func Fold(count, wanted, height int) (runs []Run) {
	if height <= 2 {
		for row := Window(wanted, count, height); row < count && len(runs) < height; row++ {
			runs = append(runs, Run{row, 1})
		}
		return runs
	}
	kept := []int{wanted}
	candidates := []int{count - 1, 0}
	for distance := 1; distance < height; distance++ {
		candidates = append(candidates, wanted-distance, wanted+distance)
	}
	for _, row := range candidates {
		if at, found := slices.BinarySearch(kept, row); !found && row >= 0 && row < count {
			if more := slices.Insert(slices.Clone(kept), at, row); len(runsOf(more, count)) <= height {
				kept = more
			}
		}
	}
	return runsOf(kept, count)
}

func runsOf(kept []int, count int) (runs []Run) {
	next := 0
	for _, row := range kept {
		if row > next {
			runs = append(runs, Run{next, row - next})
		}
		runs, next = append(runs, Run{row, 1}), row+1
	}
	if next < count {
		runs = append(runs, Run{next, count - next})
	}
	return runs
}
