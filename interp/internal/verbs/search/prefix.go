package search

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

// writePrefixes gives each item a number, so that a lesser number means a lesser
// item. It reports whether equal numbers also mean equal items.
func writePrefixes(prefixes []int64, y *array.Array, size int) (decisive bool) {
	switch y.Type() {
	case array.Bool, array.Char:
		atoms := y.Bytes()
		for i := range prefixes {
			prefixes[i] = bytePrefix(run(atoms, i, size), min(size, prefixBytes))
		}
		return size <= prefixBytes
	case array.Int:
		return writeIntPrefixes(prefixes, y.Ints(), size)
	case array.Unicode, array.Unicode4:
		for i := range prefixes {
			prefixes[i] = int64(uint32(y.Runes()[i*size]))
		}
		return size == 1
	case array.Float:
		atoms := y.Floats()
		for i := range prefixes {
			prefixes[i] = int64(floatKey(atoms[i*size]) ^ 1<<63)
		}
		return size == 1
	case array.Symbol:
		longest := 0
		for i := range prefixes {
			name := y.Symbols()[i*size]
			prefixes[i], longest = textPrefix(name), max(longest, len(name))
		}
		return size == 1 && longest < prefixBytes
	case array.Boxed:
		if !writeBoxPrefixes(prefixes, y.Boxes(), size) {
			clear(prefixes)
			return false
		}
		return size == 1 && !slices.ContainsFunc(y.Boxes(), func(a *array.Array) bool { return a.Type() != array.Char || a.Len() >= prefixBytes })
	default:
		clear(prefixes)
	}
	return false
}

// writeBoxPrefixes reports whether the items all begin with strings, or all with integers of one rank.
func writeBoxPrefixes(prefixes []int64, boxes []*array.Array, size int) bool {
	isText, rank := boxes[0].Type() == array.Char, boxes[0].Rank()
	for i := range prefixes {
		switch contents := boxes[i*size]; {
		case contents.Rank() != rank || rank > 1:
			return false
		case isText && contents.Type() == array.Char:
			prefixes[i] = textPrefix(contents.Bytes())
		case !isText && contents.Type() == array.Int && !contents.IsEmpty():
			prefixes[i] = contents.Ints()[0]
		default:
			return false
		}
	}
	return true
}

const prefixBytes = 7

// bytePrefix reads the first bytes as the digits of a number, padding with zeros.
func bytePrefix(text []byte, width int) (prefix int64) {
	if cap(text) >= 8 && len(text) >= width { // what is read beyond them is shifted out
		return int64(binary.BigEndian.Uint64(text[:8]) >> (64 - 8*width))
	}
	text = text[:min(len(text), width)]
	for _, b := range text {
		prefix = prefix<<8 | int64(b)
	}
	return prefix << (8 * (width - len(text)))
}

// textPrefix is bytePrefix, followed by as much of the length as tells apart texts that are shorter than a prefix.
func textPrefix[T string | []byte](text T) (prefix int64) {
	length := min(len(text), prefixBytes)
	for i := range length {
		prefix = prefix<<8 | int64(text[i])
	}
	return prefix<<(8*(prefixBytes-length)&63)<<3 | int64(length)
}

// writeIntPrefixes packs as many columns as their range allows.
func writeIntPrefixes(prefixes, atoms []int64, size int) (decisive bool) {
	if size == 1 {
		copy(prefixes, atoms)
		return true
	}
	least, span := extent(atoms)
	return packColumns(prefixes, atoms, size, least, span)
}

// packColumns is writeIntPrefixes for atoms that lie within a span from the least.
func packColumns(prefixes, atoms []int64, size int, least int64, span uint64) (decisive bool) {
	width := max(1, bits.Len64(span))
	columns := max(1, min(size, 63/width))
	if size == 2 && columns == 2 {
		for i := range prefixes {
			prefixes[i] = ((atoms[2*i]-least)<<(width&63) | (atoms[2*i+1] - least)) ^ math.MinInt64
		}
		return true
	}
	for i := range prefixes {
		packed := int64(0)
		for _, n := range run(atoms, i, size)[:columns] {
			packed = packed<<(width&63) | (n - least)
		}
		prefixes[i] = packed ^ math.MinInt64
	}
	return columns == size
}
