package interp

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// Term is a value written as J, or a word that has no value.
type Term struct {
	Class Class
	Text  string
}

// Phrase is the terms that a rule or a call takes, from left to right.
type Phrase []Term

// Line returns the phrase as J, with each term cut to width, and in parentheses if it would run into its neighbours.
func (p Phrase) Line(width int) string {
	texts := make([]string, len(p))
	for i, term := range p {
		texts[i] = term.Text
		if len(term.Text) > width {
			texts[i] = ansi.Truncate(term.Text, width, "…")
		}
		switch {
		case !p.encloses(i):
		case strings.IndexAny(texts[i], ".:") == 0:
			texts[i] = "( " + texts[i] + ")" // or it would inflect the parenthesis
		default:
			texts[i] = "(" + texts[i] + ")"
		}
	}
	return strings.Join(texts, " ")
}

func (p Phrase) encloses(i int) bool {
	text, before := p[i].Text, Mark
	if i > 0 {
		before = p[i-1].Class
	}
	all := words.Source(strings.TrimSuffix(text, "…"))
	switch {
	case before == Noun && p[i].Class == Noun:
		return true
	case len(all) <= 1 || before == Copula || before == LeftParen:
		return false
	case p[i].Class == Noun:
		return before != Verb || i < len(p)-1
	case p[i].Class != Verb || before == Conjunction:
		return true
	}
	return all[0].Kind == words.Number || all[len(all)-1].Kind == words.Number || isSpaced(text, all)
}

// isSpaced reports whether there is a gap outside all parentheses, as there is between the parts of a train.
func isSpaced(text string, all []words.Word) bool {
	depth := 0
	for i, word := range all[:len(all)-1] {
		switch word.In(text) {
		case "(":
			depth++
		case ")":
			depth--
		}
		if depth == 0 && word.End < all[i+1].Start {
			return true
		}
	}
	return false
}
