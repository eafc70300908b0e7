package layout

import (
	"fmt"
	"testing"
)

func TestBandsShareTheScreenAndTheFocusIsLeftOutLast(t *testing.T) {
	bands := []Band{Band{Least: 4, Wanted: 6}.With(1, 1).With(2, 3), Band{Least: 4, Stretch: 1}.With(3, 1)}
	for _, c := range []struct {
		focus         Pane
		width, height int
		want          string
	}{
		{1, 80, 20, "[{1 0 2 20 6} {2 20 2 60 6} {3 0 8 80 14}]"},
		{1, 80, 5, "[{1 0 2 20 5} {2 20 2 60 5}]"},
		{3, 80, 5, "[{3 0 2 80 5}]"},
		{1, 20, 5, "[{1 0 2 20 5}]"},
		{1, 80, 2, "[]"},
	} {
		if got := fmt.Sprint(Arrange(bands, c.focus, 2, c.width, c.height)); got != c.want {
			t.Errorf("%+v: %s", c, got)
		}
	}
}
