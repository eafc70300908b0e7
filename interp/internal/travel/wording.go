package travel

import (
	"hash/maphash"
	"math/bits"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/grammar"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Wording spares a sieve the events whose text cannot have some words, without writing that text.
//
// Events are alike if they differ only in the atoms and the lengths of their nouns, and in their counts. The
// texts of like events differ only in how those are written. So a word that one of them lacks must come
// from the values of any other that has it, and values are much quicker to search than texts are to write.
type Wording struct {
	// Words are each a run of letters and digits, or one other character.
	Words []string
	// Of gives the text of an event, and Written all the ways in which such a text may write or describe a value.
	Of      func(e, before, first *core.Event) string
	Written func(core.Value) string
}

// wordSet has a bit for each word.
type wordSet uint16

// MaxWords is the most that a Wording can have.
const MaxWords = 16

// likeness is what like events or values have in common, with the words that the values of this one may add.
type likeness struct {
	key   uint64
	words wordSet
}

func (l *likeness) mix(n uint64) { l.key = bits.RotateLeft64((l.key^n)*0x9e3779b97f4a7c15, 29) }

var textSeed = maphash.MakeSeed()

func (l *likeness) mixText(text string) {
	if len(text) > 7 {
		l.mix(maphash.String(textSeed, text))
		return
	}
	packed := uint64(len(text))
	for i := range len(text) {
		packed = packed<<8 | uint64(text[i])
	}
	l.mix(packed)
}

func (l *likeness) add(part likeness) {
	l.mix(part.key)
	l.words |= part.words
}

// placeFor returns the place of a key in a table, or one for it to take. Each key has
// a few to choose from, as two that a loop uses would otherwise put each other out on every pass.
func placeFor(table []likeness, key uint64) *likeness {
	const choices = 4
	first := int(key>>32) & (len(table) - 1) &^ (choices - 1)
	places := table[first : first+choices]
	for i := range places {
		if places[i].key == key {
			return &places[i]
		}
	}
	copy(places[1:], places)
	places[0] = likeness{}
	return &places[0]
}

func bit(isSet bool) uint64 {
	if isSet {
		return 1
	}
	return 0
}

type wordFilter struct {
	valueSearch
	thread *core.Thread
	// common has, for each key, the words that every event seen with it has had.
	common     [1 << 12]likeness
	rehearsals rehearsals
	// writtenUnder are the settings that held for all that is remembered of values.
	writtenUnder *core.Settings
}

func newWordFilter(t *core.Thread, wording *Wording) *wordFilter {
	return &wordFilter{valueSearch: newValueSearch(t, wording), thread: t}
}

// followSettings forgets how values were written once that may have changed, as it does with the print precision.
func (f *wordFilter) followSettings() {
	if now := f.thread.Settings(); now != f.writtenUnder {
		f.writtenUnder = now
		clear(f.written[:])
		clear(f.heads[:])
		clear(f.forms[:])
		clear(f.rehearsals.common[:])
	}
}

// judgement is what a filter makes of an event.
type judgement uint8

const (
	lacksAWord judgement = iota
	mayMatch
	// cannotTell is for an event that may have had every word, before one of its arrays changed in place.
	cannotTell
)

func (f *wordFilter) judge(e, before, first *core.Event) judgement {
	f.followSettings()
	like, isLike := f.likenessOf(e, before, first)
	isOutdated := f.changed != nil && resultOf(e) == core.Value(f.changed)
	if e.Kind == core.Fire {
		f.changed = nil
	}
	common := placeFor(f.common[:], like.key)
	if isLike && common.key == like.key && common.words|like.words != f.all {
		if f.rehearsals.glanced != nil {
			f.rehearsals.saw(e, common.words|like.words)
		}
		return lacksAWord
	}
	core.DriverOf(f.thread).Retain() // whoever is given an event may keep it
	words := f.in(f.Of(e, before, first))
	if f.rehearsals.glanced != nil {
		f.rehearsals.saw(e, words|like.words)
	}
	switch {
	case !isLike:
	case common.key == like.key:
		common.words &= words
	default:
		*common = likeness{like.key, words}
	}
	switch {
	case isOutdated && words|like.words == f.all:
		return cannotTell
	case words == f.all:
		return mayMatch
	}
	return lacksAWord
}

func resultOf(e *core.Event) core.Value {
	switch {
	case e.Kind == core.Fire:
		return e.Top()[1].Value // of a dyad that is about to be assigned
	case e.Detail != nil:
		return e.Detail.Value
	}
	return nil
}

// likenessOf returns false for an event that is like no other.
func (f *wordFilter) likenessOf(e, before, first *core.Event) (l likeness, ok bool) {
	l.mix(uint64(e.Kind)<<8 | uint64(uint8(e.Rule)) + 1<<16)
	switch d := e.Detail; e.Kind {
	case core.Begin:
	case core.Move:
		f.addMove(&l, e)
	case core.Fire:
		f.addRule(&l, e, before)
		return l, e.State.Printed() == before.State.Printed()
	case core.Control:
		l.mixText(e.Scene.Listing.Lines[d.Turn.Line][d.Turn.Start:d.Turn.End])
		l.mixText(d.Turn.Decision)
		l.words = f.inCount(d.Turn.Pass) | f.inCount(d.Turn.Passes)
	case core.Leave:
		f.addApplication(&l, d)
		f.addApplication(&l, first.Detail)
		if before.Kind == core.Return {
			f.addPart(&l, &before.Detail.Part)
		}
		l.mix(bit(e.Index == 1))
		return l, d.Departure == nil && d.Unpadded == nil
	case core.Fail:
		return l, false
	default:
		f.addApplication(&l, d)
		f.addPart(&l, &d.Part)
	}
	return l, true
}

func (f *wordFilter) addMove(l *likeness, e *core.Event) {
	f.addItem(l, e.Stack, e.Scene.Sentence, true)
	top := e.Top()
	l.mix(uint64(top[1].Class)<<16 | uint64(top[2].Class)<<8 | uint64(top[3].Class))
	if verb, isVerb := e.Stack.Value.(*core.Verb); isVerb && verb.Name != nil {
		l.mix(bit(core.NamesOf(f.thread).Glance(verb.Name) != nil))
	}
}

func (f *wordFilter) addItem(l *likeness, item *core.Item, s *core.Sentence, withWord bool) {
	l.mix(uint64(item.Class))
	if item.Value != nil {
		l.add(f.of(item.Value))
	}
	if token := &s.Tokens[item.First]; withWord || item.Value == nil {
		l.mixText(s.Text[token.Start:token.End])
	}
}

func (f *wordFilter) addRule(l *likeness, e, before *core.Event) {
	top := before.Top()
	first, last := e.Scene.Language.Operands(e.Rule, top[3].Class)
	for _, item := range top[first : last+1] {
		f.addItem(l, item, e.Scene.Sentence, false)
	}
	if names, isNoun := top[0].Value.(*array.Array); isNoun && e.Rule == grammar.Assign {
		l.mix(f.textOf(names).key)
	}
	l.add(f.of(e.Top()[first].Value))
}

func (f *wordFilter) addApplication(l *likeness, d *core.Detail) {
	l.add(f.of(d.Operator))
	for _, value := range [...]core.Value{d.X, d.Y, d.Value} {
		l.mix(bit(value != nil))
		if value != nil {
			l.add(f.of(value))
		}
	}
	if verb, isVerb := d.Operator.(*core.Verb); isVerb && !verb.Whole {
		l.mix(bit(d.OnCell()) | uint64(uint8(verb.Ranks.Monad))<<8 | uint64(uint8(verb.Ranks.Left))<<16 | uint64(uint8(verb.Ranks.Right))<<24)
	}
	for _, name := range d.Via {
		l.mixText(name.Text)
	}
}

func (f *wordFilter) addPart(l *likeness, part *core.Part) {
	l.mixText(string(part.Role))
	l.mix(bit(part.Of > 0) | bit(part.Of < 0)<<1 | bit(part.Index > 0)<<2)
	l.words |= f.inCount(part.Index) | f.inCount(part.Index+1) | f.inCount(part.Of)
}
