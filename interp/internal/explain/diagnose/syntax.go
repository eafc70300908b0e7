package diagnose

import (
	"fmt"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/format"
	"github.com/jstep/jstep/interp/internal/syntax/dialect"
)

// syntaxMessage finds the first thing that is wrong with the words left on the stack, and marks it.
func (c *clinic) syntaxMessage() string {
	if token, problem := c.unmatchedParen(); problem != "" {
		c.Place.First, c.Place.Last = token, token
		c.hint("count the parentheses: every ( needs a ) to its right")
		return problem
	}
	for i := 1; i < len(c.Stack); i++ {
		if problem := c.badNeighbours(&c.Stack[i-1], &c.Stack[i]); problem != "" {
			c.Place.First, c.Place.Last = c.Stack[i-1].First, c.Stack[i].Last
			return problem
		}
	}
	if len(c.Stack) > 1 && c.textOf(&c.Stack[0]) == "$." && c.Stack[1].Class == grammar.Copula {
		return "assigning $. " + dialect.Needs1994
	}
	first, last := &c.Stack[0], &c.Stack[len(c.Stack)-1]
	switch {
	case first.Class == grammar.Copula:
		return c.textOf(first) + " has no name on its left"
	case last.Class == grammar.Copula:
		return c.textOf(last) + " has no value on its right"
	case len(c.Stack) > 1 && last.Class == grammar.Verb && c.Stack[len(c.Stack)-2].Class == grammar.Noun:
		for i := range c.Stack {
			c.suspectUnassigned(c.Stack[i].Value)
		}
		return fmt.Sprintf("the verb %s has a noun on its left and none on its right", c.textOf(last))
	case len(c.Stack) > 1 && last.Class == grammar.Noun && first.Class == grammar.Adverb:
		return fmt.Sprintf("the adverb %s has no operand on its left", c.textOf(first))
	}
	return c.Detail
}

func (c *clinic) badNeighbours(left, right *core.Item) string {
	switch {
	case left.Class == grammar.Noun && right.Class == grammar.Noun:
		c.hint("put a verb between the two nouns: , joins them into a list, and ; boxes them")
		return fmt.Sprintf("two nouns stand side by side: %s and %s", c.textOf(left), c.textOf(right))
	case left.Class == grammar.LeftParen && right.Class == grammar.RightParen:
		return "there is nothing between the parentheses"
	}
	return ""
}

func (c *clinic) unmatchedParen() (token int32, problem string) {
	var open []int32
	for i, word := range c.Place.Sentence.Tokens {
		switch {
		case word.Class == grammar.LeftParen:
			open = append(open, int32(i))
		case word.Class != grammar.RightParen:
		case len(open) == 0:
			return int32(i), "this ) has no matching ("
		default:
			open = open[:len(open)-1]
		}
	}
	if len(open) > 0 {
		return open[len(open)-1], "this ( has no matching )"
	}
	return 0, ""
}

// textOf returns the words that an item came from.
func (c *clinic) textOf(item *core.Item) string { return c.words(item.First, item.Last) }

func (c *clinic) words(first, last int32) string {
	s := c.Place.Sentence
	start, end := s.Span(first, last)
	if end-start > verbWidth {
		return format.Visible(s.Text[start:start+verbWidth]) + "…"
	}
	return s.Text[start:end]
}
