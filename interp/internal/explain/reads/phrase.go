package reads

import (
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// phrase is the text of a verb or a noun, with how firmly it holds together.
type phrase struct {
	text string
	hold hold
}

type hold uint8

const (
	single   hold = iota // one word, or in parentheses or braces
	modified             // made by a modifier, so it can be a left operand but not a right one
	forked               // a fork, which can end another
	loose                // a hook, or a noun that verbs compute
)

func word(text string) phrase { return phrase{text, single} }

func (p phrase) enclosed() phrase { return word("(" + p.text + ")") }

// within returns the phrase for a place that takes nothing looser than a hold.
func (p phrase) within(loosest hold) phrase {
	if p.hold > loosest {
		return p.enclosed()
	}
	return p
}

// after encloses a phrase whose first number would join the last of the text before it.
func (p phrase) after(before string) phrase {
	if runTogether(before, p.text) {
		return p.enclosed()
	}
	return p
}

func runTogether(left, right string) bool { return startsWithNumber(right) && endsInNumber(left) }

func startsWithNumber(text string) bool {
	for first := range words.SplitSeq(text) {
		return first.Kind == words.Number
	}
	return false
}

func endsInNumber(text string) (ends bool) {
	for last := range words.SplitSeq(text) {
		ends = last.Kind == words.Number
	}
	return ends
}

// glued joins two texts, with a space only if their words would otherwise change.
func glued(left, right string) string {
	if left == "" || right == "" {
		return left + right
	}
	last, first := left[len(left)-1], right[0]
	if first == '.' || first == ':' || isBrace(last) && isBrace(first) || last == '\'' && first == '\'' ||
		isInName(first) && (isInName(last) || last == '.' && endsInNumber(left)) {
		return left + " " + right
	}
	return left + right
}

func isBrace(c byte) bool { return c == '{' || c == '}' }

func isInName(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' || '0' <= c && c <= '9' || c == '_' }

// attached puts a modifier after its left operand.
func attached(u, modifier phrase) string {
	left, right := u.within(modified).text, modifier.within(single).text
	if isInName(right[0]) || strings.HasPrefix(right, "{{") {
		return left + " " + right
	}
	return glued(left, right)
}

func adverbial(u, adverb phrase) phrase { return phrase{attached(u, adverb), modified} }

func conjoined(u, conjunction, v phrase) phrase {
	left, right := attached(u, conjunction), v.within(single).text
	if strings.HasSuffix(left, " "+conjunction.text) && conjunction.text != "L:" && conjunction.text != "S:" {
		return phrase{left + " " + right, modified}
	}
	return phrase{glued(left, right), modified}
}

// trainOf joins the parts of a hook or a fork.
func trainOf(parts []phrase) phrase {
	text := parts[0].within(modified).text
	text += " " + parts[1].within(modified).after(text).text
	if len(parts) == 2 {
		return phrase{text, loose}
	}
	return phrase{text + " " + parts[2].within(forked).after(text).text, forked}
}

// gerundOf ties verbs together.
func gerundOf(verbs []phrase) phrase {
	gerund := verbs[0]
	for _, verb := range verbs[1:] {
		gerund = conjoined(gerund, word("`"), verb)
	}
	if len(verbs) == 1 {
		return conjoined(gerund, word("`"), word("''"))
	}
	return gerund
}

// ranked gives a verb the ranks of one valence.
func ranked(verb phrase, ranks core.Ranks, dyadic bool) phrase {
	text := core.RankText(ranks.Monad)
	if dyadic {
		text = core.RankText(ranks.Right)
	}
	if dyadic && ranks.Left != ranks.Right {
		text = core.RankText(ranks.Left) + " " + text
	}
	return conjoined(verb, word(`"`), word(text))
}
