package explicit

import (
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// maxLines bounds a definition that is made from a noun, far above any that is written.
const maxLines = 1 << 18

func readsInput(n *array.Array) bool {
	number, ok := n.SmallInt()
	return ok && number == 0
}

// textOf returns the lines of a definition, from the input for 0 and otherwise from the noun.
func textOf(t *core.Thread, n *array.Array) ([]string, core.Origin) {
	if readsInput(n) {
		return core.ParserOf(t).ReadBody()
	}
	lines := linesOf(n)
	if len(lines) == 1 {
		return lines, core.ParserOf(t).CurrentOrigin()
	}
	return lines, core.Origin{}
}

func linesOf(n *array.Array) (lines []string) {
	const what = "the text of a definition"
	switch {
	case n.Rank() > 2 || n.Rank() == 2 && n.Type() == array.Boxed:
		panic(fault.Rank.With("%s must be a string, a table or a list of boxes", what))
	case n.Type() == array.Boxed:
		checkLineCount(n.Len())
		for _, line := range n.Boxes() {
			lines = append(lines, needLine(line))
		}
	case n.Rank() == 2:
		checkLineCount(n.Tally())
		for i := range n.Tally() {
			lines = append(lines, needLine(n.Item(i)))
		}
	default:
		text := strings.TrimSuffix(n.NeedString(what), "\n")
		checkLineCount(strings.Count(text, "\n") + 1)
		lines = strings.Split(text, "\n")
	}
	return lines
}

func needLine(line *array.Array) string {
	text := line.NeedString("a line of a definition")
	if strings.Contains(text, "\n") {
		panic(fault.Spelling.With("one line of a definition cannot hold a line feed"))
	}
	return text
}

func checkLineCount(count int) {
	if count > maxLines {
		panic(fault.Limit.With("a definition can have %d lines, not %d", maxLines, count))
	}
}

// dividerOf returns the line that holds only a colon, or -1.
func dividerOf(lines []string) int {
	for i := 0; i < len(lines); {
		text, count := core.JoinDirect(lines[i:])
		if strings.TrimSpace(text) == ":" {
			return i
		}
		i += count
	}
	return -1
}

// textTable returns the text as the displays want it: a list for one line, and otherwise a table.
func textTable(lines []string) *array.Array {
	switch len(lines) {
	case 0:
		return array.OfString("")
	case 1:
		return array.OfString(lines[0])
	}
	return array.Assemble([]int{len(lines)}, array.OfStrings(lines).Boxes(), nil)
}

// mentions are the special names that a text uses, other than by assigning them.
type mentions struct {
	x, y        bool
	left, right bool // operands
}

func mentionsIn(lines []string) (m mentions) {
	text := strings.Join(lines, "\n")
	all := words.Source(text)
	for i, word := range all {
		if i+1 < len(all) && (all[i+1].In(text) == "=." || all[i+1].In(text) == "=:") {
			continue
		}
		name := strings.TrimSuffix(word.In(text), "_:")
		if holder := strings.LastIndex(name, "__"); holder > 0 && word.Kind == words.Name {
			name = name[holder+len("__"):]
		}
		switch name {
		case "x", "x.":
			m.x = true
		case "y", "y.":
			m.y = true
		case "u", "m", "u.":
			m.left = true
		case "v", "n", "v.":
			m.right = true
		}
	}
	return m
}
