package pattern

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// wordyOpeners are other names for the openers of groups.
var wordyOpeners = map[string]string{
	"atomic": "?>", "pla": "?=", "nla": "?!", "plb": "?<=", "nlb": "?<!",
	"positive_lookahead": "?=", "negative_lookahead": "?!", "positive_lookbehind": "?<=", "negative_lookbehind": "?<!",
}

// group reads what follows a (.
func (p *parser) group() part {
	if word, rest, found := strings.Cut(p.rest, ":"); found && strings.HasPrefix(word, "*") && wordyOpeners[word[1:]] != "" {
		p.rest = wordyOpeners[word[1:]] + rest
	}
	switch {
	case p.take("*FAIL)"), p.take("*F)"):
		return assertion("(?!)")
	case p.take("*"):
		panic(unsupported("(*" + p.takeAny(wordCharacters, maxName) + ")"))
	case !p.take("?"):
		if p.unnumbered {
			return enclosed("?:", p.body(false))
		}
		return p.capture("")
	case p.take("|"):
		return enclosed("?:", p.body(true))
	case p.take(">"):
		atomic := enclosed("?>", p.body(false))
		atomic.ordered, atomic.spansLine = true, atomic.startsLine
		return atomic
	case p.take("="):
		return p.lookAround("?=")
	case p.take("!"):
		return p.lookAround("?!")
	case p.take("<="):
		return p.lookAround("?<=")
	case p.take("<!"):
		return p.lookAround("?<!")
	case p.take("*"), p.take("<*"):
		panic(unsupported("a non-atomic look-around"))
	case p.take("<"), p.take("P<"):
		return p.capture(p.name(p.until(">")))
	case p.take("'"):
		return p.capture(p.name(p.until("'")))
	case p.take("P="):
		return p.backReference(p.named(p.until(")")))
	case p.take("("):
		return p.conditional()
	case p.take("C"):
		panic(unsupported("a callout"))
	case p.take("R"), p.take("&"), p.take("P>"), startsNumber(p.rest):
		panic(errRecursion)
	}
	return p.withOptions()
}

var errRecursion = unsupported("recursion such as (?R) or (?1)")

// body reads the alternatives of a group, and its ).
func (p *parser) body(sameNumbers bool) []part {
	p.depth++
	if p.depth > maxDepth {
		panic(p.malformed("groups are nested more than %d deep", maxDepth))
	}
	outer := p.options
	branches := p.branches(sameNumbers)
	if !p.take(")") {
		panic(p.malformed("a ) is missing"))
	}
	p.options, p.depth = outer, p.depth-1
	return branches
}

func enclosed(opener string, branches []part) part {
	all := either(branches)
	all.text = "(" + opener + all.text + ")"
	return all
}

func (p *parser) capture(name string) part {
	p.groups++
	if known := p.names[name]; name != "" && known != 0 && known != p.groups {
		panic(p.malformed("two groups are named %s", name))
	}
	p.names[name] = p.groups
	opener := fmt.Sprintf("?<%d>", p.groups)
	if p.isBare {
		opener = "?:"
	}
	p.open = append(p.open, p.groups)
	all := enclosed(opener, p.body(false))
	p.open, all.ordered = p.open[:len(p.open)-1], true
	return all
}

// maxVarying is the most characters that a look-behind can match, unless it always matches as many.
const maxVarying = 255

func (p *parser) lookAround(opener string) part {
	isBehind, behind := strings.Contains(opener, "<"), p.behind
	p.around, p.behind = p.around+1, 0
	if isBehind {
		p.behind = behind + 1
	}
	branches := p.body(false)
	p.around, p.behind = p.around-1, behind
	for _, branch := range branches {
		switch varies := branch.least != branch.most; {
		case !isBehind:
		case branch.most > math.MaxUint16 || varies && branch.most > maxVarying:
			panic(p.malformed("a look-behind must have a limited length"))
		case varies && branch.ordered:
			panic(unsupported("a group within a look-behind of varying length"))
		}
	}
	all := enclosed(opener, branches)
	return part{text: all.text, ordered: all.ordered, startsLine: all.startsLine && opener == "?="}
}

// conditional reads what follows (?(.
func (p *parser) conditional() part {
	var condition part
	if strings.HasPrefix(p.rest, "?") || strings.HasPrefix(p.rest, "*") {
		condition = p.group()
		if !slices.ContainsFunc([]string{"(?=", "(?!", "(?<=", "(?<!"}, func(opener string) bool {
			return strings.HasPrefix(condition.text, opener)
		}) {
			panic(p.malformed("a condition must be a look-around or a group's number or name"))
		}
	} else {
		condition.text = fmt.Sprintf("(%d)", p.outside(p.testedGroup(p.until(")"))))
	}
	branches := p.body(false)
	switch {
	case len(branches) > 2:
		panic(p.malformed("a conditional group has more than two branches"))
	case p.behind > 0:
		panic(unsupported("a conditional group within a look-behind"))
	case len(branches) == 1:
		branches = append(branches, part{})
	}
	all := enclosed("?"+condition.text, branches)
	all.startsLine, all.spansLine = false, false
	return all
}

// withOptions reads what follows the (? of (?i) or of (?i:…).
func (p *parser) withOptions() part {
	outer, on := p.options, true
	reset := p.take("^")
	if reset {
		p.options = options{ungreedy: p.ungreedy}
	}
	for {
		switch letter := p.next(); {
		case letter == ')':
			return assertion("")
		case letter == ':':
			all := enclosed("?:", p.body(false))
			p.options = outer
			return all
		case letter == '-' && on && !reset:
			on = false
		case letter == 'i':
			p.caseless = on
		case letter == 'm':
			p.multiline = on
		case letter == 'n':
			p.unnumbered = on
		case letter == 's':
			p.dotAll = on
		case letter == 'U':
			p.ungreedy = on
		case letter == 'x':
			p.spaced, p.spacedClasses = on, p.take("x") && on
		case strings.ContainsRune("Jar", letter):
			panic(unsupported("the option (?" + string(letter) + ")"))
		default:
			panic(p.malformed("%c is not an option", letter))
		}
	}
}
