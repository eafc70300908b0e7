package pattern

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/jstep/jstep/interp/internal/fault"
)

// options are the settings that (?i) and the like change, to the end of their group.
type options struct {
	caseless, multiline, dotAll, ungreedy, unnumbered bool
	// spaced ignores white space and comments, and spacedClasses blanks in a class too.
	spaced, spacedClasses bool
}

// parser reads a pattern, and returns each part already translated.
type parser struct {
	source
	options
	rest string
	// isUnicode gives \d, \s and \w their meanings beyond ASCII.
	isUnicode bool
	quoting   bool // between \Q and \E
	// groups is the number of the last group opened.
	groups int
	names  map[string]int
	open   []int // the groups not yet closed
	// earlier is the first reading of the pattern, which tells of the groups that lie ahead. It is nil during that reading.
	earlier *parser
	// How many groups, look-arounds and look-behinds are open.
	depth, around, behind int
	// namesLineEnd is set once CR or LF has been written out, and refersBack once a group has been referred to.
	namesLineEnd, refersBack bool
	// needsGroups is set once a group has been referred to or tested.
	needsGroups bool
	written     int
}

// part is the translation of a piece of a pattern.
type part struct {
	text string
	// least and most bound the number of characters that it matches.
	least, most int
	// ordered is set if it captures or commits, and so would go otherwise if matched from right to left.
	ordered bool
	// startsLine is set if it begins with ^, and spansLine if with either that or .*
	startsLine, spansLine bool
	unrepeatable          bool
}

const (
	unbounded = 1 << 30
	maxDepth  = 250
	// maxWritten bounds the text of a translation, in which one class can take thousands of bytes.
	maxWritten = 1 << 22
)

func translate(s source) (string, *parser) {
	first := &parser{source: s}
	first.whole()
	second := &parser{source: s, earlier: first}
	second.isBare = s.isBare && !first.needsGroups
	translation := second.whole()
	if second.isBare {
		second.groups = 0
	}
	return translation, second
}

func (p *parser) whole() string {
	p.rest, p.multiline, p.names = p.text, true, map[string]int{}
	p.readSettings()
	characters(p.text, p.isUTF8)
	all := either(p.branches(false))
	if p.rest != "" {
		panic(p.malformed("a ) has no ("))
	}
	if p.namesLineEnd && !all.startsLine && (!all.spansLine || p.refersBack) {
		return all.text
	}
	// A search does not move on to the middle of CRLF.
	return `(?!(?<=\r)(?!\G)\n)(?:` + all.text + ")"
}

// readSettings reads what may stand only at the start.
func (p *parser) readSettings() {
	for {
		switch {
		case p.take("(*UTF)"):
			p.isUTF8 = true
		case p.take("(*UCP)"):
			p.isUnicode = true
		case !p.take("(*ANYCRLF)") && !p.take("(*BSR_ANYCRLF)"):
			return
		}
	}
}

func (p *parser) malformed(reason string, details ...any) *fault.Error {
	return fault.Domain.With("%s is not a regular expression: %s", p.text, fmt.Sprintf(reason, details...))
}

func unsupported(feature string) *fault.Error {
	return fault.Nonce.With("%s in a regular expression", feature)
}

// take passes over a prefix, if that comes next.
func (p *parser) take(prefix string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, prefix)
	return found
}

// takeAny passes over up to so many of the characters.
func (p *parser) takeAny(allowed string, limit int) string {
	count := min(limit, len(p.rest)-len(strings.TrimLeft(p.rest, allowed)))
	taken := p.rest[:count]
	p.rest = p.rest[count:]
	return taken
}

// until returns what comes before a closer, and passes over both.
func (p *parser) until(closer string) string {
	before, after, found := strings.Cut(p.rest, closer)
	if !found {
		panic(p.malformed("a %s is missing", closer))
	}
	p.rest = after
	return before
}

func (p *parser) next() rune {
	if p.rest == "" {
		panic(p.malformed("it ends too soon"))
	}
	r, size := rune(p.rest[0]), 1
	if p.isUTF8 {
		r, size = utf8.DecodeRuneInString(p.rest)
	}
	p.rest = p.rest[size:]
	return r
}

// skipQuoteMark passes over a \Q or an \E, if one comes next.
func (p *parser) skipQuoteMark() bool {
	switch {
	case p.take(`\E`):
		p.quoting = false
	case !p.quoting && p.take(`\Q`):
		p.quoting = true
	default:
		return false
	}
	return true
}

// skipIgnored passes over what matches nothing, and does not even part an item from its repeat.
func (p *parser) skipIgnored() {
	for p.rest != "" {
		switch {
		case p.skipQuoteMark():
		case p.quoting:
			return
		case p.take("(?#"):
			p.until(")")
		case !p.spaced:
			return
		case p.take("#"):
			p.rest = p.rest[strings.IndexAny(p.rest+"\n", "\r\n"):]
		default:
			before := p.rest
			if !unicode.Is(unicode.Pattern_White_Space, p.next()) {
				p.rest = before
				return
			}
		}
	}
}
