package foreign

import (
	"encoding/hex"
	"math/big"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

var errDamaged = fault.Domain.With("the argument is not a binary representation, as 3!:1 makes")

// fromBinary is 3!:2, which undoes both 3!:1 and 3!:3.
func fromBinary(t *core.Thread, y *array.Array) *array.Array {
	data := needBytes(y.Ravel())
	if y.Rank() == 2 {
		var err error
		if data, err = hex.AppendDecode(nil, data); err != nil {
			panic(errDamaged)
		}
	}
	if len(data) < 8 {
		panic(fault.Length.With("%d bytes are too few for a binary representation", len(data)))
	}
	if data[0] < firstFlag || data[0] > firstFlag+3 {
		panic(errDamaged)
	}
	return layoutNumbered(int(data[0]-firstFlag)).readNoun(t, data, 0)
}

// The words of a header.
const (
	typeWord = 1 + iota
	countWord
	rankWord
	shapeWord
)

func (l layout) wordAt(data []byte, i int) int {
	return int(signed(l.unsigned(piece(data, i*l.word, l.word)), l.word))
}

func piece(data []byte, start, length int) []byte {
	if start < 0 || length < 0 || start > len(data) || length > len(data)-start {
		panic(errDamaged)
	}
	return data[start : start+length]
}

func (l layout) readShape(data []byte) []int {
	rank := l.wordAt(data, rankWord)
	if rank < 0 || rank > array.MaxRank {
		panic(errDamaged)
	}
	shape := make([]int, rank)
	for i := range shape {
		shape[i] = l.wordAt(data, shapeWord+i)
		if shape[i] < 0 {
			panic(errDamaged)
		}
	}
	return shape
}

func (l layout) readHeader(data []byte) (array.Type, []int) {
	shape, count := l.readShape(data), l.wordAt(data, countWord)
	for typ := range array.Boxed + 1 {
		if typ.Code() == int64(l.wordAt(data, typeWord)) && typ != array.Symbol &&
			count <= len(data) && count == array.Count(shape) {
			return typ, shape
		}
	}
	panic(errDamaged)
}

func (l layout) readNoun(t *core.Thread, data []byte, depth int) *array.Array {
	array.CheckNesting(depth)
	if isSparseCode(l.wordAt(data, typeWord)) {
		return l.readSparse(t, data, depth)
	}
	typ, shape := l.readHeader(data)
	a, atoms := array.New(typ, shape...), shapeWord+len(shape)
	if typ != array.Boxed && !typ.IsExact() {
		return l.readAtoms(a, piece(data, atoms*l.word, a.Len()*l.atomSize(typ)))
	}
	part := func(i int) []byte { return l.partAt(t, data, atoms+i) }
	for i := range a.Len() {
		switch typ {
		case array.Boxed:
			a.Boxes()[i] = l.readNoun(t, part(i), depth+1)
		case array.Extended:
			a.Extendeds()[i] = l.readExtended(part(i))
		default:
			a.Rationals()[i] = fraction(l.readExtended(part(2*i)), l.readExtended(part(2*i+1)))
		}
	}
	return a
}

// partAt returns the representation whose offset is in a word.
func (l layout) partAt(t *core.Thread, data []byte, word int) []byte {
	offset := l.wordAt(data, word)
	t.Poll()
	if offset <= 0 {
		panic(errDamaged)
	}
	return piece(data, offset, len(data)-offset)
}

func (l layout) readExtended(data []byte) *big.Int {
	magnitude := slices.Clone(piece(data, (shapeWord+1)*l.word, l.wordAt(data, countWord)))
	array.CheckExactBits(8 * float64(len(magnitude)))
	slices.Reverse(magnitude)
	n := new(big.Int).SetBytes(magnitude)
	if l.wordAt(data, shapeWord) < 0 {
		n.Neg(n)
	}
	return n
}

func fraction(numerator, denominator *big.Int) *big.Rat {
	switch {
	case denominator.Sign() != 0:
		return new(big.Rat).SetFrac(numerator, denominator)
	case numerator.Sign() < 0:
		return array.RationalNegativeInfinity
	}
	return array.RationalInfinity
}
