package foreign

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// layout is a way of storing numbers in bytes.
type layout struct {
	word      int // the bytes of an integer
	bigEndian bool
}

// native is the layout of J on every machine that it is built for today.
var native = layout{word: 8}

func (l layout) appendSized(data []byte, n uint64, size int) []byte {
	start := len(data)
	data = binary.LittleEndian.AppendUint64(data, n)[:start+size]
	if l.bigEndian {
		slices.Reverse(data[start:])
	}
	return data
}

func (l layout) unsigned(data []byte) (n uint64) {
	for i, b := range data {
		if l.bigEndian {
			n = n<<8 | uint64(b)
		} else {
			n |= uint64(b) << (8 * i)
		}
	}
	return n
}

func signed(n uint64, size int) int64 { return int64(n<<(64-8*size)) >> (64 - 8*size) }

// atomSize returns the bytes of an atom that holds no pointer.
func (l layout) atomSize(typ array.Type) int {
	switch typ {
	case array.Int:
		return l.word
	case array.Unicode:
		return 2
	}
	return typ.Size()
}

// appendAtoms appends the atoms of an array of machine numbers or characters.
func (l layout) appendAtoms(data []byte, a *array.Array) []byte {
	size := l.atomSize(a.Type())
	array.Reserve(a.Len(), size)
	data = slices.Grow(data, a.Len()*size+8)
	switch a.Type() {
	case array.Bool, array.Char:
		data = append(data, a.Bytes()...)
	case array.Unicode, array.Unicode4:
		for _, r := range a.Runes() {
			data = l.appendSized(data, uint64(r), size)
		}
	case array.Int:
		for _, n := range a.Ints() {
			if signed(uint64(n), size) != n {
				panic(fault.Limit.With("%d does not fit in %d bytes", n, size))
			}
			data = l.appendSized(data, uint64(n), size)
		}
	case array.Float:
		for _, f := range a.Floats() {
			data = l.appendSized(data, math.Float64bits(f), size)
		}
	case array.Complex:
		for _, z := range a.Complexes() {
			data = l.appendSized(l.appendSized(data, math.Float64bits(real(z)), 8), math.Float64bits(imag(z)), 8)
		}
	}
	return data
}

// readAtoms fills in a new array from what appendAtoms wrote, and returns it.
func (l layout) readAtoms(a *array.Array, data []byte) *array.Array {
	size := l.atomSize(a.Type())
	float := func(at int) float64 { return math.Float64frombits(l.unsigned(data[at:][:8])) }
	for i := range a.Len() {
		at := i * size
		switch a.Type() {
		case array.Bool:
			a.Bytes()[i] = min(data[at], 1)
		case array.Char:
			a.Bytes()[i] = data[at]
		case array.Unicode, array.Unicode4:
			a.Runes()[i] = rune(l.unsigned(data[at:][:size]))
		case array.Int:
			a.Ints()[i] = signed(l.unsigned(data[at:][:size]), size)
		case array.Float:
			a.Floats()[i] = float(at)
		case array.Complex:
			a.Complexes()[i] = complex(float(at), float(at+8))
		}
	}
	return a
}
