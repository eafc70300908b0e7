package reads

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
)

// term is a noun in the body of a definition: x or y, a constant, or an action on one or two terms.
type term struct {
	facts
	// leaf is the text of an argument or a constant.
	leaf   phrase
	action *action
	x, y   *term
	// size is about the length of the text.
	size     int
	isImpure bool
}

// action is a verb that stays between its arguments.
type action struct {
	phrase
	traits
	// verb is what the phrase stands for, or nil if nothing is known of its results.
	verb *core.Verb
}

func leaf(text phrase, known facts) *term {
	return &term{facts: known, leaf: text, size: len(text.text)}
}

func (a *action) on(x, y *term) *term {
	t := &term{facts: a.resultFacts(x, y), action: a, x: x, y: y, size: len(a.text) + 1 + y.size, isImpure: a.isImpure || y.isImpure}
	if x != nil {
		t.size, t.isImpure = t.size+1+x.size, t.isImpure || x.isImpure
	}
	return t
}

func (t *term) isLeaf() bool { return t.action == nil }

// walk visits the terms in the order in which J computes them.
func (t *term) walk(visit func(*term)) {
	if t.y != nil {
		t.y.walk(visit)
	}
	if t.x != nil {
		t.x.walk(visit)
	}
	visit(t)
}

func (t *term) uses(argument *term) (count int) {
	t.walk(func(part *term) {
		if part == argument {
			count++
		}
	})
	return count
}

func (t *term) phrase() phrase {
	if t.isLeaf() {
		return t.leaf
	}
	verb := t.action.within(modified)
	text := verb.text
	if t.x != nil {
		x := t.x.phrase().within(single).text
		verb = verb.after(x)
		text = x + " " + verb.text
	}
	y := t.y.phrase()
	// In (f x) + g y, the parser gets to f before it applies g.
	if t.x != nil && t.x.isImpure && !t.y.isLeaf() && t.y.x == nil && t.y.action.isImpure {
		y = y.enclosed()
	}
	return phrase{text + " " + y.after(verb.text).text, loose}
}

// body is a term in its own x and y. A monad has no x.
type body struct {
	*term
	ownX, ownY *term
}

// bodyOf builds a term on new arguments, of which the use tells what is known.
func (w *writer) bodyOf(u use, build func(x, y *term) *term) body {
	suffix := ""
	if w.scope.Language.Dialect.DottedArguments {
		suffix = "."
	}
	b := body{ownY: leaf(word("y"+suffix), u.y)}
	if u.isDyadic {
		b.ownX = leaf(word("x"+suffix), u.x)
	}
	outer := w.inBraces
	w.inBraces = true
	b.term = build(b.ownX, b.ownY)
	w.inBraces = outer
	if b.size > longestReading {
		b.term = leaf(w.fail(), unknown)
	}
	return b
}

// definition returns the verb that has the body. Its ranks are infinite.
func (w *writer) definition(b body) phrase {
	if b.onlyCallsADefinition() && b.action.hold == single {
		return b.action.phrase
	}
	text := b.phrase().text
	switch {
	case !w.scope.Language.Dialect.WritesBraces:
		kind := map[bool]string{false: "3", true: "4"}[b.ownX != nil]
		return phrase{kind + " : '" + strings.ReplaceAll(text, "'", "''") + "'", modified}
	case b.ownX != nil && b.uses(b.ownX) == 0:
		text = "x ] " + text // only an x makes it a dyad
	}
	return word("{{ " + text + " }}")
}

// onlyCallsADefinition reports whether the body just hands its arguments to a definition, perhaps modified, which can stand for it.
func (b body) onlyCallsADefinition() bool {
	return !b.isLeaf() && b.x == b.ownX && b.y == b.ownY && strings.HasPrefix(b.action.text, "{{")
}

// on returns the body with terms in place of its arguments.
func (b body) on(x, y *term) *term {
	var replaced func(t *term) *term
	replaced = func(t *term) *term {
		switch {
		case t == nil:
			return nil
		case t == b.ownX:
			return x
		case t == b.ownY:
			return y
		case t.isLeaf():
			return t
		}
		return t.action.on(replaced(t.x), replaced(t.y))
	}
	return replaced(b.term)
}

// mostRepeated is how much text may be added by writing an argument more than once.
const mostRepeated = 10

// canTake reports whether the terms can be written in place of the arguments. None may be lost, since it
// might fail. An impure one must be computed once, and before anything else that is impure.
func (b body) canTake(x, y *term) bool {
	var first []*term
	for _, pair := range [][2]*term{{b.ownY, y}, {b.ownX, x}} {
		own, given := pair[0], pair[1]
		if given == nil {
			continue
		}
		uses := b.uses(own)
		if uses == 0 && !given.isLeaf() || uses > 1 && given.isImpure || given.size > 2 && (uses-1)*given.size > mostRepeated {
			return false
		}
		if given.isImpure {
			first = append(first, own)
		}
	}
	var impure []*term
	b.walk(func(t *term) {
		if slices.Contains(first, t) || !t.isLeaf() && t.action.isImpure {
			impure = append(impure, t)
		}
	})
	return slices.Equal(impure[:len(first)], first)
}

// isAtomwise reports whether the body gives an atom for each atom of its arguments, however many it is given at once.
func (b body) isAtomwise() bool {
	is := b.uses(b.ownY) > 0 && (b.ownX == nil || b.uses(b.ownX) > 0)
	b.walk(func(t *term) {
		if t.isLeaf() {
			is = is && (t == b.ownX || t == b.ownY || t.maxRank == 0)
		} else {
			is = is && isAtomwise(t.action.verb, t.x != nil)
		}
	})
	return is
}
