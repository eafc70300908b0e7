package chart

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/interp/output"
)

func drawnBy(t *testing.T, sentence string) (pictures []*output.Picture, err error) {
	state, _ := interp.New(interp.Options{NoFiles: true})
	state, err = state.Run(t.Context(), interp.Script{Text: "require 'plot viewmat'\n" + sentence}, interp.RunOptions{})
	for _, piece := range state.Log().Last(-1) {
		if piece.Picture != nil {
			pictures = append(pictures, piece.Picture)
		}
	}
	return pictures, err
}

var captions = map[string]string{
	"viewmat 1":                                   "[viewmat: 1 by 1, all 1]",
	"viewmat i. 0 3":                              "[viewmat: 0 by 3]",
	"viewmat i. 2 3 4":                            "[viewmat: 6 by 4, from 0 to 23]",
	"viewmat 2 2 $ _ __ _. 1":                     "[viewmat: 2 by 2, from 1 to 1 where finite]",
	"viewmat 1e308 _1e308 ,: 1e_320 0":            "[viewmat: 2 by 2, from _1e308 to 1e308]",
	"viewmat 2 2 $ 'ab'":                          "[viewmat: 2 by 2 characters, by code, from 97 to 98]",
	"viewmat 2 2 $ ;: 'a b c'":                    "[viewmat: 2 by 2, each kind numbered, from 0 to 2]",
	"viewmat 3j4 0":                               "[viewmat: 1 by 2 complex numbers, by magnitude, from 0 to 5]",
	"(255 * #: i. 8) viewmat (i. 900 2) ; 't'":    "[viewmat: 900 by 2, from 0 to 1799 · t]",
	"viewrgb 256 #. i. 4 5 3":                     "[viewrgb: 4 by 5 colours]",
	"plot 7":                                      "[plot: y all 7]",
	"plot _ _":                                    "[plot: 2 points, y none finite]",
	"plot 1e308 _1e308":                           "[plot: 2 points, y from _1e308 to 1e308]",
	"plot 0 5e_324":                               "[plot: 2 points, y from 0 to 4.94066e_324]",
	"plot 1e15 + i. 3":                            "[plot: 3 points, y from 1e15 to 1e15]",
	"plot i. 9 3":                                 "[plot: 9 series, 27 points, y from 0 to 26]",
	"plot 2 | i. 1e5":                             "[plot: 100000 points, y from 0 to 1]",
	"'dot' plot j./~ i. 99":                       "[plot: 99 series, 9801 points, y from 0 to 98]",
	"plot _1 1 4 ; '% y'":                         "[plot: 5 points, y from _2 to 2 where finite]",
	"plot _1 4 5 ; '%:`*:'":                       "[plot: 2 series, 12 points, y from 0 to 16 where finite]",
	"plot 0 1 ; < cos`sin":                        "[plot: 2 series, 402 points, y from 0 to 1]",
	"'sbar; key \"a b\" c' plot 1 2 ,: 3 4":       "[plot: 2 series, 4 points, y from 1 to 6]",
	"'hist' plot 0 1 2 ; 5 _6":                    "[plot: 2 points, y from _6 to 5]",
	"'pie; color red' plot 1 2":                   "[plot: 2 points, y from 1 to 2; pie is drawn as bars]",
	"'ylog 1; xrange 0 1e_300' plot i. 3":         "[plot: 3 points, y from 0 to 2]",
	"'surface' plot i. 2 3":                       "[plot: 3 by 2 heights, seen from above, from 0 to 5]",
	"plot 1 2 ; 3 4 ; 5 6":                        "[plot: 2 points, y from 3 to 4; z is left out]",
	"pd 'show'":                                   "",
	"pd 'pdf' [ pd 1 2 [ pd 'reset' [ pd 9":       "[plot: 2 points, y from 1 to 2; pdf wrote no file]",
	"pd@> 'new' ; 1 ; 'new;title b' ; 2 ; 'show'": "[plot: y all 1][plot: y all 2 · b]",
}

