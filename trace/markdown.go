package trace

import (
	"fmt"
	"strings"

	"github.com/jstep/jstep/interp"
)

// markdownExporter writes a table in GitHub's flavour of Markdown, with all J in code spans.
type markdownExporter struct{}

func (markdownExporter) heading() string {
	return "| Step | Event | Queue | Stack |\n| ---: | --- | --- | --- |\n"
}

func (markdownExporter) step(s Step, printed string) string {
	var table strings.Builder
	indent := strings.Repeat("↳ ", min(s.Depth, maxIndented))
	for _, line := range visibleLines(printed) {
		fmt.Fprintf(&table, "| | %soutput | %s | |\n", indent, code(line))
	}
	left, right := s.columns()
	stack := []string{right}
	if s.Kind == interp.Move || s.Kind == interp.Fire {
		stack = s.StackTexts(stackItems, itemWidth)
	}
	for i, item := range stack {
		stack[i] = code(item)
	}
	if formula := s.decidingFormula(itemWidth); formula != "" {
		stack = append(stack, remark(code(formula)))
	}
	fmt.Fprintf(&table, "| %d | %s%s | %s | %s |\n", s.Index, indent, s.Title(), code(left), strings.Join(stack, " "))
	return table.String()
}

func (markdownExporter) ending(last Step) string {
	text := last.Shown() + "\n"
	if last.Err != nil && !last.Err.Exit {
		text = last.Err.Report()
	}
	text = strings.Join(visibleLines(text), "\n")
	if text == "" {
		return ""
	}
	fence := backquotesAround(text, 3)
	return "\n" + fence + "\n" + text + "\n" + fence + "\n"
}

// code returns a code span for a table cell. A bar must be escaped there, even inside the span.
func code(text string) string {
	if strings.TrimSpace(text) == "" {
		return ""
	}
	fence := backquotesAround(text, 1)
	if strings.ContainsAny(text[:1]+text[len(text)-1:], "` ") {
		text = " " + text + " "
	}
	return fence + strings.ReplaceAll(text, "|", `\|`) + fence
}

// backquotesAround returns a run of backquotes that does not occur in the text.
func backquotesAround(text string, least int) string {
	fence := strings.Repeat("`", least)
	for strings.Contains(text, fence) {
		fence += "`"
	}
	return fence
}
