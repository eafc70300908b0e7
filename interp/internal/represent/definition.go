package represent

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// isDefinition reports whether the form is m : n with a number and a text.
func isDefinition(form *core.Form) bool {
	if !form.IsDefinition() || len(form.Operands) != 2 {
		return false
	}
	kind, isNoun := form.Operands[0].(*array.Array)
	text, ok := form.Operands[1].(*array.Array)
	return isNoun && ok && kind.IsAtom() && kind.Type().IsNumeric() && text.Type() == array.Char && text.Rank() <= 2
}

// definition shows an explicit definition: as m : 'line' if it can, and otherwise as m : 0 with a body.
func (p *printer) definition(form *core.Form) piece {
	kind, text := form.Operands[0].(*array.Array).NeedInt("the kind of a definition"), form.Operands[1].(*array.Array)
	if p.braces && form.Direct != "" {
		return piece{text: p.direct(form.Direct, kind, text), braced: true}
	}
	head := strconv.Itoa(kind) + " : "
	switch {
	case text.Rank() < 2 || text.Tally() < 2:
		line := text.Ravel()
		if p.oneLine {
			return piece{text: head + quote(p.clipped(line).Text())}
		}
		return piece{text: head + p.operandText(line)}
	case p.oneLine:
		return piece{text: head + "0 " + ellipsis}
	}
	lines := make([]string, text.Tally())
	for i := range lines {
		lines[i] = strings.TrimRight(text.Item(i).Text(), " ")
	}
	if len(lines) == 2 && lines[0] == ":" {
		return piece{text: head + "(':'; " + p.noun(array.OfString(lines[1]), 0).text + ")"}
	}
	return piece{text: head + "0", bodies: "\n" + strings.Join(lines, "\n") + "\n)"}
}

func (p *printer) operandText(noun *array.Array) string {
	shown := p.noun(noun, 0)
	return shown.enclosedIf(shown.loose).text
}

// direct shows a definition between braces, with J's spacing.
func (p *printer) direct(source string, kind int, text *array.Array) string {
	if p.oneLine {
		return p.directLine(source)
	}
	body := strings.TrimSuffix(strings.TrimPrefix(source, "{{"), "}}")
	declared := strings.HasPrefix(body, ")")
	if declared {
		_, body, _ = strings.Cut(body, "\n")
	} else {
		body = strings.TrimPrefix(strings.TrimLeft(body, " "), "\n")
	}
	body = strings.TrimSuffix(body, "\n")
	divided := slices.Contains(strings.Split(body, "\n"), ":")
	if !declared {
		// J shows the line that it put in to make a modifier's verb a dyad.
		if !divided && text.Rank() == 2 && text.Tally() > 1 && strings.TrimSpace(text.Item(0).Text()) == ":" {
			body = ":\n" + body
		}
		return "{{ " + body + "}}"
	}
	gap := ": "
	if strings.Contains(body, "\n") {
		gap = "\n"
	}
	letter := "acmd"[kind-1 : kind]
	if letter == "m" && divided {
		letter = "v"
	}
	return "{{)" + letter + gap + body + "}}"
}

func (p *printer) directLine(source string) string {
	if p.width > 0 {
		source = source[:min(len(source), utf8.UTFMax*(p.width+1))]
	}
	if first, _, several := strings.Cut(source, "\n"); several {
		return strings.TrimSpace(first) + " " + ellipsis + " }}"
	}
	return source
}

// asTable returns the operands of a form as J keeps them: even the one line of a definition is a table.
func asTable(form *core.Form, operands []core.Value) []core.Value {
	if !isDefinition(form) {
		return operands
	}
	kind := operands[0].(*array.Array)
	if asTyped, ok := kind.ToBools(); ok {
		kind = asTyped
	}
	return []core.Value{kind, operands[1].(*array.Array).WithRank(2)}
}
