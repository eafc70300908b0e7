package foreign

import (
	"encoding/hex"
	"math/big"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// The binary representation of a noun, 3!:1, is a run of words: a flag that
// gives the layout, the type, the number of atoms, the rank, the shape, and the
// atoms. For a box or an exact number the atom is the offset of another
// representation, which follows.

const firstFlag = 0xe0

// layoutNumbered returns the layout whose flag is firstFlag+n.
func layoutNumbered(n int) layout { return layout{word: 4 << (n / 2), bigEndian: n%2 == 0} }

func (l layout) flag() byte {
	flag := byte(firstFlag + l.word/8*2)
	if !l.bigEndian {
		flag++
	}
	return flag
}

func encoder(name string, encode func(layout, *core.Thread, *array.Array) *array.Array) row {
	return row{
		name: name, takesSparse: true,
		monad: func(t *core.Thread, y *array.Array) *array.Array { return encode(native, t, y) },
		dyad: func(t *core.Thread, x, y *array.Array) *array.Array {
			n := x.NeedInt("the layout")
			if n == 10 || n == 11 {
				n -= 8
			}
			if n < 0 || n > 3 {
				panic(fault.Domain.With("the layout must be 0, 1, 2, 3, 10 or 11"))
			}
			return encode(layoutNumbered(n), t, y)
		},
	}
}

func (l layout) binary(t *core.Thread, y *array.Array) *array.Array {
	size := totalThroughBoxes(y, l.roomFor)
	array.Reserve(size, 1)
	return array.List(array.Char, l.appendNoun(t, make([]byte, 0, size), y))
}

// roomFor returns enough bytes for a noun, apart from the nouns within it.
func (l layout) roomFor(a *array.Array) int {
	const headerWords = 4
	if a.IsSparse() {
		return (2*headerWords + a.Rank() + 1) * l.word
	}
	room := (headerWords+a.Rank()+1)*l.word + a.Len()*a.Type().Size()
	exact := func(n *big.Int) int { return (headerWords+3)*l.word + n.BitLen()/8 }
	switch a.Type() {
	case array.Extended:
		for _, n := range a.Extendeds() {
			room += exact(n)
		}
	case array.Rational:
		for _, r := range a.Rationals() {
			room += exact(r.Num()) + exact(r.Denom())
		}
	}
	return room
}

func (l layout) hexadecimal(t *core.Thread, y *array.Array) *array.Array {
	data := l.binary(t, y).Bytes()
	digits := array.New(array.Char, len(data)/l.word, 2*l.word)
	hex.Encode(digits.Bytes(), data)
	return digits
}

func (l layout) appendHeader(data []byte, code int64, count int, shape []int) []byte {
	data = append(append(data, l.flag()), make([]byte, l.word-1)...)
	for _, n := range append([]int{int(code), count, len(shape)}, shape...) {
		data = l.appendSized(data, uint64(n), l.word)
	}
	return data
}

func (l layout) appendNoun(t *core.Thread, data []byte, a *array.Array) []byte {
	start := len(data)
	if a.IsSparse() {
		data = append(l.appendHeader(data, a.TypeCode(), 1, a.Shape()), make([]byte, l.word)...)
	} else {
		data = l.appendHeader(data, a.TypeCode(), a.Len(), a.Shape())
	}
	// inner appends a word for each of count parts, and then the parts.
	inner := func(count int, appendPart func(i int) []byte) []byte {
		offsets := len(data)
		data = append(data, make([]byte, count*l.word)...)
		for i := range count {
			t.Poll()
			copy(data[offsets+i*l.word:], l.appendSized(nil, uint64(len(data)-start), l.word))
			data = appendPart(i)
		}
		return data
	}
	switch a.Type() {
	case array.Sparse:
		parts := sparseParts(a)
		return inner(len(parts), func(i int) []byte { return l.appendNoun(t, data, parts[i]) })
	case array.Boxed:
		return inner(a.Len(), func(i int) []byte { return l.appendNoun(t, data, a.Boxes()[i]) })
	case array.Extended:
		return inner(a.Len(), func(i int) []byte { return l.appendExtended(data, a.Extendeds()[i]) })
	case array.Rational:
		return inner(2*a.Len(), func(i int) []byte { return l.appendExtended(data, terms(a.Rationals()[i/2])[i%2]) })
	case array.Symbol:
		panic(fault.Nonce.With("the binary representation of symbols"))
	}
	data = l.appendAtoms(data, a)
	if a.Type() == array.Bool || a.Type().IsText() {
		data = append(data, make([]byte, l.word-len(data)%l.word)...)
	}
	return data
}

func terms(r *big.Rat) [2]*big.Int {
	if sign := array.InfinitySign(r); sign != 0 {
		return [2]*big.Int{big.NewInt(int64(sign)), new(big.Int)}
	}
	return [2]*big.Int{r.Num(), r.Denom()}
}

// appendExtended writes the magnitude, low byte first, under a shape that counts its words and has its sign.
func (l layout) appendExtended(data []byte, n *big.Int) []byte {
	words := (n.BitLen() + 8*l.word - 1) / (8 * l.word)
	magnitude := n.FillBytes(make([]byte, words*l.word))
	slices.Reverse(magnitude)
	return append(l.appendHeader(data, array.Char.Code(), len(magnitude), []int{words * n.Sign()}), magnitude...)
}
