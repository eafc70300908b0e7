package represent

import (
	"strings"
	"unicode/utf8"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

const (
	ellipsis = "…"
	// maxCopied bounds the bytes of text put together on the way to one display.
	maxCopied = 1 << 28
	// slack is how many atoms or parts beyond its width a cut line may look at.
	slack = 1000
)

// printer makes the linear displays.
type printer struct {
	enclosing bool // every part goes in parentheses
	braces    bool // a direct definition is shown as written
	oneLine   bool
	typed     bool // numbers show their type, even on one line
	// faithful text reads back as the value, where that of J would not.
	faithful bool
	respell  func(*core.Verb) string
	digits   int // significant digits, or 0 for all
	width    int // of a line that is cut, or 0

	parts  tally
	copied int
	leaves int
}

// piece is the text of one part of a value.
type piece struct {
	text string
	// bodies are the lines of the m : 0 definitions in the text, which go after the sentence.
	bodies string
	// loose text has to be enclosed before any word can follow it.
	loose bool
	// braced text is one direct definition.
	braced bool
}

func (p *printer) whole(value core.Value) string {
	shown := p.show(value)
	return shown.text + shown.bodies
}

// spent reports whether a cut line is already full.
func (p *printer) spent() bool { return p.width > 0 && p.leaves > p.width }

// account charges a finished piece against the limits, and clips it if the line is to be cut.
func (p *printer) account(shown piece) piece {
	if room := utf8.UTFMax * (p.width + 1); p.width > 0 && len(shown.text) > room {
		shown.text = shown.text[:room]
	}
	size := len(shown.text) + len(shown.bodies)
	p.charge(size)
	array.Reserve(size, 2)
	return shown
}

func (p *printer) charge(bytes int) {
	p.copied += bytes
	if p.copied > maxCopied {
		panic(fault.Limit.With("the display is too long"))
	}
}

func (s piece) enclosed() piece { return piece{text: "(" + s.text + ")", bodies: s.bodies} }

func (s piece) enclosedIf(condition bool) piece {
	if condition {
		return s.enclosed()
	}
	return s
}

// join puts pieces in a row. J reads the bodies of definitions from right to left.
func join(separator string, pieces ...piece) piece {
	joined := pieces[0]
	for _, next := range pieces[1:] {
		gap := separator
		if strings.HasPrefix(next.text, " ") {
			gap = ""
		} else if inWord(last(joined.text)) && inWord(next.text[0]) {
			gap = " "
		}
		joined = piece{text: joined.text + gap + next.text, bodies: next.bodies + joined.bodies}
	}
	return joined
}

// isShort reports whether the text is a name, or one character with at most one inflection.
func (s piece) isShort() bool {
	text := strings.TrimPrefix(s.text, " ")
	return s.braced || len(text) == 1 || len(text) == 2 && isInflection(text[1]) ||
		isLetter(text[0]) && consistsOf(text, inWord)
}

// standsBare reports whether the parenthesized display leaves the text unenclosed.
func (s piece) standsBare() bool {
	switch first := s.text[0]; {
	case startsNumber(first):
		return consistsOf(s.text, func(c byte) bool { return c == ' ' || startsNumber(c) })
	case first == '\'':
		return len(words.Split(s.text)) == 1
	}
	return s.isShort() || len(s.text) == 3 && isInflection(s.text[1]) && isInflection(s.text[2])
}

// runsInto reports whether the end of one text and the start of the next might read as a list of numbers.
func (s piece) runsInto(next piece) bool {
	end := last(s.text)
	return (startsNumber(end) || end == '.' || end == 'x') && startsNumber(next.text[0])
}

func last(text string) byte    { return text[len(text)-1] }
func isLetter(c byte) bool     { return 'a' <= c|0x20 && c|0x20 <= 'z' }
func startsNumber(c byte) bool { return '0' <= c && c <= '9' || c == '_' }
func isInflection(c byte) bool { return c == '.' || c == ':' }
func inWord(c byte) bool       { return isLetter(c) || startsNumber(c) }

func consistsOf(text string, accept func(byte) bool) bool {
	for i := range len(text) {
		if !accept(text[i]) {
			return false
		}
	}
	return true
}
