package trace

import (
	"strconv"

	"github.com/jstep/jstep/interp"
)

// whole returns the root of a map.
func (b *builder) whole(begin Cursor, focus []int) *node {
	root := &node{MapPart: MapPart{Kind: SentencePart, IsOpen: true}, at: begin, isElided: true}
	if begin.step.Kind == interp.Call {
		verb := begin.step.Application.Operator
		root.InSentence = interp.Site{Text: verb.phrasing(), End: len(verb.phrasing())}
		call := root.child("", MapPart{Text: verb.Words(MaxLine)})
		call.wording = b.wordingAt(verb, root.InSentence, true)
		b.apply(call, begin, focus)
		root.Value, root.Err = call.Value, call.Err
		return root
	}
	run := b.sentence(root, begin)
	root.InSentence, root.InDefinition = root.InDefinition, interp.Site{}
	run.addParts(b, root, focus)
	if b.err == nil && begin.step.Sentence() != nil {
		steps := make([]Step, len(run))
		for i, c := range run {
			steps[i] = c.step
		}
		b.reads = sentenceReads(steps)
	}
	return root
}

// sentenceRun is the steps of one run of a sentence.
type sentenceRun []Cursor

// sentence reads the steps from a Begin on, and gives a node their words and their outcome.
func (b *builder) sentence(n *node, begin Cursor) (run sentenceRun) {
	run = sentenceRun{begin}
	for last := begin; last.step.Err == nil && !last.step.Result.Exists() && (last.step.Queued > 0 || last.step.Next != interp.NoRule || last.step.Height > 1); {
		b.foreseeNext(last)
		next, ok := b.seek(last, last.step.Index+1)
		if !ok || next.step.Index <= last.step.Index || next.step.Sentence() == nil && next.step.Err == nil || next.step.Kind == interp.Begin {
			break
		}
		run, last = append(run, next), next
	}
	n.at = run[len(run)-1]
	n.Value, n.Err = n.at.step.Result, n.at.step.Err
	if s := begin.step.Sentence(); s != nil && len(s.Words) > 1 {
		n.InDefinition = s.site(Item{First: 1}, Item{Last: len(s.Words) - 1})
	} else if text, _, _ := n.at.step.Span(); text != "" {
		n.InDefinition = interp.Site{Text: text, End: len(text)}
	}
	n.Text = wordsAt(n.InDefinition)
	return run
}

func (s *Sentence) site(left, right Item) interp.Site {
	text, start, end := s.span(left, right)
	return interp.Site{Text: text, Start: start, End: max(start, end)}
}

// bare returns an item without the parentheses that enclose all of it.
func (s *Sentence) bare(item Item) Item {
	for item.Last-item.First >= 2 {
		depth := 0
		for i := item.First; i < item.Last; i++ {
			switch s.Words[i].Class {
			case interp.LeftParen:
				depth++
			case interp.RightParen:
				depth--
			}
			if depth == 0 {
				return item
			}
		}
		item.First, item.Last = item.First+1, item.Last-1
	}
	return item
}

func wordsAt(site interp.Site) string { return oneLine(site.Text[site.Start:site.End]) }

// sentenceParts makes the children of a sentence, step by step.
type sentenceParts struct {
	*builder
	of    *node
	words *Sentence
	// made has the part whose value each step put on the stack.
	made map[int]*node
}

