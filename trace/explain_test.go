package trace

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp"
)

func explained(t *testing.T, text string, options ExplainOptions) string {
	t.Helper()
	var out strings.Builder
	if err := traced(t, text).Explain(t.Context(), &out, options); err != nil {
		if _, isJError := errors.AsType[*interp.Error](err); !isJError {
			t.Fatal(err)
		}
	}
	return out.String()
}

func TestExplainCountsTheCallsOfEachPart(t *testing.T) {
	for text, want := range map[string]string{
		"mean =: +/ % #\n(- mean)\"1 i. 2 3":   `i.:1 (- mean)"1:1 .- mean:2 ..mean:2 ...#:2 ...+/:2 ...%:2 ..-:2`,
		"-:`>:@.(2&|)\"0 ] 1 2 3":              "]:1 -:`>:@.(2&|)\"0:1 .-:`>:@.(2&|):3 ..2&|:3 ..>::2 ..-::1",
		"(+/ % #)\"1 i. 100000 2":              `i.:1 (+/ % #)"1:1 .+/ % #:100000 ..#:100000 ..+/:100000 ..%:100000`,
		"-:`>:@.(2&|)\"0 i. 10000":             "i.:1 -:`>:@.(2&|)\"0:1 .-:`>:@.(2&|):10000 ..2&|:10000? ..-::5000? ..>::5000?",
		"(+:\"0);._1 ] 0 1 2 0 3":              `]:1 (+:"0);._1:1 .+::2`,
		"+:^:(2 + #) 1":                        "+:^:(2 + #):1 .2 + #:1 ..#:1 ..+:1 .+::3",
		"f =: 1:`(* $:@<:)@.*\nf 3":            "f:1 .*:4 .* $:@<::3 ..$:@<::3 ...<::3 ...$::3 ..*:3 .1::1",
		"{{ for_i. y do. i end. }} 4 5":        "{{ for_i. y do. i end. }}:1 .for_i.:1 ..y:1 ..i:2 ..for_i.:1",
		"1\n(10 20 {~ ])\"0 ] 0 1 2 0\n'more'": `]:1 (10 20 {~ ])"0:1 .10 20 {~ ]:3 ..]:3 ..{~:3 ...{:3`,
	} {
		var whole jsonMap
		if err := json.Unmarshal([]byte(explained(t, text, ExplainOptions{Format: "json", Depth: 1})), &whole); err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, n := range whole.Nodes {
			got = append(got, fmt.Sprint(strings.Repeat(".", n.Depth), n.Text, ":", n.Calls, map[bool]string{true: "?"}[n.Estimated]))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q has the nodes\n%s, not\n%s", text, strings.Join(got, " "), want)
		}
	}
}

func TestExplainShowsTextAsText(t *testing.T) {
	for _, format := range ExplainFormats() {
		text := explained(t, "f =: ('\x1b[2J```\u202e' , ])@|.\n1 + f '\x07a'", ExplainOptions{Format: format})
		if plain := strings.ReplaceAll(text, "\n", ""); plain != interp.Visible(plain) {
			t.Errorf("%s has a control character: %q", format, text)
		}
		if format == "markdown" && (!strings.HasPrefix(text, "````text\n") || !strings.Contains(text, "|domain error")) {
			t.Errorf("the block is not fenced, or lacks the error: %s", text)
		}
	}
}

func TestMarksOfAMap(t *testing.T) {
	for text, want := range map[string]string{
		"> 1 ; 2 3":           fillMark,
		"4 {. 1 2":            fillMark,
		"1 2 ,: 3 4 5":        fillMark,
		"i.\"0 i. 30000 | 3":  fillMark,
		"]\\ 1 2":             fillMark,
		"#:\"0 ] 30000 $ 1 2": fillMark,
		"i. 0 1 $ 0":          fillCellMark,
		"+/ 1 1e20 _1e20":     "",
		"2 {. 1 2 3":          "",
		"1 ,: 3 4":            "",
		"> 1 2 ; 3 4":         "",
		"+: :: 0: 1":          skippedMark,
		"*:^:_1 ] 4":          inverseMark + " of *:",
	} {
		var marks []string
		for _, row := range mapOf(t, traced(t, text)).Rows() {
			if row.ShowsValue() {
				marks = append(marks, row.Marks...)
			}
		}
		if strings.Join(marks, ",") != want {
			t.Errorf("%s has the marks %q, not %q", text, marks, want)
		}
	}
}

func TestAVerbKeepsItsWords(t *testing.T) {
	c := start(t, "life g", "g =: 5 5 $ 0 1", `life =: [: +/ (,/ ,"0/~ i:1)&|.`)
	c = must(t)(must(t)(c.End(t.Context())).Into(t.Context()))
	c = must(t)(c.Seek(t.Context(), 2))
	if got, want := c.Formula(40), `(,/ ,"0/~ i:1)&|. g  →  9×5×5 booleans`; got != want {
		t.Errorf("the formula is %s, not %s", got, want)
	}
	inner := must(t)(c.Into(t.Context()))
	if got := inner.Calls()[1].Name(30) + " › " + inner.Calls()[2].Name(30); got != `life g › (,/ ,"0/~ i:1)&|.` {
		t.Errorf("the calls are %s", got)
	}
	if branch := c.Tree()[5]; branch.Text != `,/ ,"0/~ i:1` || branch.Kind != "9×2 integers" {
		t.Errorf("the tree has %+v", branch)
	}
}

func TestARowIsTrueAsItStands(t *testing.T) {
	for _, c := range []struct{ text, want, wrong string }{
		{`2 =/\ 1 1.0000000001 1`, "=/ a boolean 0", "=/ 1 1 "},
		{`2 =/\ 1 1.0000001 1`, "=/ 1 1.0000001 a boolean 0", "=/ 1 1 "},
		{"f =: ((1;2);3) , ]\nf 4;5", "╰ ((1;2);3) ,", "╰ (1;2);3 ,"},
		{"(1 2) + 3", "1 2 + 3", "(("},
		{"2 40 $ (40 # 1) , 40 # 1234567890123456789", "2×40 integers 1 1 1", "1 │ 123"},
	} {
		if got := drawn(mapOf(t, traced(t, c.text))); !strings.Contains(got, c.want) || strings.Contains(got, c.wrong) {
			t.Errorf("the map of %q should have %q, and not %q:\n%s", c.text, c.want, c.wrong, got)
		}
	}
}
