package output

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestLastIsTheEndOfTheWholeText(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		var log *Log
		for range random.IntN(6) {
			log = log.Print([]string{"", "a", "\n", "b\n", "c\n\nd"}[random.IntN(5)])
			if random.IntN(4) == 0 {
				log = log.Draw(&Picture{Caption: "p"})
			}
		}
		all := slices.Collect(strings.Lines(log.Last(-1).Text()))
		for count := range len(all) + 2 {
			if got, want := log.Last(count).Text(), strings.Join(all[max(0, len(all)-count):], ""); got != want {
				t.Fatalf("the last %d of %q are %q", count, all, got)
			}
		}
		for i, line := range log.Last(-1).Lines() {
			if line.Text != strings.TrimSuffix(all[i], "\n") || (line.Picture != nil) != (line.Text == "[p]") {
				t.Fatalf("line %d of %q is %+v", i, all, line)
			}
		}
	}
}
