package represent

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

func (p *printer) boxes(a *array.Array, depth int) piece {
	all := a.Boxes()
	if first := all[0]; a.IsAtom() && first.Type() == array.Bool && first.Rank() == 1 && first.IsEmpty() {
		return plain("a:")
	}
	if p.width == 0 {
		// Many boxes can share one big array, so pay for them all before starting.
		for _, contents := range all {
			p.charge(contents.Len())
		}
	}
	if text, ok := p.cutStrings(a); ok {
		return shaped(a, expression(text))
	}
	// A link would not box its last operand if that were boxed already.
	linked := len(all) > 1 && !slices.ContainsFunc(all, func(c *array.Array) bool { return c.Type() == array.Boxed })
	if !linked {
		p.parts.count()
	}
	var text strings.Builder
	for i, contents := range all {
		if p.spent() {
			text.WriteString(ellipsis)
			break
		}
		shown, isLast := p.noun(contents, depth+1), i == len(all)-1
		separator := ";"
		if !linked {
			shown, separator = expression("<"+shown.text), ","
		}
		text.WriteString(shown.enclosedIf(shown.loose && !isLast).text)
		if !isLast {
			text.WriteString(separator)
		}
	}
	return shaped(a, expression(text.String()))
}

// cutStrings shows several boxed strings as one string to be cut up, if there is a way to cut it.
func (p *printer) cutStrings(a *array.Array) (string, bool) {
	if a.Len() < 2 || p.oneLine {
		return "", false
	}
	size := 0
	for _, contents := range a.Boxes() {
		if contents.Type() != array.Char || contents.Rank() != 1 {
			return "", false
		}
		size += contents.Len() + 16
	}
	array.Reserve(size, 4)
	texts := make([]string, a.Len())
	for i, contents := range a.Boxes() {
		texts[i] = contents.Text()
	}
	razed := strings.Join(texts, "")
	isWord := func(word words.Word, text string) bool { return word.In(razed) == text }
	if a.Rank() == 1 && !strings.Contains(razed, "'") && slices.EqualFunc(words.Split(razed), texts, isWord) {
		return ";:" + p.characters(array.OfString(razed)).text, true
	}
	for _, fret := range []string{" ", "|", "/", ",", ";"} {
		if !strings.Contains(razed, fret) {
			shown := p.characters(array.OfString(fret + strings.Join(texts, fret)))
			if startsNumber(shown.text[0]) {
				return "<;.(_1) " + shown.text, true
			}
			return "<;._1 " + shown.text, true
		}
	}
	return "", false
}
