package trace

import (
	"errors"
	"fmt"
	"strings"
	"testing"
)

func TestSteppingByLineCrossesCalls(t *testing.T) {
	bothWays(t, sums, func(p person) {
		ctx := p.Context()
		p.lines(5).isIn("line 20").did(p.IntoDefinition(ctx)).isIn(`line 20 › (total"1) 2 2$0 1 2 3 cell 1 of 2 › total 0 1 line 9`)
		p.lines(7).isIn(`line 20 › (total"1) 2 2$0 1 2 3 cell 1 of 2 › total 0 1 line 16`).want(p.Cursor().Step().Result.Line(9), "1")
		p.lines(1).isIn(`line 20 › (total"1) 2 2$0 1 2 3 cell 2 of 2 › total 2 3 line 9`)
		p.lines(8).isIn("line 20").did(p.IntoDefinition(ctx)).did(p.StepSentence(ctx, -1)).isIn("line 20")
		p.want(p.Cursor().Step().Kind.String(), "begin")
	})
}

func TestIntoDefinitionPassesOverTheLibraryAndChangesNoFile(t *testing.T) {
	p := debugging(t, "f =: 3 : '>: y'\nf each cutopen 'a b' rplc 'a';'c'").lines(1)
	p.did(p.IntoDefinition(t.Context())).want(p.Cursor().Step().Sentence().Text, ">: y")
	p = debugging(t, "0\n'x' fwrite 'a' , 'b'").lines(1)
	p.did(p.IntoDefinition(t.Context())).isIn("line 2 › 'a' , 'b'").want(fmt.Sprint(p.Trace().Changes()), "[]")
}

func (p person) hasResults(want string) person {
	p.Helper()
	var texts []string
	results := p.Selected().Results()
	for line := range p.Selected().Step().Source.Lines {
		if r, ok := results[line]; ok {
			texts = append(texts, fmt.Sprint(r.Step.LineNumber(line), map[bool]string{false: "→", true: "↺"}[r.Earlier], r.Text(20)))
		}
	}
	return p.want(strings.Join(texts, ", "), want)
}

func TestEachLineHasItsLatestResult(t *testing.T) {
	bothWays(t, sums, func(p person) {
		p.runTo("line 11", 3).hasResults("9→0, 10→pass 3 of 5, 11↺false, 12↺1")
		p.lines(1).hasResults("9→0, 10→pass 3 of 5, 11→true, 12↺1")
		p.ClearAll()
		p.runTo("line 16", 1).hasResults("9→0, 10→no item is left, 11↺true, 12↺9, 15→prints added")
		p.Select(0)
		p.hasResults("1→0, 2→, 8→, 18→12")
	})
	debugging(t, sums).runTo("when y = 0", 1).lines(4).hasResults("3→4, 4→returns 0")
	// Line 4 last ran too long ago to be known, and its first result would be false.
	p := debugging(t, "f =: 3 : 0\nn =. 7\nfor_i. i. y do. if. i e. 0 3000 do.\nn =. i\nend. end.\nn\n)\nf 6000")
	p.runTo("line 6", 1).hasResults("2→7, 3→no item is left")
}

func TestALineHasItsResultOnceItHasAssigned(t *testing.T) {
	p := debugging(t, sums).runTo("when s = 4", 1).hasResults("9→0, 10→pass 3 of 5, 11→true, 12→4")
	p.want(p.Cursor().Results()[2].Value().Line(9), "1")
}

func TestSeekPass(t *testing.T) {
	const script = `f =: 3 : 0
n =. 0 NB. while. end.
for_i. i. 3 do. j =. 0 [ 'for.'
  while. j < 4 do. j =. j + 1 end.
  n =. n + 1
end.
whilst. n < 5 do. n =. >: n end.
)
f 0
*: i. 5`
	bothWays(t, script, func(p person) {
		ctx := p.Context()
		if err := p.SeekPass(ctx, 1); !errors.Is(err, ErrNoLoop) {
			p.Error(err)
		}
		p.runTo("verb f", 1).did(p.SeekPass(ctx, 2)).sees("i=1 i_index=1 j=4 n=1 y=0")
		p.did(p.SeekPass(ctx, 3)).sees("i=2 i_index=2 j=4 n=2 y=0").did(p.SeekPass(ctx, 3)).sees("i=2 i_index=2 j=4 n=2 y=0")
		p.did(p.SeekPass(ctx, 2)).lines(2).did(p.SeekPass(ctx, 4)).sees("i=1 i_index=1 j=3 n=1 y=0")
		p.did(p.SeekPass(ctx, 1)).sees("i=1 i_index=1 j=0 n=1 y=0")
		p.want(fmt.Sprint(p.SeekPass(ctx, 5)), "the loop on line 4 has no pass 5: it makes 4").sees("i=1 i_index=1 j=0 n=1 y=0")
		p.lines(1).did(p.Into(ctx)).did(p.SeekPass(ctx, 3)).isIn("line 9 › f 0 line 4").sees("i=1 i_index=1 j=2 n=1 y=0")
		p.did(p.End(ctx)).did(p.SeekPass(ctx, 2)).isIn("line 9 › f 0 line 7").want(p.Cursor().Step().Lookup("n").Line(9), "4")
		p.did(p.Out(ctx)).did(p.End(ctx)).did(p.Into(ctx)).did(p.SeekPass(ctx, 4)).isIn(`line 10 › *: 0 1 2 3 4 cell 4 of 5`)
	})
}
