package format

import (
	"strings"
	"testing"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

func TestLine(t *testing.T) {
	five, ab := array.OfInt(5), array.OfString("ab")
	for _, c := range []struct {
		noun  *array.Array
		width int
		want  string
	}{
		{five, 0, "5"},
		{five.Ravel(), 0, ",5"},
		{integers(2, 3), 0, "2 3$0 1 2 3 4 5"},
		{integers(0, 3), 0, "0 3$0"},
		{integers(0), 0, "0$0"},
		{array.OfString(""), 0, "''"},
		{array.OfString("it's\n"), 0, "'it''s␊'"},
		{array.Box(five), 0, "<5"},
		{array.Ace, 0, "a:"},
		{array.New(array.Boxed, 0), 0, "0$a:"},
		{array.OfBoxes(five), 0, ",<5"},
		{array.OfBoxes(integers(2), ab), 0, "0 1;'ab'"},
		{array.OfBoxes(five.Ravel(), array.OfBoxes(five, ab)), 0, "(,5);<5;'ab'"},
		{integers(4), 7, "0 1 2 3"},
		{integers(5), 7, "0 1 2 …"},
		{array.OfString("λλλλλ"), 7, "'λλλλλ'"},
		{array.OfString(strings.Repeat("中", 100)), 8, "'中中中…"},
		{powerOfTen(100_000), 6, "10000…"},
		{doubled(200), 5, "((((…"},
	} {
		if got := Line(c.noun, DefaultStyle, c.width); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

func TestVisible(t *testing.T) {
	if got, want := Visible("a\x1b[2J\x00\x7f\u009b\u202e\xffé"), "a␛[2J␀␡���é"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
