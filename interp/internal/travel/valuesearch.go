package travel

import (
	"bytes"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/explain/diagnose"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// valueSearch finds the words of a Wording in values. It writes out only those that it cannot judge otherwise.
type valueSearch struct {
	*Wording
	all     wordSet
	numbers []number
	// Some word may be in the way that integers, or other numbers, are written, besides the numbers among the words.
	readsIntegers, readsNumbers bool
	// readsMarks is set if a word may be among the marks that a line puts around text and boxes.
	readsMarks bool
	// folded are the words in small letters.
	folded [][]byte

	// figures are the words without the zeros at their ends, if all that a float could have are long enough to be no exponent.
	figures  [][]byte
	settings func() *core.Settings

	// described has the words in the description of a kind of noun, for its key.
	described [1 << 8]likeness
	integer   likeness          // the commonest kind
	forms     [1 << 8]knownForm // by address
	// written are the latest values that were written out, or that are long to search.
	written [16]writtenValue
	next    int
	// heads are the starts of the latest nouns that were too long for a line.
	heads    [4]head
	nextHead int

	// changed is the array that the rule under way has changed in place, and lost has the words that it had.
	changed *array.Array
	lost    wordSet
}

// head is as much of a noun as a line can show.
type head struct {
	atoms *array.Array
	shape []int
	words wordSet
}

// number is a word of digits.
type number struct {
	value uint64
	scale uint64 // the power of ten that has one digit more
	least uint64 // of the integers that have as many
	word  wordSet
}

type writtenValue struct {
	value core.Value
	likeness
}

func newValueSearch(t *core.Thread, wording *Wording) valueSearch {
	s := valueSearch{Wording: wording, settings: t.Settings, all: 1<<len(wording.Words) - 1}
	for i, word := range wording.Words {
		if value, err := strconv.ParseUint(word, 10, 64); err == nil && len(word) <= 19 {
			scale := uint64(math.Pow10(len(word)))
			s.numbers = append(s.numbers, number{value, scale, scale/10 - bit(len(word) == 1), 1 << i})
		}
		s.readsIntegers = s.readsIntegers || strings.Contains("_$,×", word)
		s.readsNumbers = s.readsNumbers || mayBeNumeric(word)
		s.readsMarks = s.readsMarks || !isWord(word) || word == "a"
		s.folded = append(s.folded, bytes.ToLower([]byte(word)))
	}
	s.figures = figuresOf(wording.Words)
	s.integer = s.kindOf(array.OfInt(2))
	return s
}

func mayBeNumeric(word string) bool {
	return strings.Trim(word, "0123456789ejrx") == "" || !isWord(word)
}

func figuresOf(words []string) (figures [][]byte) {
	const longestExponent = 3
	for _, word := range words {
		switch {
		case !mayBeNumeric(word):
		case strings.Trim(word, "0123456789") != "" || len(word) <= longestExponent:
			return nil
		default:
			figures = append(figures, []byte(strings.Trim(word, "0")))
		}
	}
	return figures
}

// mayBeInFloats looks at the figures of each, both all of them and rounded.
func (s *valueSearch) mayBeInFloats(noun *array.Array) bool {
	const few = 16
	var room [64]byte
	has := func(x float64, decimals int) bool {
		text := strconv.AppendFloat(room[:0], math.Abs(x), 'e', decimals, 64)
		if text[1] == '.' {
			text[1] = text[0]
			text = text[1:]
		}
		return slices.ContainsFunc(s.figures, func(figures []byte) bool { return bytes.Contains(text, figures) })
	}
	decimals := max(s.settings().Style.Precision, 1) - 1
	return noun.Len() > few || slices.ContainsFunc(noun.Floats(), func(x float64) bool { return has(x, -1) || has(x, decimals) })
}

func isWord(text string) bool {
	return '0' <= text[0] && text[0] <= '9' || 'a' <= text[0]|0x20 && text[0]|0x20 <= 'z'
}

func (s *valueSearch) in(text string) (words wordSet) {
	for i, word := range s.Words {
		if strings.Contains(text, word) {
			words |= 1 << i
		}
	}
	return words
}

func (s *valueSearch) inCount(n int) wordSet { return s.inInteger(int64(n)) }

func (s *valueSearch) inInteger(n int64) (words wordSet) {
	for _, wanted := range s.numbers {
		for size := uint64(max(n, -n)); size >= wanted.least; size /= 10 {
			if size%wanted.scale == wanted.value {
				words |= wanted.word
			}
			if size < 10 {
				break
			}
		}
	}
	return words
}

func (s *valueSearch) of(value core.Value) likeness {
	noun, isNoun := value.(*array.Array)
	if !isNoun {
		return s.ofForm(value)
	}
	if noun.Type() == array.Int && noun.IsAtom() && !s.readsIntegers && noun.Ints()[0] >= 0 {
		return likeness{s.integer.key, s.integer.words | s.inInteger(noun.Ints()[0])}
	}
	l := s.kindOf(noun)
	l.words |= s.inNoun(noun)
	if noun == s.changed {
		l.words |= s.lost
	}
	return l
}

// willChange is for an array that is about to be changed in place.
func (s *valueSearch) willChange(noun *array.Array) {
	s.changed, s.lost = noun, s.inNoun(noun)
	s.forget(noun)
}

func (s *valueSearch) forget(noun *array.Array) {
	for i := range s.written {
		if s.written[i].value == core.Value(noun) {
			s.written[i].value = nil
		}
	}
}

// inNoun returns the words that may be in the ways of writing a noun.
func (s *valueSearch) inNoun(noun *array.Array) (words wordSet) {
	const few = 16
	if noun.Len() <= few || noun.IsSparse() {
		return s.inAtoms(noun)
	}
	if known := s.known(noun); known != nil {
		return known.words
	}
	if noun.Len() > shownOf(noun) && !s.readsIntegers {
		words = s.inHead(noun) | s.inShape(noun)
	} else {
		words = s.inAtoms(noun)
	}
	s.remember(noun, likeness{words: words})
	return words
}

// shownOf returns more atoms than a line has room for.
func shownOf(noun *array.Array) int {
	if noun.Type().IsText() {
		return 4096
	}
	return 512
}

// inHead searches a long noun only if it starts in a new way, which one that a loop amends or appends to seldom does.
func (s *valueSearch) inHead(noun *array.Array) wordSet {
	if noun.Type().IsNumeric() && !s.readsNumbers {
		return 0
	}
	atoms, shape := noun.View(0, shownOf(noun)), noun.Shape()
	for _, h := range s.heads {
		// A shorter shape would leave room for more atoms.
		if h.atoms != nil && h.shape[0] <= shape[0] && slices.Equal(h.shape[1:], shape[1:]) && array.HaveSameBits(h.atoms, atoms) {
			return h.words
		}
	}
	h := head{atoms.Clone(), slices.Clone(shape), s.inAtoms(noun)}
	s.heads[s.nextHead], s.nextHead = h, (s.nextHead+1)%len(s.heads)
	return h.words
}

func (s *valueSearch) inAtoms(noun *array.Array) wordSet {
	const fewBoxes = 8
	switch typ := noun.Type(); {
	case noun.IsEmpty() || noun.IsSparse():
	case typ == array.Char && !s.readsMarks && noun.Len() <= shownOf(noun) && isPrintable(noun.Bytes()):
		return s.inText(noun.Bytes()) | s.inShape(noun)
	case typ == array.Boxed && !s.readsMarks && noun.Len() <= fewBoxes && !slices.ContainsFunc(noun.Boxes(), mayNeedWriting):
		words := s.inShape(noun)
		for _, contents := range noun.Boxes() {
			words |= s.inNoun(contents)
		}
		return words
	case !typ.IsNumeric():
	case typ == array.Float && s.figures != nil && !s.mayBeInFloats(noun):
		return s.inShape(noun)
	case typ != array.Int && typ != array.Bool && s.readsNumbers || s.readsIntegers:
	case s.numbers != nil:
		return s.inIntegers(noun)
	default:
		return 0
	}
	return s.textOf(noun).words
}

// mayNeedWriting is false for the contents of a box that are written just as they would be outside it.
func mayNeedWriting(noun *array.Array) bool {
	return noun.IsEmpty() || noun.Type() != array.Int && noun.Type() != array.Bool && noun.Type() != array.Char
}

func isPrintable(text []byte) bool {
	return !slices.ContainsFunc(text, func(c byte) bool { return c < ' ' || c > '~' })
}

func (s *valueSearch) inText(text []byte) (words wordSet) {
	var room [64]byte
	folded := append(room[:0], text...)
	for i, c := range folded {
		if 'A' <= c && c <= 'Z' {
			folded[i] = c | 0x20
		}
	}
	for i, word := range s.folded {
		if bytes.Contains(folded, word) {
			words |= 1 << i
		}
	}
	return words
}

func (s *valueSearch) inShape(noun *array.Array) (words wordSet) {
	for _, length := range noun.Shape() {
		words |= s.inCount(length)
	}
	return words
}

// kindOf keys a noun by all that decides how it is spoken of.
func (s *valueSearch) kindOf(noun *array.Array) (l likeness) {
	kind := uint64(noun.AtomType())<<1 | bit(noun.IsSparse())
	for _, length := range noun.Shape() {
		kind = kind*5 + 1<<20 + uint64(min(length, 2))
	}
	l.mix(kind + 1)
	known := placeFor(s.described[:], l.key)
	if known.key != l.key {
		*known = likeness{l.key, s.in(strings.TrimLeft(diagnose.Describe(noun), "0123456789"))}
	}
	l.words = known.words
	if noun.Len() == 1 {
		l.mix(bit(isNegative(noun)))
	}
	return l
}

func isNegative(noun *array.Array) bool {
	switch noun.Type() {
	case array.Int:
		return noun.Ints()[0] < 0
	case array.Float:
		return noun.Floats()[0] < 0
	}
	return false
}

func (s *valueSearch) inIntegers(noun *array.Array) wordSet {
	words := s.inShape(noun)
	if noun.Type() == array.Bool {
		return words | s.inCount(0) | s.inCount(1)
	}
	for _, n := range noun.Ints()[:min(noun.Len(), shownOf(noun))] {
		words |= s.inInteger(n)
	}
	return words
}

// textOf keys a value by how it is written.
func (s *valueSearch) textOf(value core.Value) likeness {
	if known := s.known(value); known != nil && known.key != 0 {
		return *known
	}
	text := s.Written(value)
	l := likeness{words: s.in(text)}
	l.mixText(text)
	s.remember(value, l)
	return l
}

func (s *valueSearch) known(value core.Value) *likeness {
	for i := range s.written {
		if s.written[i].value == value {
			return &s.written[i].likeness
		}
	}
	return nil
}

func (s *valueSearch) remember(value core.Value, l likeness) {
	s.written[s.next], s.next = writtenValue{value, l}, (s.next+1)%len(s.written)
}
