package represent

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

func (p *printer) characters(a *array.Array) piece {
	text := a.Text()
	switch {
	case !p.isPrintable(text):
		return p.fromAlphabet(a)
	case mayAbbreviate(a) && strings.Count(text, text[:1]) == len(text):
		return reshaped(a, quote(text[:1]))
	}
	return shaped(a, plain(quote(text)))
}

// isPrintable reports whether the text can go between quotes. For J that means ASCII.
func (p *printer) isPrintable(text string) bool {
	if p.oneLine {
		return utf8.ValidString(text) && !strings.ContainsFunc(text, func(r rune) bool { return !strconv.IsPrint(r) })
	}
	return consistsOf(text, func(c byte) bool { return ' ' <= c && c <= '~' })
}

func quote(text string) string { return "'" + strings.ReplaceAll(text, "'", "''") + "'" }

// fromAlphabet shows characters as a selection from a.
func (p *printer) fromAlphabet(a *array.Array) piece {
	const alphabet = 256
	if n := a.Len(); a.Rank() == 1 && n <= alphabet {
		switch first := int(a.Bytes()[0]); {
		case !isRun(a.Bytes()):
		case n == alphabet:
			return plain("a.")
		case first == 0:
			return expression(strconv.Itoa(n) + "{.a.")
		case first+n == alphabet:
			return expression("_" + strconv.Itoa(n) + "{.a.")
		}
	}
	indices := p.noun(codes(a), 0)
	if indices.loose || len(indices.text) == 1 {
		return expression("a.{~" + indices.text)
	}
	return expression(indices.text + "{a.")
}

func isRun(characters []byte) bool {
	for i, c := range characters {
		if int(c) != int(characters[0])+i {
			return false
		}
	}
	return true
}

func codes(characters *array.Array) *array.Array {
	numbers := array.NewLike(array.Int, characters)
	for i, r := range characters.As(array.Unicode4).Runes() {
		numbers.Ints()[i] = int64(uint32(r))
	}
	return numbers
}
