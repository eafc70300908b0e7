package trace

import (
	"fmt"
	"math"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/jstep/jstep/interp"
)

// briefTurn is the start of a sentence or a control word, in as few bytes as will do: a loop may make millions.
type briefTurn struct {
	index, line, column int32
	isWord, endsALoop   bool
}

func (p briefTurn) spot() spot { return spot{int(p.line), int(p.column)} }

const (
	mostTurns = 1 << 22
	// mostLines are listed side by side.
	mostLines = 200
)

// openDefinition makes a child of each sentence that ran, and one with a selector of each loop.
func (b *builder) openDefinition(n *node, focus []int) {
	first, _ := b.seek(n.inside, 1)
	turns, isCut := []briefTurn{{index: 1}}, false // as for ".
	if first.step.Source.Lines != nil {
		turns, isCut = b.turnsOf(n.inside)
	}
	n.Build = ""
	body := definitionBody{n.inside, first.step.Source.Lines, loopsOf(first.step.Source.Lines)}
	body.addTurns(b, n, turns, -1, focus, len(turns) == 1)
	if isCut {
		n.child("more", MapPart{Kind: SkippedPart, Text: "…", Marks: []string{"the rest is too long for a map"}})
	}
}

func (b *builder) turnsOf(inside Cursor) (turns []briefTurn, isCut bool) {
	var found []briefTurn
	var isFull bool
	b.err = inside.skim(b.ctx, noEvent, func(t *turn) bool {
		if len(found) == cap(found) {
			found = slices.Grow(found, len(found)+1) // append would copy millions too often
		}
		found = append(found, briefTurn{
			index: int32(t.Index), line: int32(t.Source.Line), column: int32(t.Source.Start),
			isWord: t.Kind == interp.Control, endsALoop: strings.Contains(t.Decision, loopEnds),
		})
		isFull = len(found) == mostTurns || t.Index > math.MaxInt32/2
		return !isFull
	})
	if b.err != nil {
		return nil, false // the run may still be adding to them
	}
	return found, isFull
}

// definitionBody is the level of a definition, which the loops in it share.
type definitionBody struct {
	inside Cursor
	lines  []string
	loops  []loop
}

// addTurns adds children for some turns, which lie within a loop unless that is -1.
func (d definitionBody) addTurns(b *builder, n *node, turns []briefTurn, within int, focus []int, isOnly bool) {
	for len(turns) > 0 && b.err == nil {
		count, inner := 1, d.outermostLoop(turns[0].spot(), within)
		if inner >= 0 {
			count = len(turns)
			if end := slices.IndexFunc(turns, func(p briefTurn) bool { return !d.loops[inner].holds(p.spot()) }); end >= 0 {
				count = end
			}
		}
		var own []int
		if focus != nil && focus[0] >= int(turns[0].index) && (count == len(turns) || focus[0] < int(turns[count].index)) {
			own = focus
		}
		switch key := fmt.Sprintf("%d:%d", turns[0].line, turns[0].column); {
		case len(n.children) == mostLines && len(turns) > mostLines:
			n.child("gap", MapPart{Kind: SkippedPart, Text: "…", Marks: []string{strconv.Itoa(len(turns)-mostLines) + " more are left out"}})
			count = len(turns) - mostLines
		case inner >= 0:
			d.addLoop(b, n.child(key, MapPart{Kind: SentencePart}), inner, turns[:count], own, count == len(turns))
		case turns[0].isWord:
			d.addWord(b, n, key, turns[0], own)
		default:
			d.addSentence(b, n.child(key, MapPart{Kind: SentencePart}), turns[0], own, isOnly)
		}
		turns = turns[count:]
	}
}

// outermostLoop returns the one that holds a spot and lies inside another, or -1. Loops come before those around them.
func (d definitionBody) outermostLoop(at spot, within int) int {
	if within < 0 {
		within = len(d.loops)
	}
	for i, l := range slices.Backward(d.loops[:within]) {
		if l.holds(at) {
			return i
		}
	}
	return -1
}

