// Package words cuts J text into words, and knows nothing of what they mean.
//
// A word is a run of letters and digits, a quoted string, or one other
// character, followed by any dots and colons. Numbers with only spaces between
// them are one word, and NB. runs to the end of the line.
package words

import (
	"iter"
	"slices"
	"strings"
)

// Kind is what a word looks like.
type Kind uint8

// The kinds of word.
const (
	Graphic    Kind = iota // a primitive, a control word or punctuation
	Name                   // starts with a letter and has no dot or colon
	Number                 // one number or several
	String                 // with its quotes
	Unclosed               // a string with no closing quote
	Comment                // from NB. to the end of the line
	Newline                // a line feed
	Definition             // {{ to the matching }}; only Source yields it
	Unfinished             // {{ with no matching }}; only Source yields it
	Excess                 // all that follows the first MaxWords; only Source yields it
)

// Word is a range of bytes in a text.
type Word struct {
	Kind       Kind
	Start, End int
}

// In returns the word's text.
func (w Word) In(text string) string { return text[w.Start:w.End] }

// NoBreakSpace is a space in source code, since text pasted from the web is full of them.
const NoBreakSpace = "\u00a0"

// Split returns the words of a text, exactly as ;: does.
func Split(text string) []Word { return slices.Collect(SplitSeq(text)) }

// SplitSeq is Split, one word at a time.
func SplitSeq(text string) iter.Seq[Word] {
	return func(yield func(Word) bool) {
		for s := (scanner{text: text}); s.skipSpaces(); {
			if !yield(s.word()) {
				return
			}
		}
	}
}

// IsNumbers reports whether the text is one word, a number or a list of them.
func IsNumbers(text string) bool {
	s := scanner{text: text}
	return s.skipSpaces() && startsNumber(s.peek(0)) && s.numbers() == Number && !s.skipSpaces()
}

type scanner struct {
	text   string
	at     int
	source bool
}

func isLetter(c byte) bool     { return 'a' <= c|0x20 && c|0x20 <= 'z' }
func startsNumber(c byte) bool { return '0' <= c && c <= '9' || c == '_' }
func inName(c byte) bool       { return isLetter(c) || startsNumber(c) }
func inNumber(c byte) bool     { return inName(c) || c == '.' }
func isInflection(c byte) bool { return c == '.' || c == ':' }

// peek returns the byte at an offset from the scanner, or 0 past the end.
func (s *scanner) peek(offset int) byte {
	if s.at+offset < len(s.text) {
		return s.text[s.at+offset]
	}
	return 0
}

func (s *scanner) sees(prefix string) bool { return strings.HasPrefix(s.text[s.at:], prefix) }

func (s *scanner) skipWhile(accept func(byte) bool) (skipped bool) {
	for accept(s.peek(0)) {
		s.at, skipped = s.at+1, true
	}
	return skipped
}

// skipSpaces reports whether a word follows.
func (s *scanner) skipSpaces() bool {
	for s.at < len(s.text) {
		switch c := s.peek(0); {
		case c == ' ' || c == '\t':
			s.at++
		case s.source && s.sees(NoBreakSpace):
			s.at += len(NoBreakSpace)
		default:
			return true
		}
	}
	return false
}

func (s *scanner) word() Word {
	start := s.at
	kind := s.scan()
	return Word{kind, start, s.at}
}

func (s *scanner) scan() Kind {
	switch c := s.peek(0); {
	case c == '\n':
		s.at++
		return Newline
	case c == '\'':
		return s.quoted()
	case s.sees("NB.") && !isInflection(s.peek(3)):
		s.skipLine()
		return Comment
	case startsNumber(c):
		return s.numbers()
	case isLetter(c):
		s.skipWhile(inName)
		if !s.skipWhile(isInflection) {
			return Name
		}
	case (s.sees("{{") || s.sees("}}")) && !isInflection(s.peek(2)):
		s.at += 2
	default:
		s.at++
		s.skipWhile(isInflection)
	}
	return Graphic
}

func (s *scanner) skipLine() {
	for s.at < len(s.text) && s.peek(0) != '\n' {
		s.at++
	}
}

func (s *scanner) quoted() Kind {
	for s.at++; s.at < len(s.text) && !(s.source && s.peek(0) == '\n'); s.at++ {
		if s.peek(0) == '\'' {
			s.at++
			if s.peek(0) != '\'' {
				return String
			}
		}
	}
	return Unclosed
}

// numbers scans a list of numbers, which stops short of a word such as 3: that only starts like one.
func (s *scanner) numbers() Kind {
	s.skipWhile(inNumber)
	if s.skipWhile(isInflection) {
		return Graphic
	}
	for end := s.at; ; end = s.at {
		s.skipSpaces()
		if !startsNumber(s.peek(0)) || s.skipWhile(inNumber) && s.peek(0) == ':' {
			s.at = end
			return Number
		}
	}
}
