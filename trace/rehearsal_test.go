package trace

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// arithmeticLoop returns a loop whose sentences a shortcut can mostly run whole, on numbers of every kind.
func arithmeticLoop(random *rand.Rand) string {
	oneOf := (&programWriter{Rand: random}).oneOf
	var number func(depth int) string
	number = func(depth int) string {
		if depth == 0 {
			return oneOf("i", "i", "a", "b", "7", "0.25", "_3", "(# list)", "((20 | i) { list)", "({: list)", "((< 1 , 2 | i) { table)")
		}
		if random.IntN(4) == 0 {
			return "(" + oneOf("<.", "-", "*:", "|", "*") + " " + number(depth-1) + ")"
		}
		return "(" + number(random.IntN(depth)) + " " + oneOf("+", "-", "*", "%", "<", ">.", "|") + " " + number(depth-1) + ")"
	}
	text := "f =: 3 : 0\na =. b =. 1\ntable =. i. 2 2\nlist =. " + oneOf("i. 20", "600 $ 0", "20 $ 0.5", "600 $ 1r3 + 0.1") + "\nfor_i. i. y do.\n"
	for range 4 {
		text += strings.ReplaceAll(oneOf(
			"a =. 997 | N", "b =. 89 | N", "list =. N (20 | i)} list", "list =. (101 | i * i) (_1 - 9 | i)} list", "table =. N (< 0 , 2 | i)} table",
			"if. 40 < N do. a =. 2 end.", "g =: N",
		), "N", number(2)) + "\n"
	}
	return text + "end.\n)\nf 50"
}

func TestASearchThroughArithmeticStopsWhereAWalkDoes(t *testing.T) {
	var hits int
	for seed := range *programs / 2 {
		random := rand.New(rand.NewPCG(uint64(seed), 33))
		text := arithmeticLoop(random)
		recorded := debugging(t, text)
		var texts []string
		_ = recorded.Trace().root.walk(t.Context(), func(_ int, operator Value) bool { return !isPlainPrimitive(operator) }, func(s Step) bool {
			texts = append(texts, s.searchText())
			return true
		})
		// What first shows late is what a search could pass over.
		late, seen := []string{"boolean", "float"}, map[string]bool{}
		for i, shown := range texts {
			for _, word := range strings.Fields(shown) {
				if !seen[word] && i > len(texts)/10 {
					late = append(late, word)
				}
				seen[word] = true
			}
		}
		for range 5 {
			w := &twins{T: t, text: text, hunter: debugging(t, text).Cursor(), walk: recorded.Cursor()}
			q := textQuery(late[random.IntN(len(late))])
			for _, direction := range []int{1, 1, -1} {
				hunted, huntErr := w.hunter.find(t.Context(), direction, q)
				walked, walkErr := w.walk.walkTo(t.Context(), direction, q)
				w.agree(fmt.Sprint(q.text, " ", direction), hunted, huntErr, walked, walkErr)
				if walkErr == nil {
					hits++
				}
			}
		}
	}
	if hits < 2**programs {
		t.Errorf("only %d stops were compared", hits)
	}
}
