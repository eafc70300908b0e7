package trace

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
)

func jsonLines(t *testing.T, text string, depth int) (lines []jsonLine) {
	for line := range strings.Lines(exported(t, traced(t, text), ExportOptions{Format: "json", Depth: depth})) {
		var decoded jsonLine
		if err := json.Unmarshal([]byte(line), &decoded); err != nil {
			t.Fatal(err)
		}
		lines = append(lines, decoded)
	}
	return lines
}

func TestJSONPutsCallsBeforeTheirRule(t *testing.T) {
	lines := jsonLines(t, "(+/ % #) 1 2 3", 1)
	var got []string
	for _, line := range lines[len(lines)-8:] {
		got = append(got, line.Kind+" "+line.Verb)
		if line.Value != nil {
			got[len(got)-1] += *line.Value
		}
	}
	if want := []string{"call #", "return 3", "call +/", "return 6", "call %", "return 2", "rule ", "end 2"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestJSONEndsWithTheValueOrTheError(t *testing.T) {
	lines := jsonLines(t, "i. 2 2 [ echo 'hi'", 0)
	if last := lines[len(lines)-1]; last.Kind != "end" || *last.Value != "0 1\n2 3" {
		t.Errorf("got %+v", last)
	}
	if !slices.ContainsFunc(lines, func(l jsonLine) bool { return l.Output == "hi\n" }) {
		t.Error("the output is missing")
	}
	lines = jsonLines(t, "(] + 1 2 , ]) 3 4", AllDepths)
	if last := lines[len(lines)-1]; last.Kind != "error" || last.Error != "length error" || last.Depth != 0 {
		t.Errorf("got %+v", last)
	}
}

func TestMarkdownKeepsJIntact(t *testing.T) {
	table := exported(t, traced(t, "+`*@.0 ] 3 | _4"), ExportOptions{Format: "markdown"})
	if want := "| 0 | begin | ``§ + ` * @. 0 ] 3 \\| _4`` |  |\n"; !strings.Contains(table, want) {
		t.Errorf("got\n%s", table)
	}
	for row := range strings.Lines(table) {
		if strings.HasPrefix(row, "|") && strings.Count(strings.ReplaceAll(row, `\|`, ""), "|") != 5 {
			t.Errorf("the row %s has the wrong number of cells", row)
		}
	}
}

func TestExportsHoldNoControlCharacters(t *testing.T) {
	trace := traced(t, "] < '\x1b[31m\u009b\x07' [ echo 27 91 72 127 { a. NB. \x1b]0;x")
	var history strings.Builder
	if err := trace.History(t.Context(), &history); err != nil {
		t.Fatal(err)
	}
	texts := []string{history.String()}
	for _, format := range Formats() {
		texts = append(texts, exported(t, trace, ExportOptions{Format: format, Depth: AllDepths}))
	}
	for _, text := range texts {
		if strings.ContainsAny(text, "\x1b\x07\x7f\u009b") {
			t.Errorf("got %q", text)
		}
	}
}
