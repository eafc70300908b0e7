package pattern

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

const (
	decimalDigits  = "0123456789"
	wordCharacters = decimalDigits + "_ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
	maxName        = 128
)

// startsNumber reports whether a text begins with a digit, or a sign and a digit.
func startsNumber(text string) bool {
	if strings.HasPrefix(text, "+") || strings.HasPrefix(text, "-") {
		text = text[1:]
	}
	return strings.IndexAny(text, decimalDigits) == 0
}

func (p *parser) name(text string) string {
	isForeign := func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	if text == "" || len(text) > maxName || startsNumber(text) || strings.ContainsFunc(text, isForeign) {
		panic(p.malformed("%q cannot name a group", text))
	}
	return text
}

// named returns the number of the group that has a name.
func (p *parser) named(name string) int {
	p.name(name)
	if p.earlier == nil {
		return 1
	}
	number := p.earlier.names[name]
	if number == 0 {
		panic(p.malformed("no group is named %s", name))
	}
	return number
}

// numbered returns the number of the group that is given by its own, or with a sign by its distance from here.
func (p *parser) numbered(text string) int {
	distance := p.number(strings.TrimLeft(text, "+-"))
	number := distance
	switch text[0] {
	case '+':
		number = p.groups + distance
	case '-':
		number = p.groups + 1 - distance
	}
	if distance == 0 || number < 1 || p.earlier != nil && number > p.earlier.groups {
		panic(p.malformed("there is no group %s", text))
	}
	return number
}

func (p *parser) numberedOrNamed(text string) int {
	if startsNumber(text) {
		return p.numbered(text)
	}
	return p.named(text)
}

// testedGroup returns the group whose having matched is a condition.
func (p *parser) testedGroup(text string) int {
	switch last := len(text) - 1; {
	case text == "DEFINE" || strings.TrimRight(text, decimalDigits) == "R" || strings.HasPrefix(text, "R&"):
		panic(errRecursion)
	case strings.HasPrefix(text, "VERSION"):
		panic(unsupported("a test of the version"))
	case last > 0 && (text[0] == '<' && text[last] == '>' || text[0] == '\'' && text[last] == '\''):
		return p.named(text[1:last])
	}
	return p.numberedOrNamed(text)
}

// outside returns a group that is referred to, unless that is from within it.
func (p *parser) outside(group int) int {
	p.needsGroups = true
	if p.earlier != nil && slices.Contains(p.open, group) {
		panic(unsupported("a group that refers to itself"))
	}
	return group
}

func (p *parser) backReference(group int) part {
	if p.behind > 0 {
		panic(unsupported("a back-reference within a look-behind"))
	}
	p.refersBack = true
	text := fmt.Sprintf(`\k<%d>`, p.outside(group))
	if p.caseless {
		text = "(?i:" + text + ")"
	}
	return part{text: text, most: unbounded}
}

// referenceByG reads what follows \g.
func (p *parser) referenceByG() part {
	switch {
	case p.take("<"), p.take("'"):
		panic(errRecursion)
	case p.take("{"):
		return p.backReference(p.numberedOrNamed(p.braced()))
	case !startsNumber(p.rest):
		panic(p.malformed(`\g needs the number or name of a group`))
	}
	return p.backReference(p.numbered(p.takeAny("+-", 1) + p.takeAny(decimalDigits, unbounded)))
}

// referenceByK reads what follows \k.
func (p *parser) referenceByK() part {
	switch {
	case p.take("<"):
		return p.backReference(p.named(p.until(">")))
	case p.take("'"):
		return p.backReference(p.named(p.until("'")))
	case p.take("{"):
		return p.backReference(p.named(p.braced()))
	}
	panic(p.malformed(`\k needs the name of a group`))
}

// braced returns what comes before a }, without the blanks that may surround it.
func (p *parser) braced() string { return strings.Trim(p.until("}"), " \t") }
