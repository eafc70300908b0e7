package random

import (
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// State returns how many words of the current block have been used, and the block, for 9!:44.
func (g *Generator) State() (used int, words []int64) {
	current := g.block
	if current == nil {
		current = blockFromWord(defaultSeed)
	}
	for _, word := range current {
		words = append(words, int64(word))
	}
	return blockWords - g.unread, words
}

// Restore undoes State, for 9!:45. The seed stays as it was.
func (g *Generator) Restore(used, words *array.Array) {
	position, given := used.NeedInt("the position in the state"), words.NeedInts("the words of the state")
	if len(given) != blockWords {
		panic(fault.Length.With("the state must have %d words, not %d", blockWords, len(given)))
	}
	if position < 0 || position > blockWords {
		panic(fault.Index.With("the position in the state must be from 0 to %d", blockWords))
	}
	g.block, g.unread = new(block), blockWords-position
	for i, word := range given {
		g.block[i] = uint64(word)
	}
}
