package format

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

func integers(shape ...int) *array.Array {
	a := array.New(array.Int, shape...)
	for i := range a.Len() {
		a.Ints()[i] = int64(i)
	}
	return a
}

func powerOfTen(exponent int64) *array.Array {
	return array.Scalar(array.Extended, new(big.Int).Exp(big.NewInt(10), big.NewInt(exponent), nil))
}

// doubled returns boxes that take little memory and stand for 2^depth atoms.
func doubled(depth int) *array.Array {
	a := array.True
	for range depth {
		a = array.OfBoxes(a, a)
	}
	return a
}

func randomNoun(r *rand.Rand, depth int) *array.Array {
	shape := make([]int, r.IntN(4))
	for i := range shape {
		shape[i] = []int{0, 1, 1, 2, 2, 2, 3, 3}[r.IntN(8)]
	}
	a := array.New([]array.Type{array.Int, array.Unicode, array.Boxed}[r.IntN(min(3, 4-depth))], shape...)
	for i := range a.Len() {
		switch a.Type() {
		case array.Int:
			a.Ints()[i] = r.Int64N(2000) / (1 + r.Int64N(200))
		case array.Unicode:
			a.Runes()[i] = []rune("ab λ")[r.IntN(4)]
		default:
			a.Boxes()[i] = randomNoun(r, depth+1)
		}
	}
	return a
}

func TestEveryWindowIsPartOfTheConsolesDisplay(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	style := DefaultStyle
	style.LineLength, style.LinesAfter = 1e6, 1e6
	for range 2000 {
		a := randomNoun(r, 0)
		style.Vertical, style.Horizontal = r.IntN(3), r.IntN(3)
		view, lines := NewView(a, style), strings.Split(Console(a, style), "\n")
		rows, columns := view.Size()
		if rows != len(lines)-1 {
			t.Fatalf("%s: %d rows, want %d", Line(a, style, 0), rows, len(lines)-1)
		}
		top, left, width := r.IntN(rows+1), r.IntN(columns+1), r.IntN(12)
		var want []string
		for _, line := range lines[top:min(top+5, rows)] {
			want = append(want, string([]rune(line + strings.Repeat(" ", columns))[left:min(left+width, columns)]))
		}
		if got := view.Window(top, left, 5, width); !slices.Equal(got, want) {
			t.Fatalf("%s at %d %d: got %q, want %q", Line(a, style, 0), top, left, got, want)
		}
	}
}

func TestLocate(t *testing.T) {
	for _, c := range []struct {
		noun         *array.Array
		first, count int
		want         string
	}{
		{integers(12), 9, 2, "9 10"},
		{integers(2, 2, 3), 6, 6, "6  7  8/9 10 11"},
		{integers(2, 2, 3), 7, 1, " 7"},
		{array.OfString("aλ中b"), 3, 1, "中"},
		{array.OfString("one\ntwo\x1b"), 5, 3, "wo␛"},
		{array.OfBoxes(integers(2, 2), array.OfString("ab")), 1, 1, "ab/  "},
		{integers(1000, 1000), 999_998, 5, "999998 999999"},
		{array.Filled(array.Box(integers(3)), 500, 500), 70_000, 2, "0 1 2│0 1 2"},
		{integers(3), 3, 1, ""},
	} {
		view := NewView(c.noun, DefaultStyle)
		if got := strings.Join(view.Window(view.Locate(c.first, c.count)), "/"); got != c.want {
			t.Errorf("%d atoms from %d of %s: got %q, want %q", c.count, c.first, Line(c.noun, DefaultStyle, 30), got, c.want)
		}
	}
}

func TestASketchWidensRatherThanHideDigits(t *testing.T) {
	a := array.New(array.Int, 1000, 1000)
	a.Ints()[1001] = -123456
	got := NewView(a, DefaultStyle).Window(0, 0, 2, 15)
	if want := []string{"      0       0", "      0 _123456"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func hugeNouns() map[string]*array.Array {
	list := integers(1e7)
	return map[string]*array.Array{
		"list":         list,
		"planes":       list.Reshaped(1000, 100, 100),
		"text":         array.OfString(strings.Repeat("中\x1b\xff", 1e6)),
		"many boxes":   array.Filled(array.Box(list), 1000, 1000),
		"huge content": array.OfBoxes(array.True, list),
		"shared boxes": doubled(200),
		"long numbers": array.Filled(powerOfTen(5000), 1000),
		"empty":        array.New(array.Int, 1e15, 1e15, 0),
	}
}

func TestHugeNounsGiveSafeRectangles(t *testing.T) {
	for name, a := range hugeNouns() {
		view := NewView(a, DefaultStyle)
		rows, columns := view.Size()
		for _, corner := range [][2]int{{0, 0}, {rows / 2, columns / 2}, {rows - 1, max(columns-40, 0)}} {
			lines := view.Window(corner[0], corner[1], 10, 40)
			if len(lines) != min(10, rows-corner[0]) {
				t.Errorf("%s at %v: %d lines", name, corner, len(lines))
			}
			for _, line := range lines {
				if line != Visible(line) || ansi.StringWidth(line) != min(40, columns-corner[1]) {
					t.Errorf("%s at %v: %q is not a safe line of the window's width", name, corner, line)
				}
			}
		}
		if line := Line(a, DefaultStyle, 30); line != Visible(line) || ansi.StringWidth(line) > 30 {
			t.Errorf("%s: %q is not a safe line of 30 columns", name, line)
		}
	}
}

func BenchmarkHugeView(b *testing.B) {
	for name, a := range hugeNouns() {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				view := NewView(a, DefaultStyle)
				rows, columns := view.Size()
				view.Window(rows/2, columns/2, 40, 120)
			}
		})
	}
}

func TestEveryAtomIsFoundAtItsPlace(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		a := randomNoun(r, 0)
		view := Fetch(nil).NewViewAs(a, DefaultStyle, Look{Shapes: r.IntN(2) == 0, Wrap: r.IntN(3)})
		for atom := range a.Len() {
			top, left, rows, columns := view.Place(atom, 0)
			if first, last := view.Nearest(top, left, 0), view.Nearest(top+rows-1, left+columns-1, 0); first != atom || last != atom {
				t.Fatalf("%s: the place of atom %d runs from %d to %d", Line(a, DefaultStyle, 0), atom, first, last)
			}
		}
	}
}

func TestWrappingLosesNothing(t *testing.T) {
	for _, count := range []int{1, 50, 30_000} {
		text := strings.Repeat("aé中😀b", count)
		for _, a := range []*array.Array{array.OfString(text), array.List(array.Unicode4, []rune(text))} {
			view := Fetch(nil).NewViewAs(a, DefaultStyle, Look{Wrap: 17})
			rows, columns := view.Size()
			if got := strings.ReplaceAll(strings.Join(view.Window(0, 0, rows, columns), ""), " ", ""); got != text || columns > 17 {
				t.Errorf("%d atoms of %s became %d bytes in %d columns", a.Len(), a.Type(), len(got), columns)
			}
		}
	}
}

func TestShapesTellLikeContentsApart(t *testing.T) {
	a := array.OfBoxes(array.OfInt(5), array.OfInts([]int{5}), array.OfString("5").AtomAt(0), integers(0, 2))
	got := Fetch(nil).NewViewAs(a, DefaultStyle, Look{Shapes: true}).Window(0, 0, 2, 80)
	if want := []string{"┌integer┬1$integer┬literal┬0 2$integer┐", "│5      │5        │5      │           │"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
