package tui

import (
	"fmt"
	"testing"
	"time"

	"github.com/jstep/jstep/interp"
)

var mapWorkloads = []struct{ name, given, sentence string }{
	{"rows", "mean =: +/ % #", `(- mean)"1 i. 1000000 3`},
	{"definition", "f =: {{ if. 2|y do. y else. -y end. }}", `f"0 i. 1000000`},
	{"nested", "g =: [: >: ([: +/ {{ if. 2|y do. y else. -y end. }}\"0)@:>:", `g i. 1000000`},
	{"train", "f =: {{ y , 1 }}", `([: < f each) i. 1000000`},
	{"each", "f =: {{ y , 1 }}", `; f each i. 1000000`},
	{"key", "v =: 1000000 ?.@$ 1000", `v (+/ % #)/. i. 1000000`},
	{"cut", "t =: 4000000 $ ' abc'", `(# ; |.);._1 t`},
	{"power", "f =: {{ y + 1 }}", `f^:1000000 ] 0`},
	{"recursion", "up =: ($:@(#~ (< {.)) , (#~ (= {.)) , $:@(#~ (> {.)))^:(1 < #)", `up 2000 ?.@$ 100000`},
}

// BenchmarkMapOpens gives the time from m, at the first step, to its frame, as a multiple of a plain run.
func BenchmarkMapOpens(b *testing.B) {
	for _, w := range mapWorkloads {
		b.Run(w.name, func(b *testing.B) {
			var running, opening time.Duration
			for b.Loop() {
				state, u := freshJ(b, w.given), debugging(b, w.sentence, w.given)
				began := time.Now()
				_, _ = state.Run(b.Context(), interp.Script{Text: w.sentence}, interp.RunOptions{})
				running += time.Since(began)
				began = time.Now()
				u.press("m")
				opening += time.Since(began)
			}
			b.ReportMetric(running.Seconds()*1000/float64(b.N), "ms/run")
			b.ReportMetric(opening.Seconds()/running.Seconds(), "runs")
		})
	}
}

// BenchmarkMapKey gives the time from a key to its frame.
func BenchmarkMapKey(b *testing.B) {
	for _, w := range mapWorkloads {
		for _, keys := range []string{"right", "down up"} {
			b.Run(fmt.Sprint(w.name, "/", keys), func(b *testing.B) {
				u := debugging(b, w.sentence, w.given).press("end m end up") // the parts then come from a second run
				presses := 0
				for b.Loop() {
					if keys == "right" {
						u.press([]string{"right", "left"}[presses/900%2])
					} else {
						u.press([]string{"down", "up"}[presses%2])
					}
					presses++
				}
			})
		}
	}
}
