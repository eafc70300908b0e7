package numeric

import (
	"math/big"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Deal is x ? y, for any number of atoms.
func Deal(t *core.Thread, x, y *array.Array) *array.Array {
	if x.IsAtom() && y.IsAtom() {
		return sessionDice(t).deal(t, x, y)
	}
	return t.Become(&core.Verb{Form: t.PrimitiveVerb("?").Form, Ranks: core.AllRanks(0), Dyad: Deal}, x, y)
}

// DealFixed is x ?. y.
func DealFixed(t *core.Thread, x, y *array.Array) *array.Array { return fixedDice().deal(t, x, y) }

func (d dice) deal(t *core.Thread, x, y *array.Array) *array.Array {
	count := x.NeedInt("the number to deal")
	if _, small := y.ToInts(); !small && y.Type().IsExact() && count >= 0 {
		if deck := needWhole(y, "the size of the deck")[0]; deck.Sign() > 0 {
			return d.dealFromHuge(t, count, deck)
		}
	}
	deck := int64(y.NeedInt("the size of the deck"))
	if count < 0 || int64(count) > deck {
		panic(fault.Domain.With("%d different numbers cannot be dealt from %d", count, deck))
	}
	if count == 0 {
		return array.EmptyList
	}
	result := array.New(array.Int, count)
	hand := result.Ints()
	switch {
	case !d.classic && 3*int64(count) < deck:
		d.drawDistinct(t, hand, deck)
	case deck/8 <= int64(count):
		d.shuffle(hand, deck)
	default:
		d.shuffleSparsely(t, hand, deck)
	}
	return array.AsExactAs(x, array.AsExactAs(y, result))
}

// drawDistinct rolls until the hand is full, passing over repeats.
func (d dice) drawDistinct(t *core.Thread, hand []int64, deck int64) {
	array.Reserve(len(hand), 40)
	dealt := make(map[int64]bool, len(hand))
	// J rolls a batch that allows for repeats, and starts afresh if that was too few. Both show in the numbers.
	batch := 4 + len(hand) + int(float64(len(hand))*float64(len(hand))/float64(deck))
	for len(dealt) < len(hand) {
		clear(dealt)
		for range batch {
			t.Poll()
			card := d.below(deck)
			if len(dealt) < len(hand) && !dealt[card] {
				hand[len(dealt)] = card
				dealt[card] = true
			}
		}
	}
}

// shuffle swaps each card of the hand in turn with one at or after it.
func (d dice) shuffle(hand []int64, deck int64) {
	cards := array.New(array.Int, int(deck)).Ints()
	for i := range cards {
		cards[i] = int64(i)
	}
	for i := range hand {
		j := int64(i) + d.below(deck-int64(i))
		hand[i], cards[j] = cards[j], cards[i]
	}
}

// shuffleSparsely is shuffle, recording only the cards that have moved.
func (d dice) shuffleSparsely(t *core.Thread, hand []int64, deck int64) {
	array.Reserve(len(hand), 40)
	displacement := make(map[int64]int64, len(hand))
	for i := range int64(len(hand)) {
		t.Poll()
		j := i + d.below(deck-i)
		hand[i], displacement[j] = j+displacement[j], i+displacement[i]-j
	}
}

func (d dice) dealFromHuge(t *core.Thread, count int, deck *big.Int) *array.Array {
	array.Reserve(count, 128+deck.BitLen()/4)
	hand, dealt := make([]*big.Int, 0, count), map[string]bool{}
	for len(hand) < count {
		t.Poll()
		if card := d.next.BigBelow(deck); !dealt[string(card.Bytes())] {
			dealt[string(card.Bytes())] = true
			hand = append(hand, card)
		}
	}
	return array.List(array.Extended, hand)
}
