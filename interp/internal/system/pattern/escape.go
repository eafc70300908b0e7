package pattern

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// escape reads what follows a \ outside a class.
func (p *parser) escape() part {
	switch {
	case p.take("A"):
		return assertion(`\A`)
	case p.take("G"):
		return assertion(`\G`)
	case p.take("z"):
		return assertion(`\z`)
	case p.take("Z"):
		return assertion(textEnd)
	case p.take("b"):
		return p.boundary(`(?=(?<=W)(?!W)|(?<!W)(?=W))`)
	case p.take("B"):
		return p.boundary(`(?=(?<=W)(?=W)|(?<!W)(?!W))`)
	case p.take("K"):
		return p.keep()
	case p.take("R"):
		return part{text: `(?>\r\n|[\r\n])`, least: 1, most: 2, ordered: true}
	case !strings.HasPrefix(p.rest, "N{U+") && p.take("N"):
		if strings.HasPrefix(p.rest, "{") && !p.countIsNext() {
			panic(p.malformed("a character cannot be given by its name"))
		}
		return part{text: inLine, least: 1, most: 1}
	case p.take("X"):
		panic(unsupported(`\X`))
	case p.take("C"):
		if p.isUTF8 {
			panic(unsupported(`\C`))
		}
		return p.oneOf(set{}.complement())
	case p.take("g"):
		return p.referenceByG()
	case p.take("k"):
		return p.referenceByK()
	case p.digitsReferBack():
		return p.backReference(p.numbered(p.takeAny(decimalDigits, unbounded)))
	}
	if s, found := p.escapedSet(); found {
		return p.oneOf(s)
	}
	return p.literal(p.escapedCharacter())
}

// boundary returns a test of the neighbouring characters, in which W stands for those of words.
func (p *parser) boundary(test string) part {
	for strings.Contains(test, "W") {
		test = strings.Replace(test, "W", p.oneOf(p.shorthand('w')).text, 1)
	}
	return assertion(test)
}

// keep is \K, which leaves what came before out of the match. An extra group marks the place.
func (p *parser) keep() part {
	if p.around > 0 {
		panic(p.malformed(`\K cannot be within a look-around`))
	}
	return assertion(fmt.Sprintf("(?<%d>)", cmp.Or(p.earlier, p).groups+1))
}

// digitsReferBack reports whether digits come next that are a group's number, and not a character's in octal.
func (p *parser) digitsReferBack() bool {
	digits := p.rest[:len(p.rest)-len(strings.TrimLeft(p.rest, decimalDigits))]
	if digits == "" || digits[0] == '0' {
		return false
	}
	number, err := strconv.Atoi(digits)
	return len(digits) == 1 || digits[0] >= '8' || err == nil && number <= p.groups
}

// escapedSet reads what follows a \, if that stands for a set of characters.
func (p *parser) escapedSet() (s set, found bool) {
	letter := p.takeAny("dhpsvwDHPSVW", 1)
	if letter == "" {
		return nil, false
	}
	lower := strings.ToLower(letter)
	switch {
	case lower != "p":
		s = p.shorthand(lower[0])
	case p.take("{"):
		s = property(p.until("}"))
	default:
		s = property(string(p.next()))
	}
	if letter != lower {
		s = s.complement()
	}
	return s, true
}

// escapedCharacter reads what follows a \, as one character.
func (p *parser) escapedCharacter() rune {
	const octalDigits = "01234567"
	switch {
	case strings.IndexAny(p.rest, octalDigits) == 0:
		return p.code(p.takeAny(octalDigits, 3), 8)
	case p.take("o{"):
		return p.code(p.braced(), 8)
	case p.take("x{"), p.isUTF8 && p.take("N{U+"):
		return p.code(p.braced(), 16)
	case p.take("x"):
		return p.code("0"+p.takeAny(decimalDigits+"abcdefABCDEF", 2), 16)
	case p.take("c"):
		r := p.next()
		if r < ' ' || r > '~' {
			panic(p.malformed(`\c needs a printable ASCII character`))
		}
		return unicode.ToUpper(r) ^ 0x40
	}
	r := p.next()
	if at := strings.IndexRune("abefnrt", r); at >= 0 {
		return rune("\a\b\x1b\f\n\r\t"[at])
	}
	if r <= unicode.MaxASCII && unicode.IsLetter(r) {
		panic(p.malformed(`\%c has no meaning there`, r))
	}
	return r
}

func (p *parser) code(digits string, base int) rune {
	n, err := strconv.ParseUint(digits, base, 31)
	if err != nil || !utf8.ValidRune(rune(n)) || !p.isUTF8 && n > math.MaxUint8 {
		panic(p.malformed("%q is not the code of a character", digits))
	}
	return rune(n)
}
