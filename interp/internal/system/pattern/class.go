package pattern

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
)

var posixName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?::(?:[^\]\[]|\[[^:\]])*?:|\.[^\]]*?\.|=[^\]]*?=)\]`)
})

// class reads what follows a [.
func (p *parser) class() part {
	switch {
	case p.take("[:<:]]"):
		return p.boundary(`(?<!W)(?=W)`)
	case p.take("[:>:]]"):
		return p.boundary(`(?<=W)(?!W)`)
	case posixName().MatchString(p.rest):
		panic(p.malformed("a named class such as [:alpha:] must be within another pair of brackets"))
	}
	p.skipInClass()
	negated := !p.quoting && p.take("^")
	var all set
	namedLineEnd := p.namesLineEnd
	for first := true; ; first = false {
		p.skipInClass()
		if !first && !p.quoting && p.take("]") {
			break
		}
		all = append(all, p.memberOrRange()...)
	}
	if negated {
		if len(all) == 1 && all[0].first == all[0].last {
			p.namesLineEnd = namedLineEnd // to PCRE2, "all but one character" names none
		}
		all = all.complement()
	}
	return p.oneOf(all)
}

func (p *parser) skipInClass() {
	for skipped := true; skipped; {
		skipped = p.skipQuoteMark() || !p.quoting && p.spacedClasses && p.takeAny(" \t", 1) != ""
	}
	if p.rest == "" {
		panic(p.malformed("a ] is missing"))
	}
}

func (p *parser) memberOrRange() set {
	first, named, isNamed := p.member()
	if isNamed {
		if strings.HasPrefix(p.rest, "-") && !strings.HasPrefix(p.rest, "-]") {
			panic(p.malformed("a range must start with one character"))
		}
		return named
	}
	p.skipInClass()
	if p.quoting || !p.take("-") {
		return p.between(first, first)
	}
	p.skipInClass()
	if !p.quoting && strings.HasPrefix(p.rest, "]") {
		return append(p.between(first, first), span{'-', '-'})
	}
	last, _, isNamed := p.member()
	if isNamed || last < first {
		panic(p.malformed("a range must end with one character, which is not before its first"))
	}
	return p.between(first, last)
}

// member reads one character of a class, or else the name of a set.
func (p *parser) member() (r rune, named set, isNamed bool) {
	switch {
	case p.quoting:
	case p.take(`\`):
		if s, found := p.escapedSet(); found {
			return 0, s, true
		}
		if p.take("g") {
			return 'g', nil, false
		}
		return p.escapedCharacter(), nil, false
	case p.rest[0] == '[' && posixName().MatchString(p.rest[1:]):
		if !p.take("[:") {
			panic(p.malformed("there are no collating elements"))
		}
		if p.take("^") {
			return 0, p.posix(p.until(":]")).complement(), true
		}
		return 0, p.posix(p.until(":]")), true
	}
	return p.next(), nil, false
}

// posixRanges has the first and last character of each range of a named class.
var posixRanges = map[string]string{
	"alnum": "09AZaz", "alpha": "AZaz", "ascii": "\x00\x7f", "blank": "\t\t  ", "cntrl": "\x00\x1f\x7f\x7f",
	"digit": "09", "graph": "!~", "lower": "az", "print": " ~", "punct": "!/:@[`{~",
	"space": "\t\r  ", "upper": "AZ", "word": "09AZ__az", "xdigit": "09AFaf",
}

func (p *parser) posix(name string) set {
	switch {
	case posixRanges[name] == "":
		panic(p.malformed("no class is named %s", name))
	case p.isUnicode:
		panic(unsupported("[:" + name + ":] after (*UCP)"))
	case p.caseless && (name == "lower" || name == "upper"):
		name = "alpha"
	}
	return ranges(posixRanges[name])
}

const (
	horizontalSpace = "\t\t  \u00a0\u00a0\u1680\u1680\u180e\u180e\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000"
	verticalSpace   = "\n\r\u0085\u0085\u2028\u2029"
)

// shorthand returns the set of \d, \h, \s, \v or \w.
func (p *parser) shorthand(letter byte) set {
	at := strings.IndexByte("dsw", letter)
	switch {
	case letter == 'h':
		return ranges(horizontalSpace)
	case letter == 'v':
		return ranges(verticalSpace)
	case p.isUnicode:
		return property([...]string{"Nd", "Xsp", "Xwd"}[at])
	default:
		return ranges(posixRanges[[...]string{"digit", "space", "word"}[at]])
	}
}

// loosely spells a name without what does not count in that of a property.
func loosely(name string) string {
	return strings.ToLower(strings.NewReplacer(" ", "", "\t", "", "-", "", "_", "", "=", ":").Replace(name))
}

// property returns the set of \p{name}.
func property(name string) set {
	if rest, negated := strings.CutPrefix(name, "^"); negated {
		return property(rest).complement()
	}
	key := loosely(name)
	switch key {
	case "any":
		return set{}.complement()
	case "ascii":
		return ranges(posixRanges[key])
	case "l&":
		return tables(unicode.Lu, unicode.Ll, unicode.Lt)
	case "xan":
		return tables(unicode.L, unicode.N)
	case "xsp", "xps":
		return ranges(horizontalSpace + verticalSpace)
	case "xwd":
		return tables(unicode.L, unicode.N, unicode.Mn, unicode.Pc)
	}
	families := []map[string]*unicode.RangeTable{unicode.Scripts, unicode.Categories, unicode.Properties}
	if kind, script, found := strings.Cut(key, ":"); found && (kind == "sc" || kind == "script") {
		key, families = script, families[:1]
	}
	for _, family := range families {
		for known, table := range family {
			if strings.EqualFold(strings.ReplaceAll(known, "_", ""), key) {
				return tables(table)
			}
		}
	}
	panic(unsupported(`the property \p{` + name + "}"))
}