func (d definitionBody) addSentence(b *builder, n *node, p briefTurn, focus []int, isOnly bool) {
	begin, ok := b.seek(d.inside, int(p.index))
	if !ok {
		return
	}
	run := b.sentence(n, begin)
	n.reach, n.isUsuallyOpen = n.InDefinition, isOnly
	if len(run) > 3 || n.Err != nil { // more than one word
		n.open = func(b *builder, focus []int) { run.addParts(b, n, focus) }
	}
	b.unfold(n, focus)
	n.isElided = isOnly && n.IsOpen
}

// addWord adds a control word that has decided something.
func (d definitionBody) addWord(b *builder, n *node, key string, p briefTurn, focus []int) {
	at, ok := b.seek(d.inside, int(p.index))
	if !ok || at.step.Kind != interp.Control {
		return
	}
	text, start, end := at.step.Span()
	word := n.child(key, MapPart{Kind: ControlPart})
	word.at, word.InDefinition = at, interp.Site{Text: text, Start: start, End: end}
	word.Text, word.reach = wordsAt(word.InDefinition), word.InDefinition
	word.mark(strings.TrimSuffix(strings.TrimPrefix(at.step.Account(), "At "+word.Text+" "), "."))
	b.unfold(word, focus)
}

// addLoop makes a node stand for one run of a loop. What comes before its first pass, such as the list of a for., is always shown.
func (d definitionBody) addLoop(b *builder, n *node, number int, turns []briefTurn, focus []int, isLast bool) {
	word := d.loops[number].word
	var starts []int
	for i, p := range turns {
		if p.isWord && p.spot() == word && !p.endsALoop {
			starts = append(starts, i)
		}
	}
	at, ok := b.seek(d.inside, int(turns[0].index))
	if !ok {
		return
	}
	line := d.lines[word.line]
	stem, _, _ := strings.Cut(line[word.column:], ".")
	n.Kind, n.at, n.InDefinition = ControlPart, at, interp.Site{Text: line, Start: word.column, End: word.column + len(stem) + 1}
	n.Text, n.reach, n.isUsuallyOpen = wordsAt(n.InDefinition), n.InDefinition, true
	if isLast {
		n.Err = n.parent.Err
		if n.parent.Kind == ControlPart && n.parent.Call < n.parent.Calls-1 {
			n.Err = nil
		}
	}
	if n.Err != nil {
		n.at = n.parent.at
	}
	n.open = func(b *builder, focus []int) {
		if starts == nil {
			d.addTurns(b, n, turns, number, focus, false)
			return
		}
		focused := -1
		if focus != nil {
			focused = sort.Search(len(starts), func(i int) bool { return int(turns[starts[i]].index) > focus[0] }) - 1
		}
		pass := min(b.pick(n, focused, lastCall), len(starts)-1)
		end := len(turns)
		if pass+1 < len(starts) {
			end = starts[pass+1]
		}
		n.Call, n.Calls, n.Unit, n.Selector = pass, len(starts), "pass", oneOf("pass", pass, len(starts))
		n.chosen, _ = b.seek(d.inside, int(turns[starts[pass]].index))
		var leading []int
		if focused < 0 {
			leading, focus = focus, nil
		}
		d.addTurns(b, n, turns[:starts[0]], number, leading, false)
		n.beforePass = len(n.children)
		if item, isFor := strings.CutPrefix(strings.TrimSuffix(n.Text, "."), "for_"); isFor && b.err == nil {
			n.child("item", MapPart{Kind: ArgumentPart, Text: item, Value: n.chosen.step.Lookup(item)}).at = n.chosen
		}
		d.addTurns(b, n, turns[starts[pass]+1:end], number, focus, false)
	}
	b.unfold(n, focus)
}
