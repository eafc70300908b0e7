package trace

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"
)

// updates are each the start of an array s, and what a loop over i does to it.
var updates = [][2]string{
	{`600 $ 77`, `s =. (100 + i) (600 | 97 * i)} s`},
	{`20 $ 77`, `s =. (100 + i) (20 | 7 * i)} s`},
	{`i. 4`, `s =. s (4 | i)}~ 100 + i`},
	{`30 30 $ 0.5`, `s =. (i + 0.25) (< 30 | i , 7 * i)} s`},
	{`5000 $ 'ab '`, `s =. (i { 40 $ 'XYZ') (<. 5000 | i ^ 3)} s`},
	{`i. 500`, `s =. s , 1000 + i`},
	{`500 2 $ 7`, `s =. (i , - i) ,~ s`},
	{`505 $ < 'k'`, `s =. s , < 'Key' , ": i`},
	{`1 ; 'b' ; 3 4`, `s =. (< i , 2 * i) (3 | i)} s`},
	{`9 $ 77`, `try. s =. (100 + i) (11 | i)} s catch. end.`},
	{`9 $ 77`, `t =. s [ s =. (100 + i) (9 | i)} s`},
	{`9 $ 77`, `0 put i`},
}

func TestASearchSeesArraysAsTheyWereBeforeAnUpdate(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for _, update := range updates {
		text := fmt.Sprintf("p =: 9 $ 77\nput =: 4 : 'p =: (100 + y) (9 | y)} p'\nf =: 3 : 0\ns =. %s\nfor_i. i. y do. %s end.\n)\n# f 24", update[0], update[1])
		var texts []string
		_ = debugging(t, text).Trace().root.walk(t.Context(), func(_ int, operator Value) bool { return !isPlainPrimitive(operator) }, func(s Step) bool {
			if s.Depth > 0 && strings.ContainsAny(s.Formula(MaxLine), "},") {
				texts = append(texts, strings.Split(strings.TrimSpace(s.searchText()), "\n")...)
			}
			return true
		})
		w := &twins{T: t, text: text, hunter: debugging(t, text).Cursor(), walk: debugging(t, text).Cursor()}
		for range *programs / 3 {
			words := strings.Fields(texts[random.IntN(len(texts))])
			first := random.IntN(len(words))
			q := textQuery(strings.Join(words[first:min(first+1+random.IntN(12), len(words))], " "))
			for _, direction := range []int{1, 1, 1, -1} {
				hunted, huntErr := w.hunter.find(t.Context(), direction, q)
				walked, walkErr := w.walk.walkTo(t.Context(), direction, q)
				w.agree(fmt.Sprint(q.text, direction), hunted, huntErr, walked, walkErr)
			}
			w.hunter, w.walk = w.hunter.Top(), w.walk.Top()
		}
	}
}

func TestASearchFindsWhatAnUpdateOverwrites(t *testing.T) {
	p := debugging(t, "f =: 3 : 0\ns =. 3 $ 77\nfor_i. i. y do. s =. (100 + i) (3 | i)} s end.\n)\nf 50")
	p.did(p.Search(t.Context(), 1, "139 137 138  →  139 140 138"))
	p.want(p.Cursor().Step().Formula(40), "140 (1}) 139 137 138  →  139 140 138")
}

func TestASearchDoesNotCopyWhatALoopUpdates(t *testing.T) {
	const atoms, passes = 100_000, 2000
	for _, update := range []string{"s =. i i} s", "s =. s , i", "s =. s i}~ i"} {
		p := debugging(t, fmt.Sprintf("f =: 3 : 0\ns =. %d $ 2\nfor_i. i. y do. %s end.\n111 * 1111\n)\nf %d", atoms, update, passes))
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		must(t)(p.Cursor().Search(t.Context(), 1, "123321"))
		runtime.ReadMemStats(&after)
		if copies := (after.TotalAlloc - before.TotalAlloc) / (8 * atoms); copies > passes/4 {
			t.Errorf("%s: the search took the memory of %d copies", update, copies)
		}
	}
}
