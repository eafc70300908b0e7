package tui

import (
	"strings"
	"testing"
)

// BenchmarkKeyToFrame times one key's Update and View in a 200x60 window.
func BenchmarkKeyToFrame(b *testing.B) {
	long := debugging(b, strings.Repeat("1 + ", 340_000)+"1").resize(200, 60).press("end")
	for _, c := range []struct {
		name        string
		user        *user
		setUp, keys string
	}{
		{"step 10", long, "10 enter", "right left"},
		{"step 1000000", long, "1000000 enter", "right left"},
		{"home and end", long, "", "home end"},
		{"go to", long, "", "9 enter 5 0 0 0 0 0 enter"},
		{"new step", debugging(b, "-.^:_ ] 0").resize(200, 60), "8 enter I", "right"},
		{"by line with watches", debugging(b, strings.Replace(program, "i. 20", "i. 5000", 1)).resize(200, 60),
			"b watch␣s enter b watch␣+/␣k␣{.␣y enter } } } i #p4000 enter", "} {"},
		{"7777 calls deep", debugging(b, strings.Replace(program, "down 40", "down 7777", 1)).resize(200, 60), "b line␣8 enter c", "right left"},
		{"list of 1e7", debugging(b, "1 + a", "a =: 0.5 + i. 1e7").resize(200, 60), "end", "left right"},
		{"table of 1e7", debugging(b, "1 + a", "a =: i. 5000 2000").resize(200, 60), "end", "left right"},
		{"cursor in a table of 1e7", debugging(b, "a", "a =: % i. 5000 2000").resize(200, 60), "end . z #2500␣1000 enter", "down right up left"},
		{"cursor in a text of 1e7", debugging(b, "a", "a =: 1e7 $ 'ab 語'").resize(200, 60), "end . z #5000000 enter", "down right up left"},
		{"cursor in 1e7 boxes", debugging(b, "a", "a =: 5000 2000 $ 1 ; 'ab'").resize(200, 60), "end S . z #2500␣1000 enter", "down right up left"},
		{"picture of 1e7", debugging(b, "a", "a =: % i. 5000 2000").resize(200, 60), "end P", "z"},
	} {
		keys := strings.Fields(c.keys)
		b.Run(c.name, func(b *testing.B) {
			c.user.press(c.setUp)
			for i := 0; b.Loop(); i++ {
				c.user.press(keys[i%len(keys)])
			}
			c.user.press("esc")
		})
	}
}
