package scalar

import (
	"bytes"
	"encoding/binary"
	"slices"

	"github.com/jstep/jstep/interp/internal/noun/array"
)

func (table truthTable) foldLists(z, lists []byte) bool {
	length := len(lists) / len(z)
	if length <= 8 && len(z) >= 64 {
		table.foldShortLists(z, lists, length)
		return true
	}
	for i := range z {
		z[i] = table.fold(lists[i*length:][:length])
	}
	return true
}

// foldShortLists looks up the result for each list by its bits.
func (table truthTable) foldShortLists(z, lists []byte, length int) {
	results := [256]byte{1: 1} // for lists of one, and then for ever longer ones
	for known := 2; known < 1<<length; known *= 2 {
		for tail, result := range results[:known] {
			results[tail], results[known+tail] = table.at(0, result), table.at(1, result)
		}
	}
	for beyond := uint(8 - length); len(lists) >= 8; z, lists = z[1:], lists[length:] {
		z[0] = results[byte(array.EightBits(lists))>>(beyond&7)]
	}
	for i := range z {
		z[i] = table.fold(lists[i*length:][:length])
	}
}

// fold inserts the function in a list.
func (table truthTable) fold(list []byte) byte {
	switch table {
	case andTable:
		return array.Bit(bytes.IndexByte(list, 0) < 0)
	case orTable:
		return array.Bit(bytes.IndexByte(list, 1) >= 0)
	case xorTable:
		return byte(bytes.Count(list, []byte{1}) & 1)
	}
	result := list[len(list)-1]
	for _, a := range slices.Backward(list[:len(list)-1]) {
		result = table.at(a, result)
	}
	return result
}

// run scans a list. Only an associative function may do so forwards.
func (table truthTable) run(z, list []byte, backwards bool) bool {
	if backwards && (table == orTable || table == andTable) {
		decisive := array.Bit(table == orTable)
		last := bytes.LastIndexByte(list, decisive)
		fill(z[:last+1], decisive)
		fill(z[last+1:], decisive^1)
		return true
	}
	i, step := course(len(list), backwards)
	result := list[i]
	for z[i], i = result, i+step; uint(i) < uint(len(list)); i += step {
		result = table.at(list[i], result)
		z[i] = result
	}
	return true
}

// prefixes is the scan of each cell of y by the function.
func (table truthTable) prefixes(y *array.Array, rank int) *array.Array {
	result := array.NewLike(array.Bool, y)
	items, width := cellsOf(y, rank)
	size := items * width
	for z, atoms := result.Bytes(), y.Bytes(); len(z) > 0; z, atoms = z[size:], atoms[size:] {
		if width == 1 && table.scanList(z[:size], atoms[:size]) {
			continue
		}
		for column := range width {
			table.scanColumn(z[column:size], atoms[column:size], width)
		}
	}
	return result
}

// scanList fills a zeroed list with the scan, if the function is one of the common ones.
func (table truthTable) scanList(z, list []byte) bool {
	before := func(atom byte) int {
		if i := bytes.IndexByte(list, atom); i >= 0 {
			return i
		}
		return len(list)
	}
	switch table {
	case andTable:
		fill(z[:before(0)], 1)
	case orTable:
		fill(z[before(1):], 1)
	case lessTable:
		if first := before(1); first < len(z) {
			z[first] = 1
		}
	case xorTable:
		var parity uint64
		for ; len(list) >= 8; z, list = z[8:], list[8:] {
			// The product has the running sums of eight atoms in its bytes.
			sums := binary.LittleEndian.Uint64(list) * lowBitOfEachByte
			binary.LittleEndian.PutUint64(z, (sums^parity)&lowBitOfEachByte)
			parity ^= -(sums >> 56 & 1)
		}
		for i, a := range list {
			parity ^= uint64(a)
			z[i] = byte(parity & 1)
		}
	default:
		return false
	}
	return true
}

// scanColumn works for any function, associative or not. Each prefix acts on
// what follows it as a function of one boolean, known by its results for 0 and 1.
func (table truthTable) scanColumn(z, atoms []byte, stride int) {
	soFar := [2]byte{0, 1}
	for i := 0; i < len(z); i += stride {
		z[i] = soFar[atoms[i]&1]
		soFar = [2]byte{soFar[table.at(atoms[i], 0)], soFar[table.at(atoms[i], 1)]}
	}
}