func TestEveryPictureSaysWhatItIsAndFitsAnySpace(t *testing.T) {
	for sentence, want := range captions {
		pictures, err := drawnBy(t, sentence)
		got := ""
		for _, p := range pictures {
			got += p.Line()
			if err := p.Check(); err != nil {
				t.Errorf("%s: %v", sentence, err)
			}
			for _, size := range [][2]int{{0, 0}, {19, 9}, {20, 6}, {21, 7}, {76, 19}, {250, 70}} {
				for _, profile := range []termenv.Profile{termenv.Ascii, termenv.ANSI, termenv.TrueColor} {
					checkFit(t, p, Space{size[0], size[1], profile})
				}
			}
		}
		if got != want || err != nil {
			t.Errorf("%s drew %s (%v), want %s", sentence, got, err, want)
		}
	}
}

func checkFit(t *testing.T, p *output.Picture, space Space) {
	rows := Draw(p, space)
	if len(rows) != Height(p, space) || len(rows) > max(1, space.Height) {
		t.Errorf("%s in %v has %d rows, and Height says %d", p.Line(), space, len(rows), Height(p, space))
	}
	for _, row := range rows {
		if ansi.StringWidth(row) > space.Width || space.Profile == termenv.Ascii && row != interp.Visible(row) {
			t.Errorf("%s in %v has the row %q", p.Line(), space, row)
		}
	}
}

func TestDrawings(t *testing.T) {
	for sentence, want := range map[string]string{
		"viewmat 16 {.\"1 = i. 6": `
			▀▄··············
			··▀▄············
			····▀▄··········`,
		"'bar; xlabel a b c' plot 4 1 2": `
			4┤ ████
			 │ ████
			2┤ ████       ████
			0┤ ████  ████ ████
			 └───┬─────┬────┬───
			     a     b    c`,
		"('point; ycaption ' , 27 { a.) plot 0 10 ; 0 2": `
			↑ ␛
			2┤                 •
			1┤
			0┤•
			 └┬────────┬───────┬
			  0        5      10`,
	} {
		pictures, err := drawnBy(t, sentence)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, row := range Draw(pictures[0], Space{20, 7, termenv.Ascii}) {
			got = append(got, strings.TrimRight(row, " "))
		}
		if text := "\n" + strings.Join(got, "\n"); !strings.Contains(text, strings.ReplaceAll(want, "\t", "")) {
			t.Errorf("%s drew%s", sentence, text)
		}
	}
}

func TestDataThatCannotBeDrawn(t *testing.T) {
	for sentence, want := range map[string]string{
		"plot 1 2 3 4 ; 1 2":    "length error: plot got shape 2: x has shape 4 and y has shape 2",
		"plot ;/ i. 4":          "must be y, x;y or x;y;z",
		"plot 0 1 ; '3'":        "what is plotted must be a verb",
		"(i. 2 2) viewmat i. 2": "red, green and blue",
	} {
		if _, err := drawnBy(t, sentence); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v", sentence, err)
		}
	}
}

// FuzzDraw draws whatever a trace file might hold.
func FuzzDraw(f *testing.F) {
	f.Add(`{"image":{"rows":1,"columns":1,"levels":"","colours":"AAAA"}}`)
	f.Add(`{"image":{"rows":1,"columns":2,"levels":"/wA=","low":5,"high":1,"palette":[[1,2,3]]}}`)
	f.Add(`{"image":{"rows":9,"columns":9,"levels":"AA=="}}`)
	f.Add(`{"title":"\u001b","plot":{"x":{"low":0,"high":5e-324,"labels":["\u001b","世界"]},"y":{"low":-1e308,"high":1e308,"log":true,"labels":["\u001b世"]},
		"series":[{"mark":"bar","runs":[[],[[1e308,0],[0,1]]]},{"mark":"other","runs":[[[1e308,0],[0,-1e308]]]}]}}`)
	f.Fuzz(func(t *testing.T, text string) {
		var p *output.Picture
		if json.Unmarshal([]byte(text), &p) == nil && p.Check() == nil {
			checkFit(t, p, Space{20, 6, termenv.Ascii})
			checkFit(t, p, Space{61, 17, termenv.ANSI256})
		}
	})
}

func TestSparkline(t *testing.T) {
	spike := make([]float64, 1000)
	spike[777] = 1
	for want, numbers := range map[string][]float64{
		"▁▅█": {-1, 0, 1}, "▁▁": {5, 5}, " █▁": {math.NaN(), math.MaxFloat64, -math.MaxFloat64}, "▁▁▁█▁": spike,
	} {
		if got := Sparkline(numbers, 5); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
