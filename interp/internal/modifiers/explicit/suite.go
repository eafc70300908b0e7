package explicit

import (
	"slices"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/modifiers/tacit"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/syntax/words"
)

// The definitions of 1994 have no control words. Their sentences are numbered,
// and the suite, $., lists the numbers still to run.

const tacit1994 = 20

var suiteName = core.Intern("$.")

// suite is the sentences of such a body.
type suite struct {
	sentences []*core.Sentence
	slot      int
}

// define1994 is 'monad' : 'dyad', and 'sentence' : 20.
func define1994(t *core.Thread, m, n *array.Array) core.Value {
	if number, ok := n.SmallInt(); ok {
		if number != tacit1994 {
			panic(fault.Nonce.With("'text' : %d of J of 1994", number))
		}
		return translate1994(t, m)
	}
	monad, dyad := linesOf(m), linesOf(n)
	listing := &core.Listing{Lines: slices.Concat(monad, []string{":"}, dyad)}
	d := definition{compileSuite(t, listing, 0, len(monad)), compileSuite(t, listing, len(monad)+1, len(dyad))}
	return d.verb(operands{})
}

func compileSuite(t *core.Thread, listing *core.Listing, from, count int) *body {
	s, hasWords := new(suite), false
	var pieces []piece
	for line := from; line < from+count; line++ {
		sentence := core.ParserOf(t).Compile(listing.Lines[line], core.Origin{Listing: listing, Line: line})
		s.sentences, pieces = append(s.sentences, sentence), append(pieces, piece{sentence: sentence})
		hasWords = hasWords || len(sentence.Tokens) > 1
	}
	if !hasWords {
		return nil
	}
	b := newBody(listing, pieces)
	b.suite, s.slot = s, b.layout.Slot(suiteName)
	b.bind(t, pieces)
	return b
}

func (r *run) walkSuite() {
	t, s := r.thread, r.body.suite
	rest := array.New(array.Int, len(s.sentences))
	for i := range rest.Ints() {
		rest.Ints()[i] = int64(i)
	}
	for !rest.IsEmpty() {
		next := rest.AtomAt(0).NeedInt("the suite")
		if next < 0 || next >= len(s.sentences) {
			return
		}
		t.Poll()
		core.NamesOf(t).SetSlot(s.slot, rest.View(1, rest.Len()-1))
		if sentence := s.sentences[next]; len(sentence.Tokens) > 1 {
			r.statement(sentence)
		}
		rest = core.NeedNoun(core.NamesOf(t).Slot(s.slot), "the suite")
	}
}

// translate1994 gives the tacit verb for a sentence if there is one, and otherwise the explicit one.
func translate1994(t *core.Thread, text *array.Array) core.Value {
	lines := linesOf(text)
	modern := make([]string, len(lines))
	for i, line := range lines {
		var spelled []string
		for _, word := range words.Source(line) {
			text := word.In(line)
			if text == "x." || text == "y." {
				text = text[:1]
			}
			spelled = append(spelled, text)
		}
		modern[i] = strings.Join(spelled, " ")
	}
	if value := tacit.Translate(t, modern); value != nil {
		return value
	}
	if mentionsIn(lines).x {
		return t.Derive(t.PrimitiveModifier(":"), array.OfString(""), text)
	}
	return t.Derive(t.PrimitiveModifier(":"), text, array.OfString(""))
}
