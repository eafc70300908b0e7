package format

import (
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/width"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// appendCharacters appends count atoms of a character array as UTF-8.
func appendCharacters(dst []byte, a *array.Array, first, count int) []byte {
	if a.Type() == array.Char {
		return append(dst, a.Bytes()[first:first+count]...)
	}
	return AppendUTF8(dst, a.Runes()[first:first+count])
}

// AppendUTF8 encodes characters as J does: surrogates join if they pair up, and are encoded alone if not.
func AppendUTF8(dst []byte, characters []rune) []byte {
	for i := 0; i < len(characters); i++ {
		r := characters[i]
		if !utf16.IsSurrogate(r) {
			dst = utf8.AppendRune(dst, r)
			continue
		}
		if i+1 < len(characters) {
			if joined := utf16.DecodeRune(r, characters[i+1]); joined != utf8.RuneError {
				dst = utf8.AppendRune(dst, joined)
				i++
				continue
			}
		}
		dst = append(dst, 0xe0|byte(r>>12), 0x80|byte(r>>6)&0x3f, 0x80|byte(r)&0x3f)
	}
	return dst
}

// continues reports whether an atom is a later byte of a character in UTF-8.
func continues(a *array.Array, atom int) bool {
	return a.Type() == array.Char && atom < a.Len() && !utf8.RuneStart(a.Bytes()[atom])
}

// characterStart returns the first atom of the character that an atom is part of, going no lower than least.
func characterStart(a *array.Array, atom, least int) int {
	for least = max(least, atom-maxCharacterBytes+1); atom > least && continues(a, atom); {
		atom--
	}
	return atom
}

// blankControls replaces the characters that would break the border of a box.
func blankControls(text []byte) {
	for i, c := range text {
		switch c {
		case 0, '\b', '\t', '\n', '\r':
			text[i] = ' '
		}
	}
}

// consoleWidth returns the columns that J allows for a text: two for a wide
// character and one for any other, or one for each byte if it is not UTF-8.
func consoleWidth(text []byte) int {
	columns := 0
	for rest := text; len(rest) > 0; {
		r, size := DecodeUTF8(rest)
		if size == 0 {
			return len(text)
		}
		rest, columns = rest[size:], columns+1
		if isWide(r) {
			columns++
		}
	}
	return columns
}

// DecodeUTF8 returns the first character of a text and its size, which is 0 if it is ill-formed.
// Unlike Go's decoder, and like J's, it accepts an encoded surrogate.
func DecodeUTF8(text []byte) (r rune, size int) {
	r, size = utf8.DecodeRune(text)
	if r != utf8.RuneError || size > 1 {
		return r, size
	}
	if len(text) < 3 || text[0] != 0xed || utf8.RuneStart(text[1]) || utf8.RuneStart(text[2]) {
		return r, 0
	}
	return 0xd000 | rune(text[1]&0x3f)<<6 | rune(text[2]&0x3f), 3
}

func isWide(r rune) bool {
	const firstWide, firstPrivate, lastPrivate = 0x1100, 0xe000, 0xf8ff
	if r < firstWide {
		return false
	}
	kind := width.LookupRune(r).Kind()
	return kind == width.EastAsianWide || kind == width.EastAsianFullwidth || r >= firstPrivate && r <= lastPrivate
}

const firstLineByte = 16

var lineCharacters = [...]rune{'┌', '┬', '┐', '├', '┼', '┤', '└', '┴', '┘', '│', '─'}

// appendDrawn appends text with the bytes 16 to 26 turned into the line characters that they stand for.
func appendDrawn(dst, text []byte) []byte {
	for _, c := range text {
		if line := int(c - firstLineByte); line < len(lineCharacters) {
			dst = utf8.AppendRune(dst, lineCharacters[line])
		} else {
			dst = append(dst, c)
		}
	}
	return dst
}
