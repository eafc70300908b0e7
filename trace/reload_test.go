package trace

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestReloadKeepsThePlace(t *testing.T) {
	const inLoop, inRecursion = "line 12", "line 5"
	for _, c := range []struct {
		stop, old, edited, stack, name, value string
		lost                                  bool
	}{
		{inLoop, "", "", "line 19 › total 1 2 3 4 5 line 12", "k", "3", false},
		{inLoop, "count =: 0", "NB. new\ncount =: 0\n0", "line 21 › total 1 2 3 4 5 line 14", "k", "3", false},
		{inLoop, "s =. 0", "t =. 5\ns =. 100", "line 20 › total 1 2 3 4 5 line 13", "s", "101", false},
		{inLoop, "s + k", "s * k", "line 19 › total 1 2 3 4 5 line 12", "k", "3", false},
		{inLoop, "total 1 2 3 4 5", "1 + total 7 9", "line 19 › total 7 9 line 12", "k", "9", false},
		{inLoop, "total 1 2 3 4 5", "total 7", "line 19 › total 7 line 12", "k", "7", true},
		{inLoop, "total 1 2 3 4 5", "5", "line 19", "a", "12", true},
		{inRecursion, "y * 2", "y * 3", "line 18 › down 3 line 6 › down 2 line 5", "count", "2", false},
		{inRecursion, "count + 1", "count + 'a'", "line 18 › down 3 line 3", "count", "0", true},
	} {
		p := debugging(t, sums).runTo(c.stop, 2)
		r, err := p.Reload(t.Context(), loader(t, strings.Replace(sums, c.old, c.edited, 1)))
		p.did(err).isIn(c.stack).want(fmt.Sprint(p.Cursor().Step().Lookup(c.name).Line(9), r.Lost), fmt.Sprint(c.value, c.lost))
	}
}

func TestReloadingTheSameScriptComesBackToAnyStep(t *testing.T) {
	const script = sums + "\nf =: 3 : 0\nwhile. y < 2 do. y =. y + 1 end.\ntry. y + 'a' catch. \". '(down 0) + down 1' end.\n1 2 + i. 3\n)\nf 0"
	random, ctx := rand.New(rand.NewPCG(1, 2)), t.Context()
	path := func(c Cursor) (indexes []int) {
		for _, call := range c.Calls() {
			indexes = append(indexes, call.Step().Index)
		}
		return indexes
	}
	p := debugging(t, script)
	for range 400 {
		p.Select(0)
		for depth := random.IntN(4); depth >= 0; depth-- {
			p.did(p.End(ctx))
			count, _ := p.Cursor().Count()
			p.did(p.Seek(ctx, random.IntN(count)))
			if depth > 0 && p.IntoNext(ctx) != nil {
				break
			}
		}
		before := path(p.Cursor())
		r, err := p.Reload(ctx, loader(t, script))
		p.did(err).want(fmt.Sprint(path(p.Cursor()), r.Lost), fmt.Sprint(before, false))
	}
}

func TestAPlaceOutlastsAReloadThatFails(t *testing.T) {
	p := debugging(t, sums).runTo("line 12", 2)
	r, err := p.Reload(t.Context(), loader(t, strings.Replace(sums, "  end.\n", "", 1)))
	p.did(err).want(fmt.Sprint(r.Lost, r.Shifted), "true []")
	r, err = p.Reload(t.Context(), loader(t, strings.Replace(sums, "s + k", "s - k", 1)))
	p.did(err).isIn("line 19 › total 1 2 3 4 5 line 12").want(fmt.Sprint(r.Lost, r.Shifted, p.Cursor().Step().Lookup("s").Line(9)), "false [line 12]_1")
}
