package paste

import (
	"slices"
	"strings"
)

// Compare takes the result that follows the last input, and reports whether it is what that input has printed here.
// Spacing and the characters of boxes do not count, nor does the wording after an error's name.
func (t *Transcript) Compare(printed []string) (result []string, same bool) {
	actual, hasIndents := essence(printed), slices.ContainsFunc(printed, func(line string) bool { return strings.HasPrefix(line, " ") })
	end, seen := 0, 0
	for ; end < len(t.lines); end++ {
		line := t.lines[end]
		isRow := hasIndents && seen < len(actual) && (plain(line) == actual[seen] || isNumbers(line) && isNumbers(" "+actual[seen]))
		isAfterResult := seen >= len(actual) && (end == 0 || isBlank(t.lines[end-1]))
		if isIndented(line) && !isComment(line) && !isRow || isAfterResult && isProse(line) && !strings.HasPrefix(line, "|") {
			break
		}
		result = append(result, line)
		if plain(line) != "" {
			seen++
		}
	}
	t.lines = t.lines[end:]
	for len(result) > 0 && plain(result[len(result)-1]) == "" {
		result = result[:len(result)-1]
	}
	// A selection may well end with an input.
	return result, slices.Equal(essence(result), actual) || len(result) == 0 && len(t.lines) == 0
}

// essence returns the lines that say something. An error ends them.
func essence(lines []string) (kept []string) {
	for _, line := range lines {
		if name, found := errorName(line); found {
			return append(kept, name)
		}
		line = plain(line)
		if line != "" {
			kept = append(kept, line)
		}
	}
	return kept
}

var isError = pattern(`^\|([a-zA-Z -]+ (error|failure|name|number|memory|quote|limit|required)\b|open quote|attention interrupt)`)

func errorName(line string) (name string, found bool) {
	if !isError(line) || strings.HasSuffix(line, "|") {
		return "", false
	}
	for _, after := range []string{":", ",", " in "} {
		line, _, _ = strings.Cut(line, after)
	}
	return strings.TrimSpace(line), true
}

var boxes = strings.NewReplacer("┌", "+", "┬", "+", "┐", "+", "├", "+", "┼", "+", "┤", "+", "└", "+", "┴", "+", "┘", "+", "│", "|", "─", "-")

// plain returns a line with ASCII boxes, single spaces and no comment.
func plain(line string) string {
	line, _, _ = strings.Cut(line, "NB.")
	return strings.Join(strings.Fields(boxes.Replace(line)), " ")
}
