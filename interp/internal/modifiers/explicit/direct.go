package explicit

import (
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// maxDirectNesting bounds {{ within {{, as each level scans its whole text.
const maxDirectNesting = 200

var directKinds = map[byte]int{'a': adverb, 'c': conjunction, 'm': verb, 'v': verb, 'd': dyad, '*': inferred}

// Direct returns the value of a direct definition, given with its braces.
func Direct(t *core.Thread, text string, origin core.Origin) core.Value {
	inner := text[len("{{") : len(text)-len("}}")]
	if raw, ok := strings.CutPrefix(inner, ")n"); ok {
		characters := array.OfString(strings.TrimPrefix(raw, "\n"))
		if characters.Len() == 1 {
			return characters.AtomAt(0)
		}
		return characters
	}
	checkNesting(inner)
	lines, kind := strings.Split(inner, "\n"), inferred
	if strings.HasPrefix(inner, ")") {
		kind, lines[0] = declaredKind(lines[0]), ""
	}
	lines[0] = strings.TrimLeft(lines[0], " \t")
	if len(lines) > 1 && lines[0] == "" {
		lines, origin.Line = lines[1:], origin.Line+1
	}
	if last := len(lines) - 1; last > 0 && strings.TrimSpace(lines[last]) == "" {
		lines = lines[:last]
	}
	if kind == inferred {
		kind = inferKind(lines)
	}
	value := define(t, kind, lines, origin)
	core.FormOf(value).Direct = text
	return value
}

func checkNesting(text string) {
	depth := 0
	for word := range words.SplitSeq(text) {
		switch word.In(text) {
		case "{{":
			depth++
			if depth > maxDirectNesting {
				panic(fault.Limit.With("direct definitions are nested more than %d deep", maxDirectNesting))
			}
		case "}}":
			depth--
		}
	}
}

// declaredKind reads the first line of {{)a and its relatives.
func declaredKind(line string) int {
	if len(line) >= 2 {
		rest := words.Source(line[2:])
		if kind, ok := directKinds[line[1]]; ok && (len(rest) == 0 || rest[0].Kind == words.Comment) {
			return kind
		}
	}
	panic(fault.Domain.With("{{) must be followed by one of a c m v d * n, and then by a new line"))
}

func defineDirect(t *core.Thread, kind int, lines []string, origin core.Origin) core.Value {
	value := define(t, kind, lines, origin)
	core.FormOf(value).Direct = "{{ " + strings.Join(lines, "\n") + "}}"
	return value
}

func inferKind(lines []string) int {
	switch m := mentionsIn(lines); {
	case m.right:
		return conjunction
	case m.left:
		return adverb
	case m.x && dividerOf(lines) < 0:
		return dyad
	}
	return verb
}
