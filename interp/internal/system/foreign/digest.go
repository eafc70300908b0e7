package foreign

import (
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha3"
	"crypto/sha512"
	"encoding/hex"
	"hash"
	"hash/crc32"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// ieee is the usual CRC-32 polynomial, as J writes it.
const ieee = crc32.IEEE - 1<<32

// checksum is 128!:3. The left argument is a polynomial, or a boxed polynomial and starting value.
func checksum(_ *core.Thread, x, y *array.Array) *array.Array {
	start := -1
	if x.Type() == array.Boxed && x.Len() > 0 {
		if x.Len() > 1 {
			start = x.Boxes()[1].NeedInt("the starting value")
		}
		x = x.Boxes()[0]
	}
	var polynomial uint32
	if x.Len() == 32 {
		for _, bit := range x.NeedBools("the polynomial") {
			polynomial = polynomial<<1 | uint32(bit)
		}
	} else {
		polynomial = uint32(x.NeedInt("the polynomial"))
	}
	return array.OfInt(int(int32(crc32.Update(^uint32(start), crc32.MakeTable(polynomial), needBytes(y)))))
}

func newHash(number int) hash.Hash {
	switch number {
	case 1:
		return sha1.New()
	case 2:
		return sha256.New224()
	case 3:
		return sha256.New()
	case 4:
		return sha512.New384()
	case 5:
		return sha512.New()
	case 6:
		return sha3.New224()
	case 7:
		return sha3.New256()
	case 8:
		return sha3.New384()
	case 9:
		return sha3.New512()
	case 10, 11, 12, 13, 14:
		panic(fault.Nonce.With("the Keccak and MD4 hashes"))
	case 15:
		return md5.New()
	}
	panic(fault.Domain.With("the number of a hash must be from 1 to 15, or its negative"))
}

// digest is 128!:6: hash number x of each row of y, in hexadecimal, or as bytes if x is negative.
func digest(t *core.Thread, x, y *array.Array) *array.Array {
	if !x.IsAtom() || y.Rank() > 1 {
		return t.Become(t.PhraseVerb(`128!:6"0 1`, nil, nil), x, y)
	}
	number := x.NeedInt("the number of a hash")
	summer := newHash(max(number, -number))
	for chunk := range slices.Chunk(needBytes(y), 1<<20) {
		t.Poll()
		summer.Write(chunk)
	}
	if number < 0 {
		return array.List(array.Char, summer.Sum(nil))
	}
	return array.OfString(hex.EncodeToString(summer.Sum(nil)))
}
