package random

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// Generator is a position in the stream of MT19937-64, the Mersenne Twister of
// Matsumoto and Nishimura. It is a small comparable value, and a copy goes on
// with the same numbers as the original, so a recorded state holds one. The
// zero value is the stream of a fresh J.
type Generator struct {
	seed   *array.Array
	block  *block // never changed once made
	unread int
}

const blockWords, twistOffset = 312, 156

type block [blockWords]uint64

// IsAt reports whether two generators are at one position, though different runs may have brought them there.
func (g *Generator) IsAt(other *Generator) bool {
	return g.unread == other.unread && (g.block == other.block || g.block != nil && other.block != nil && *g.block == *other.block)
}

// Seeded returns the generator that 9!:1 sets, from an integer atom or list.
func Seeded(seed *array.Array) Generator {
	if seed.Rank() > 1 {
		panic(fault.Rank.With("a seed must be an atom or a list"))
	}
	keys := seed.NeedInts("a seed")
	switch {
	case seed.IsAtom():
		return Generator{seed: array.OfInt(keys[0]), block: blockFromWord(uint64(keys[0]))}
	case len(keys) == 0:
		panic(fault.Length.With("a seed must not be empty"))
	}
	return Generator{seed: array.List(array.Int, slices.Clone(keys)), block: blockFromKeys(keys)}
}

// Seed returns what the generator was last seeded with, for 9!:0.
func (g *Generator) Seed() *array.Array {
	if g.seed == nil {
		return array.OfInt(defaultSeed)
	}
	return g.seed
}

// Next moves on by one word, and returns it.
func (g *Generator) Next() uint64 {
	if g.unread == 0 {
		if g.block == nil {
			g.block = blockFromWord(defaultSeed)
		}
		g.block, g.unread = g.block.twisted(), blockWords
	}
	word := g.block[blockWords-g.unread]
	g.unread--
	word ^= word >> 29 & 0x5555555555555555
	word ^= word << 17 & 0x71d67fffeda60000
	word ^= word << 37 & 0xfff7eee000000000
	return word ^ word>>43
}

func (b *block) twisted() *block {
	const lowBits = 1<<31 - 1
	next := *b
	following, far := 1, twistOffset
	for i := range next {
		joined := next[i]&^lowBits | next[following]&lowBits
		next[i] = next[far] ^ joined>>1 ^ -(joined&1)&0xb5026f5aa96619e9
		following++
		if following == blockWords {
			following = 0
		}
		far++
		if far == blockWords {
			far = 0
		}
	}
	return &next
}

func blockFromWord(seed uint64) *block {
	b := &block{seed}
	for i := 1; i < blockWords; i++ {
		b[i] = 6364136223846793005*(b[i-1]^b[i-1]>>62) + uint64(i)
	}
	return b
}

func blockFromKeys(keys []int64) *block {
	b, i := blockFromWord(19650218), 1
	stir := func(multiplier, addend uint64) {
		b[i] = (b[i] ^ (b[i-1]^b[i-1]>>62)*multiplier) + addend
		i++
		if i == blockWords {
			b[0], i = b[blockWords-1], 1
		}
	}
	for n := range max(blockWords, len(keys)) {
		k := n % len(keys)
		stir(3935559000370003845, uint64(keys[k])+uint64(k))
	}
	for range blockWords - 1 {
		stir(2862933555777941757, -uint64(i))
	}
	b[0] = 1 << 63
	return b
}