func (run sentenceRun) addParts(b *builder, n *node, focus []int) {
	p := sentenceParts{b, n, run[0].step.Sentence(), map[int]*node{}}
	for i := 1; i < len(run); i++ {
		count := len(n.children)
		p.add(run[i-1], run[i], focus)
		if len(n.children) > count && len(focus) == 1 && focus[0] >= run[i].step.Index && !b.isFollowing(n) {
			b.selected = rowKey{n.children[count].key, n.children[count].IsOpen}
		}
	}
	last, ran := run[len(run)-1], n.lastRun()
	switch {
	case b.err != nil && last.step.Next != interp.NoRule && last.step.pending.Exists():
		operands := last.step.nextOperands()
		if last.step.Next <= interp.DyadRule {
			p.addVerb(last, last, operands, focus)
		} else {
			p.part(p.words.site(operands[0], operands[len(operands)-1]), MapPart{Marks: []string{stoppedMark}}, last)
		}
	case n.Err != nil && (ran == nil || ran.Err == nil):
		text, start, end := last.step.Span()
		if sites := n.Err.Sites; len(sites) > 0 && sites[0].Text == text {
			start, end = sites[0].Start, sites[0].End
		}
		b.unfold(p.part(interp.Site{Text: text, Start: start, End: end}, MapPart{Kind: NounPart, Err: n.Err}, last), nil)
	case n.Err == nil && (ran == nil || n.Value.Exists() && n.maker() == nil):
		whole := n.child("value", MapPart{Kind: NounPart, Text: n.Text, Value: n.Value})
		if len(focus) == 1 && focus[0] >= last.step.Index {
			b.selected = rowKey{node: whole.key}
		}
	}
}

// part adds a child that is written at a site of the sentence.
func (p sentenceParts) part(site interp.Site, part MapPart, at Cursor) *node {
	part.Text = wordsAt(site)
	n := p.of.child(strconv.Itoa(site.Start)+"-"+strconv.Itoa(site.End), part)
	n.at, n.reach = at, site
	n.standAt(site, p.of.parent == nil)
	p.made[at.step.Index] = n
	return n
}

func (p sentenceParts) add(before, at Cursor, focus []int) {
	s := at.step
	operands := s.Operands()
	if s.Kind == interp.Move {
		if item := s.changedItem(); item.Class == interp.Noun && p.words.Words[item.First].IsName {
			p.part(p.words.site(item, item), MapPart{Kind: NounPart, Value: item.Value}, at)
		}
		return
	}
	if operands == nil {
		return
	}
	switch rule, last := before.step.Next, operands[len(operands)-1]; {
	case rule <= interp.DyadRule:
		p.addVerb(before, at, operands, focus)
	case before.step.pending.Exists() && (s.Err != nil || focusAfter(focus, before.step.Index) != nil || runsText(before.step)):
		n := p.part(p.words.site(operands[0], last), MapPart{}, at)
		p.apply(n, before, focus)
	case s.Err != nil:
	case rule == interp.ParenRule:
		p.made[s.Index] = p.made[operands[1].Made]
	case rule == interp.AssignRule:
		source := p.made[last.Made]
		p.part(p.words.site(operands[0], operands[1]), MapPart{Kind: AssignedPart, Value: last.Value}, at).yFrom = source
	case s.changedItem().Class == interp.Noun && (rule != interp.ConjunctionRule || operands[1].Value.Line(2) != "`"):
		p.part(p.words.site(operands[0], last), MapPart{Kind: NounPart, Value: s.changedItem().Value}, at)
	}
}

// runsText reports whether the modifier that a step is about to apply is a definition.
func runsText(s Step) bool {
	info := s.pending.Info()
	if held := s.Lookup(info.Name); info.Name != "" && held.Exists() {
		info = held.Info()
	}
	return info.Explicit
}

func (p sentenceParts) addVerb(call, at Cursor, operands []Item, focus []int) {
	verb, y := operands[len(operands)-2], operands[len(operands)-1]
	bare := p.words.bare(verb)
	n := p.part(p.words.site(bare, bare), MapPart{After: p.literal(y)}, at)
	n.reach, n.yFrom = p.words.site(operands[0], y), p.made[y.Made]
	if len(operands) == 3 {
		n.Before, n.xFrom = p.literal(operands[0]), p.made[operands[0].Made]
	}
	n.wording = p.wordingAt(verb.Value, p.words.site(bare, bare), p.of.parent == nil)
	p.apply(n, call, focus)
}

// literal returns the words of a noun that no part has made.
func (p sentenceParts) literal(item Item) string {
	if p.made[item.Made] != nil {
		return ""
	}
	bare := p.words.bare(item)
	return wordsAt(p.words.site(bare, bare))
}
