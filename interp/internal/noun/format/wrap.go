package format

import (
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// longestMeasuredString is the most atoms that are all read in order to wrap them.
const longestMeasuredString = 250_000

// lineBreaks says where the lines of a string begin.
type lineBreaks struct {
	// starts has the first atom of each line, and then the length. If it is nil, each line has about so many atoms.
	starts []int
	each   int
}

// breakLines breaks a string after its line feeds, and wherever it has filled a width.
func (v *View) breakLines(text *array.Array, width int) {
	v.fetch.atoms(text, 0, text.Len())
	starts := []int{0}
	for first := 0; first <= text.Len(); {
		end := first
		for end < text.Len() && !isLineFeed(text, end) {
			end++
		}
		for width < 2*(end-first) {
			_, size := characterAt(text, first)
			first = max(fitting(text, first, end, width), first+size)
			if first < end {
				starts = append(starts, first)
			}
		}
		first = end + 1
		starts = append(starts, min(first, text.Len()))
	}
	v.lines, v.layout = &lineBreaks{starts: starts}, &layout{noun: text, height: len(starts) - 1}
	for line := range v.layout.height {
		_, width := v.stringLine(line)
		v.layout.width = max(v.layout.width, width)
	}
}

// breakEvenly breaks a string without reading it, into lines that fit whatever they hold.
func (v *View) breakEvenly(text *array.Array, width int) {
	each := max(1, width/2)
	if text.Type() == array.Char {
		each = max(maxCharacterBytes, width-maxCharacterBytes+1) // a line starts where a character does
	}
	v.lines = &lineBreaks{each: each}
	v.layout = &layout{noun: text, height: (text.Len() + each - 1) / each, width: width}
}

// lineStart returns the first atom of a line of a string, or the length for the line after the last.
func (v *View) lineStart(line int) int {
	if v.lines.starts != nil {
		return v.lines.starts[line]
	}
	text := v.layout.noun
	first := min(line*v.lines.each, text.Len())
	v.fetch.atoms(text, first-maxCharacterBytes, v.lines.each+2*maxCharacterBytes)
	return characterStart(text, first, 0)
}

// lineOf returns the line of a string that has an atom.
func (v *View) lineOf(atom int) int {
	if v.lines.starts != nil {
		next, _ := slices.BinarySearch(v.lines.starts, atom+1)
		return next - 1
	}
	line := atom / v.lines.each
	if v.lineStart(line+1) <= atom {
		line++
	}
	return line
}

func (v *View) stringLine(line int) (text []byte, width int) {
	first, end := v.lineStart(line), v.lineStart(line+1)
	if v.lines.starts != nil && end > first && isLineFeed(v.layout.noun, end-1) {
		end--
	}
	return v.characters(v.layout.noun, first, end-first, false)
}

func isLineFeed(text *array.Array, atom int) bool {
	if text.Type() == array.Char {
		return text.Bytes()[atom] == '\n'
	}
	return text.Runes()[atom] == '\n'
}

// characterAt returns the character that starts at an atom, and the atoms that it takes.
func characterAt(text *array.Array, atom int) (r rune, size int) {
	if text.Type() == array.Char {
		return utf8.DecodeRune(text.Bytes()[atom:])
	}
	runes := text.Runes()[atom:]
	if len(runes) > 1 && utf16.DecodeRune(runes[0], runes[1]) != utf8.RuneError {
		return utf16.DecodeRune(runes[0], runes[1]), 2
	}
	return runes[0], 1
}

// fitting returns where the characters from first up to end have filled a width.
func fitting(text *array.Array, first, end, width int) int {
	for first < end {
		r, size := characterAt(text, first)
		if r < utf8.RuneSelf {
			width--
		} else {
			width -= ansi.StringWidth(string(glyph(r)))
		}
		if width < 0 {
			return first
		}
		first += size
	}
	return end
}
