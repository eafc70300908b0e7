package search

import (
	"hash/maphash"
	"math"
	"math/big"
	"math/bits"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// hasher hashes cells so that a cell can find all that match it.
//
// Where floats are about, every number is rounded to a grid much coarser than
// the tolerance. A match may then lie across a grid line only from a number
// close to that line. The hash is a sum over the atoms, so each such number
// gives one amount by which the hash of a match may differ.
type hasher struct {
	t *core.Thread
	// numbers is the widest type of number in either argument.
	numbers array.Type
	// margin is the most by which the bits of two tolerantly equal floats differ.
	margin       uint64
	alternatives []uint64
	surveyed     array.Memo[*array.Array, bool]
	// boxesLeft counts down through a cell. What lies in the boxes after that is left to the comparison.
	boxesLeft int
}

const maxHashedBoxes = 1 << 14

var hashSeed = maphash.MakeSeed()

// maxAlternatives bounds the near misses in a cell for which every combination is tried.
const maxAlternatives = 16

func newHasher(t *core.Thread, q query) *hasher {
	h := &hasher{t: t}
	h.survey(q.known, 0)
	if q.sought != q.known {
		h.survey(q.sought, 0)
	}
	if h.numbers >= array.Float && t.Tolerance() > 0 {
		h.margin = uint64(t.Tolerance()*0x1p53) + 2
		if h.numbers == array.Complex {
			h.margin = 3*h.margin + 8
		}
	}
	return h
}

// survey notes the widest type of number.
func (h *hasher) survey(a *array.Array, depth int) {
	switch {
	case a.IsEmpty():
	case a.Type().IsNumeric():
		h.numbers = max(h.numbers, a.Type())
	case a.Type() == array.Boxed:
		array.CheckNesting(depth)
		h.t.Poll()
		h.surveyed.Of(a, a.Len(), func() bool {
			for _, contents := range a.Boxes() {
				h.survey(contents, depth+1)
			}
			return true
		})
	}
}

// cell returns the hash of cell i, and leaves its alternatives in h.
func (h *hasher) cell(a *array.Array, i, size int) uint64 {
	h.t.Poll()
	h.alternatives, h.boxesLeft = h.alternatives[:0], maxHashedBoxes
	if size == 1 && a.Type() == array.Float {
		return h.inexact(a.Floats()[i], 0, place{})
	}
	return h.atoms(a, i*size, (i+1)*size, place{})
}

// place is where a run of atoms stands within a cell.
type place struct {
	salt uint64
	// coarseness grows with the atoms in the cell, so that few of them are near a grid line.
	coarseness int
}

func (p place) hash(i int, word uint64) uint64 {
	word = mix(word + (p.salt+uint64(i))*0xd6e8feb86659fd93)
	return word ^ word>>29
}

func (h *hasher) atoms(a *array.Array, from, to int, p place) (sum uint64) {
	p.coarseness += bits.Len(uint(to - from))
	switch typ := a.Type(); {
	case from == to:
	case typ == array.Char:
		sum = p.hash(0, maphash.Bytes(hashSeed, a.Bytes()[from:to]))
	case typ.IsText():
		sum = p.hash(0, hashRunes(a.Runes()[from:to]))
	case typ == array.Symbol:
		for i, name := range a.Symbols()[from:to] {
			sum += p.hash(i, maphash.String(hashSeed, name))
		}
	case typ == array.Boxed:
		for i, contents := range a.Boxes()[from:to] {
			h.boxesLeft--
			if h.boxesLeft < 0 {
				break
			}
			inner := place{p.hash(i, uint64(contents.Len())), p.coarseness}
			for _, length := range contents.Shape() {
				inner.salt = mix(inner.salt + uint64(length))
			}
			sum += inner.salt + h.atoms(contents, 0, contents.Len(), inner)
		}
	case h.numbers >= array.Float:
		for i := from; i < to; i++ {
			sum += h.inexact(h.realAt(a, i), i-from, p)
		}
	case typ == array.Int:
		for i, n := range a.Ints()[from:to] {
			sum += p.hash(i, uint64(n))
		}
	default:
		for i := from; i < to; i++ {
			sum += p.hash(i-from, exactWord(a, i))
		}
	}
	return sum
}

// hashRunes agrees with the hash of the same characters held as bytes.
func hashRunes(text []rune) uint64 {
	var state maphash.Hash
	state.SetSeed(hashSeed)
	for _, r := range text {
		state.WriteByte(byte(r))
		for rest := uint32(r) >> 8; rest != 0; rest >>= 8 {
			state.WriteByte(byte(rest))
		}
	}
	return state.Sum64()
}

// exactWord digests a boolean or an exact number. One that fits an integer is its own digest.
func exactWord(a *array.Array, i int) uint64 {
	switch a.Type() {
	case array.Bool:
		return uint64(a.Bytes()[i])
	case array.Extended:
		return bigWord(a.Extendeds()[i])
	}
	r := a.Rationals()[i]
	if r.IsInt() {
		return bigWord(r.Num())
	}
	return mix(bigWord(r.Num())) + bigWord(r.Denom())
}

func bigWord(n *big.Int) uint64 {
	if n.IsInt64() {
		return uint64(n.Int64())
	}
	digest := uint64(n.Sign())
	for _, word := range n.Bits() {
		digest = mix(digest) + uint64(word)
	}
	return digest
}

// realAt returns a real that stands for atom i, and is about as close to others as the atom is.
func (h *hasher) realAt(a *array.Array, i int) float64 {
	var re, im float64
	switch a.Type() {
	case array.Float:
		re = a.Floats()[i]
	case array.Int:
		re = float64(a.Ints()[i])
	case array.Complex:
		re, im = real(a.Complexes()[i]), imag(a.Complexes()[i])
	default:
		re = a.AtomAt(i).As(array.Float).Floats()[0]
	}
	if h.numbers == array.Complex {
		// The lopsided terms tell apart numbers of one magnitude, and are too small to cancel it.
		return math.Hypot(re/4, im/4) + 0.0731*re + 0.0419*im
	}
	return re
}

func (h *hasher) inexact(f float64, i int, p place) uint64 {
	if f == 0 || math.IsNaN(f) {
		return p.hash(i, 0)
	}
	word := math.Float64bits(f)
	if h.margin == 0 {
		return p.hash(i, word)
	}
	// Round numbers are common, so they are put in the middle between two lines.
	shift := min(bits.Len64(h.margin)+p.coarseness+1, 36)
	word += 1 << (shift - 1)
	own, below, above := word>>shift, (word-h.margin)>>shift, (word+h.margin)>>shift
	hash := p.hash(i, own)
	if below != above && len(h.alternatives) <= maxAlternatives {
		h.alternatives = append(h.alternatives, p.hash(i, below+above-own)-hash)
	}
	return hash
}
