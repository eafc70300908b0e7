package trace

import (
	"cmp"
	"context"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/jstep/jstep/interp"
)

// Search moves forwards (direction 1) or backwards (-1) to the next step whose account,
// changed item or output holds the text. It looks inside every verb but the primitives.
func (c Cursor) Search(ctx context.Context, direction int, text string) (Cursor, error) {
	return c.find(ctx, direction, textQuery(text))
}

func textQuery(text string) query {
	return query{
		text:    text,
		matches: func(s Step) bool { return strings.Contains(searched(text).fold(s.searchText()), text) },
		within:  func(operator Value) bool { return !isPlainPrimitive(operator) },
	}
}

func isPlainPrimitive(operator Value) bool {
	if operator.live.Exists() {
		return operator.live.IsPlainPrimitive() // quicker than Info
	}
	return operator.Info().Primitive && operator.Info().Pure
}

// searched is the text that a search is for.
type searched string

// fold makes the case matter only if there is a capital letter, as in less and vi.
func (text searched) fold(shown string) string {
	if string(text) != strings.ToLower(string(text)) {
		return shown
	}
	return strings.ToLower(shown)
}

// searchedWord leaves out the characters that a formula puts around its values, or in place of their ends.
var searchedWord = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[a-zA-Z0-9]+|[^\s()…]`) })

func (text searched) wording(stepOf func(e, before, first interp.Event) Step) *interp.Wording {
	words := searchedWord().FindAllString(string(text), -1)
	slices.SortFunc(words, func(a, b string) int { return cmp.Or(len(b)-len(a), cmp.Compare(a, b)) })
	return &interp.Wording{
		Words:   slices.Compact(words),
		Of:      func(e, before, first interp.Event) string { return text.fold(stepOf(e, before, first).searchText()) },
		Written: func(v interp.Value) string { return text.fold(Value{live: v}.searchText()) },
	}
}

func (s Step) searchText() string {
	text := s.Title() + "\n" + s.searchedFormula() + "\n" + s.Account()
	if s.Kind == interp.Fire {
		text += "\n" + s.Printed().Text()
	}
	return text
}

// searchedFormula has the formula with few digits and with all. Finding those that decide would run J at every step.
func (s Step) searchedFormula() string {
	lines := func(Step) []string { return nil }
	return s.formula(lines, MaxLine, nil) + "\n" + s.withDigits(true).formula(lines, MaxLine, nil)
}

// searchText is every way in which a step's own may have the value.
func (v Value) searchText() string {
	text, precise := v.Line(MaxLine), v.Precise(true).Line(MaxLine)
	if precise != text {
		text += "\n" + precise + "\n" + v.exactLine()
	}
	return text + "\n" + v.Info().Summary + "\n" + oneLine(v.ownWords())
}
