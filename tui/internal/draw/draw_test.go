package draw

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestFoldKeepsTheWantedRowAndBothEnds(t *testing.T) {
	if got := fmt.Sprint(Fold(100, 50, 7)); got != "[{0 1} {1 48} {49 1} {50 1} {51 1} {52 47} {99 1}]" {
		t.Error(got)
	}
	for count := 1; count < 12; count++ {
		for wanted := range count {
			for height := 1; height < 12; height++ {
				runs, rows := Fold(count, wanted, height), 0
				for _, run := range runs {
					rows += run.Count
				}
				if len(runs) > height || count <= height && len(runs) < count || height > 2 && rows != count || !slices.Contains(runs, Run{wanted, 1}) {
					t.Errorf("row %d of %d in a height of %d: %v", wanted, count, height, runs)
				}
			}
		}
	}
}

func TestALineFillsItsWidthAndHoldsNoCommand(t *testing.T) {
	for width, want := range map[int]string{3: "日…", 6: "日本␛[", 9: "日本␛[2J "} {
		var out strings.Builder
		Line{Plain.Text("日本\x1b["), Plain.Text("2J"[:min(2, max(0, width-6))])}.Write(&out, width)
		if out.String() != want {
			t.Errorf("in %d columns: %q", width, out.String())
		}
	}
}
