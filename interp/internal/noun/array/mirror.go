package array

import (
	"encoding/binary"

	"github.com/jstep/jstep/interp/internal/noun/vector"
)

// The functions here fill dst with the atoms of src, which is of its type and has atoms, in another order.

// TransposeTables transposes each successive table of so many rows and columns.
func TransposeTables(dst, src *Array, rows, columns int) {
	kind, size := commonLayout(dst, src), rows*columns
	for at := 0; at < src.count; at += size {
		switch {
		case kind == oneByte && vector.TransposeBytes(raw[byte](dst)[at:], raw[byte](src)[at:at+size], rows):
		case kind == eightBytes && vector.TransposeWords(raw[int64](dst)[at:], raw[int64](src)[at:at+size], rows):
		case size <= min(16, src.count/size): // with many small tables, each place is filled in them all
			for i := range size {
				CopyRuns(dst, Stride{i, size}, src, Stride{i%rows*columns + i/rows, size}, src.count/size, 1)
			}
			return
		default:
			transposeInStrips(dst, src, at, rows, columns)
		}
	}
}

// transposeInStrips copies along the longer axis, so little at a time that each cache line is used more than once.
func transposeInStrips(dst, src *Array, at, rows, columns int) {
	const strip = 256
	if rows < columns {
		for left := 0; left < columns; left += strip {
			for row := range rows {
				CopyRuns(dst, Stride{at + left*rows + row, rows}, src, Stride{at + row*columns + left, 1}, min(strip, columns-left), 1)
			}
		}
		return
	}
	for top := 0; top < rows; top += strip {
		for column := range columns {
			CopyRuns(dst, Stride{at + column*rows + top, 1}, src, Stride{at + top*columns + column, columns}, min(strip, rows-top), 1)
		}
	}
}

// ReverseBytes reverses each successive list of the length, which is at least 8, in Bool or Char arrays.
func ReverseBytes(dst, src *Array, length int) {
	for z, y := dst.Bytes(), src.Bytes(); len(y) > 0; z, y = z[length:], y[length:] {
		for i := 0; i < length-8; i += 8 {
			binary.BigEndian.PutUint64(z[i:i+8], binary.LittleEndian.Uint64(y[length-8-i:length-i]))
		}
		binary.BigEndian.PutUint64(z[length-8:], binary.LittleEndian.Uint64(y))
	}
}
