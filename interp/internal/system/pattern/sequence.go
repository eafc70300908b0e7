package pattern

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/jstep/jstep/interp/internal/fault"
)

// branches reads alternatives up to a ) or the end. With sameNumbers, each numbers its groups from the same start.
func (p *parser) branches(sameNumbers bool) []part {
	first := p.groups
	all := []part{p.sequence()}
	last := p.groups
	for p.take("|") {
		if sameNumbers {
			p.groups = first
		}
		all = append(all, p.sequence())
		last = max(last, p.groups)
	}
	p.groups = last
	return all
}

func either(branches []part) part {
	all := branches[0]
	var texts []string
	for _, branch := range branches {
		texts = append(texts, branch.text)
		all.least, all.most = min(all.least, branch.least), max(all.most, branch.most)
		all.ordered = all.ordered || branch.ordered
		all.startsLine, all.spansLine = all.startsLine && branch.startsLine, all.spansLine && branch.spansLine
	}
	all.text = strings.Join(texts, "|")
	return all
}

func (p *parser) sequence() (all part) {
	var text strings.Builder
	for p.skipIgnored(); p.rest != "" && (p.quoting || p.rest[0] != '|' && p.rest[0] != ')'); p.skipIgnored() {
		item := p.repeated(p.item())
		if text.Len() == 0 {
			all.startsLine, all.spansLine = item.startsLine, item.spansLine
		}
		text.WriteString(item.text)
		all.least, all.most = min(all.least+item.least, unbounded), min(all.most+item.most, unbounded)
		all.ordered = all.ordered || item.ordered
	}
	all.text = text.String()
	return all
}

const (
	textEnd   = `(?=\r\n\z|[\r\n]?\z)`
	lineEnd   = `(?![^\r\n])`
	lineStart = `(?<![^\r\n])(?!(?!\A)\z)`
	inLine    = `[^\r\n]`
)

func assertion(text string) part { return part{text: text, unrepeatable: true} }

func (p *parser) item() part {
	if p.quoting {
		return p.literal(p.next())
	}
	if p.countIsNext() {
		panic(p.malformed("a repeat follows nothing that can be repeated"))
	}
	switch r := p.next(); {
	case r == '(':
		return p.group()
	case r == '[':
		return p.class()
	case r == '\\':
		return p.escape()
	case r == '.' && p.dotAll:
		return p.oneOf(set{}.complement())
	case r == '.':
		return part{text: inLine, least: 1, most: 1}
	case r == '^' && p.multiline:
		return part{text: lineStart, unrepeatable: true, startsLine: true, spansLine: true}
	case r == '^':
		return assertion(`\A`)
	case r == '$' && p.multiline:
		return assertion(lineEnd)
	case r == '$':
		return assertion(textEnd)
	default:
		return p.literal(r)
	}
}

func (p *parser) literal(r rune) part { return p.oneOf(p.between(r, r)) }

func (p *parser) oneOf(s set) part {
	text := s.String()
	p.written += len(text)
	if p.written > maxWritten {
		panic(fault.Limit.With("the regular expression has too many large classes"))
	}
	return part{text: text, least: 1, most: 1}
}

// between returns a range that has been written out, in both cases if case is ignored.
func (p *parser) between(first, last rune) set {
	p.namesLineEnd = p.namesLineEnd || first == '\r' || first == '\n' || last == '\r' || last == '\n'
	s := (set{{first, last}})
	switch {
	case !p.caseless:
		return s
	case p.isUTF8 || p.isUnicode:
		return s.folded(unicode.MaxRune)
	default:
		return s.folded(unicode.MaxASCII)
	}
}

var braces = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^\{[ \t]*(\d*)[ \t]*(,?)[ \t]*(\d*)[ \t]*\}`)
})

// count reads how often to repeat, if that comes next. Braces that hold anything else stand for themselves.
func (p *parser) count() (least, most int, found bool) {
	switch {
	case p.take("*"):
		return 0, unbounded, true
	case p.take("+"):
		return 1, unbounded, true
	case p.take("?"):
		return 0, 1, true
	case !strings.HasPrefix(p.rest, "{"):
		return 0, 0, false
	}
	fields := braces().FindStringSubmatch(p.rest)
	if fields == nil || fields[1]+fields[3] == "" || fields[2] == "" && fields[3] != "" {
		return 0, 0, false
	}
	p.take(fields[0])
	least, most = p.number(cmp.Or(fields[1], "0")), unbounded
	switch {
	case fields[2] == "":
		most = least
	case fields[3] != "":
		most = p.number(fields[3])
	}
	if most < least {
		panic(p.malformed("the numbers of %s are out of order", fields[0]))
	}
	return least, most, true
}

func (p *parser) countIsNext() bool {
	before := p.rest
	_, _, found := p.count()
	p.rest = before
	return found
}

func (p *parser) number(digits string) int {
	n, err := strconv.ParseUint(digits, 10, 16)
	if err != nil {
		panic(p.malformed("%q is not a number below 65536", digits))
	}
	return int(n)
}

// repeated reads any repeat that follows an item.
func (p *parser) repeated(item part) part {
	p.skipIgnored()
	if p.quoting || item.unrepeatable {
		return item
	}
	least, most, found := p.count()
	if !found {
		return item
	}
	if item.ordered && p.behind > 0 {
		panic(unsupported("a repeated group within a look-behind"))
	}
	all := part{
		text:  fmt.Sprintf("(?:%s){%d,%s}", item.text, least, strings.TrimPrefix(strconv.Itoa(most), strconv.Itoa(unbounded))),
		least: min(item.least*least, unbounded), most: min(item.most*most, unbounded), ordered: item.ordered,
		startsLine: item.startsLine && least > 0,
		spansLine:  item.spansLine && least > 0 || item.text == inLine && least == 0 && most == unbounded,
	}
	p.skipIgnored()
	switch {
	case !p.quoting && p.take("+"):
		all.text, all.ordered = "(?>"+all.text+")", true
	case (!p.quoting && p.take("?")) != p.ungreedy:
		all.text += "?"
	}
	return all
}
