package numeric

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/world/random"
)

// dice is a source of random bits, with the ways in which J makes numbers of them.
type dice struct {
	next random.Source
	// classic dice take remainders where others scale a fraction, and always deal by shuffling.
	classic bool
}

func sessionDice(t *core.Thread) dice { return dice{next: t.Random().Next} }
func fixedDice() dice                 { return dice{next: random.Fixed(), classic: true} }

func (d dice) below(bound int64) int64 {
	if d.classic {
		return d.next.Below(bound)
	}
	return d.next.Scaled(bound)
}

// Roll is ? y, for any number of atoms.
func Roll(t *core.Thread, y *array.Array) *array.Array {
	// One die is common in loops. Powers of two have ways of their own.
	if bound, ok := y.SmallInt(); ok && bound > 0 && bound&(bound-1) != 0 {
		return array.OfInt(random.Source(t.Random().Next).Scaled(bound))
	}
	return sessionDice(t).roll(t, y)
}

// RollFixed is ?. y.
func RollFixed(t *core.Thread, y *array.Array) *array.Array { return fixedDice().roll(t, y) }

func (d dice) roll(t *core.Thread, y *array.Array) *array.Array {
	if y.IsEmpty() {
		return array.NewLike(array.Bool, y)
	}
	if y.Type().IsExact() {
		return d.rollExact(t, y)
	}
	bounds := y.NeedInts("the numbers of faces")
	least, greatest := slices.Min(bounds), slices.Max(bounds)
	switch {
	case least < 0:
		panic(errNegativeFaces)
	case least == 0 || y.Type() == array.Bool:
		result := array.NewLike(array.Float, y)
		rolls := result.Floats()
		if y.Type() != array.Bool {
			// J starts again on meeting a 0, and what it had rolled is lost.
			for _, bound := range bounds[:slices.Index(bounds, 0)] {
				d.next.Below(bound)
			}
		}
		for i, bound := range bounds {
			if bound == 0 {
				rolls[i] = d.next.Fraction()
			} else if y.Type() != array.Bool {
				rolls[i] = float64(d.next.Below(bound))
			}
		}
		return result
	case least == 2 && greatest == 2:
		result := array.NewLike(array.Bool, y)
		d.toss(result.Bytes())
		return result
	}
	result := array.NewLike(array.Int, y)
	rolls := result.Ints()
	if least == greatest {
		d.rollAlike(rolls, least)
		return result
	}
	for i, bound := range bounds {
		rolls[i] = d.next.Below(bound)
	}
	return result
}

var errNegativeFaces = fault.Domain.With("the number of faces must not be negative")

// rollAlike rolls dice with one number of faces. For a power of two, one word serves for several.
func (d dice) rollAlike(rolls []int64, bound int64) {
	if width := bits.TrailingZeros64(uint64(bound)); bound == 1<<width && 0 < width && width < 50 {
		for perWord := 64 / width; len(rolls) >= perWord; rolls = rolls[perWord:] {
			word := d.next()
			for i := range perWord {
				rolls[i], word = int64(word)&(bound-1), word>>width
			}
		}
	}
	for i := range rolls {
		rolls[i] = d.below(bound)
	}
}

// toss flips coins: 64 from each word, then rows of 8 from one more, then the rest from another.
func (d dice) toss(coins []byte) {
	for whole := true; whole; {
		whole = len(coins) >= 64
		word := d.next()
		for row := 0; row < 8 && len(coins) >= 8; row++ {
			binary.LittleEndian.PutUint64(coins, word>>row&0x0101010101010101)
			coins = coins[8:]
		}
	}
	word := d.next()
	for i := range coins {
		coins[i] = byte(word >> i & 1)
	}
}

func (d dice) rollExact(t *core.Thread, y *array.Array) *array.Array {
	rolls := array.NewAssembler(y.Shape()...)
	for _, bound := range needWhole(y, "the numbers of faces") {
		t.Poll()
		switch {
		case bound.Sign() < 0:
			panic(errNegativeFaces)
		case bound.Sign() == 0:
			rolls.Add(array.OfFloat(d.next.Fraction()))
		case bound.IsInt64():
			rolls.Add(dice{next: d.next}.roll(t, array.OfInt(bound.Int64())).As(array.Extended))
		default:
			rolls.Add(array.Scalar(array.Extended, d.next.BigBelow(bound)))
		}
	}
	return rolls.Result()
}
